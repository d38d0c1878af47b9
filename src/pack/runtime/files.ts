import { posix } from 'node:path'
import type { Files } from './types.ts'

/** What `Files` is a view of. Its paths are normal: no `.`, `..` or outer `/`, and `''` for the top. */
export interface Tree {
  stat(path: string): { isFile: boolean; size: number; modified: number } | undefined
  /** A file's bytes, for the caller to keep. */
  read(path: string): Buffer
  /** The sorted paths of the files below a folder. */
  below(folder: string): string[]
}

/** The files of `tree` below the folder `top`. */
export function filesOf(tree: Tree, top = ''): Files {
  const locate = (given: string) => {
    const inner = posix.normalize(`./${given}`).replace(/^\.(?:\/|$)|\/$/g, '')
    const path = [top, inner].filter(Boolean).join('/')
    const stat = inner.split('/')[0] === '..' ? undefined : tree.stat(path)
    return stat && { path, ...stat }
  }
  const find = (given: string) => locate(given) ?? fail('ENOENT', 'no such file or directory', given)
  const file = (given: string) => {
    const { path, isFile } = find(given)
    return isFile ? path : fail('EISDIR', 'illegal operation on a directory', given)
  }
  const folder = (given: string) => {
    const { path, isFile } = find(given)
    return isFile ? fail('ENOTDIR', 'not a directory', given) : path
  }
  const pathsFrom = (start: string, paths: string[]) => paths.map((path) => path.slice(start ? start.length + 1 : 0))

  return Object.freeze({
    list: (dir = '') => pathsFrom(top, tree.below(folder(dir))),
    has: (path) => locate(path)?.isFile ?? false,
    text: (path) => tree.read(file(path)).toString(),
    bytes: (path) => tree.read(file(path)),
    stat(path) {
      const { isFile, size, modified } = find(path)
      return { size, mtime: new Date(modified), mtimeMs: modified, isFile: () => isFile, isDirectory: () => !isFile }
    },
    readdir(dir = '') {
      const start = folder(dir)
      return [...new Set(pathsFrom(start, tree.below(start)).map((path) => path.split('/')[0]!))].sort()
    },
    sub: (dir) => filesOf(tree, folder(dir)),
  } satisfies Files)
}

/** Throws as `node:fs` would. */
function fail(code: string, meaning: string, path: string): never {
  throw Object.assign(new Error(`${code}: ${meaning}, '${path}'`), { code, path })
}
