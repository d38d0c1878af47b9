// Makes and inspects images with libvips, in a process of its own.
import { crc32 } from 'node:zlib'
import { makeFolder, NODE, run } from '../support/sites.js'

const LIBRARY = new URL('../../node_modules/wasm-vips/lib/vips-node.mjs', import.meta.url).href

/** Runs `work(vips, input)`, which may use nothing around it. Byte arrays come back as buffers. */
export async function withVips(work, input) {
  const script = `
    const vips = await (await import(${JSON.stringify(LIBRARY)})).default({ dynamicLibraries: [] })
    const result = (${work})(vips, ${JSON.stringify(input)})
    const encode = (_, value) => (value instanceof Uint8Array ? { base64: Buffer.from(value).toString('base64') } : value)
    process.stdout.write(JSON.stringify(result, encode))`
  const { stdout, stderr } = await run(NODE, ['work.mjs'], { cwd: makeFolder({ 'work.mjs': script }), timeout: 60_000 })
  if (!stdout) throw new Error(stderr)
  return JSON.parse(stdout, (_, value) => (value?.base64 ? Buffer.from(value.base64, 'base64') : value))
}

export function pngChunk(type, data) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), Buffer.from(data), Buffer.alloc(4)])
  chunk.writeUInt32BE(chunk.length - 12)
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4)
  return chunk
}

/** A PNG with further chunks after its header. */
export const withChunks = (png, ...chunks) => Buffer.concat([png.subarray(0, 33), ...chunks, png.subarray(33)])

/** A PNG whose header says that it has this many rows. */
export function claimingHeight(png, height) {
  const header = Buffer.from(png.subarray(16, 29))
  header.writeUInt32BE(height, 4)
  return Buffer.concat([png.subarray(0, 8), pngChunk('IHDR', header), png.subarray(33)])
}

/** A JPEG with a further segment at its start. */
export function withSegment(jpeg, marker, text) {
  return Buffer.concat([
    jpeg.subarray(0, 2),
    Buffer.from([0xff, marker, 0, text.length + 2]),
    Buffer.from(text),
    jpeg.subarray(2),
  ])
}

export const sampleImages = () =>
  withVips((vips) => {
    const grain = (width, height) => vips.Image.gaussnoise(width, height, { mean: 0, sigma: 6, seed: 1 })
    // Red at the left, and blue at the right.
    const halves = (width, height) =>
      vips.Image.xyz(width, height)
        .extractBand(0)
        .less(width / 2)
        .ifthenelse([200, 60, 40], [40, 60, 200])
        .add(grain(width, height))
        .cast('uchar')
        .copy({ interpretation: 'srgb' })
    const fromCamera = (image, orientation) => {
      const copy = image.copy()
      copy.setInt('orientation', orientation)
      copy.setString('exif-ifd0-Model', 'SECRET camera')
      copy.setString('exif-ifd3-GPSMapDatum', 'SECRET place')
      return copy
    }
    const small = halves(300, 200)
    const lines = vips.Image.xyz(1000, 300).extractBand(0).remainder(2).multiply([255, 0, 128]).cast('uchar')
    const frames = small.join(small.invert(), 'vertical').copy()
    frames.setInt('page-height', 200)
    return {
      photo: fromCamera(halves(2000, 1000), 1).jpegsaveBuffer({ Q: 95 }),
      small: small.jpegsaveBuffer({ Q: 95 }),
      turned: fromCamera(small, 6).jpegsaveBuffer({ Q: 95, interlace: true }),
      turnedPng: fromCamera(small, 6).pngsaveBuffer(),
      turnedWebp: fromCamera(small, 6).webpsaveBuffer({ Q: 100 }),
      wideGamut: small.iccTransform('p3').jpegsaveBuffer({ Q: 95 }),
      print: small.iccTransform('cmyk').jpegsaveBuffer({ Q: 95 }),
      light: halves(300, 200).webpsaveBuffer({ Q: 1 }),
      screenshot: lines.copy({ interpretation: 'srgb' }).pngsaveBuffer({ compression: 1 }),
      seeThrough: small.bandjoin(100).pngsaveBuffer(),
      animated: frames.webpsaveBuffer({ Q: 100 }),
    }
  })
