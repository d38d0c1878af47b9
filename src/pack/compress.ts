import { promisify } from 'node:util'
import { brotliCompress, brotliDecompress, constants, gunzip, gzip } from 'node:zlib'
import type { Encoding } from '../serve/http/types.ts'

export type Forms = Partial<Record<Encoding | 'identity', Buffer>>

const DECODERS = { br: promisify(brotliDecompress), gzip: promisify(gunzip) }
const GZIP_SYSTEM_BYTE = 9
const UNKNOWN_SYSTEM = 255
/** Above this size a file is not stored in two encodings that together outweigh it. */
const SMALL = 64 * 1024

/**
 * The forms in which to store a file: the encodings that are smaller than it, or else itself. `readyMade` are its `.br`
 * and `.gz` siblings. The pack holds those anyway, so they are used if they really are this file.
 */
export async function formsOf(bytes: Buffer, readyMade: Partial<Record<Encoding, Buffer>>): Promise<Forms> {
  const gzipped = (await verified(readyMade.gzip, 'gzip', bytes)) ?? (await toGzip(bytes))
  const forms: Forms = gzipped.length < bytes.length ? { gzip: gzipped } : {}
  const paysTwice = bytes.length <= SMALL || gzipped.length * 2 < bytes.length
  const brotli = (await verified(readyMade.br, 'br', bytes)) ?? (paysTwice ? await toBrotli(bytes) : bytes)
  if (brotli.length < bytes.length) forms.br = brotli
  return forms.br || forms.gzip ? forms : { identity: bytes }
}

async function verified(encoded: Buffer | undefined, encoding: Encoding, bytes: Buffer): Promise<Buffer | undefined> {
  if (!encoded || encoded.length >= bytes.length) return undefined
  const decoded = await DECODERS[encoding](encoded, { maxOutputLength: bytes.length }).catch(() => undefined)
  return decoded?.equals(bytes) ? encoded : undefined
}

async function toGzip(bytes: Buffer): Promise<Buffer> {
  const encoded = await promisify(gzip)(bytes)
  // The header would otherwise name the operating system that packed it.
  encoded[GZIP_SYSTEM_BYTE] = UNKNOWN_SYSTEM
  return encoded
}

function toBrotli(bytes: Buffer): Promise<Buffer> {
  // The highest quality would take minutes on a large site. `assets.precompress` is the way to ask for it.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 5, [constants.BROTLI_PARAM_SIZE_HINT]: bytes.length }
  return promisify(brotliCompress)(bytes, { params })
}
