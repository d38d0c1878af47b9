import { readJpeg } from './jpeg.ts'
import { readPng } from './png.ts'
import type { ImageFacts } from './types.ts'
import { readWebp } from './webp.ts'

const READERS = [
  [/^\xff\xd8\xff/, readJpeg],
  [/^\x89PNG/, readPng],
  [/^RIFF[^]{4}WEBP/, readWebp],
] as const

/**
 * Reads a JPEG, PNG or WebP file, whatever its name says; `undefined` for any other. `stripped` has the same pixels and
 * colours with no location or camera data, and is `bytes` itself where there was nothing to remove.
 */
export function readImage(bytes: Buffer): { facts: ImageFacts; stripped: Buffer } | undefined {
  const start = bytes.toString('latin1', 0, 12)
  const read = READERS.find(([signature]) => signature.test(start))?.[1]
  if (!read) return undefined
  const { facts, orientation, parts } = read(bytes)
  // From 5 up, it is stored on its side.
  if (orientation > 4) [facts.width, facts.height] = [facts.height, facts.width]
  facts.isDamaged ||= facts.width * facts.height === 0
  const stripped = Buffer.concat(parts)
  return { facts, stripped: stripped.equals(bytes) ? bytes : stripped }
}
