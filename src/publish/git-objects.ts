import type { Git } from './git.ts'

export interface TreeEntry {
  mode: string
  id: string
  /** The path as git stores it, which need not be UTF-8. */
  rawPath: Buffer
}

/** A commit's files by path. */
export type Tree = Map<string, TreeEntry>

export const MODES = { file: '100644', link: '120000', submodule: '160000' }

export async function readTree(git: Git, commit: string): Promise<Tree> {
  const listing = await git(['ls-tree', '-r', '-z', commit])
  const tree: Tree = new Map()
  for (const [, mode = '', id = '', path = ''] of listing.toString('latin1').matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)) {
    const rawPath = Buffer.from(path, 'latin1')
    tree.set(rawPath.toString(), { mode, id, rawPath })
  }
  return tree
}

/** The bytes of each blob, in one call of git. Nothing for one that was not fetched. */
export async function readBlobs(git: Git, ids: string[]): Promise<(Buffer | undefined)[]> {
  if (ids.length === 0) return []
  const batch = await git(['cat-file', '--batch'], { input: [`${ids.join('\n')}\n`] })
  let at = 0
  return ids.map(() => {
    const start = batch.indexOf('\n', at) + 1
    // `ID blob SIZE`, or `ID missing`.
    const size = batch.toString('latin1', at, start).split(' ')[2]
    at = size === undefined ? start : start + Number(size) + 1
    return size === undefined ? undefined : batch.subarray(start, at - 1)
  })
}
