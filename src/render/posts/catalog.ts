import type { RenderedMarkdown } from '../../markdown/types.ts'
import { splitName } from '../../site/permalink.ts'
import { stemOf } from '../../site/post.ts'
import { repositoryUrl } from '../../site/repository.ts'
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
import { newestFirst, sortPosts } from './sort-posts.ts'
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

  /** In reading order for a tree, else by `sort`, else newest first. */
  readonly ordered = remembered((collection: Collection): Post[] => {
    if (collection.tree) return pagesOf(collection.tree).map(({ post }) => post!)
    return collection.sort ? sortPosts(collection.posts, collection.sort, this) : this.newestFirst(collection)
  })

  /** Those with no date come last, in natural order of file name. */
  readonly newestFirst = remembered(({ posts }: Collection) => newestFirst(posts, (post) => this.dateOf(post, 'date')))

  /** Newest first whatever `sort` says, and with the posts that only their names date among the others. */
  readonly byDate = remembered((collection: Collection) => newestFirst(this.newestFirst(collection), this.listedAt))

  private readonly listedAt = (post: Post) =>
    this.dateOf(post, 'date') ?? (this.dateInName(post) && this.publishedAt(post))

  publishedAt(post: Post) {
    return this.dateOf(post, 'date') ?? this.dateOf(post, 'publish_at') ?? this.dateInName(post)
  }

  private dateInName({ file }: Post) {
    const { day } = splitName(stemOf(file.path))
    return day === undefined ? undefined : readDate(day, this.site.calendar).date
  }

  /** Whether its listings run from older posts to newer ones. */
  isOldestFirst(collection: Collection): boolean {
    const times = this.ordered(collection).flatMap((post) => this.listedAt(post)?.toMillis() ?? [])
    return times[0]! < times.at(-1)!
  }

  /** The tags of its posts. Collections that have the same `tags.path` share each tag, and its page. */
  readonly tags = remembered((collection: Collection): Map<string, Tag> => {
    const tags = collection.tags?.path === undefined ? [] : [...this.tagsAt(collection.tags.path)]
    return new Map(tags.filter(([, { posts }]) => posts.some((post) => this.entryOf(post) === collection)))
  })

  private readonly tagsAt = remembered((folder: string) => {
    const sharing = this.site.collections.filter(({ tags }) => tags?.path === folder)
    const posts = [...new Set(sharing.flatMap((each) => [...this.ordered(each), ...each.posts]))]
    const tags = gatherTags(sharing.length > 1 ? newestFirst(posts, this.listedAt) : posts, folder, this.problems)
    for (const tag of tags.values()) tag.path = this.site.fileOf(tag.path)
    return tags
  })

  /** Where to edit a post's file. */
  editUrlOf(post: Post): string | undefined {
    const docs = this.site.settings.inherited?.docs
    const isTheirs = docs?.editUrl && !post.linkPath && this.collectionOf(post)?.folder === docs.folder
    return isTheirs ? docs.editUrl!(post.name) : repositoryUrl(this.site, 'edit', post.file.path)
  }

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
    const typed = this.typedTitle(post)
    if (typed) return typed
    const heading =
      this.openingTitle(post) ??
      (collection?.tree ? this.labels(collection).get(post) : this.body(post)?.headings[0]?.text)
    if (heading) return text(heading)
    const parts = post.stem.split('/')
    if (!collection?.tree) return text((parts.at(-1) === 'index' && parts.at(-2)) || parts.at(-1)!)
    const name = parts.at(post.folder !== undefined && post.folder !== post.stem ? -2 : -1)
    if (name !== undefined) return text(nameAsTitle(name))
    return isEmpty(collection.title) ? text(this.site.settings.valid.name ?? parts[0]!) : collection.title
  }

  private typedTitle(post: Post): Value | undefined {
    const ofEntry = this.collectionOf(post) ? undefined : this.entryOf(post).title
    return [ofEntry, child(post.frontMatter, 'title')].find((title) => !isEmpty(title))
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
    const isTitle = opening && this.isTitle(opening, post)
    if (isTitle) {
      this.openings.set(post, opening)
      this.openedWith(this.collectionOf(post))(opening.text).add(post)
    }
    const { isThemed } = this.entryOf(post)
    this.bodies.set(post, isTitle && (isThemed || this.collectionOf(post)) ? withOpeningRaised(body, opening) : body)
  }

  private isTitle({ text, isOnlyTop, followsProse }: Opening, post: Post): boolean {
    const collection = this.collectionOf(post)
    const title = this.typedTitle(post)
    const typed = title?.kind === 'scalar' ? title.text : undefined
    // Below prose, a heading gives way to any other title.
    if (followsProse) return (typed ?? ((collection?.tree && this.labels(collection).get(post)) || text)) === text
    // Under another title, a lesser heading or one of several is only the first section's.
    return isOnlyTop || isEmpty(child(post.frontMatter, 'title')) || typed === text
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
