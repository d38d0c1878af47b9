import { rmSync } from 'node:fs'
import { realPath } from '../../source/boundary.ts'
import { quote, type Problems } from '../../source/problems.ts'
import { SourceFile } from '../../source/source-file.ts'
import type { OutputFile } from '../output-file.ts'
import { isContent } from './list-files.ts'
import { planWrite } from './plan.ts'
import { moveIn, swapIn, type Progress } from './put-in-place.ts'
import { recover } from './scratch.ts'
import { setAside } from './set-aside.ts'
import { ownerOf, type Target } from './target.ts'

export interface Written {
  /** Other files in the output folder, which stay because this site did not write them. */
  leftBehind: number
  /** Files that the build deleted or overwrote without a record of having written them, and the absolute folder that has them now. */
  replaced?: { files: string[]; folder: string }
}

const HINTS: Record<string, string> = {
  ENOSPC: 'Free some disk space.',
  EDQUOT: 'Free some disk space.',
  EEXIST: 'Move it out of the folder, or let `goo build --clean` delete all that is there.',
  ENAMETOOLONG: 'Shorten the name.',
}
const STATES = {
  none: 'Its files are as they were.',
  some: 'It holds part of the new site, and the next build completes it.',
  all: 'It holds the new site, and the next build tidies up.',
}

/** Where nothing in the folder stays, two renames swap it; otherwise the files move in one by one. */
export function writeSite(files: OutputFile[], target: Target, problems: Problems): Written {
  const progress: Progress = { written: 'none' }
  let replaced: Written['replaced']
  try {
    recover(target)
    const plan = planWrite(files, target)
    if (plan.unknown.length > 0) replaced = { files: plan.unknown, folder: setAside(plan.unknown, target) }
    const swapped = target.mayStageBeside && plan.kept.length === 0 && swapIn(files, plan, target, progress)
    if (!swapped) moveIn(files, plan, target, progress)
    return { leftBehind: plan.kept.filter(isContent).length, replaced }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException
    const hint = HINTS[code] ?? 'Check the permissions of the folder and what lies in it, or name another.'
    const cause = `The output folder ${quote(target.name)} could not be written: ${message}`
    problems.error('write-failed', target.place, cause, `${STATES[progress.written]} ${hint}`)
    if (progress.written !== 'none') return { leftBehind: 0, replaced }
    if (replaced) rmSync(replaced.folder, { recursive: true, force: true })
    return { leftBehind: 0 }
  }
}

/** Adds files to a site that was just written. Its record lists them, so the next build removes them. */
export function addToOutput(
  built: { root: string; config: string; outputDir: string; files: OutputFile[] },
  added: OutputFile[],
  problems: Problems,
): Written {
  const { root, config, outputDir: folder } = built
  const real = realPath(folder)
  const place = new SourceFile(config, '').at(0)
  const target = { folder, real, name: folder, place, isDisposable: false, mayStageBeside: true }
  return writeSite([...built.files, ...added], { ...target, ...ownerOf(real, root, config) }, problems)
}
