import { findChanges, stayingTest, type Changes, type OwnedFolder } from '../branch/changes.ts'
import { recordedFolder } from '../branch/record.ts'
import type { RemoteBranch, Tip } from '../branch/remote-branch.ts'
import { joinPath, pathBelow } from '../paths.ts'
import type { SiteFile } from '../types.ts'

/**
 * What makes a folder an alias of the version that has `files`, whichever of mike's kinds it is now. Ours is a copy:
 * any host serves that, downloads and feeds included, and git stores each file once. `holder` is the folder of the
 * version that it has shown so far.
 */
export function aliasChanges(tip: Tip, alias: OwnedFolder, files: SiteFile[], holder: string | undefined): Changes {
  const { folder } = alias
  if (tip.tree.has(folder)) {
    const withoutLink = new Map([...tip.tree].filter(([path]) => path !== folder))
    return { ...findChanges({ ...tip, tree: withoutLink }, { folder }, files), removed: [folder] }
  }
  const changes = findChanges(tip, { folder }, files)
  const stays = stayingTest(tip, alias)
  const isCopy = (path: string) =>
    holder !== undefined &&
    recordedFolder(path) === undefined &&
    tip.tree.get(joinPath(holder, pathBelow(folder, path)!))?.id === tip.tree.get(path)!.id
  return { ...changes, removed: changes.removed.filter((path) => !stays(path) || isCopy(path)) }
}

/** What goes when a name leaves the list. Where others' files stay, so does the record, which lets the name be used again. */
export function pathsToDrop(tip: Tip, owned: OwnedFolder): string[] {
  const stays = stayingTest(tip, owned)
  const paths = pathsIn(tip, owned.folder)
  const isRecord = (path: string) => recordedFolder(path) === owned.folder
  const going = paths.filter((path) => path === owned.folder || isRecord(path) || !stays(path))
  return going.length === paths.length ? going : going.filter((path) => !isRecord(path))
}

/** Every path of a folder, or of the symbolic link that stands for it. */
function pathsIn({ tree }: Tip, folder: string): string[] {
  return [...tree.keys()].filter((path) => path === folder || pathBelow(folder, path) !== undefined)
}

/** What a version's folder will hold: `site` and the files that stay beside it or, with no `site`, what it holds now. */
export async function filesOfVersion(
  branch: RemoteBranch,
  tip: Tip,
  version: OwnedFolder,
  site?: SiteFile[],
): Promise<SiteFile[]> {
  const { folder } = version
  const stays = stayingTest(tip, version)
  const written = new Set(site?.map(({ path }) => joinPath(folder, path)))
  const paths = pathsIn(tip, folder).filter(
    (path) => path !== folder && recordedFolder(path) === undefined && (!site || (stays(path) && !written.has(path))),
  )
  const blobs = await branch.read(paths.map((path) => tip.tree.get(path)!.id))
  const others = blobs.map((bytes, index) => ({
    path: pathBelow(folder, paths[index]!)!,
    size: bytes.length,
    read: () => bytes,
  }))
  return [...(site ?? []), ...others]
}
