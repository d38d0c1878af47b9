import { checkLinks } from '../check/check-links.ts'
import { warnOfDroppedMdx } from '../check/dropped-mdx.ts'
import { warnOfPolyfill } from '../check/polyfill.ts'
import { warnOfUnreadKeys } from '../check/unread-keys.ts'
import { addCopies } from '../output/copies.ts'
import type { Outputs } from '../output/outputs.ts'
import type { SiteUrl } from '../output/site-url.ts'
import { withPlugins } from '../plugins/load-plugins.ts'
import { Attachments } from '../render/attachments.ts'
import { Links } from '../render/links.ts'
import { describeSite } from '../render/plugin-site.ts'
import { Catalog } from '../render/posts/catalog.ts'
import { compactBodies } from '../render/posts/compact-bodies.ts'
import { withheldCopies } from '../render/posts/withheld.ts'
import { renderSite } from '../render/render-site.ts'
import type { Site } from '../site/types.ts'
import { isNotebook } from '../source/paths.ts'
import type { SiteFiles } from '../source/site-files.ts'
import { finishOutput } from '../steps/finish.ts'
import { addGeneratedFiles } from '../steps/generated/generated.ts'
import { respellAccents } from '../steps/respell.ts'
import type { BuildOptions } from './types.ts'

/** The steps that fill `outputs`, in order. Gives the pages among them, and the files that were held back. */
export function makeFiles(
  { site, files, url, outputs }: { site: Site; files: SiteFiles; url: SiteUrl; outputs: Outputs },
  options: BuildOptions,
) {
  const { problems } = files
  const { cache, safe } = options
  return withPlugins({ site, files, outputs, safe }, async (plugins) => {
    const catalog = new Catalog(site, problems)
    const links = new Links(cache, files.budget)

    const attachments = new Attachments(site, await withheldCopies(site, files, url.absolute), files, cache)
    addCopies(attachments.published, files, outputs)
    if (site.posts.some(({ file }) => isNotebook(file.path)))
      (await import('../render/notebooks/notebooks.ts')).addNotebookFiles(site, outputs)
    await plugins.prepare(() => describeSite(catalog, files.root, url))
    const parts = { files, url, outputs, attachments }
    const images = site.settings.valid.images
      ? new (await import('../steps/images/images.ts')).Images(parts, options)
      : undefined
    const { pages, isWhole } = await renderSite(catalog, { ...parts, plugins, links, images }, options).finally(() =>
      images?.stop(),
    )
    if (site.macros) await (await import('../render/posts/check-macros.ts')).checkMacros(site.macros, catalog)
    if (outputs.isLarge) compactBodies(catalog, files.budget)
    attachments.publishReferred(links, outputs, url)
    images?.addCopies()

    respellAccents(outputs, links)
    addGeneratedFiles(catalog, pages, outputs, url)
    // A plugin that met half a site would report faults that are not its own.
    if (problems.errorCount === 0) await plugins.process()
    if (site.settings.valid.search)
      await (await import('../steps/search/search.ts')).addSearch(catalog, pages, outputs, cache)
    if (url.version) (await import('../steps/version-switcher.ts')).addVersionSwitcher(outputs, site.settings.place())
    links.addPluginPages(outputs)
    if (site.plugins.length > 0) attachments.publishReferred(links, outputs, url)
    images?.finish()

    warnOfUnreadKeys(site, files)
    warnOfPolyfill(links, attachments.published, files)
    if (isWhole) warnOfDroppedMdx(site, outputs.has, files)
    if (isWhole) checkLinks(links, site, outputs, url, files)
    // These would be a second copy of each page that is still to change.
    links.pages.clear()
    if (problems.errorCount === 0) await finishOutput(outputs, site.settings, url, options)
    return { pages, withheld: attachments.stillWithheld() }
  })
}
