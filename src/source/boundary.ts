import { realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'

/** Whether `path` is `folder` or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** A path with its links followed as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path))
  }
}

/** Whether a path has a part that git takes for its own folder, on any file system. */
export function entersGit(path: string): boolean {
  return /(^|[/\\])(\.git[. ]*|git~1)([/\\]|$)/i.test(path)
}

/** The folders that reading must stay inside. */
export class Boundary {
  private readonly folders: string[]

  /** `name` is what messages call it. */
  constructor(
    folders: string[],
    readonly name: string,
  ) {
    this.folders = folders.map(realPath)
  }

  /** How a path with no links in it breaks the boundary, if it does. */
  breach(real: string): string | undefined {
    const home = this.folders.find((folder) => isWithin(folder, real))
    if (home === undefined) return `leads out of ${this.name}`
    return entersGit(relative(home, real)) ? 'leads into .git' : undefined
  }
}
