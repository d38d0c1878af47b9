import { createHash } from 'node:crypto'
import { MODES, type TreeEntry } from '../git-objects.ts'
import type { SiteFile } from '../types.ts'

/** Compares by git's hash, so the branch's copy need not be fetched. */
export function hasSameContent(entry: TreeEntry, file: SiteFile): boolean {
  const bytes = file.read()
  const hash = createHash(entry.id.length === 64 ? 'sha256' : 'sha1')
  return entry.mode === MODES.file && entry.id === hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex')
}

export function textFile(path: string, text: string): SiteFile {
  const bytes = Buffer.from(text)
  return { path, size: bytes.length, read: () => bytes }
}
