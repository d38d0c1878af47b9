import { statSync } from 'node:fs'
import picomatch from 'picomatch'
import type { OutputFile } from '../output/output-file.ts'
import { Folder, isHiddenName } from '../serve/folder.ts'
import { isBookkeeping } from '../source/bookkeeping.ts'
import { printable } from '../source/diagnostic.ts'
import { explained, PackError } from './pack-error.ts'

export interface Selection {
  /** Globs from the folder. One that matches a folder stands for all that is in it. */
  include: string[]
  exclude: string[]
  hidden: boolean
}

/** The files of any folder, and a sentence for each thing in it that a pack cannot hold. */
export function collectFolder(dir: string, selection: Selection): { files: OutputFile[]; warnings: string[] } {
  const { include, exclude, hidden } = selection
  const negated = include.filter((glob) => glob.startsWith('!'))
  const wanted = include.filter((glob) => !negated.includes(glob))
  const isExcluded = matcher([...exclude, ...negated.map((glob) => glob.slice(1))], true)
  // Without `hidden`, a glob matches a leading dot only by spelling it out.
  const isIncluded = wanted.length > 0 ? matcher(wanted, hidden) : () => true
  const mayWantHidden = hidden || wanted.some((glob) => /(?:^|[/{,])\.[^/]/.test(glob))
  const folder = new Folder(dir, (name) => (mayWantHidden ? !isBookkeeping(name) : !isHiddenName(name)))
  const warnings: string[] = []
  const warn = (path: string, why: string) => {
    if (isIncluded(path)) warnings.push(`\`${printable(path)}\` ${why}, so it is left out.`)
  }
  try {
    if (!statSync(dir).isDirectory()) throw new PackError(`\`${printable(dir)}\` is a file. --dir takes a folder.`)
    const entries = folder.walk(folder.find('')!, (path) => !isExcluded(path), warn)
    const files = entries.filter(({ path }) => isIncluded(path))
    return { files: files.map(({ path, source, stats }) => ({ path, source, size: stats.size })), warnings }
  } catch (error) {
    throw explained(error, `\`${printable((error as NodeJS.ErrnoException).path ?? dir)}\` could not be read`)
  }
}

function matcher(globs: string[], dot: boolean): (path: string) => boolean {
  const plain = globs.map((glob) => glob.replace(/^\.?\/+|\/+$/g, '') || '**')
  // With the flag `s`, `**` also crosses a line break in a name.
  const matches = picomatch([...plain, ...plain.map((glob) => `${glob}/**/*`)], { dot, flags: 's' })
  return (path) => matches(path)
}
