import {
  accessSync,
  constants,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { dirname, sep } from 'node:path'
import { isWithin, realPath } from '../../source/boundary.ts'

export interface OldFile {
  bytes: Buffer
  isLink: boolean
  /** Where `bytes` only point to the content, as with Git LFS. `undefined` where it cannot be had. */
  fetch?: () => Promise<Buffer | undefined>
}

/** Each absolute path at which the base differs from the checkout, with the base's file if it has one. */
export type Difference = Map<string, OldFile | undefined>

export interface Layout {
  checkout: string
  difference: Difference
  /** Files that the site reads. */
  files: Set<string>
  /** Folders that it reads whole. */
  folders: Set<string>
  /** Folders that the base must not have, such as the output. */
  skipped: string[]
}

const LARGEST_UNREAD_COPY = 2 ** 20

/** A path and the folders above it. */
export const pathsUpFrom = (path: string): string[] =>
  dirname(path) === path ? [path] : [path, ...pathsUpFrom(dirname(path))]

/**
 * Makes `folder` look like the checkout with the difference taken back. Only what the site reads is copied. Any other
 * folder is one link, so that a link check or a plugin still finds what is there. Gives the paths that are only stand-ins.
 */
export async function writeBaseFolder(folder: string, layout: Layout): Promise<Set<string>> {
  const { checkout, difference, files, folders, skipped } = layout
  const inBase = (path: string) => folder + path.slice(checkout.length)
  const changed = new Set([...difference.keys(), ...skipped].flatMap(pathsUpFrom))
  const read = new Set([...files, ...folders].flatMap(pathsUpFrom))
  const standIns = new Set<string>()

  function copyFolder(from: string, isRead: boolean): void {
    const entries = readdirSync(from, { withFileTypes: true })
    // A folder that the change adds must not be there, empty.
    let isMade = false
    const placeOf = (path: string) => {
      if (!isMade) mkdirSync(inBase(from), { recursive: true })
      isMade = true
      return inBase(path)
    }
    if (entries.length === 0) placeOf(from)
    for (const entry of entries) {
      const path = from + sep + entry.name
      if (entry.name === '.git' || difference.has(path) || skipped.includes(path)) continue
      if (entry.isFile()) copyFile(path, placeOf(path), isRead || files.has(path))
      else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(path), placeOf(path))
      else if (!entry.isDirectory()) continue
      else if (entry.name === 'node_modules' && !changed.has(path)) symlinkSync(path, placeOf(path), 'junction')
      else if (isRead || read.has(path) || changed.has(path)) copyFolder(path, isRead || folders.has(path))
      else {
        symlinkSync(path, placeOf(path), 'junction')
        standIns.add(path)
      }
    }
  }

  function copyFile(path: string, to: string, isRead: boolean): void {
    // Windows lets few users link to a file.
    if (!isRead && process.platform !== 'win32' && !isSmall(path)) {
      symlinkSync(path, to)
      standIns.add(path)
    } else copyFileSync(path, to, constants.COPYFILE_FICLONE)
  }

  copyFolder(checkout, false)
  for (const [path, old] of difference) {
    if (!old || skipped.some((each) => isWithin(each, path))) continue
    if (!isWithin(folder, realPath(dirname(inBase(path))))) throw new Error('a link in the base leads out of it')
    mkdirSync(dirname(inBase(path)), { recursive: true })
    const isRead = files.has(path) || pathsUpFrom(path).some((each) => folders.has(each))
    if (old.fetch && !isRead) standIns.add(path)
    if (old.isLink) symlinkSync(old.bytes, inBase(path))
    else writeFileSync(inBase(path), (isRead && (await old.fetch?.())) || old.bytes, { flag: 'wx' })
  }
  return standIns
}

/** A file that cannot be read is not small, since it cannot be copied. */
function isSmall(path: string): boolean {
  try {
    accessSync(path, constants.R_OK)
    return statSync(path).size <= LARGEST_UNREAD_COPY
  } catch {
    return false
  }
}
