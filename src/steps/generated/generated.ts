import type { Outputs } from '../../output/outputs.ts'
import type { SiteUrl } from '../../output/site-url.ts'
import type { RenderedPage } from '../../render/pages/render-pages.ts'
import type { Catalog } from '../../render/posts/catalog.ts'
import type { Post, Site } from '../../site/types.ts'
import { readDate } from '../../source/dates.ts'
import { isHtml } from '../../source/paths.ts'
import type { Place } from '../../source/source-file.ts'
import { child } from '../../source/value.ts'
import { feedOf, textOf } from './feed-of.ts'
import { atomFeed } from './feed.ts'
import { markNoindex } from './noindex.ts'
import { addRedirects } from './redirects.ts'
import { sitemapFiles } from './sitemap.ts'

/** Adds redirect pages, feeds and the sitemap, and marks the pages that it leaves out. */
export function addGeneratedFiles(catalog: Catalog, pages: RenderedPage[], outputs: Outputs, url: SiteUrl): void {
  const { site } = catalog
  const { settings, urlOf } = site
  const absolute = (rootRelative: string) => {
    outputs.budget.reserve(2 * url.absolute.length, settings.place('url'))
    return url.absolute.slice(0, -1) + url.unprefixed(rootRelative, (path) => outputs.claims.has(path))
  }
  const claim = (path: string, noun: string, place: Place) => outputs.claim(path, { kind: 'added', noun, place })

  addRedirects(pages, site, outputs)
  for (const collection of site.collections) {
    const path = collection.feed
    if (path && claim(path, 'the feed of', collection.place))
      outputs.put({ path, content: atomFeed(feedOf(collection, path, catalog, outputs, absolute), outputs.budget) })
  }

  const indexed = markNoindex(pages, site, outputs)
  if (!settings.valid.sitemap) return
  const listed = indexed
    .filter(({ path, isRepeat }) => !isRepeat && isHtml(path) && path !== '404.html')
    .map(({ path, post }) => ({ url: absolute(urlOf(path)), changed: post && lastChanged(post, site) }))
  for (const file of sitemapFiles(url.absolute, listed))
    if (claim(file.path, 'the sitemap at', settings.place('sitemap'))) outputs.put(file)
}

/** A sitemap does without a date, so one that cannot be read is no fault here. */
function lastChanged({ frontMatter }: Post, site: Site): string | undefined {
  const typed = textOf(child(frontMatter, 'updated')) ?? textOf(child(frontMatter, 'date'))
  return typed && readDate(typed, site.calendar).date?.toISODate()
}
