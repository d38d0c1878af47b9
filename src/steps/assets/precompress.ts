import { promisify } from 'node:util'
import { brotliCompress, constants } from 'node:zlib'
import type { Outputs } from '../../output/outputs.ts'
import type { Output } from '../../plugins/types.ts'

type Encoding = 'gzip' | 'br'

const ALREADY_COMPRESSED =
  /\.(gz|tgz|br|zst|xz|bz2|zip|7z|rar|jar|epub|docx|xlsx|pptx|png|jpe?g|gif|webp|avif|heic|jxl|svgz|woff2?|mp[34]|m4[av]|mov|mkv|webm|og[gv]|opus|flac)$/i

// Brotli's best takes over a second for each megabyte, and quality 9 a tenth of that.
const LARGEST_AT_BEST_QUALITY = 4 * 1024 * 1024
// The size of Node's thread pool, in which brotli runs.
const AT_ONCE = 4

const ENCODERS: Record<Encoding, { suffix: string; compress: (bytes: Uint8Array) => Promise<Uint8Array> }> = {
  gzip: {
    suffix: '.gz',
    // Node's own gzip gives other bytes on another processor, system or version.
    compress: async (bytes) => (await import('fflate')).gzipSync(bytes, { level: 9, mtime: 0 }),
  },
  br: {
    suffix: '.br',
    compress: (bytes) =>
      promisify(brotliCompress)(bytes, {
        params: { [constants.BROTLI_PARAM_QUALITY]: bytes.length > LARGEST_AT_BEST_QUALITY ? 9 : 11 },
      }),
  },
}

/** Adds a compressed sibling of each file, where that is smaller and the site has no file of that name. */
export async function precompressFiles(output: Output, { files }: Outputs, encodings: Encoding[]): Promise<void> {
  const queue = output
    .list()
    .filter((path) => !ALREADY_COMPRESSED.test(path))
    .values()
  const work = async () => {
    for (const path of queue) {
      const { bytes } = output.read(path)
      for (const { suffix, compress } of encodings.map((encoding) => ENCODERS[encoding])) {
        if (output.has(path + suffix)) continue
        const compressed = await compress(bytes)
        if (compressed.length < bytes.length)
          output.add(path + suffix, compressed, { immutable: files.get(path)!.immutable })
      }
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work))
}
