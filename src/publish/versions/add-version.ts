import { addChanges } from '../branch/changes.ts'
import { isSuperseded, latestRun, recordFile } from '../branch/record.ts'
import type { RemoteBranch, Tip } from '../branch/remote-branch.ts'
import { Failure } from '../failure.ts'
import { joinPath, listPaths } from '../paths.ts'
import { totalSize } from '../size-limits.ts'
import { aliasChanges, filesOfVersion } from './aliases.ts'
import type { Version } from './current-version.ts'
import { LIST_NAME, namesIn, withVersion } from './list.ts'
import type { VersionNames } from './names.ts'
import type { StoredVersions } from './stored-versions.ts'
import type { VersionsRequest, VersionsUpdate } from './types.ts'

/** Fails where a name would take a folder from another version or site. */
export function checkFree(
  tip: Tip,
  root: string,
  stored: StoredVersions,
  list: Version[],
  { name, aliases }: VersionNames,
): void {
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
export async function addVersion(
  branch: RemoteBranch,
  tip: Tip,
  { root, version, files, run, production }: VersionsRequest & { version: VersionNames },
  list: Version[],
  update: VersionsUpdate,
): Promise<Version[]> {
  const pathOf = (name: string) => joinPath(root.folder, name)
  const owned = (name: string) => ({ folder: pathOf(name), production })
  const holderOf = (alias: string) => list.find(({ aliases }) => aliases.includes(alias))?.version
  const isLater = (name: string) => isSuperseded(run, tip.records.get(pathOf(name))?.runId ?? 0n)
  const held = list.find((entry) => entry.version === version.name)?.aliases ?? []
  const taken: string[] = []
  for (const alias of version.aliases.filter((each) => !held.includes(each))) {
    const holder = holderOf(alias)
    if (holder && isLater(alias)) update.notes.push(`\`${alias}\` stays with \`${holder}\`: a later run put it there.`)
    else taken.push(alias)
  }
  if (taken.length > 0) update.notes.push(`Version \`${version.name}\` takes the alias ${listPaths(taken)}.`)

  // Where a later run has published this version, a new alias shows that run's files.
  const isStale = isLater(version.name)
  const aliases = isStale ? taken : [...held, ...taken]
  const shown =
    aliases.length > 0 ? await filesOfVersion(branch, tip, owned(version.name), isStale ? undefined : files) : []
  for (const alias of aliases) {
    const holder = holderOf(alias)
    const changes = aliasChanges(tip, owned(alias), shown, holder && pathOf(holder))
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
