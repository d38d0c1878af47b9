import { lstatSync, mkdirSync, rmSync, utimesSync, writeFileSync, type Stats } from 'node:fs'
import { dirname, join } from 'node:path'
import { onDisk } from '../../serve/file-names.ts'
import { printable } from '../../source/diagnostic.ts'
import { foldersOf } from '../../source/paths.ts'
import { count } from '../../source/quantities.ts'
import { explained, PackError } from '../pack-error.ts'
import type { Files } from './types.ts'

/** On Windows these would name another folder, a stream or a device, or would not stay as written. */
const NOT_ON_WINDOWS = /[\\:*?"<>|]|[. ](?:\/|$)|(?:^|\/)(?:con|prn|aux|nul|com\d|lpt\d)(?:[./]|$)/i

/** Writes every file into `dir`. All that stands in the way is found before the first is written. */
export function extract(files: Files, dir: string, force: boolean): void {
  const paths = files.list()
  const taken = paths.filter((path) => attempt(join(dir, path), () => isTaken(dir, path)))
  if (taken.length > 0 && !force) {
    const others = taken.length > 1 ? `, as do ${count(taken.length - 1, 'other file')}` : ''
    throw refusal(join(dir, taken[0]!), `already exists${others}. Add --force to overwrite`)
  }
  // Removing first, then never overwriting, keeps a link from carrying a write to a file elsewhere.
  const toReplace = new Set(taken)
  for (const path of paths) {
    const target = join(dir, path)
    attempt(target, () => {
      mkdirSync(onDisk(dirname(target)), { recursive: true })
      if (toReplace.has(path)) rmSync(onDisk(target))
      writeFileSync(onDisk(target), files.bytes(path), { flag: 'wx' })
      const { mtime } = files.stat(path)
      utimesSync(onDisk(target), mtime, mtime)
    })
  }
}

/** Whether there is a file to overwrite. Throws for what even --force does not remove. */
function isTaken(dir: string, path: string): boolean {
  if (process.platform === 'win32' && NOT_ON_WINDOWS.test(path)) throw refusal(path, 'cannot be a name on Windows')
  for (const above of foldersOf(path)) {
    const folder = join(dir, above)
    const stats = look(folder)
    if (!stats) return false
    if (stats.isDirectory()) continue
    throw refusal(folder, `is a ${stats.isSymbolicLink() ? 'link' : 'file'} where the pack has a folder. Move it away`)
  }
  const stats = look(join(dir, path))
  if (stats?.isDirectory()) throw refusal(join(dir, path), 'is a folder where the pack has a file. Move it away')
  return stats !== undefined
}

const look = (path: string): Stats | undefined => lstatSync(onDisk(path), { throwIfNoEntry: false })
const refusal = (path: string, why: string) => new PackError(`\`${printable(path)}\` ${why}. Nothing was written.`)

function attempt<T>(target: string, action: () => T): T {
  try {
    return action()
  } catch (error) {
    throw explained(error, `\`${printable(target)}\` could not be written`)
  }
}
