import { keptTest, noChanges } from '../branch/changes.ts'
import type { RemoteBranch, Tip } from '../branch/remote-branch.ts'
import { Failure } from '../failure.ts'
import { joinPath, listPaths } from '../paths.ts'
import { addVersion, checkFree } from './add-version.ts'
import { pathsToDrop } from './aliases.ts'
import { LIST_NAME, namesIn } from './list.ts'
import { rootFiles, type Root } from './root-files.ts'
import { readStoredVersions, withoutDeleted, type StoredVersions } from './stored-versions.ts'
import type { VersionsRequest, VersionsUpdate } from './types.ts'

/** `undefined` where the run has no version, and the branch keeps no list there. */
export async function updateVersions(
  branch: RemoteBranch,
  tip: Tip,
  request: VersionsRequest,
): Promise<VersionsUpdate | undefined> {
  const { root, version, files, production } = request
  const pathOf = (name: string) => joinPath(root.folder, name)
  if (!version && !tip.tree.has(pathOf(LIST_NAME))) return undefined
  const stored = await readStoredVersions(branch, tip, root.folder)
  const ownNames = new Set(files.map(({ path }) => path.split('/', 1)[0]!))
  const isKept = keptTest({ folder: root.folder, production })
  const hasOwn = version ? undefined : (name: string) => ownNames.has(name) || isKept(pathOf(name))
  if (hasOwn && !keepsVersions(tip, root.folder, stored, ownNames.has(LIST_NAME) ? hasOwn : undefined)) return undefined
  if (!stored.list) {
    throw new Failure(
      `\`${pathOf(LIST_NAME)}\` on the branch is not a list of versions, like ` +
        '`[{"version": "1.0", "title": "1.0", "aliases": []}]`. Correct or delete it, or choose another `target-dir`.',
    )
  }

  const update: VersionsUpdate = { paths: [], changes: noChanges(), records: [], notes: [] }
  let list = withoutDeleted(stored.list, stored.names)
  if (version) {
    checkFree(tip, root.folder, stored, list, version)
    list = await addVersion(branch, tip, { ...request, version }, list, update)
  }
  // An alias of a deleted version would show its pages, or be a link to nothing, which stops a Pages build.
  const gone = namesIn(stored.list).filter((name) => !namesIn(list).includes(name))
  update.changes.removed = update.changes.removed.concat(
    gone.flatMap((name) => pathsToDrop(tip, { folder: pathOf(name), production })),
  )
  if (gone.length > 0) update.notes.push(`Off the list, since a folder was deleted: ${listPaths(gone)}.`)
  const beside = rootFiles(tip, { ...root, hasOwn }, stored, list)
  for (const file of beside.files) update.changes[tip.tree.has(file.path) ? 'changed' : 'added'].push(file)
  return { ...update, paths: [...beside.names, ...namesIn(list), ...gone].map(pathOf) }
}

/**
 * Whether versions.json is this Action's list or mike's. A site may bring a file of that name, and then `hasOwn` says
 * which folders it brings with it.
 */
function keepsVersions({ records }: Tip, root: string, stored: StoredVersions, hasOwn: Root['hasOwn']): boolean {
  const recordOf = (name: string) => records.get(joinPath(root, name))
  if ([...stored.names].some((name) => recordOf(name)?.isListed)) return true
  return namesIn(stored.list ?? []).some(
    (name) => stored.names.has(name) && !(hasOwn && (recordOf(name) || hasOwn(name))),
  )
}
