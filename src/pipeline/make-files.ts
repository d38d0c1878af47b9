import { checkLinks } from '../check/check-links.ts'
import { warnOfPolyfill } from '../check/polyfill.ts'
import { addCopies } from '../output/copies.ts'
import type { Outputs } from '../output/outputs.ts'
import type { SiteUrl } from '../output/site-url.ts'
import { withPlugins } from '../plugins/load-plugins.ts'
import { Links } from '../render/links.ts'
import { renderPages, type RenderedPage } from '../render/pages/render-pages.ts'
import { describeSite } from '../render/plugin-site.ts'
import { Catalog } from '../render/posts/catalog.ts'
import { renderPosts } from '../render/posts/render-posts.ts'
import type { Site } from '../site/types.ts'
import type { SiteFiles } from '../source/site-files.ts'
import { finishOutput } from '../steps/finish.ts'
import { addGeneratedFiles } from '../steps/generated/generated.ts'
import { respellAccents } from '../steps/respell.ts'
import type { BuildOptions } from './types.ts'

/** The steps that fill `outputs`, in order. Gives the pages among them. */
export function makeFiles(
  { site, files, url, outputs }: { site: Site; files: SiteFiles; url: SiteUrl; outputs: Outputs },
  options: BuildOptions,
): Promise<RenderedPage[]> {
  const { problems } = files
  const { cache, safe } = options
  return withPlugins({ site, files, outputs, safe }, async (plugins) => {
    const catalog = new Catalog(site, problems)
    const links = new Links(cache)
    addCopies(site.copies, files, outputs)
    await plugins.prepare(() => describeSite(catalog, files.root, url))
    const markdown = await renderPosts(catalog, plugins, links, options)
    const { pages, isWhole } = await renderPages(catalog, { files, url, outputs, cache, plugins, links, markdown })
    respellAccents(outputs, links)
    await addGeneratedFiles(catalog, pages, outputs, url)
    // A plugin that met half a site would report faults that are not its own.
    if (problems.errorCount === 0) await plugins.process()
    links.addPluginPages(outputs)
    warnOfPolyfill(links, site.copies, files)
    if (isWhole) checkLinks(links, site, outputs, url)
    if (problems.errorCount === 0) await finishOutput(outputs, site.settings, url, options)
    return pages
  })
}
