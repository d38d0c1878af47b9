import { crc32 } from 'node:zlib'
import { exifWith, orientationIn } from './exif.ts'
import { newImageFile, type ImageFile } from './types.ts'

/** Pixels, colours and animation. Camera data can be in a text chunk of any name, so none of those stays. */
const KEPT = new Set(
  'IHDR PLTE IDAT IEND CgBI tRNS gAMA cHRM sRGB iCCP sBIT cICP mDCV cLLI bKGD pHYs acTL fcTL fdAT'.split(' '),
)
/** What these chunks say of an sRGB image, in hundred-thousandths. Programs round them differently. */
const SRGB = { gAMA: [45455], cHRM: [31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000] }
const SLACK = 1000
const SRGB_CODES = { primaries: 1, transfer: 13 }

export function readPng(bytes: Buffer): ImageFile {
  const image = newImageFile(true)
  const { facts, parts } = image
  parts.push(bytes.subarray(0, 8))
  const chunks = new Map<string, Buffer>()
  let hasPixels = false
  let isIntact = true
  for (let at = 8, end; at + 8 <= bytes.length; at = end) {
    end = at + 12 + bytes.readUInt32BE(at)
    const type = bytes.toString('latin1', at + 4, at + 8)
    const data = bytes.subarray(at + 8, end - 4)
    if (KEPT.has(type)) parts.push(bytes.subarray(at, end))
    if (type === 'IHDR' && data.length >= 8 && facts.width === 0)
      [facts.width, facts.height] = [data.readUInt32BE(0), data.readUInt32BE(4)]
    if (KEPT.has(type)) chunks.set(type, data)
    if (type === 'IDAT' && end <= bytes.length) {
      hasPixels = true
      isIntact &&= crc32(bytes.subarray(at + 4, end - 4)) === bytes.readUInt32BE(end - 4)
    }
    // Browsers pass over one that follows the pixels.
    if (type === 'eXIf' && !hasPixels && image.orientation === 1) {
      image.orientation = orientationIn(data)
      if (image.orientation > 1) parts.push(chunk(type, exifWith(image.orientation)))
    }
    if (type !== 'IEND') continue
    facts.isDamaged = !hasPixels || !isIntact
    break
  }
  facts.isUncopyable = chunks.has('acTL') || hasOwnColours(chunks)
  return image
}

/** Whether it has no profile and is not sRGB either. A copy would be drawn as sRGB. */
function hasOwnColours(chunks: Map<string, Buffer>): boolean {
  if (chunks.has('iCCP')) return false
  const codes = chunks.get('cICP')
  if (codes) return codes[0] !== SRGB_CODES.primaries || codes[1] !== SRGB_CODES.transfer
  const differs = ([type, values]: [string, number[]]) => {
    const data = chunks.get(type)
    return (
      data?.length === 4 * values.length &&
      values.some((value, at) => Math.abs(data.readUInt32BE(4 * at) - value) > SLACK)
    )
  }
  return !chunks.has('sRGB') && Object.entries(SRGB).some(differs)
}

function chunk(type: string, data: Buffer): Buffer {
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)])
  whole.writeUInt32BE(data.length)
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4)
  return whole
}
