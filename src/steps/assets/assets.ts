import type { Outputs } from '../../output/outputs.ts'
import type { Plugin } from '../../plugins/types.ts'
import type { Language, Encoding } from './formats.ts'

export interface AssetOptions {
  minify: Language[]
  /** Globs of output paths. */
  fingerprint: string[]
  precompress: Encoding[]
  /** The site's absolute URL, with a closing `/`. */
  url: string
  outputs: Pick<Outputs, 'putHashed'>
}

/** Minifies, then fingerprints, then compresses: each step needs the final bytes of the one before. */
export const assetsPlugin: Plugin<AssetOptions> = (goo, { minify, fingerprint, precompress, url, outputs }) => {
  // Not a transform, which would miss the files that other plugins add in their `after` hooks.
  goo.after(async (output) => {
    if (minify.length > 0) await (await import('./minify/minify.ts')).minifyFiles(output, minify, url)
    const hashed =
      fingerprint.length > 0
        ? (await import('./fingerprint.ts')).fingerprintFiles(output, fingerprint, url, outputs)
        : []
    if (precompress.length > 0) {
      await (await import('./precompress.ts')).precompressFiles(output, precompress, new Set(hashed))
    }
  })
}
