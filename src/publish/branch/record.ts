import type { SiteFile } from '../types.ts'
import { joinPath } from '../paths.ts'
import { textFile } from './site-files.ts'

/** Marks a folder of the branch as one run's own. docs/publishing.md gives the format. */
export const RECORD_NAME = '.goo-publish.json'

export interface FolderRecord {
  /** The highest `order` of the runs that wrote the folder. */
  runId: bigint
  /** The size of the folder's site. */
  bytes: number
  /** The folder is a version or an alias, in the versions.json beside it. */
  isListed?: boolean
}

export interface WorkflowRun {
  id: bigint
  /** The run id that says how new its commit is: its own, or that of the run which started it. */
  order: bigint
  /** Somebody started it again by hand. */
  isRerun: boolean
}

/** The folder that a path is the record of, if it is one. */
export function recordedFolder(path: string): string | undefined {
  if (path === RECORD_NAME) return ''
  return path.endsWith(`/${RECORD_NAME}`) ? path.slice(0, -RECORD_NAME.length - 1) : undefined
}

/** A damaged record still marks its folder, and stands in no run's way. */
export function parseRecord(text: string): FolderRecord {
  try {
    const { runId, bytes, listed } = JSON.parse(text) as { runId: string; bytes: unknown; listed: unknown }
    return { runId: BigInt(runId), bytes: Number(bytes) || 0, isListed: listed === true }
  } catch {
    return { runId: 0n, bytes: 0 }
  }
}

export function recordFile(folder: string, { runId, bytes, isListed }: FolderRecord): SiteFile {
  const stored = { version: 1, runId: String(runId), bytes, listed: isListed || undefined }
  return textFile(joinPath(folder, RECORD_NAME), `${JSON.stringify(stored)}\n`)
}

/** Whether `run` must leave what the run `writtenBy` wrote. A re-run need not: that is how people roll back. */
export function isSuperseded(run: WorkflowRun, writtenBy: bigint): boolean {
  return !run.isRerun && run.order > 0n && writtenBy > run.order
}

/**
 * Whether `writtenBy` looks like an id of another host. A re-run is at most 30 days old, and a host's ids do not double
 * in that time unless it is new.
 */
function isFromAnotherHost(run: WorkflowRun, writtenBy: bigint): boolean {
  return run.id > 0n && writtenBy > 2n * run.id
}

/** The id to record. It falls only when a re-run finds another host's, or a slow run could undo a roll-back. */
export function latestRun(run: WorkflowRun, writtenBy = 0n): bigint {
  return writtenBy < run.order || (run.isRerun && isFromAnotherHost(run, writtenBy)) ? run.order : writtenBy
}
