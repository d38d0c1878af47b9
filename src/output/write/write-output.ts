import {
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { foldersOf } from '../../source/paths.ts'
import { quote, type Problems } from '../../source/problems.ts'
import type { OutputFile } from '../output-file.ts'
import { listFiles } from './list-files.ts'
import { recover, retire, scratchFor } from './scratch.ts'
import type { Target } from './target.ts'

const HINTS: Record<string, string> = {
  ENOSPC: 'Free some disk space.',
  EDQUOT: 'Free some disk space.',
  ENAMETOOLONG: 'Shorten the name.',
}

/**
 * Writes all the new files to one side, and only then puts them in place, so that a full disk or a kill leaves the old
 * output as it was. Where the whole folder may go, two renames swap it; otherwise the files move in one by one.
 * Gives the number of other files that stay in the folder.
 */
export function writeOutput(files: OutputFile[], target: Target, problems: Problems): number {
  try {
    recover(target)
    const present = listFiles(target.real)
    const made = new Set(files.map(({ path }) => path))
    const others = present.filter((path) => !made.has(path))
    const swapped = target.mayStageBeside && (target.mayDelete || others.length === 0) && swapIn(files, target.real)
    if (!swapped) moveIn(files, target.real, target.mayDelete ? others : [])
    return target.mayDelete ? 0 : others.length
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    const hint = HINTS[code] ?? 'Check the permissions of the folder and what lies in it, or name another.'
    problems.error(
      'write-failed',
      target.place,
      `The output folder ${quote(target.name)} could not be written: ${message}`,
      hint,
    )
    return 0
  }
}

function stage(files: OutputFile[], folder: string): void {
  for (const each of new Set(files.flatMap(({ path }) => foldersOf(path))))
    mkdirSync(join(folder, each), { recursive: true })
  for (const file of files) {
    const path = folder + sep + file.path
    if ('source' in file) copyFileSync(file.source, path, constants.COPYFILE_FICLONE)
    else writeFileSync(path, file.content)
  }
}

/** `false` where the folder cannot be swapped: it is a mount point, is in use on Windows, or its parent is read-only. */
function swapIn(files: OutputFile[], folder: string): boolean {
  const { staging, retired } = scratchFor(folder)
  const isRefusal = (error: unknown) =>
    /^(EACCES|EPERM|EROFS|EBUSY|EXDEV)$/.test((error as NodeJS.ErrnoException).code ?? '')
  try {
    mkdirSync(staging, { recursive: true })
    stage(files, staging)
    if (existsSync(folder)) renameSync(folder, retired)
    renameSync(staging, folder)
    return true
  } catch (error) {
    if (isRefusal(error) && existsSync(folder)) return false
    throw error
  } finally {
    retire(retired, folder)
    if (existsSync(staging)) rmSync(staging, { recursive: true, force: true })
  }
}

function moveIn(files: OutputFile[], folder: string, stale: string[]): void {
  const staging = scratchFor(folder).inside
  const goes = new Set(stale)
  const folders = new Set(files.flatMap(({ path }) => foldersOf(path)))
  const kindOf = (path: string) =>
    foldersOf(path).some((each) => goes.has(each)) || goes.has(path)
      ? undefined
      : lstatSync(join(folder, path), { throwIfNoEntry: false })
  // A link counts as in the way too: writing through it could reach anywhere.
  const blocked =
    [...folders].find((path) => kindOf(path)?.isDirectory() === false) ??
    files.find(
      ({ path }) =>
        kindOf(path)?.isDirectory() && listFiles(join(folder, path), `${path}/`).some((each) => !goes.has(each)),
    )?.path
  if (blocked !== undefined) throw new Error(`${blocked} is in the way, and only --clean may delete it`)
  try {
    mkdirSync(staging, { recursive: true })
    stage(files, staging)
    for (const path of stale) rmSync(join(folder, path))
    const emptied = new Set(stale.flatMap(foldersOf).sort().reverse())
    for (const path of emptied)
      if (readdirSync(join(folder, path)).length === 0) rmSync(join(folder, path), { recursive: true })
    for (const { path } of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      renameSync(join(staging, path), join(folder, path))
    }
  } finally {
    rmSync(staging, { recursive: true, force: true })
  }
}
