import { createHash } from 'node:crypto'
import { slugOf } from '../../html/slug.ts'
import { textsOf } from '../../site/post.ts'
import { joinPath } from '../../site/routes.ts'
import type { Post } from '../../site/types.ts'
import { quote, type Problems } from '../../source/problems.ts'
import type { Named } from '../../source/site-files.ts'
import { describePlace } from '../../source/source-file.ts'
import { child } from '../../source/value.ts'

export interface Tag {
  /** As the first of its posts spells it. */
  name: Named
  /** Its output file. */
  path: string
  posts: Post[]
}

/** A post's tags: a list, or text with commas between them. */
export function tagsOfPost({ frontMatter }: Post, problems: Problems): Named[] {
  const isList = child(frontMatter, 'tags')?.kind === 'list'
  return textsOf(frontMatter, 'tags', problems)
    .flatMap(({ text, place }) => (isList ? [text] : text.split(',')).map((name) => ({ text: name.trim(), place })))
    .filter(({ text }) => text !== '')
}

/** Tags that differ only in letter case or spacing are one. */
export const tagKey = (name: string): string => name.normalize().toLowerCase().replace(/\s+/g, ' ')

/** The tags of some posts by `tagKey`, in the order of those keys, each with a file of its own in `folder`. */
export function gatherTags(posts: Post[], folder: string, problems: Problems): Map<string, Tag> {
  const found = new Map<string, { name: Named; slug: string; posts: Set<Post> }>()
  const bySlug = new Map<string, Named[]>()
  for (const post of posts) {
    for (const name of tagsOfPost(post, problems)) {
      const key = tagKey(name.text)
      if (!found.has(key)) {
        const slug = [...slugOf(key)].slice(0, 55).join('')
        found.set(key, { name, slug, posts: new Set() })
        if (!bySlug.has(slug)) bySlug.set(slug, [])
        bySlug.get(slug)!.push(name)
      }
      found.get(key)!.posts.add(post)
    }
  }
  for (const [slug, names] of bySlug) if (isUsable(slug)) warnOfConflicts(slug, names, problems)
  return new Map(
    [...found.keys()].sort().map((key) => {
      const { name, slug, posts } = found.get(key)!
      // The suffix comes from the name, not from a count, so that a page keeps its URL as posts come and go.
      const isUnique = isUsable(slug) && (bySlug.get(slug)!.length === 1 || slug === key)
      const file = isUnique ? slug : `${slug || 'tag'}-${createHash('sha256').update(key).digest('hex').slice(0, 8)}`
      return [key, { name, path: joinPath(folder, `${file}.html`), posts: [...posts] }]
    }),
  )
}

const isUsable = (slug: string) => slug !== '' && slug !== 'index'

/** `names` are in the order of a listing, so the last is likely the one that was there first. */
function warnOfConflicts(slug: string, names: Named[], problems: Problems): void {
  const earlier = names.at(-1)!
  for (const { text, place } of names.slice(0, -1)) {
    problems.warn(
      'tag-conflict',
      place,
      `The tags ${quote(text)} (${describePlace(place)}) and ${quote(earlier.text)} (${describePlace(earlier.place)}) both want the address ${quote(slug)}, so at least one page has a hash added to it`,
      'Spell them alike, or give one a name that differs in its letters.',
    )
  }
}
