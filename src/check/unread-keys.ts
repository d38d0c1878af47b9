import { distance } from 'fastest-levenshtein'
import { READ_KEYS } from '../site/front-matter.ts'
import type { Collection, Site } from '../site/types.ts'
import { replacing } from '../source/fix.ts'
import { quote } from '../source/problems.ts'
import { remembered } from '../source/remembered.ts'
import type { SiteFiles } from '../source/site-files.ts'
import { child } from '../source/value.ts'

// One slip away from a key that Goo reads, but words in their own right.
const WORDS = new Set(
  'data dates dated rate late gate mate hate fate tabs taps tage bags rags lags tile titles titled plug slugs border older orders update updates updater templates'.split(
    ' ',
  ),
)
// A name in an action or a placeholder: `post.name`, `${name}`, `where name`.
const NAME_IN_TEMPLATE = /(?:\w\.|\$\{\s*\.?|\b(?:where|sort|group|if|unless|loop)\s+\.?)(?=([\p{L}\p{N}_-]+))/gu

/** Warns of front matter keys that are nearly one that Goo would read there, and that no template reads. */
export function warnOfUnreadKeys(site: Site, files: SiteFiles): void {
  const namesInUse = remembered(() => new Set(templatesOf(site, files).flatMap(namesIn)))
  const meantBy = remembered((typed: string) => READ_KEYS.find((key) => isSlipOf(typed.toLowerCase(), key)))
  for (const collection of site.collections) {
    for (const { file, frontMatter, state } of collection.posts) {
      if (state !== 'published') continue
      const offered = new Set<string>()
      const namesInPost = remembered(() => new Set(file.text.match(/(?<=\bpost\.)[\p{L}\p{N}_-]+/gu)))
      for (const [typed, place] of frontMatter.keyPlaces ?? []) {
        const key = meantBy(typed)
        if (!key || frontMatter.entries.has(key) || offered.has(key) || !isRead(key, collection, site)) continue
        if (namesInUse().has(typed) || typed === collection.sort?.key || namesInPost().has(typed)) continue
        // None of our keys takes `true` or `false`.
        const value = child(frontMatter, typed)
        if (value?.kind === 'scalar' && /^(true|false)$/.test(value.text)) continue
        offered.add(key)
        const edition = typed.toLowerCase() === key ? ' With `edition: 2`, it counts in any letter case.' : ''
        const cause = `Nothing reads ${quote(typed)}, so the post has no \`${key}\``
        files.problems.warn(
          'unknown-key',
          place,
          cause,
          `Did you mean \`${key}\`?${edition}`,
          replacing(place, typed, key),
        )
      }
    }
  }
}

/** Whether `typed` is `key`, or differs by one letter or by two that are swapped. */
function isSlipOf(typed: string, key: string): boolean {
  if (WORDS.has(typed) || typed.length > key.length + 1) return false
  const isSwap = [...key].some((_, at) => typed === key.slice(0, at) + key[at + 1] + key[at] + key.slice(at + 2))
  return isSwap || distance(typed, key) <= 1 || (typed === 'alias' && key === 'aliases')
}

function isRead(key: string, collection: Collection, { edition, settings }: Site): boolean {
  if (key === 'tags') return collection.tags !== undefined
  if (key === 'author') return collection.feed
  if (key === 'updated') return collection.feed || settings.valid.sitemap === true
  if (key === 'order') return collection.tree !== undefined
  return edition > 1 || key === 'title' || key === 'date' || (key === 'summary' && collection.feed)
}

function templatesOf({ pages, collections, posts, partials }: Site, files: SiteFiles): string[] {
  const users = [...pages, ...posts, ...collections.flatMap((each) => [each, each.tags])]
  const names = new Set([...users.map((user) => user?.template), ...partials.values()].map((name) => name?.text))
  return [...names].flatMap((name) => {
    const path = name === undefined ? undefined : files.look(name, 'file')
    return typeof path === 'string' ? (files.peek(path)?.text ?? []) : []
  })
}

const namesIn = (template: string) => [...template.matchAll(NAME_IN_TEMPLATE)].map((match) => match[1]!)
