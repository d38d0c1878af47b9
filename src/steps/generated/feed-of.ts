import type { Outputs } from '../../output/outputs.ts'
import type { Catalog } from '../../render/posts/catalog.ts'
import { movedHtml } from '../../render/posts/quoted.ts'
import { tagsOfPost } from '../../render/posts/tags.ts'
import { joinPath } from '../../site/routes.ts'
import type { Collection, Post } from '../../site/types.ts'
import { readDate } from '../../source/dates.ts'
import { child, entriesOf, type Value } from '../../source/value.ts'
import type { Feed } from './feed.ts'

export const textOf = (value: Value | undefined) =>
  value?.kind === 'scalar' && value.text !== '' ? value.text : undefined

/** What a collection's feed says. `absolute` makes a whole URL of a root-relative one. */
export function feedOf(
  collection: Collection,
  path: string,
  catalog: Catalog,
  outputs: Outputs,
  absolute: (url: string) => string,
): Feed {
  const { settings, urlOf } = catalog.site
  const { name, author } = settings.valid
  const title = textOf(collection.title) ?? name ?? collection.name
  const home = [`${collection.path}.html`, joinPath(collection.path ?? '', 'index.html')].find(outputs.has)
  return {
    path,
    url: absolute(urlOf(path)),
    home: absolute(urlOf(home ?? 'index.html')),
    title,
    author: author ?? name ?? title,
    language: catalog.site.calendar.language,
    entries: withNamedDates(catalog.newestFirst(collection), catalog).map((post) => {
      const body = catalog.body(post)
      const published = publishedOf(post, catalog)
      return {
        place: post.file.at(0),
        url: absolute(urlOf(post.path)),
        title: textOf(catalog.titleOf(post)) ?? title,
        authors: namesOf(child(post.frontMatter, 'author')),
        summary: textOf(child(post.frontMatter, 'summary')) ?? body?.summary ?? '',
        tags: collection.tags ? tagsOfPost(post, catalog.problems).map(({ text }) => text) : [],
        published: published?.toJSDate(),
        updated: (catalog.dateOf(post, 'updated') ?? published)?.toJSDate(),
        html: () => (body ? movedHtml(post, body, absolute) : ''),
      }
    }),
  }
}

/** An author is a name, a map with a `name`, or a list of either. */
function namesOf(author: Value | undefined): string[] {
  return (author?.kind === 'list' ? author.items : [author]).flatMap((each) => {
    const name = each?.kind === 'map' ? entriesOf(each).find(([key]) => key.toLowerCase() === 'name')?.[1] : each
    return textOf(name) ?? []
  })
}

const publishedOf = (post: Post, catalog: Catalog) =>
  catalog.dateOf(post, 'date') ?? catalog.dateOf(post, 'publish_at') ?? dateInName(post, catalog)

/** The date of `2026-05-01-walk.md`, or of `2026-05-01-walk/index.md`. */
function dateInName({ file }: Post, { site }: Catalog) {
  const day = /(?:^|\/)(\d{4}[-_.]\d\d?[-_.]\d\d?|20\d{6})(?!\d)[^/]*(?:\/(?:index|readme)\.\w+)?$/i.exec(
    file.path,
  )?.[1]
  return day === undefined ? undefined : readDate(day.replaceAll('_', '-'), site.calendar).date
}

/** Puts the posts that only their names date among the others, newest first. */
function withNamedDates(posts: Post[], catalog: Catalog): Post[] {
  const timeOf = (post: Post) =>
    (catalog.dateOf(post, 'date') ?? (dateInName(post, catalog) && publishedOf(post, catalog)))?.toMillis() ?? -Infinity
  return posts
    .map((post) => ({ post, time: timeOf(post) }))
    .sort((a, b) => (a.time === b.time ? 0 : b.time - a.time))
    .map(({ post }) => post)
}
