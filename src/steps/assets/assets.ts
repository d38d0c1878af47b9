import type { Outputs } from '../../output/outputs.ts'
import type { SiteUrl } from '../../output/site-url.ts'
import { OutputView } from '../../plugins/output-view.ts'
import type { Site } from '../../site/types.ts'

/** Minifies, then fingerprints, then compresses: each step needs the final bytes of the one before. */
export async function processAssets(outputs: Outputs, settings: Site['settings'], url: SiteUrl): Promise<void> {
  const { minify, fingerprint = [], precompress } = settings.valid.assets ?? {}
  const output = new OutputView(outputs, settings.place())

  const languages = chosen(minify, ['html', 'css', 'js', 'svg'])
  if (languages.length > 0)
    await (await import('./minify/minify.ts')).minifyFiles(output, outputs, languages, url.absolute)
  await Promise.all(output.warnings)

  const globs = [fingerprint].flat()
  if (globs.length > 0) (await import('./fingerprint.ts')).fingerprintFiles(output.list(globs), outputs, url.absolute)

  const encodings = chosen(precompress, ['gzip', 'br'])
  if (encodings.length > 0) await (await import('./precompress.ts')).precompressFiles(output, outputs, encodings)
}

function chosen<T extends string>(setting: boolean | T | T[] | undefined, all: T[]): T[] {
  return all.filter((name) => setting === true || [setting].flat().some((each) => each === name))
}
