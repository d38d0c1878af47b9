import { lstatSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { printable } from '../source/diagnostic.ts'
import { nearestExisting } from '../source/disk.ts'
import { shownPath } from './terminal.ts'

/** Even by a link that leads nowhere. */
export const isTaken = (path: string) => lstatSync(path, { throwIfNoEntry: false }) !== undefined

/** Why these files cannot be made, if a file stands where one of their folders must go. */
export function fileInTheWay(paths: string[]): string | undefined {
  const file = paths.map((path) => nearestExisting(dirname(path))).find((each) => !statSync(each).isDirectory())
  return file && `\`${shownPath(file)}\` is a file where a folder must go. Move it, or choose another folder.`
}

/** False where something has that name already. */
export function create(path: string, text: string): boolean {
  if (isTaken(path)) return false
  mkdirSync(dirname(path), { recursive: true })
  try {
    writeFileSync(path, text, { flag: 'wx' })
  } catch (error) {
    // A full disk leaves part of the file, which the next run would keep as the user's.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') rmSync(path, { force: true })
    throw error
  }
  return true
}

/** Says why nothing could be done, and gives the exit status. */
export function refuse(message: string): number {
  console.error(`goo: ${printable(message)}`)
  return 1
}
