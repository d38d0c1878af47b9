import { join } from 'node:path'
import { diffArrays } from 'diff'
import { readBlobs } from '../../publish/git-objects.ts'
import { decodeText, readText } from '../../source/decode.ts'
import type { Commits } from './history.ts'

/** Where a line of the checkout is in the pull request's head. */
export interface HeadLine {
  path: string
  line: number
  /** False for a line that the base brought in. `line` is then the one that it would follow. */
  isThere: boolean
}

export type HeadLines = (path: string, line: number) => HeadLine

// Finding a difference takes the square of its size.
const MOST_LINES_DIFFERENT = 4000

/**
 * GitHub draws annotations on the head, but the checkout is its merge onto a base that may have moved. `paths` are the
 * files that will be asked about, from the repository's root.
 */
export async function headLines({ git, checkout, built, head }: Commits, paths: Set<string>): Promise<HeadLines> {
  const listing = (await git(['diff-tree', '-r', '-z', '-M', head, built])).toString()
  const entries = listing.matchAll(/:\d+ 100\d+ (\w+) \w+ (?:R\d+\0([^\0]*)|\w)\0([^\0]*)\0/g)
  const files = [...entries].flatMap(([, id = '', before, path = '']) => (paths.has(path) ? { id, path, before } : []))
  const blobs = await readBlobs(
    git,
    files.map(({ id }) => id),
  )
  const maps = new Map<string, (line: number) => HeadLine>()
  for (const [index, { path, before = path }] of files.entries()) {
    const blob = blobs[index]
    const map = blob && lineMap(decodeText(blob).text, readText(join(checkout.root, path)).text)
    maps.set(path, (line) => ({ path: before, line, isThere: false, ...map?.[line - 1] }))
  }
  return (path, line) => maps.get(path)?.(line) ?? { path, line, isThere: true }
}

/** One entry for each line of `merged`. */
function lineMap(head: string, merged: string): Omit<HeadLine, 'path'>[] | undefined {
  let line = 0
  const changes = diffArrays(head.split('\n'), merged.split('\n'), { maxEditLength: MOST_LINES_DIFFERENT })
  return changes?.flatMap(({ value, added, removed }) => {
    if (removed) line += value.length
    return removed ? [] : value.map(() => ({ line: added ? Math.max(line, 1) : ++line, isThere: !added }))
  })
}
