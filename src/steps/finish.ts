import { createHash } from 'node:crypto'
import type { Outputs } from '../output/outputs.ts'
import type { SiteUrl } from '../output/site-url.ts'
import type { Site } from '../site/types.ts'
import { cacheMap, type BuildCache } from '../source/cache.ts'
import { Prefixer } from './prefix.ts'

const PAGE = /\.x?html?$/i

const earlierBuilds = cacheMap<string, { setting: string; before: string; after: string }>()

/** The last changes to the output: the URL prefix, then the asset steps, which must see the final bytes. */
export async function finishOutput(
  outputs: Outputs,
  settings: Site['settings'],
  url: SiteUrl,
  { preview, cache }: { preview?: string; cache?: BuildCache },
): Promise<void> {
  const prefixer = new Prefixer(outputs, url, settings.place('url'))
  prefixer.editOtherFiles()

  const paths = [...outputs.files.keys()]
  const earlier = earlierBuilds(cache)
  // What an edit depends on, beside the page itself.
  const setting = earlier ? digestOf([url.path, preview, paths]) : ''
  for (const path of paths.filter((each) => (url.path === '/' ? each === '404.html' : PAGE.test(each)))) {
    const known = earlier?.get(path)
    const before = outputs.page(path).text
    const after = outputs.edit(path, (page) =>
      known?.setting === setting && known.before === before
        ? page.replace(0, before.length, known.after)
        : prefixer.editPage(page, path, Boolean(preview)),
    )
    if (!outputs.isLarge) earlier?.set(path, { setting, before, after })
  }

  if (settings.valid.assets) await (await import('./assets/assets.ts')).processAssets(outputs, settings, url)
}

const digestOf = (value: unknown) => createHash('sha256').update(JSON.stringify(value)).digest('hex')
