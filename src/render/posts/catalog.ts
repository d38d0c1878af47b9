import { splitName } from '../../site/permalink.ts'
import { stemOf } from '../../site/post.ts'
import { repositoryUrl } from '../../site/repository.ts'
import type { Collection, Post } from '../../site/types.ts'
import { readDate } from '../../source/dates.ts'
import { respelling } from '../../source/fix.ts'
import { listNames, suggest } from '../../source/nearest.ts'
import { quote } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import type { Named } from '../../source/site-files.ts'
import { describePlace } from '../../source/source-file.ts'
import { child, describeValue, isEmpty } from '../../source/value.ts'
import { pagesOf } from '../tree/menu.ts'
import { newestFirst, sortPosts } from './sort-posts.ts'
import { gatherTags, type Tag } from './tags.ts'
import { TitledPosts } from './titled-posts.ts'

/**
 * The published posts, with their order and tags. Each is worked out when first needed: a site that never lists its
 * posts may write `date` and `tags` as it likes.
 */
export class Catalog extends TitledPosts {
  /** Its posts, but for those that another tool's front matter keeps out of lists. A tree's menu has its own rule. */
  private readonly listed = remembered(({ posts, tree }: Collection) =>
    posts.filter((post) => tree ?? !this.site.conventions.isOffMenu?.(post.frontMatter)),
  )

  /** In reading order for a tree, else by `sort`, else newest first. */
  readonly ordered = remembered((collection: Collection): Post[] => {
    if (collection.tree) return pagesOf(collection.tree).map(({ post }) => post!)
    return collection.sort ? sortPosts(this.listed(collection), collection.sort, this) : this.newestFirst(collection)
  })

  /** Those with no date come last, in natural order of file name. */
  readonly newestFirst = remembered((collection: Collection) =>
    newestFirst(this.listed(collection), (post) => this.dateOf(post, 'date')),
  )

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
    const posts = [...new Set(sharing.flatMap((each) => [...this.ordered(each), ...this.listed(each)]))]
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
