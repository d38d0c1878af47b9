import { relative, resolve } from 'node:path'
import { bytesIfAny } from '../../source/disk.ts'
import type { ComparedSite } from './compared-site.ts'
import { kindByName } from './files.ts'
import type { Pair } from './pairs.ts'

export const isEditedPost = ({ old, new: current }: Pair, base: ComparedSite, head: ComparedSite): boolean =>
  Boolean(old.file && current.file && base.source(old.file) !== head.source(current.file))

/** Whether a post differs in nothing but its date and tags, which choose its place in listings. */
export function isRefiledPost({ old, new: current }: Pair, base: ComparedSite, head: ComparedSite): boolean {
  const unfiled = (text: string) => {
    const end = text.startsWith('---\n') ? text.indexOf('\n---', 3) + 1 : 0
    return text.slice(0, end).replace(/^(?:date|tags):.*\n(?:[ \t-].*\n)*/gm, '') + text.slice(end)
  }
  return unfiled(base.source(old.file!)) === unfiled(head.source(current.file!))
}

/** Whether the settings, templates, data and all else that the builds read, other than posts and images, are the same. */
export function differsOnlyInPosts(base: ComparedSite, head: ComparedSite): boolean {
  const [olds, news] = [otherSources(base), otherSources(head)]
  return [...new Set([...olds.keys(), ...news.keys()])].every((name) => {
    const [before, after] = [olds, news].map((paths) => (paths.has(name) ? bytesIfAny(paths.get(name)!) : undefined))
    return before && after ? before.equals(after) : before === after
  })
}

/** By their path from the site's folder. */
function otherSources({ result: { root, sources, posts, hidden } }: ComparedSite): Map<string, string> {
  const skipped = new Set([...posts.map(({ file }) => file), ...hidden].map((file) => resolve(root, file)))
  return new Map(
    sources
      .filter((path) => !skipped.has(path) && kindByName(path) !== 'image')
      .map((path) => [relative(root, path), path]),
  )
}
