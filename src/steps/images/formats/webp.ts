import { exifWith, orientationIn } from './exif.ts'
import { newImageFile, type ImageFile } from './types.ts'

const PIXELS = new Set(['VP8 ', 'VP8L', 'ANMF'])
const KEPT = new Set([...PIXELS, 'ALPH', 'ANIM', 'ICCP'])
/** Bits of the VP8X chunk's first byte. */
const [IS_ANIMATED, HAS_XMP, HAS_EXIF] = [2, 4, 8]

export function readWebp(bytes: Buffer): ImageFile {
  const image = newImageFile(false)
  const { facts, parts } = image
  const length = 8 + bytes.readUInt32LE(4)
  // These two are changed, so they are copies.
  const header = Buffer.from(bytes.subarray(0, 12))
  let extended: Buffer | undefined
  parts.push(header)
  let hasPixels = false
  for (let at = 12, end; at + 8 <= Math.min(length, bytes.length); at = end) {
    const size = bytes.readUInt32LE(at + 4)
    end = at + 8 + size + (size % 2)
    const type = bytes.toString('latin1', at, at + 4)
    const data = bytes.subarray(at + 8, at + 8 + size)
    if (facts.width === 0) [facts.width, facts.height] = sizeIn(type, Buffer.concat([data], 10))
    if (KEPT.has(type)) parts.push(bytes.subarray(at, end))
    if (type === 'VP8X' && data.length >= 10 && !extended) parts.push((extended = Buffer.from(bytes.subarray(at, end))))
    if (type === 'EXIF' && extended) image.orientation = orientationIn(data)
    hasPixels ||= PIXELS.has(type)
    facts.isLossless ||= type === 'VP8L'
  }
  facts.isDamaged = !hasPixels || length > bytes.length
  if (extended) {
    facts.isUncopyable = (extended[8]! & IS_ANIMATED) > 0
    extended[8] = (extended[8]! & ~(HAS_XMP | HAS_EXIF)) | (image.orientation > 1 ? HAS_EXIF : 0)
  }
  if (image.orientation > 1) {
    const exif = exifWith(image.orientation)
    parts.push(Buffer.from('EXIF'), Buffer.from([exif.length, 0, 0, 0]), exif)
  }
  if (!facts.isDamaged) header.writeUInt32LE(parts.reduce((sum, part) => sum + part.length, 0) - 8, 4)
  return image
}

function sizeIn(type: string, data: Buffer): [number, number] {
  if (type === 'VP8X') return [data.readUIntLE(4, 3) + 1, data.readUIntLE(7, 3) + 1]
  if (type === 'VP8 ') return [data.readUInt16LE(6) & 0x3fff, data.readUInt16LE(8) & 0x3fff]
  const bits = data.readUInt32LE(1)
  return type === 'VP8L' ? [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1] : [0, 0]
}
