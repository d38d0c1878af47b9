import { constants, cpSync, lstatSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { REPLACED_NAME } from '../../source/bookkeeping.ts'
import type { Target } from './target.ts'

/** Copies files of the output folder to a new folder that git ignores, and gives that folder. */
export function setAside(paths: string[], { real, root }: Target): string {
  const folder = newFolder(join(root, REPLACED_NAME))
  const options = { verbatimSymlinks: true, preserveTimestamps: true, mode: constants.COPYFILE_FICLONE }
  try {
    for (const path of paths) cpSync(join(real, path), join(folder, path), options)
    return folder
  } catch (error) {
    rmSync(folder, { recursive: true, force: true })
    throw error
  }
}

/** Numbered, so that no build overwrites what an earlier one saved. A site that is read-only gets a temporary folder. */
function newFolder(home: string): string {
  const elsewhere = () => mkdtempSync(join(tmpdir(), 'goo-replaced-'))
  const isTaken = (path: string) => lstatSync(path, { throwIfNoEntry: false })
  // A link of this name could lead anywhere.
  if (isTaken(home)?.isDirectory() === false) return elsewhere()
  try {
    mkdirSync(home, { recursive: true })
    const ignore = join(home, '.gitignore')
    // An empty one is what a full disk left.
    if (!isTaken(ignore)?.size) writeFileSync(ignore, '*\n')
    let number = 1
    while (isTaken(join(home, String(number)))) number++
    mkdirSync(join(home, String(number)))
    return join(home, String(number))
  } catch (error) {
    if (/^(EACCES|EPERM|EROFS)$/.test((error as NodeJS.ErrnoException).code ?? '')) return elsewhere()
    throw error
  }
}
