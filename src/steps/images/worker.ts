// A worker thread's entry: makes the WebP copies of each image that it is sent.
import { on } from 'node:events'
import { readFileSync } from 'node:fs'
import { parentPort } from 'node:worker_threads'
import type Vips from 'wasm-vips'
import type { Job, Reply } from './encoders.ts'

const QUALITY = 75
/** What a phone loads. A busy photo gets the lower qualities, in turn, until its copy is light enough. */
const PHONE = { width: 800, bytes: 150_000, qualities: [60, 45] }
/** A larger colour profile would weigh on every copy, so the pixels are converted instead. */
const LARGEST_PROFILE = 4096
/** For a buffer, libvips hands its decoder only the options in the string. */
const STRICT = { option_string: 'fail_on=error' }
const NO_LIMIT = 10_000_000

// scripts/vendor.js puts it there as it stands.
const library = new URL('../vendor/wasm-vips/lib/vips-node.mjs', import.meta.url)
const { default: load } = (await import(library.href)) as { default: typeof Vips }
// It would write its warnings straight to the terminal.
const quieten = (module: object) => void Object.assign((module as { ENV: object }).ENV, { VIPS_WARNING: '0' })
const vips = await load({ dynamicLibraries: [], preRun: quieten })
// Each thread has an image of its own.
vips.concurrency(1)
vips.Cache.max(0)

function encode({ file, widths, isGraphic }: Job): Record<string, Uint8Array> {
  const bytes = 'source' in file ? readFileSync(file.source) : file.content
  const images: Vips.Image[] = []
  const held = (image: Vips.Image) => (images.push(image), image)
  try {
    const profile = hasPortableColours(held(vips.Image.newFromBuffer(bytes))) ? {} : { output_profile: 'srgb' }
    const options = { height: NO_LIMIT, size: 'down' }
    const decoded = vips.Image.thumbnailBuffer(bytes, widths[0]!, { ...options, ...profile, ...STRICT })
    const largest = held(held(decoded).copyMemory())
    const copies: Record<string, Uint8Array> = {}
    for (const width of widths) {
      const image = width === widths[0] ? largest : held(held(largest.thumbnailImage(width, options)).copyMemory())
      copies[width] = isGraphic ? image.webpsaveBuffer({ lossless: true, effort: 2, keep: 'icc' }) : lossy(image)
    }
    return copies
  } finally {
    for (const image of images) image.delete()
  }
}

/** Whether a WebP file can hold its colours as they are: it has no profile, or a small one for RGB. */
function hasPortableColours(image: Vips.Image): boolean {
  if (image.getTypeof('icc-profile-data') === 0) return true
  return image.interpretation === 'srgb' && image.getBlob('icc-profile-data').length <= LARGEST_PROFILE
}

function lossy(image: Vips.Image): Uint8Array {
  const save = (Q: number) => image.webpsaveBuffer({ Q, effort: 2, keep: 'icc' })
  let copy = save(QUALITY)
  for (const quality of PHONE.qualities)
    if (image.width <= PHONE.width && copy.length > PHONE.bytes) copy = save(quality)
  return copy
}

for await (const [job] of on(parentPort!, 'message') as AsyncIterable<[Job]>) {
  let reply: Reply
  try {
    reply = { copies: encode(job) }
  } catch (error) {
    // A C++ exception's message is its type and then its text.
    reply = { failure: [(error as { message?: unknown }).message].flat().map(String).at(-1)! }
  }
  parentPort!.postMessage(reply)
}
