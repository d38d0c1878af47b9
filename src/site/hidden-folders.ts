// What a hidden post means for the files around it.

import { posix } from 'node:path'
import { foldersOf } from '../source/paths.ts'
import { quote, type Problems } from '../source/problems.ts'
import type { Place } from '../source/source-file.ts'
import type { Post } from './types.ts'
import { valuesOf } from './visibility.ts'

const isIndexFile = ({ stem }: Post) => /(^|\/)(_?index|readme)$/i.test(stem)
const folded = (name: string) => name.normalize().toLowerCase()

/**
 * Finds the hidden post that owns a file, named from the posts folder. `hw1.md` owns `hw1.pdf`, and the posts of a folder
 * own it if all are hidden. `hw1/` counts as the folder of `hw1.md` if it has no posts.
 */
export function hiddenOwnerFinder(shown: Post[], hidden: Post[]): (name: string) => Post | undefined {
  // With an index, the posts folder is one page's own, as a subfolder is. Without, it may hold any of the site's files.
  const top = [...shown, ...hidden].some((post) => isIndexFile(post) && !post.name.includes('/')) ? [''] : []
  const foldersOver = (name: string) => [...top, ...foldersOf(name.normalize())]
  // In each map, later posts replace earlier ones.
  const ranked = [...hidden.toReversed().sort((a, b) => Number(isIndexFile(a)) - Number(isIndexFile(b))), ...shown]
  const byStem = new Map(ranked.map((post) => [folded(post.stem), post]))
  const byFolder = new Map(hidden.map((post) => [post.stem.normalize(), post]))
  for (const post of ranked) for (const folder of foldersOver(post.name)) byFolder.set(folder, post)

  return (name) => {
    const stems = [...folded(name).matchAll(/\.(?=[^/]*$)/g)].map(({ index }) => folded(name).slice(0, index))
    const namesake = stems.map((stem) => byStem.get(stem)).findLast(Boolean)
    const inFolders = foldersOver(name).map((folder) => byFolder.get(folder))
    return [namesake, ...inFolders.toReversed()].find((post) => post?.hidden)
  }
}

/** Warns that what is written at `place`, such as a link or an include, publishes a file that a hidden post owns. */
export function warnOfEarlyFile(name: string, { file, hidden }: Post, place: Place, problems: Problems): void {
  if (hidden === 'broken') return
  const cause = `This publishes ${quote(name)}, although its post ${file.path} is ${hidden === 'draft' ? 'a draft' : hidden}`
  const hint = 'Use the file in that post only. If it is meant to be public now, move it away from the post.'
  problems.warn('unread-draft', place, cause, hint)
}

/** Warns of each post that is published while its folder's own page waits for its `publish_at`. */
export function warnOfEarlyPosts(posts: Post[], hidden: Post[], problems: Problems): void {
  const waiting = hidden.filter(({ nextChange }) => nextChange)
  if (waiting.length === 0) return
  const pages = new Map(waiting.map((post) => [post.stem, post]))
  for (const post of [...waiting, ...posts].filter(isIndexFile)) pages.set(posix.dirname(post.name), post)
  for (const { name, file, frontMatter } of posts) {
    const page = ['.', ...foldersOf(name)].map((folder) => pages.get(folder)).findLast(Boolean)
    if (!page?.hidden || valuesOf(frontMatter, 'publish_at').length > 0) continue
    const cause = `${quote(page.file.path)} is held back, but that hides no other page, so this one is published`
    const hint = 'Give it a `publish_at` of its own: the same one, or a past time to publish it now.'
    problems.warn('unread-draft', file.at(0), cause, hint)
  }
}
