import { noChanges, addChanges, type Changes } from '../branch/changes.ts'
import { isSuperseded, latestRun, recordFile, type WorkflowRun } from '../branch/record.ts'
import type { RemoteBranch, Tip } from '../branch/remote-branch.ts'
import { Failure } from '../failure.ts'
import { joinPath, listPaths } from '../paths.ts'
import { totalSize } from '../size-limits.ts'
import type { SiteFile } from '../types.ts'
import { aliasChanges, filesOnBranch, pathsIn } from './aliases.ts'
import type { Version } from './current-version.ts'
import { LIST_NAME, namesIn, withVersion } from './list.ts'
import type { VersionNames } from './names.ts'
import { rootFiles, type Root } from './root-files.ts'
import { readStoredVersions, withoutDeleted, type StoredVersions } from './stored-versions.ts'

/** A production run, as the versions in its `target-dir` see it. */
export interface VersionsRequest {
  root: Omit<Root, 'hasOwn'>
  /** Absent for a site that goes into the root itself. */
  version?: VersionNames
  files: SiteFile[]
  run: WorkflowRun
  /** Whether `keep` matches a path of the branch. */
  isKept: (path: string) => boolean
}

/** What goes into the same commit as the run's own folder. */
export interface VersionsUpdate {
  /** The list, and the folders and pages that go with it. No site may touch them. */
  paths: string[]
  changes: Changes
  records: SiteFile[]
  notes: string[]
}

/** `undefined` where the run has no version, and the branch keeps no list there. */
export async function updateVersions(
  branch: RemoteBranch,
  tip: Tip,
  request: VersionsRequest,
): Promise<VersionsUpdate | undefined> {
  const { root, version, files } = request
  const pathOf = (name: string) => joinPath(root.folder, name)
  if (!version && !tip.tree.has(pathOf(LIST_NAME))) return undefined
  const stored = await readStoredVersions(branch, tip, root.folder)
  const ownNames = new Set(files.map(({ path }) => path.split('/', 1)[0]!))
  const hasOwn = version ? undefined : (name: string) => ownNames.has(name) || request.isKept(pathOf(name))
  const isAnothers = (name: string) =>
    tip.records.get(pathOf(name))?.isListed ||
    (stored.names.has(name) && !(ownNames.has(LIST_NAME) && (tip.records.has(pathOf(name)) || hasOwn!(name))))
  // A site may bring a versions.json of its own, for folders of its own.
  if (!version && !namesIn(stored.list ?? []).some(isAnothers)) return undefined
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
  update.changes.removed = update.changes.removed.concat(gone.flatMap((name) => pathsIn(tip, pathOf(name))))
  if (gone.length > 0) update.notes.push(`Off the list, since a folder was deleted: ${listPaths(gone)}.`)
  const beside = rootFiles(tip, { ...root, hasOwn }, stored, list)
  for (const file of beside.files) update.changes[tip.tree.has(file.path) ? 'changed' : 'added'].push(file)
  return { ...update, paths: [...beside.names, ...namesIn(list), ...gone].map(pathOf) }
}

/** Fails where a name would take a folder from another version or site. */
function checkFree(tip: Tip, root: string, stored: StoredVersions, list: Version[], { name, aliases }: VersionNames) {
  const holder = list.find((entry) => entry.aliases.includes(name))
  if (holder) throw new Failure(`\`${name}\` is an alias of version \`${holder.version}\`. Choose another \`version\`.`)
  const taken = aliases.find((alias) => list.some(({ version }) => version === alias))
  if (taken) throw new Failure(`\`${taken}\` is a version on the branch. Choose another \`version-alias\`.`)
  // A folder that was published with `target-dir` may become a version. After a lost list, an alias may be one again.
  const isFree = (each: string) => {
    const record = tip.records.get(joinPath(root, each))
    return (
      !stored.names.has(each) || namesIn(stored.list!).includes(each) || (each === name ? record : record?.isListed)
    )
  }
  const inTheWay = [name, ...aliases].find((each) => !isFree(each))
  if (inTheWay === undefined) return
  throw new Failure(
    `\`${joinPath(root, inTheWay)}\` is on the branch already, and ${LIST_NAME} does not name it. ` +
      'Choose another name, or delete it from the branch.',
  )
}

/** Gives the list with the run's version, and adds to `update` what makes its aliases show that. */
async function addVersion(
  branch: RemoteBranch,
  tip: Tip,
  { root, version, files, run }: VersionsRequest & { version: VersionNames },
  list: Version[],
  update: VersionsUpdate,
): Promise<Version[]> {
  const pathOf = (name: string) => joinPath(root.folder, name)
  const isLater = (name: string) => isSuperseded(run, tip.records.get(pathOf(name))?.runId ?? 0n)
  const held = list.find((entry) => entry.version === version.name)?.aliases ?? []
  const taken: string[] = []
  for (const alias of version.aliases.filter((each) => !held.includes(each))) {
    const holder = list.find(({ aliases }) => aliases.includes(alias))?.version
    if (holder && isLater(alias)) update.notes.push(`\`${alias}\` stays with \`${holder}\`: a later run put it there.`)
    else taken.push(alias)
  }
  if (taken.length > 0) update.notes.push(`Version \`${version.name}\` takes the alias ${listPaths(taken)}.`)

  // Where a later run has published this version, a new alias shows that run's files.
  const isStale = isLater(version.name)
  const shown = isStale && taken.length > 0 ? await filesOnBranch(branch, tip, pathOf(version.name)) : files
  for (const alias of isStale ? taken : [...held, ...taken]) {
    const changes = aliasChanges(tip, pathOf(alias), shown)
    addChanges(update.changes, { ...changes, blocked: [] })
    const earlier = tip.records.get(pathOf(alias))
    const isChanged = changes.added.length + changes.changed.length + changes.removed.length > 0
    // Only a run that asks for the alias has a say in who may take it next.
    const runId = version.aliases.includes(alias) ? latestRun(run, earlier?.runId) : (earlier?.runId ?? 0n)
    if (isChanged || !earlier || taken.includes(alias)) {
      update.records.push(recordFile(pathOf(alias), { runId, bytes: totalSize(shown), isListed: true }))
    }
  }
  return withVersion(list, version.name, taken)
}
