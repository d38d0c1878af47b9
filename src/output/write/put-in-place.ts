// New files are all written to one side and only then put in place, so that a full disk leaves the old output as it was.
import {
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { RECORD_NAME } from '../../source/bookkeeping.ts'
import { foldersOf } from '../../source/paths.ts'
import type { OutputFile } from '../output-file.ts'
import { isContent } from './list-files.ts'
import type { Plan } from './plan.ts'
import { formatRecord } from './record.ts'
import { retire, scratchFor } from './scratch.ts'
import type { Target } from './target.ts'

/** How much of the new site the output folder holds. */
export interface Progress {
  written: 'none' | 'some' | 'all'
}

function stage(files: OutputFile[], { record }: Plan, folder: string): void {
  mkdirSync(folder, { recursive: true })
  for (const each of new Set(files.flatMap(({ path }) => foldersOf(path))))
    mkdirSync(join(folder, each), { recursive: true })
  for (const file of files) {
    const path = folder + sep + file.path
    if ('source' in file) copyFileSync(file.source, path, constants.COPYFILE_FICLONE)
    else writeFileSync(path, file.content)
  }
  writeFileSync(join(folder, RECORD_NAME), formatRecord(record))
}

/** `false` where the folder cannot be swapped: it is a mount point, is in use on Windows, or its parent is read-only. */
export function swapIn(files: OutputFile[], plan: Plan, { real: folder }: Target, progress: Progress): boolean {
  const { staging, retired } = scratchFor(folder)
  const isRefusal = (error: unknown) =>
    /^(EACCES|EPERM|EROFS|EBUSY|EXDEV)$/.test((error as NodeJS.ErrnoException).code ?? '')
  try {
    stage(files, plan, staging)
    if (existsSync(folder)) renameSync(folder, retired)
    renameSync(staging, folder)
    progress.written = 'all'
    return true
  } catch (error) {
    if (isRefusal(error) && existsSync(folder)) return false
    throw error
  } finally {
    retire(retired, folder)
    if (existsSync(staging)) rmSync(staging, { recursive: true, force: true })
  }
}

export function moveIn(files: OutputFile[], plan: Plan, { real: folder, site }: Target, progress: Progress): void {
  const { stale, kept, record } = plan
  const staging = scratchFor(folder).inside
  // A link counts as in the way too: writing through it could reach anywhere.
  const goes = new Set(stale)
  const holdsKept = new Set(kept.flatMap(foldersOf))
  const isBlocked = (path: string) =>
    ![...foldersOf(path), path].some((each) => goes.has(each)) &&
    lstatSync(join(folder, path), { throwIfNoEntry: false })?.isDirectory() === false
  const blocked =
    [...new Set(files.flatMap(({ path }) => foldersOf(path)))].find(isBlocked) ??
    files.find(({ path }) => holdsKept.has(path))?.path
  if (blocked !== undefined) throw Object.assign(new Error(`${blocked} is in the way`), { code: 'EEXIST' })
  try {
    stage(files, plan, join(staging, 'site'))
    // Until all is in place the record lists the old files too, so that a kill leaves none of either unlisted.
    const both = new Map(record).set(site, [...record.get(site)!, ...stale.filter(isContent)])
    writeFileSync(join(staging, RECORD_NAME), formatRecord(both))
    renameSync(join(staging, RECORD_NAME), join(folder, RECORD_NAME))
    progress.written = 'some'
    for (const path of stale) if (!path.endsWith('/')) unlinkSync(join(folder, path))
    for (const path of new Set(stale.flatMap(foldersOf).sort().reverse()))
      if (readdirSync(join(folder, path)).length === 0) rmSync(join(folder, path), { recursive: true })
    for (const path of [...files.map((file) => file.path), RECORD_NAME]) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      renameSync(join(staging, 'site', path), join(folder, path))
    }
    progress.written = 'all'
  } finally {
    rmSync(staging, { recursive: true, force: true })
  }
}
