// Files that may change while they are served, so nothing about them is worked out ahead or kept.
import { createHash } from 'node:crypto'
import { createReadStream, readFileSync, statSync } from 'node:fs'
import { brotliCompressSync, constants, gzipSync } from 'node:zlib'
import { stampOf } from '../source/disk.ts'
import { onDisk } from './file-names.ts'
import type { Folder } from './folder.ts'
import { isText, mediaTypeOf } from './http/media-type.ts'
import type { Encoding, Resource, Site } from './http/types.ts'

/** A larger file is streamed instead of read whole, and is not compressed. */
const MOST_HELD = 4 * 1024 * 1024

const QUICK_ENCODERS: Record<Encoding, (bytes: Uint8Array) => Buffer> = {
  br: (bytes) => brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } }),
  gzip: (bytes) => gzipSync(bytes, { level: 1 }),
}

export function contentTag(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 32)
}

/** Recognises a fingerprinted file in a folder, where no build can say which they are. A mere look-alike is not one. */
export function isNamedByContent(path: string, tag: string): boolean {
  const hash = /\.([0-9a-f]{8,32})\.\w+$/.exec(path)?.[1]
  return hash !== undefined && tag.startsWith(hash)
}

export function memoryResource(path: string, bytes: Uint8Array, immutable = false): Resource {
  const type = mediaTypeOf(path)
  const tag = contentTag(bytes)
  return {
    type,
    size: bytes.length,
    tag,
    immutable: immutable || isNamedByContent(path, tag),
    encoded(encoding) {
      const encoded = isText(type) && bytes.length <= MOST_HELD ? QUICK_ENCODERS[encoding](bytes) : bytes
      return encoded.length < bytes.length ? encoded : undefined
    },
    slice: (start, end) => bytes.subarray(start, end),
  }
}

/** Nothing where `source` is no longer a file. */
export function diskResource(path: string, source: string, immutable = false): Resource | undefined {
  const file = onDisk(source)
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats?.isFile()) return undefined
  if (stats.size <= MOST_HELD) return memoryResource(path, readFileSync(file), immutable)
  return {
    type: mediaTypeOf(path),
    size: stats.size,
    tag: contentTag(stampOf(stats)),
    immutable,
    encoded: () => undefined,
    slice: (start, end) => () => createReadStream(file, { start, end: end - 1 }),
  }
}

export function folderSite(folder: Folder, basePath = '/'): Site {
  return {
    basePath,
    has: (path) => folder.find(path)?.stats.isFile() ?? false,
    get(path) {
      const entry = folder.find(path)
      return entry && diskResource(path, entry.source)
    },
  }
}
