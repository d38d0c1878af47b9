import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { hasSameContent } from '../publish/branch/site-files.ts'
import { GitError } from '../publish/git.ts'
import { readTree, type TreeEntry } from '../publish/git-objects.ts'
import { isWithin, realPath } from '../source/boundary.ts'
import { treeOnServer } from './server-history.ts'
import { gitIn } from './checkout-state.ts'
import type { Job } from './job-resources.ts'

/**
 * Whether the workflow has brought files of the commit `head` into a checkout of `start`: by copying them, by a squash
 * or by a rebase. None of those leaves `head` in the checkout's history.
 */
export async function holdsProposedFiles(job: Job, root: string, start: string, head: string): Promise<boolean> {
  try {
    const [own, proposed] = await Promise.all([readTree(gitIn(root), start), treeOnServer(job, head)])
    return [...proposed].some(([path, entry]) => own.get(path)?.id !== entry.id && isOnDisk(root, path, entry))
  } catch (error) {
    if (!(error instanceof GitError)) throw error
    return false
  }
}

function isOnDisk(root: string, path: string, entry: TreeEntry): boolean {
  const file = join(root, path)
  try {
    const stats = lstatSync(file)
    if (!stats.isFile() || !isWithin(root, realPath(file))) return false
    return hasSameContent(entry, { path, size: stats.size, read: () => readFileSync(file) })
  } catch {
    return false
  }
}
