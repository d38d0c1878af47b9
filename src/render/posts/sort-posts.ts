import type { Site, Post, Collection } from '../../site/types.ts'
import { readDate } from '../../source/dates.ts'
import { respelling } from '../../source/fix.ts'
import { suggest, listNames } from '../../source/nearest.ts'
import { type Problems, quote } from '../../source/problems.ts'
import { type Scalar, type Value, descend, isEmpty, describeValue } from '../../source/value.ts'
import { comparison } from '../../template/order.ts'

const DATE_KEYS = new Set(['date', 'updated', 'publish_at', 'expires_at'])

interface Reader {
  site: Site
  problems: Problems
  titleOf(post: Post): Value
  dateOf(post: Post, key: string): { toMillis(): number } | undefined
}

/** Orders posts by a key of their front matter. Those without it come last, and ties keep the order of their names. */
export function sortPosts(
  posts: Post[],
  { key, descending, place }: NonNullable<Collection['sort']>,
  reader: Reader,
): Post[] {
  const keyed = posts.flatMap((post) => {
    const value = key === 'title' ? reader.titleOf(post) : descend(post.frontMatter, key.split('.'))
    if (!value || isEmpty(value)) return []
    if (value.kind === 'scalar') return DATE_KEYS.has(key) && !reader.dateOf(post, key) ? [] : { post, value }
    const cause = `The collection is sorted by ${quote(key)}, but this is ${describeValue(value)}`
    return reader.problems.error('wrong-type', value.place ?? place, cause, 'Write text, a number or a date.') ?? []
  })
  if (keyed.length === 0 && key === 'file') return descending ? posts.toReversed() : posts
  if (keyed.length === 0 && posts.length > 0) {
    const keys = new Set(['file', ...posts.flatMap(({ frontMatter }) => [...frontMatter.entries.keys()])])
    const hint = suggest(key, keys, `They have ${listNames(keys)}.`)
    reader.problems.warn(
      'unknown-key',
      place,
      `No post has ${quote(key)}, so they stay in the order of their names`,
      hint,
      respelling(place, key, keys),
    )
  }
  const sign = descending ? -1 : 1
  const values = keyed.map(({ value }) => value)
  const { calendar } = reader.site
  const refuse = ({ text, place: at = place }: Scalar) => {
    const { fault, hint } = readDate(text, calendar) as { fault: string; hint: string }
    reader.problems.error(
      'bad-date',
      at,
      `${quote(text)} ${fault}`,
      `${hint} The collection is sorted by ${quote(key)}.`,
    )
  }
  const compare = comparison(values, calendar, refuse)
  const sorted = [...keyed.keys()].sort((a, b) => sign * compare(a, b)).map((index) => keyed[index]!.post)
  return [...new Set([...sorted, ...posts])]
}

/** Those with no date come last, and ties keep their order. */
export function newestFirst(posts: Post[], dateOf: (post: Post) => { toMillis(): number } | undefined): Post[] {
  return posts
    .map((post) => ({ post, time: dateOf(post)?.toMillis() ?? -Infinity }))
    .sort((a, b) => (a.time === b.time ? 0 : b.time - a.time))
    .map(({ post }) => post)
}
