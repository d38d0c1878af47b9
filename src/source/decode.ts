import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'

export interface DecodedText {
  /** With no byte-order mark, and `\n` for every line end. */
  text: string
  /** The offset of the first character that was read as Windows-1252, if any was. */
  legacyAt?: number
}

// Bytes 0x80 to 0x9f. Some Node releases decode `windows-1252` as Latin-1, which has control characters there.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const SEQUENCE_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

/** As `decodeText`. Plain UTF-8, which nearly every file is, is read without a buffer in between. */
export function readText(path: string): DecodedText {
  const text = readFileSync(path, 'utf8')
  return text.includes('\ufffd') || text.includes('\0') ? decodeText(readFileSync(path)) : { text: tidy(text) }
}

/** Reads text as editors save it. Never throws. */
export function decodeText(bytes: Buffer): DecodedText {
  const unicode = decodeWide(bytes) ?? (isUtf8(bytes) ? bytes.toString('utf8') : undefined)
  if (unicode !== undefined) return { text: tidy(unicode) }
  const latin1 = tidy(bytes.toString('latin1').replace(/^\xef\xbb\xbf/, ''))
  // In a file that is mostly UTF-8, only the stray bytes are legacy. Elsewhere a valid sequence is chance.
  let balance = 0
  for (const [piece] of latin1.matchAll(SEQUENCE_OR_BYTE)) balance += piece.length > 1 ? 1 : -1
  let legacyAt: number | undefined
  let shortened = 0
  const text = latin1.replace(balance > 0 ? SEQUENCE_OR_BYTE : /[\x80-\xff]/g, (piece, at: number) => {
    const character =
      piece.length > 1 ? Buffer.from(piece, 'latin1').toString() : (WINDOWS_1252[piece.charCodeAt(0) - 0x80] ?? piece)
    if (piece.length === 1) legacyAt ??= at - shortened
    shortened += piece.length - character.length
    return character
  })
  return { text, legacyAt: legacyAt ?? 0 }
}

function tidy(text: string): string {
  const unmarked = text.startsWith('\ufeff') ? text.replace(/^\ufeff+/, '') : text
  return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked
}

function decodeWide(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 4)
  if (mark === 'fffe0000' || mark === '0000feff') return decodeUtf32(bytes, mark === 'fffe0000')
  const order = mark.startsWith('fffe') ? 'le' : mark.startsWith('feff') ? 'be' : unmarkedUtf16Order(bytes)
  return order && new TextDecoder(`utf-16${order}`).decode(bytes)
}

/** Without a mark, UTF-16 shows in the zero half of each ASCII character, which 8-bit text does not have. */
function unmarkedUtf16Order(bytes: Buffer): 'le' | 'be' | undefined {
  const sample = bytes.subarray(0, 1024)
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined
  const zeros = (parity: number) => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length
  const lead = zeros(1) - zeros(0)
  if (Math.abs(lead) * 16 < sample.length) return undefined
  return lead > 0 ? 'le' : 'be'
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = ''
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at)
    text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point)
  }
  return text
}
