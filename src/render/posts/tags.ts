import { createHash } from 'node:crypto'
import { slugOf } from '../../html/slug.ts'
import { textsOf } from '../../site/posts.ts'
import { joinPath } from '../../site/routes.ts'
import type { Post } from '../../site/types.ts'
import type { Problems } from '../../source/problems.ts'
import type { Named } from '../../source/site-files.ts'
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
  const slugUses = new Map<string, number>()
  for (const post of posts) {
    for (const name of tagsOfPost(post, problems)) {
      const key = tagKey(name.text)
      if (!found.has(key)) {
        const slug = [...slugOf(key)].slice(0, 55).join('')
        found.set(key, { name, slug, posts: new Set() })
        slugUses.set(slug, (slugUses.get(slug) ?? 0) + 1)
      }
      found.get(key)!.posts.add(post)
    }
  }
  return new Map(
    [...found.keys()].sort().map((key) => {
      const { name, slug, posts } = found.get(key)!
      // The suffix comes from the name, not from a count, so that a page keeps its URL as posts come and go.
      const isUnique = slug !== '' && slug !== 'index' && (slugUses.get(slug) === 1 || slug === key)
      const file = isUnique ? slug : `${slug || 'tag'}-${createHash('sha256').update(key).digest('hex').slice(0, 8)}`
      return [key, { name, path: joinPath(folder, `${file}.html`), posts: [...posts] }]
    }),
  )
}
