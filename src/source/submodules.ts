// git checks out a submodule that it has not fetched as an empty folder, and keeps no other empty folder.
import { existsSync, lstatSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { realPath } from './boundary.ts'
import { listFolder } from './disk.ts'
import { quote } from './problems.ts'

const LARGEST_RECORD = 64 * 2 ** 20
const GITLINK_MODE = 0o160000
// How far before its name an entry of git's index has its mode: with SHA-1, and with SHA-256.
const MODE_OFFSETS = [38, 50]

/** What to report where `folder` is a submodule that was not fetched. */
export function unfetchedSubmodule(folder: string) {
  if (!listFolder(folder)?.every(({ name }) => name === '.DS_Store')) return undefined
  const real = realPath(folder)
  for (let above = dirname(real); ; above = dirname(above)) {
    const name = relative(above, real).replaceAll(sep, '/')
    const miss = (hint: string) =>
      ({ code: 'empty-submodule', cause: `The submodule ${quote(name)} was not fetched`, hint }) as const
    if (declaredIn(above).includes(real)) {
      return miss(
        'Give actions/checkout `submodules: true`, or `submodules: recursive` for one inside another. Elsewhere, run `git submodule update --init --recursive`.',
      )
    }
    if (isGitlink(above, name)) {
      return miss(
        'It was committed as a repository of its own, and .gitmodules does not list it. Commit its files instead, or list it there and give actions/checkout `submodules: true`.',
      )
    }
    if (existsSync(join(above, '.git')) || dirname(above) === above) return undefined
  }
}

/** The absolute paths that a folder's .gitmodules lists. */
function declaredIn(folder: string): string[] {
  const settings = readRecord(join(folder, '.gitmodules')).toString()
  return [...settings.matchAll(/^[ \t]*path[ \t]*=[ \t]*(?:"(.*)"|([^#;\r\n]*))/gim)].map(([, quoted, bare]) =>
    resolve(folder, quoted?.replace(/\\(.)/g, '$1') ?? bare!.trim()),
  )
}

function isGitlink(repository: string, name: string): boolean {
  const index = readRecord(join(repository, '.git', 'index'))
  for (let at = index.indexOf(`${name}\0`); at >= 0; at = index.indexOf(`${name}\0`, at + 1)) {
    if (MODE_OFFSETS.some((back) => at >= back && index.readUInt32BE(at - back) === GITLINK_MODE)) return true
  }
  return false
}

/** Empty for anything but a regular file, since a link or a pipe could lead anywhere. */
function readRecord(path: string): Buffer {
  try {
    const stats = lstatSync(path)
    return stats.isFile() && stats.size <= LARGEST_RECORD ? readFileSync(path) : Buffer.alloc(0)
  } catch {
    return Buffer.alloc(0)
  }
}
