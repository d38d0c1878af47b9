import type { RenderedMarkdown } from '../../markdown/types.ts'
import { isIndex } from '../../site/routes.ts'
import type { Collection, PageEntry, Post, Site } from '../../site/types.ts'
import { nameAsTitle } from '../../site/tree/name-as-title.ts'
import { readDate } from '../../source/dates.ts'
import { respelling } from '../../source/fix.ts'
import { listNames, suggest } from '../../source/nearest.ts'
import { Problems, quote } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import type { Named } from '../../source/site-files.ts'
import { describePlace } from '../../source/source-file.ts'
import { child, describeValue, isEmpty, text, type Value } from '../../source/value.ts'
import { pagesOf } from '../tree/menu.ts'
import { headingAfter, type Opening, openingOf, withOpeningRaised } from '../tree/opening.ts'
import { sortPosts } from './sort-posts.ts'
import { gatherTags, type Tag } from './tags.ts'

/**
 * The published posts, with their order and tags. Each is worked out when first needed: a site that never lists its
 * posts may write `date` and `tags` as it likes.
 */
export class Catalog {
  private readonly bodies = new Map<Post, RenderedMarkdown>()
  private readonly openings = new Map<Post, Opening>()

  constructor(
    readonly site: Site,
    readonly problems: Problems,
  ) {}

  /** @deprecated Use `collection.posts`. */
  readonly published = ({ posts }: Collection) => posts

  /** In reading order for a tree, else by `sort`, else newest first. */
  readonly ordered = remembered((collection: Collection): Post[] => {
    if (collection.tree) return pagesOf(collection.tree).map(({ post }) => post!)
    return collection.sort ? sortPosts(collection.posts, collection.sort, this) : this.newestFirst(collection)
  })

  /** Those with no date come last, in natural order of file name. */
  readonly newestFirst = remembered((collection: Collection) => {
    const dated = collection.posts.map((post) => ({
      post,
      time: this.dateOf(post, 'date')?.toMillis() ?? -Infinity,
    }))
    return dated.sort((a, b) => (a.time === b.time ? 0 : b.time - a.time)).map(({ post }) => post)
  })

  readonly tags = remembered((collection: Collection): Map<string, Tag> => {
    const folder = collection.tags?.path
    const tags =
      folder === undefined ? new Map<string, Tag>() : gatherTags(this.ordered(collection), folder, this.problems)
    for (const tag of tags.values()) tag.path = this.site.fileOf(tag.path)
    return tags
  })

  private readonly entries = remembered(() => {
    const entries = new Map<Post, PageEntry | Collection>()
    for (const collection of this.site.collections) for (const post of collection.posts) entries.set(post, collection)
    for (const page of this.site.pages) if (page.content) entries.set(page.content, page)
    return entries
  })

  /** The collection that a post is in, or the page whose `content` it is. */
  entryOf(post: Post): PageEntry | Collection {
    return this.entries().get(post)!
  }

  collectionOf(post: Post): Collection | undefined {
    const entry = this.entryOf(post)
    return 'posts' in entry ? entry : undefined
  }

  /** Whether its page is titled by `titleOf`. A plain collection's untitled posts have always taken the collection's title. */
  hasOwnTitle(post: Post): boolean {
    const collection = this.collectionOf(post)
    return !collection || collection.isThemed || collection.tree !== undefined
  }

  /** What a post is called wherever it is listed. */
  titleOf(post: Post): Value {
    const collection = this.collectionOf(post)
    const typed = [collection ? undefined : this.entryOf(post).title, child(post.frontMatter, 'title')].find(
      (title) => !isEmpty(title),
    )
    if (typed) return typed
    const heading =
      this.openingTitle(post) ??
      (collection?.tree ? this.labels(collection).get(post) : this.body(post)?.headings[0]?.text)
    if (heading) return text(heading)
    const parts = post.stem.split('/')
    if (!collection?.tree) return text((parts.at(-1) === 'index' && parts.at(-2)) || parts.at(-1)!)
    const name = parts.at(isIndex(post.flatPath) ? -2 : -1)
    if (name !== undefined) return text(nameAsTitle(name))
    return isEmpty(collection.title) ? text(this.site.settings.valid.name ?? parts[0]!) : collection.title
  }

