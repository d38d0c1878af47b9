import { groupsOf } from '../../source/groups.ts'
import type { TagEdit } from '../diff/tag-edits.ts'
import type { MarkupChange } from '../types.ts'

export interface PageTags {
  paths: string[]
  tags: TagEdit[]
}

/** Each changed tag once, with its pages: scripts, frames and forms first, and then the most widespread. */
export function markupChanges(pages: PageTags[]): MarkupChange[] {
  const sightings = pages.flatMap(({ paths, tags }) => tags.map((tag) => ({ paths, tag })))
  // Changes to the same pages share one list of them.
  const lists = new Map<string, string[]>()
  return groupsOf(sightings, ({ tag }) => tag.key)
    .map((group): MarkupChange => {
      const { removed, added, adds, near } = group[0]!.tag
      const key = group.map(({ paths }) => paths[0]).join('\0')
      if (!lists.has(key)) lists.set(key, group.flatMap(({ paths }) => paths).sort())
      const isAlwaysNear = group.every(({ tag }) => tag.near === near)
      const listOf = (tag: string) => (tag ? [tag] : [])
      return {
        removed: listOf(removed),
        added: listOf(added),
        pages: lists.get(key)!,
        adds,
        near: isAlwaysNear ? near : undefined,
      }
    })
    .sort((a, b) => Number(!a.adds) - Number(!b.adds) || b.pages.length - a.pages.length)
}
