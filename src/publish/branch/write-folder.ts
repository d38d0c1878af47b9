import { joinPath, listPaths, pathBelow } from '../paths.ts'
import { refuseOversizedFiles, totalSize, warnPastPagesLimit } from '../size-limits.ts'
import type { Log, SiteFile } from '../types.ts'
import { findChanges, type Changes, type Territory } from './changes.ts'
import { isOvertaken, latestRun, RECORD_NAME, recordFile, type WorkflowRun } from './record.ts'
import type { RemoteBranch, Tip } from './remote-branch.ts'
import { withRetries } from './retry.ts'
import { servedFolderFiles, type ServedSite } from './served-folder.ts'

export interface Publication {
  territory: Territory
  /** Absent to remove the folder. */
  site?: ServedSite
  run: WorkflowRun
  message: string
  dryRun: boolean
  /** Goes ahead even where a later run has written the folder. */
  overrules?: boolean
  /** Asked just before each push. */
  isStillWanted?: () => Promise<boolean>
  /** Files outside the run's territory, to remove in the same commit. */
  findLeftovers?: (tip: Tip) => Promise<string[]>
}

export type Published =
  | { state: 'pushed' | 'unchanged' | 'dry-run'; changes: Changes; commit?: string }
  | { state: 'overtaken'; by: bigint }
  | { state: 'unwanted' }

/** Makes one folder of a branch hold a site, in one commit or not at all. */
export async function publishToBranch(branch: RemoteBranch, publication: Publication, log: Log): Promise<Published> {
  const { territory, site, run } = publication
  refuseOversizedFiles(site?.files ?? [])
  let lastPush: Published | undefined
  let warnings: string[] = []
  const published = await withRetries(branch.address, log, async (): Promise<Published> => {
    // Always afresh: finding no change against a tip from before the build would prove nothing.
    const tip = await branch.fetch()
    const record = tip.records.get(territory.folder)
    if (record && !publication.overrules && isOvertaken(run, record.runId))
      return { state: 'overtaken', by: record.runId }
    const served = site && servedFolderFiles(tip, territory.folder, site)
    warnings = served?.warnings ?? []
    const changes = findChanges(tip, territory, site?.files ?? [], served?.files)
    changes.removed = changes.removed.concat((await publication.findLeftovers?.(tip)) ?? [])
    const { write, remove } = editsFor(changes, tip, publication)
    if (write.length + remove.length === 0) {
      // A push can land although its reply is lost.
      if (lastPush && (!site || record?.runId === run.id)) return lastPush
      return { state: 'unchanged', changes, commit: tip.commit }
    }
    if (publication.dryRun) return { state: 'dry-run', changes }
    const commit = await branch.commit(tip, write, remove, publication.message)
    if (publication.isStillWanted && !(await publication.isStillWanted())) return { state: 'unwanted' }
    lastPush = { state: 'pushed', changes, commit }
    await branch.push(tip, commit)
    return lastPush
  })
  for (const warning of warnings) log.warning(warning)
  if (site && 'changes' in published) warn(published.changes, branch.lastTip!, territory, site.files, log)
  return published
}

/** The changes, and with them the folder's record. */
function editsFor({ added, changed, removed }: Changes, tip: Tip, { territory: { folder }, site, run }: Publication) {
  const record = tip.records.get(folder)
  if (!site) return { write: [], remove: record ? [...removed, joinPath(folder, RECORD_NAME)] : removed }
  const write = [...added, ...changed]
  // Without a record, the run that owns the folder above would take these files for its own stale ones.
  const mustClaim = folder !== '' && !record
  const runId = latestRun(run, record?.runId)
  if (write.length + removed.length > 0 || mustClaim || runId < (record?.runId ?? 0n)) {
    write.push(recordFile(folder, { runId, bytes: totalSize(site.files) }))
  }
  return { write, remove: removed }
}

function warn({ blocked }: Changes, tip: Tip, { folder }: Territory, files: SiteFile[], log: Log): void {
  const others = [...tip.records].filter(([recorded]) => recorded !== folder)
  warnPastPagesLimit(
    others.reduce((sum, [, { bytes }]) => sum + bytes, totalSize(files)),
    log,
  )
  if (blocked.length === 0) return
  log.warning(
    `Left out ${listPaths(blocked.map((path) => pathBelow(folder, path) ?? path))}: on the branch, that place is a ` +
      "preview's, another run's, kept or reserved. Rename it in the site, or delete what is in its way from the branch.",
  )
}
