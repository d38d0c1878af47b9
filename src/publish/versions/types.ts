import type { Changes, OwnedFolder } from '../branch/changes.ts'
import type { WorkflowRun } from '../branch/record.ts'
import type { SiteFile } from '../types.ts'
import type { VersionNames } from './names.ts'
import type { Root } from './root-files.ts'

/** A production run, as the versions in its `target-dir` see it. */
export interface VersionsRequest {
  root: Omit<Root, 'hasOwn'>
  /** Absent for a site that goes into the root itself. */
  version?: VersionNames
  files: SiteFile[]
  run: WorkflowRun
  production: OwnedFolder['production']
}

/** What goes into the same commit as the run's own folder. */
export interface VersionsUpdate {
  /** The list, and the folders and pages that go with it. No site may touch them. */
  paths: string[]
  changes: Changes
  records: SiteFile[]
  notes: string[]
}
