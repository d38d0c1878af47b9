import { readdirSync, statSync } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'
import { isWithin, realPath, type Boundary } from './boundary.ts'
import { bundledThemes } from './bundled-themes.ts'
import type { Code } from './codes.ts'
import { nearest, onlyNearest } from './nearest.ts'
import { orUndefined } from './or-undefined.ts'
import { quote } from './problems.ts'
import { remembered } from './remembered.ts'
import { unfetchedSubmodule } from './submodules.ts'

export interface Miss {
  code: Code
  cause: string
  hint: string
  /** The one part of the path that was surely meant otherwise. */
  typo?: { typed: string; meant: string }
}

/** Finds the paths that a site names, in the same way on every file system. */
export class Locator {
  constructor(private readonly boundary?: Boundary) {}

  /** The absolute path, spelled as on disk, of `name` from the folder `base`. */
  locate(base: string, name: string, kind: 'file' | 'folder'): string | Miss {
    const shown = quote(name)
    if (name.includes('\0'))
      return { code: 'bad-path', cause: `${shown} is not a path`, hint: 'Remove the null character.' }
    const wanted = resolve(base, name.replaceAll('\\', '/'))
    // Checked before any folder is listed, so that no message can tell what lies outside.
    const breach = this.breach(wanted, shown)
    if (breach) return breach
    const parts = relative(base, wanted).split(sep).filter(Boolean)
    let path = base
    for (const [index, part] of parts.entries()) {
      const names = part === '..' ? undefined : this.namesIn(path)
      const found =
        !names || names.includes(part) ? part : names.find((other) => other.normalize() === part.normalize())
      if (found === undefined) {
        const respelled = (other: string) => quote(parts.with(index, other).join('/'))
        return unfetchedSubmodule(path) ?? missing(shown, kind, part, names ?? [], respelled)
      }
      path = found === '..' || path.endsWith(sep) ? resolve(path, found) : path + sep + found
    }
    return this.inspect(path, shown, kind) ?? path
  }

  /** What is wrong with reading `path` as a file or folder, if anything. */
  inspect(path: string, shown: string, kind: 'file' | 'folder'): Miss | undefined {
    try {
      const breach = this.breach(path, shown)
      if (breach) return breach
      const stats = statSync(path)
      if (kind === 'file' ? stats.isFile() : stats.isDirectory()) return undefined
      const actual = stats.isDirectory() ? 'a folder' : stats.isFile() ? 'a file' : 'a pipe, socket or device'
      return {
        code: 'not-a-file',
        cause: `${shown} is ${actual}, not a ${kind}`,
        hint: `Name a ${kind}, or remove it.`,
      }
    } catch (error) {
      return readFailure(error, shown)
    }
  }

  breach(path: string, shown: string): Miss | undefined {
    const how = this.howBreached(path)
    if (!how) return undefined
    const hint = `A build reads only inside ${this.boundary!.name}, and never .git. Move the file there, or remove the path or link.`
    return { code: 'outside-root', cause: `${shown} ${how}`, hint }
  }

  private howBreached(path: string): string | undefined {
    if (!this.boundary) return undefined
    const real = realPath(path)
    return isWithin(bundledThemes(), real) ? undefined : this.boundary.breach(real)
  }

  private readonly namesIn = remembered((folder: string): string[] | undefined => {
    if (dirname(folder) === folder || this.howBreached(folder)) return undefined
    return orUndefined(() => readdirSync(folder).sort())
  })
}

/** For a path that publishes what it names: a near name may be a file that is held back, so it is only a hint. */
export const withoutGuess = (miss: Miss): Miss => (miss.code === 'wrong-case' ? miss : { ...miss, typo: undefined })

function missing(
  shown: string,
  kind: string,
  part: string,
  names: string[],
  respelled: (name: string) => string,
): Miss {
  const fold = (name: string) => name.normalize().toLowerCase()
  const otherCase = names.find((name) => fold(name) === fold(part))
  if (otherCase !== undefined) {
    const isAlone = names.filter((name) => fold(name) === fold(part)).length === 1
    const typo = isAlone ? { typed: part, meant: otherCase } : undefined
    const hint = `Write ${respelled(otherCase)}. Letter case does not matter on macOS and Windows, but it does on Linux, where GitHub builds.`
    return { code: 'wrong-case', cause: `${shown} matches ${quote(otherCase)} only in another letter case`, hint, typo }
  }
  const near = nearest(part, names)
  const meant = onlyNearest(part, names)
  const hint =
    near === undefined
      ? `Create it, or correct the path: it starts at the site's folder.`
      : `Did you mean ${respelled(near)}?`
  return {
    code: 'missing-file',
    cause: `The ${kind} ${shown} does not exist`,
    hint,
    typo: meant === undefined ? undefined : { typed: part, meant },
  }
}

export function readFailure(error: unknown, shown: string): Miss {
  const { code } = error as NodeJS.ErrnoException
  if (code === 'ELOOP') {
    return {
      code: 'link-loop',
      cause: `${shown} is a symbolic link that leads back to itself`,
      hint: 'Remove the link.',
    }
  }
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    return {
      code: 'missing-file',
      cause: `${shown} does not exist, or is a link to nothing`,
      hint: shown.includes('\ufffd') ? 'Its name is not UTF-8: rename it.' : 'Correct the path or link, or remove it.',
    }
  }
  return {
    code: 'unreadable-file',
    cause: `${shown} cannot be read (${code ?? 'unknown error'})`,
    hint: 'Check its name and permissions.',
  }
}
