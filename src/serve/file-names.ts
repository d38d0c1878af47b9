// On Linux a file's name is any bytes. Those that are not UTF-8 are held as lone surrogates, as Python holds them.
import { isUtf8 } from 'node:buffer'

const ESCAPED = /([\udc80-\udcff])/u
const OFFSET = 0xdc00

export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString()
  return String.fromCharCode(...[...bytes].map((byte) => (byte < 0x80 ? byte : byte + OFFSET)))
}

/** A path with names from `decodeName`, as `node:fs` needs it. */
export function onDisk(path: string): string | Buffer {
  if (!ESCAPED.test(path)) return path
  const pieces = path.split(ESCAPED)
  return Buffer.concat(pieces.map((piece, i) => (i % 2 ? Buffer.of(piece.charCodeAt(0) - OFFSET) : Buffer.from(piece))))
}
