import { joinPath, listPaths, pathBelow } from '../paths.ts'
import { refuseOversizedFiles, totalSize, warnPastPagesLimit } from '../size-limits.ts'
import type { Log, SiteFile } from '../types.ts'
import type { VersionsRequest } from '../versions/types.ts'
import { updateVersions } from '../versions/update-versions.ts'
import { addChanges, findChanges, noChanges, type Changes, type OwnedFolder } from './changes.ts'
import { isSuperseded, latestRun, RECORD_NAME, recordFile, type WorkflowRun } from './record.ts'
import type { RemoteBranch, Tip } from './remote-branch.ts'
import { withRetries } from './retry.ts'
import { servedFolderFiles, type ServedSite } from './served-folder.ts'

export interface Publication {
  owned: OwnedFolder
  /** Absent to remove the folder. */
  site?: ServedSite
  run: WorkflowRun
  message: string
  dryRun: boolean
  /** Goes ahead even where a later run has written the folder. */
  force?: boolean
  /** Asked just before each push. */
  isStillWanted?: () => Promise<boolean>
  /** Files outside the run's folder, to remove in the same commit. */
  findStaleFiles?: (tip: Tip) => Promise<string[]>
  /** Absent for a preview. */
  versions?: VersionsRequest
}

export type Published =
  | { state: 'pushed' | 'unchanged' | 'dry-run'; changes: Changes; commit?: string; notes?: string[] }
  | { state: 'superseded'; by: bigint }
  | { state: 'unwanted' }

/** Makes one folder of a branch hold a site, in one commit or not at all. */
export async function publishToBranch(branch: RemoteBranch, publication: Publication, log: Log): Promise<Published> {
  const { owned, site, run } = publication
  refuseOversizedFiles(site?.files ?? [])
  let lastPush: Published | undefined
  let warnings: string[] = []
  const published = await withRetries(branch.address, log, async (): Promise<Published> => {
    // Always afresh: finding no change against a tip from before the build would prove nothing.
    const tip = await branch.fetch()
    const record = tip.records.get(owned.folder)
    const isStale = record !== undefined && !publication.force && isSuperseded(run, record.runId)
    const versions = publication.versions && (await updateVersions(branch, tip, publication.versions))
    // An alias that only the older run asks for is still its to set.
    if (isStale && !versions?.records.length) return { state: 'superseded', by: record.runId }
    const edits = isStale ? undefined : await folderEdits(tip, publication, versions?.paths)
    warnings = edits?.warnings ?? []
    const changes = edits?.changes ?? noChanges()
    if (versions) addChanges(changes, versions.changes)
    const write = [...changes.added, ...changes.changed, ...(edits?.record ?? []), ...(versions?.records ?? [])]
    const remove = !site && record ? [...changes.removed, joinPath(owned.folder, RECORD_NAME)] : changes.removed
    const notes = versions?.notes
    if (write.length + remove.length === 0) {
      // A push can land although its reply is lost.
      if (lastPush && (!site || record?.runId === run.order)) return lastPush
      return { state: 'unchanged', changes, commit: tip.commit, notes }
    }
    if (publication.dryRun) return { state: 'dry-run', changes, notes }
    const commit = await branch.commit(tip, write, remove, publication.message)
    if (publication.isStillWanted && !(await publication.isStillWanted())) return { state: 'unwanted' }
    lastPush = { state: 'pushed', changes, commit, notes }
    await branch.push(tip, commit)
    return lastPush
  })
  for (const warning of warnings) log.warning(warning)
  if (site && 'changes' in published) warn(published.changes, branch.lastTip!, owned, site.files, log)
  return published
}

/** The changes to the run's own folder, and its new record if it needs one. */
async function folderEdits(tip: Tip, publication: Publication, versionPaths: string[] | undefined) {
  const { site, run, versions } = publication
  const { folder } = publication.owned
  const owned = { ...publication.owned, versionPaths }
  const served = site && servedFolderFiles(tip, owned, site)
  const changes = findChanges(tip, owned, site?.files ?? [], served?.files)
  changes.removed = changes.removed.concat((await publication.findStaleFiles?.(tip)) ?? [])

  const earlier = tip.records.get(folder)
  const isListed = versions?.version !== undefined || earlier?.isListed
  // Without a record, the run that owns the folder above would take these files for its own stale ones.
  const mustClaim = folder !== '' && (!earlier || (isListed && !earlier.isListed))
  const runId = latestRun(run, earlier?.runId)
  const isChanged = changes.added.length + changes.changed.length + changes.removed.length > 0
  const needsRecord = site && (isChanged || mustClaim || runId < (earlier?.runId ?? 0n))
  const record = needsRecord ? [recordFile(folder, { runId, bytes: totalSize(site.files), isListed })] : []
  return { changes, record, warnings: served?.warnings }
}

function warn({ blocked }: Changes, tip: Tip, { folder }: OwnedFolder, files: SiteFile[], log: Log): void {
  const others = [...tip.records].filter(([recorded]) => recorded !== folder)
  warnPastPagesLimit(
    others.reduce((sum, [, { bytes }]) => sum + bytes, totalSize(files)),
    log,
  )
  if (blocked.length === 0) return
  log.warning(
    `Left out ${listPaths(blocked.map((path) => pathBelow(folder, path) ?? path))}: on the branch, that place is a ` +
      "preview's, a version's, another run's, kept or reserved. Rename it in the site, or delete what is in its way from the branch.",
  )
}
