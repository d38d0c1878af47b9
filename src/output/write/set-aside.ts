import {
  constants,
  cpSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { REPLACED_NAME } from '../../source/bookkeeping.ts'
import type { Target } from './target.ts'

/** Copies files of the output folder to a new folder that git ignores, and gives that folder. */
export function setAside(paths: string[], { real, root }: Target): string {
  const folder = newFolder(join(root, REPLACED_NAME))
  try {
    for (const path of paths) copy(join(real, path), join(folder, path))
    return folder
  } catch (error) {
    rmSync(folder, { recursive: true, force: true })
    throw error
  }
}

/** Node 24's `cpSync` takes a link to a folder for the folder. */
function copy(from: string, to: string): void {
  if (!lstatSync(from).isSymbolicLink())
    return cpSync(from, to, { preserveTimestamps: true, mode: constants.COPYFILE_FICLONE })
  mkdirSync(dirname(to), { recursive: true })
  symlinkSync(readlinkSync(from), to)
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
