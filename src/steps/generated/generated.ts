import type { Outputs } from '../../output/outputs.ts'
import { SiteUrl, urlOf } from '../../output/site-url.ts'
import { PluginHost } from '../../plugins/host.ts'
import type { RenderedPage } from '../../render/pages/render-pages.ts'
import type { Catalog } from '../../render/posts/catalog.ts'
import { movedHtml } from '../../render/posts/quoted.ts'
import { tagsOfPost } from '../../render/posts/tags.ts'
import { joinPath } from '../../site/routes.ts'
import type { Collection, Post, Site } from '../../site/types.ts'
import { readDate } from '../../source/dates.ts'
import { isHtml } from '../../source/paths.ts'
import type { Place } from '../../source/source-file.ts'
import { child, type Value } from '../../source/value.ts'
import { feedPlugin, type Feed } from './feed.ts'
import { redirectsPlugin } from './redirects.ts'
import { sitemapPlugin } from './sitemap.ts'

const textOf = (value: Value | undefined) => (value?.kind === 'scalar' && value.text !== '' ? value.text : undefined)

/** Adds redirect pages, feeds and the sitemap. Each is a plugin like a site's own, given what it is to write. */
export async function addGeneratedFiles(
  catalog: Catalog,
  pages: RenderedPage[],
  outputs: Outputs,
  url: SiteUrl,
): Promise<void> {
  const { site } = catalog
  const host = new PluginHost(outputs, site.settings.place())
  const absolute = (rootRelative: string) =>
    url.absolute.slice(0, -1) + url.unprefixed(rootRelative, (path) => outputs.claims.has(path))
  const claim = (path: string, noun: string, place: Place) => outputs.claim(path, { kind: 'added', noun, place })

  const redirects = pages.flatMap(({ post, path, title }) =>
    (post?.aliases ?? [])
      .filter((alias) => claim(alias.text, 'the alias at', alias.place))
      .map((alias) => ({ path: alias.text, url: urlOf(path), title })),
  )
  await host.use(redirectsPlugin, { redirects, language: site.calendar.language })

  for (const collection of site.collections) {
    const path = joinPath(collection.path ?? '', 'feed.xml')
    if (collection.feed && claim(path, 'the feed of', collection.place))
      await host.use(feedPlugin, feedOf(collection, path, catalog, outputs, absolute))
  }

  if (site.settings.valid.sitemap && claim('sitemap.xml', 'the sitemap at', site.settings.place('sitemap'))) {
    const listed = pages.filter(({ path }) => isHtml(path) && path !== '404.html')
    await host.use(sitemapPlugin, {
      base: url.absolute,
      pages: listed.map(({ path, post }) => ({
        url: absolute(urlOf(path)),
        changed: post && lastChanged(post, site),
      })),
    })
  }
  await host.process()
}

/** A sitemap does without a date, so one that cannot be read is no fault here. */
function lastChanged({ frontMatter }: Post, site: Site): string | undefined {
  const typed = textOf(child(frontMatter, 'updated')) ?? textOf(child(frontMatter, 'date'))
  return typed && readDate(typed, site.calendar).date?.toISODate()
}

function feedOf(
  collection: Collection,
  path: string,
  catalog: Catalog,
  outputs: Outputs,
  absolute: (url: string) => string,
): Feed {
  const { name, author } = catalog.site.settings.valid
  const title = textOf(collection.title) ?? name ?? collection.name
  const home = [`${collection.path}.html`, joinPath(collection.path ?? '', 'index.html')].find(outputs.has)
  return {
    path,
    url: absolute(urlOf(path)),
    home: absolute(urlOf(home ?? 'index.html')),
    title,
    author: author ?? name ?? title,
    language: catalog.site.calendar.language,
    entries: catalog.ordered(collection).map((post) => {
      const body = catalog.body(post)
      const published = catalog.dateOf(post, 'date') ?? catalog.dateOf(post, 'publish_at')
      return {
        url: absolute(urlOf(post.path)),
        title: textOf(child(post.frontMatter, 'title')) ?? title,
        author: textOf(child(post.frontMatter, 'author')),
        summary: textOf(child(post.frontMatter, 'summary')) ?? body?.summary ?? '',
        tags: collection.tags ? tagsOfPost(post, catalog.problems).map(({ text }) => text) : [],
        published: published?.toJSDate(),
        updated: (catalog.dateOf(post, 'updated') ?? published)?.toJSDate(),
        html: () => (body ? movedHtml(post, body, absolute) : ''),
      }
    }),
  }
}
