import { Loan } from '../output/loan.ts'
import type { Outputs } from '../output/outputs.ts'
import type { SiteUrl } from '../output/site-url.ts'
import { PluginHost } from '../plugins/host.ts'
import type { Site } from '../site/types.ts'
import type { BuildCache } from '../source/cache.ts'
import { notFoundPlugin } from './not-found.ts'
import { prefixPlugin } from './prefix.ts'

/** The last changes to the output: the URL prefix, then the asset steps, which must see the final bytes. */
export async function finishOutput(
  outputs: Outputs,
  settings: Site['settings'],
  url: SiteUrl,
  options: { preview?: string; cache?: BuildCache },
): Promise<void> {
  const host = new PluginHost(outputs, settings.place())
  const loan = new Loan(outputs.budget, settings.place('url'))
  if (url.path !== '/')
    await host.use(prefixPlugin, { url, isPreview: Boolean(options.preview), cache: options.cache, loan })
  await host.use(notFoundPlugin, { root: url.path, loan })
  const { minify, fingerprint = [], precompress } = settings.valid.assets ?? {}
  const assets = {
    minify: chosen(minify, ['html', 'css', 'js', 'svg']),
    fingerprint: [fingerprint].flat(),
    precompress: chosen(precompress, ['gzip', 'br']),
  }
  if (Object.values(assets).some((list) => list.length > 0)) {
    const { assetsPlugin } = await import('./assets/assets.ts')
    await host.use(assetsPlugin, { ...assets, url: url.absolute, outputs })
  }
  await host.process()
}

function chosen<T extends string>(setting: boolean | T | T[] | undefined, all: T[]): T[] {
  return all.filter(
    (name) => setting === true || setting === name || (Array.isArray(setting) && setting.includes(name)),
  )
}
