import { EXIF_MARK, exifWith, orientationIn } from './exif.ts'
import { newImageFile, type ImageFile } from './types.ts'

const [END, SCAN, APP0, APP1, APP2, APP14, COMMENT] = [0xd9, 0xda, 0xe0, 0xe1, 0xe2, 0xee, 0xfe]
/** The application segments that say what the colours mean. */
const KEPT = new Map([
  [APP0, 'JFIF\0'],
  [APP2, 'ICC_PROFILE\0'],
  [APP14, 'Adobe'],
])
/** A progressive photo has about ten, and each is a pass over all of its pixels. */
const MOST_SCANS = 100

const isFrame = (marker: number) => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)
const isMetadata = (marker: number) => marker >> 4 === 0xe || marker === COMMENT

/** What follows the end marker goes too: phones put further images and videos there, each with its own camera data. */
export function readJpeg(bytes: Buffer): ImageFile {
  const image = newImageFile(false)
  const { facts, parts } = image
  parts.push(bytes.subarray(0, 2))
  let scans = 0
  let hasExif = false
  for (let at = nextMarker(bytes, 2); at < bytes.length;) {
    const marker = bytes[at + 1]!
    if (marker === END) {
      parts.push(bytes.subarray(at, at + 2))
      facts.isDamaged = scans === 0 || scans > MOST_SCANS
      break
    }
    const end = at + 4 > bytes.length ? Infinity : at + 2 + Math.max(2, bytes.readUInt16BE(at + 2))
    if (end > bytes.length) break
    const data = bytes.subarray(at + 4, end)
    const begins = (mark?: string) => mark !== undefined && data.toString('latin1', 0, mark.length) === mark
    const next = nextMarker(bytes, end)
    if (marker === SCAN) scans++
    if (isFrame(marker) && data.length > 4 && facts.width === 0)
      [facts.height, facts.width] = [data.readUInt16BE(1), data.readUInt16BE(3)]
    if (marker === APP1 && begins(EXIF_MARK) && !hasExif && scans === 0) {
      hasExif = true
      image.orientation = orientationIn(data)
      if (image.orientation > 1) parts.push(exifSegment(image.orientation))
    }
    if (!isMetadata(marker) || begins(KEPT.get(marker))) parts.push(bytes.subarray(at, marker === SCAN ? next : end))
    at = next
  }
  return image
}

/** Passes over compressed data, in which 0xff is followed by 0 or by a restart marker, and over padding. */
function nextMarker(bytes: Buffer, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1] ?? 0
    if (marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd8)) return at
  }
  return bytes.length
}

function exifSegment(orientation: number): Buffer {
  const data = Buffer.concat([Buffer.from(EXIF_MARK), exifWith(orientation)])
  return Buffer.concat([Buffer.from([0xff, APP1, 0, data.length + 2]), data])
}
