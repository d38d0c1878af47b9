import { createHash } from 'node:crypto'
import type { SiteFile } from '../types.ts'

export interface TreeEntry {
  mode: string
  id: string
  /** The path as git stores it, which need not be UTF-8. */
  rawPath: Buffer
}

/** A commit's files by path. */
export type Tree = Map<string, TreeEntry>

export const PLAIN_FILE = '100644'

/** Reads the output of `git ls-tree -r -z`. */
export function parseTree(listing: Buffer): Tree {
  const tree: Tree = new Map()
  for (const [, mode = '', id = '', path = ''] of listing.toString('latin1').matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)) {
    const rawPath = Buffer.from(path, 'latin1')
    tree.set(rawPath.toString(), { mode, id, rawPath })
  }
  return tree
}

/** Compares by git's hash, so the branch's copy need not be fetched. */
export function holds(entry: TreeEntry, file: SiteFile): boolean {
  const bytes = file.read()
  const id = createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex')
  return entry.mode === PLAIN_FILE && entry.id === id
}

export function textFile(path: string, text: string): SiteFile {
  const bytes = Buffer.from(text)
  return { path, size: bytes.length, read: () => bytes }
}