  /** A heading that most of a tree's pages open with is the project's name. The title is the one straight after it. */
  private openingTitle(post: Post): string | undefined {
    const [opening, collection] = [this.openings.get(post), this.collectionOf(post)]
    if (!opening || !collection?.tree) return opening?.text
    const isBanner = this.openedWith(collection)(opening.text).size > Math.max(2, collection.posts.length / 2)
    return (isBanner && headingAfter(this.body(post)!, opening)) || opening.text
  }

  private readonly openedWith = remembered<(heading: string) => Set<Post>, Collection | undefined>(() =>
    remembered(() => new Set()),
  )

  pageTitleOf(post: Post): Value {
    return this.hasOwnTitle(post) || !isEmpty(child(post.frontMatter, 'title'))
      ? this.titleOf(post)
      : this.entryOf(post).title
  }

  /** The heading that a post with a title of its own opens with. */
  opening(post: Post): Opening | undefined {
    return this.openings.get(post)
  }

  private readonly labels = remembered(
    ({ tree }: Collection) => new Map(pagesOf(tree!).map(({ post, label }) => [post, label])),
  )

  setBody(post: Post, body: RenderedMarkdown): void {
    const opening = this.hasOwnTitle(post) ? openingOf(body) : undefined
    const title = child(post.frontMatter, 'title')
    // Under another title, a lesser heading or one of several is only the first section's.
    const isOnlyTop = opening?.level === 1 && body.headings.every(({ level, id }) => level > 1 || id === opening.id)
    const isTitle =
      opening && (isOnlyTop || isEmpty(title) || (title?.kind === 'scalar' && title.text === opening.text))
    if (isTitle) {
      this.openings.set(post, opening)
      this.openedWith(this.collectionOf(post))(opening.text).add(post)
    }
    const { isThemed } = this.entryOf(post)
    this.bodies.set(post, isTitle && (isThemed || this.collectionOf(post)) ? withOpeningRaised(body, opening) : body)
  }

  /** Nothing where a plugin failed on it. */
  body(post: Post): RenderedMarkdown | undefined {
    return this.bodies.get(post)
  }

  /** A front matter key that is needed as a date. */
  dateOf({ frontMatter }: Post, key: string) {
    const value = child(frontMatter, key)
    if (!value || isEmpty(value)) return undefined
    const reading = readDate(value.kind === 'scalar' ? value.text : '', this.site.calendar)
    if (reading.date) return reading.date
    const cause = `${value.kind === 'scalar' ? quote(value.text) : `This is ${describeValue(value)}, and`} ${reading.fault}`
    return this.problems.error(
      'bad-date',
      value.place!,
      cause,
      `${reading.hint} Listings and feeds need \`${key}\` as a date.`,
    )
  }

  /** The one collection of this name. */
  named({ text, place }: Named): Collection | undefined {
    const { site, problems } = this
    const [first, second] = site.collections.filter(({ name }) => name === text.normalize())
    if (first && second) {
      const cause = `Two collections are named ${quote(text)}; the other is at ${describePlace(first.place)}`
      return problems.error('bad-value', second.place, cause, 'Give one a `name` of its own.')
    }
    if (first || !site.isWhole) return first
    const names = site.collections.map(({ name }) => name)
    const known = names.length > 0 ? `The collections are ${listNames(names)}.` : 'Add it under `collections`.'
    return problems.error(
      'unknown-collection',
      place,
      `There is no collection ${quote(text)}`,
      suggest(text, names, known),
      respelling(place, text, names),
    )
  }
}
