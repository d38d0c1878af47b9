import type { RenderedMarkdown } from '../../markdown/types.ts'
import type { Collection, Post, Site } from '../../site/types.ts'
import { readDate } from '../../source/dates.ts'
import { listNames, suggest } from '../../source/nearest.ts'
import { Problems, quote } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import type { Named } from '../../source/site-files.ts'
import { describePlace } from '../../source/source-file.ts'
import { child, describeValue, isEmpty } from '../../source/value.ts'
import { gatherTags, type Tag } from './tags.ts'

/**
 * The published posts, with their order and tags. Each is worked out when first needed: a site that never lists its
 * posts may write `date` and `tags` as it likes.
 */
export class Catalog {
  private readonly bodies = new Map<Post, RenderedMarkdown>()

  constructor(
    readonly site: Site,
    readonly problems: Problems,
  ) {}

  readonly published = remembered(({ posts }: Collection) => posts.filter(({ state }) => state === 'published'))

  /** Newest first, then those with no date in natural order of file name. */
  readonly ordered = remembered((collection: Collection) => {
    const dated = this.published(collection).map((post) => ({
      post,
      time: this.dateOf(post, 'date')?.toMillis() ?? -Infinity,
    }))
    return dated.sort((a, b) => (a.time === b.time ? 0 : b.time - a.time)).map(({ post }) => post)
  })

  readonly tags = remembered((collection: Collection): Map<string, Tag> => {
    const folder = collection.tags?.path
    return folder === undefined ? new Map<string, Tag>() : gatherTags(this.ordered(collection), folder, this.problems)
  })

  setBody(post: Post, body: RenderedMarkdown): void {
    this.bodies.set(post, body)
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
    )
  }
}
