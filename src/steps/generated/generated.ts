import { Loan } from '../../output/loan.ts'
import type { Outputs } from '../../output/outputs.ts'
import type { SiteUrl } from '../../output/site-url.ts'
import { PluginHost } from '../../plugins/host.ts'
import type { RenderedPage } from '../../render/pages/render-pages.ts'
import type { Catalog } from '../../render/posts/catalog.ts'
import { joinPath } from '../../site/routes.ts'
import type { Post, Site } from '../../site/types.ts'
import { readDate } from '../../source/dates.ts'
import { isHtml } from '../../source/paths.ts'
import type { Place } from '../../source/source-file.ts'
import { child } from '../../source/value.ts'
import { feedOf, textOf } from './feed-of.ts'
import { feedPlugin } from './feed.ts'
import { addRedirects } from './redirects.ts'
import { sitemapPlugin } from './sitemap.ts'

/** Adds redirect pages, feeds and the sitemap. The last two are plugins like a site's own, given what to write. */
export async function addGeneratedFiles(
  catalog: Catalog,
  pages: RenderedPage[],
  outputs: Outputs,
  url: SiteUrl,
): Promise<void> {
  const { site } = catalog
  const { urlOf } = site
  if (outputs.budget.isSpent) return
  const loan = new Loan(outputs.budget, site.settings.place('url'))
  const host = new PluginHost(outputs, site.settings.place())
  const absolute = (rootRelative: string) =>
    loan.take(2 * url.absolute.length)
      ? url.absolute.slice(0, -1) + url.unprefixed(rootRelative, (path) => outputs.claims.has(path))
      : ''
  const claim = (path: string, noun: string, place: Place) => outputs.claim(path, { kind: 'added', noun, place })

  addRedirects(pages, site, outputs)
  for (const collection of site.collections) {
    const path = joinPath(collection.path ?? '', 'feed.xml')
    if (collection.feed && claim(path, 'the feed of', collection.place))
      await host.use(feedPlugin, { ...feedOf(collection, path, catalog, outputs, absolute), loan })
  }

  if (site.settings.valid.sitemap && claim('sitemap.xml', 'the sitemap at', site.settings.place('sitemap'))) {
    const listed = pages.filter(({ path, isRepeat }) => !isRepeat && isHtml(path) && path !== '404.html')
    await host.use(sitemapPlugin, {
      base: url.absolute,
      pages: listed.map(({ path, post }) => ({
        url: absolute(urlOf(path)),
        changed: post && lastChanged(post, site),
      })),
    })
  }
  await host.process()
  loan.repay()
}

/** A sitemap does without a date, so one that cannot be read is no fault here. */
function lastChanged({ frontMatter }: Post, site: Site): string | undefined {
  const typed = textOf(child(frontMatter, 'updated')) ?? textOf(child(frontMatter, 'date'))
  return typed && readDate(typed, site.calendar).date?.toISODate()
}
