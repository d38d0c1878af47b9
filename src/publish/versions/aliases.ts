import { findChanges, type Changes } from '../branch/changes.ts'
import { recordedFolder } from '../branch/record.ts'
import type { RemoteBranch, Tip } from '../branch/remote-branch.ts'
import { pathBelow } from '../paths.ts'
import type { SiteFile } from '../types.ts'

/**
 * What makes `folder` an alias of the version that has `files`, whichever of mike's kinds it is now. Ours is a copy:
 * any host serves that, downloads and feeds included, and git stores each file once.
 */
export function aliasChanges(tip: Tip, folder: string, files: SiteFile[]): Changes {
  if (!tip.tree.has(folder)) return findChanges(tip, { folder }, files)
  const withoutLink = new Map([...tip.tree].filter(([path]) => path !== folder))
  return { ...findChanges({ ...tip, tree: withoutLink }, { folder }, files), removed: [folder] }
}

/** Every path of a folder, or of the symbolic link that stands for it. */
export function pathsIn({ tree }: Tip, folder: string): string[] {
  return [...tree.keys()].filter((path) => path === folder || pathBelow(folder, path) !== undefined)
}

/** A version's files as they are on the branch. */
export async function filesOnBranch(branch: RemoteBranch, tip: Tip, folder: string): Promise<SiteFile[]> {
  const paths = pathsIn(tip, folder).filter((path) => recordedFolder(path) === undefined)
  const blobs = await branch.read(paths.map((path) => tip.tree.get(path)!.id))
  return blobs.map((bytes, index) => ({
    path: pathBelow(folder, paths[index]!)!,
    size: bytes.length,
    read: () => bytes,
  }))
}
