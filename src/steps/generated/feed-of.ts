import type { Outputs } from '../../output/outputs.ts'
import type { Catalog } from '../../render/posts/catalog.ts'
import { movedHtml } from '../../render/posts/quoted.ts'
import { tagsOfPost } from '../../render/posts/tags.ts'
import { joinPath } from '../../site/routes.ts'
import type { Collection, Site } from '../../site/types.ts'
import { child, entriesOf, oneOrMany, scalarText, type Value } from '../../source/value.ts'
import type { Feed } from './feed.ts'

export const textOf = (value: Value | undefined) => scalarText(value) || undefined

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
  const title = titleOf(collection, catalog.site)
  const home = [`${collection.path}.html`, joinPath(collection.path ?? '', 'index.html')].find(outputs.has)
  return {
    url: absolute(urlOf(path)),
    home: absolute(urlOf(home ?? 'index.html')),
    title,
    author: author ?? name ?? title,
    language: catalog.site.calendar.language,
    entries: catalog.byDate(collection).map((post) => {
      const body = catalog.body(post)
      const published = catalog.publishedAt(post)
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
  return oneOrMany(author).flatMap((each) => {
    const name = each.kind === 'map' ? entriesOf(each).find(([key]) => key.toLowerCase() === 'name')?.[1] : each
    return textOf(name) ?? []
  })
}

/** A reader sees a feed among those of other sites, where the site's name says more than "Blog". */
function titleOf(collection: Collection, { settings, collections }: Site): string {
  const [name, own] = [settings.valid.name, textOf(collection.title)]
  if (settings.valid.feed_title !== 'site' || name === undefined || own?.includes(name))
    return own ?? name ?? collection.name
  return collections.filter(({ feed }) => feed).length > 1 ? `${name}: ${own ?? collection.name}` : name
}
