import { distance } from 'fastest-levenshtein'
import { READ_KEYS } from '../../site/front-matter.ts'
import type { Collection, Post, Site } from '../../site/types.ts'
import { quote } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import { child } from '../../source/value.ts'
import type { UnreadKey } from './unread-key.ts'

// One typo away from a key that Goo reads, but words in their own right.
const WORDS = new Set(
  'data dates dated rate late gate mate hate fate tabs taps tage bags rags lags tile titles titled plug slugs border older orders update updates updater templates'.split(
    ' ',
  ),
)

/** Tells a key that is nearly one that Goo would read in this collection. */
export function nearKeyFinder(
  collection: Collection,
  site: Site,
): (typed: string, post: Post) => UnreadKey | undefined {
  const meantBy = remembered((typed: string) => READ_KEYS.find((key) => isTypoOf(typed.toLowerCase(), key)))
  return (typed, { frontMatter }) => {
    const key = meantBy(typed)
    if (!key || frontMatter.entries.has(key) || !isRead(key, collection, site)) return undefined
    const value = child(frontMatter, typed)
    // None of our keys takes `true` or `false`.
    if (value?.kind === 'scalar' && /^(true|false)$/.test(value.text)) return undefined
    const edition = typed.toLowerCase() === key ? ' With `edition: 2`, it counts in any letter case.' : ''
    const cause = `Nothing reads ${quote(typed)}, so the post has no \`${key}\``
    return { code: 'unknown-key', cause, hint: `Did you mean \`${key}\`?${edition}`, key }
  }
}

/** Whether `typed` is `key`, or differs by one letter or by two that are swapped. */
function isTypoOf(typed: string, key: string): boolean {
  if (WORDS.has(typed) || typed.length > key.length + 1) return false
  const isSwap = [...key].some((_, at) => typed === key.slice(0, at) + key[at + 1] + key[at] + key.slice(at + 2))
  return isSwap || distance(typed, key) <= 1 || (typed === 'alias' && key === 'aliases')
}

function isRead(key: string, collection: Collection, { edition, settings }: Site): boolean {
  const hasFeed = collection.feed !== undefined
  if (key === 'tags') return collection.tags !== undefined
  if (key === 'author') return hasFeed
  if (key === 'updated') return hasFeed || settings.valid.sitemap === true
  if (key === 'order') return collection.tree !== undefined
  return edition > 1 || key === 'title' || key === 'date' || (key === 'summary' && hasFeed)
}
