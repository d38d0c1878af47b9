import { isAbsolute, join, relative, sep } from 'node:path'
import type { BuildResult } from '../pipeline/types.ts'
import { formatDiagnostic } from '../source/diagnostic.ts'

const COLOURS = { error: '1;31', warning: '1;33', place: '1', faint: '2', success: '32', removed: '31' }

const isTerminal = (stream: NodeJS.WriteStream) => stream.isTTY && process.env.TERM !== 'dumb'

export function paintFor(stream: NodeJS.WriteStream) {
  const coloured = isTerminal(stream) && !process.env.NO_COLOR
  return (part: keyof typeof COLOURS, text: string) => (coloured ? `\x1b[${COLOURS[part]}m${text}\x1b[0m` : text)
}

/** A path that opens from where the user stands: relative below the current folder, else absolute. */
export function shownPath(absolute: string): string {
  const path = relative(process.cwd(), absolute)
  const isOutside = path.split(sep)[0] === '..' || isAbsolute(path)
  return (isOutside ? absolute : path || '.').replaceAll(sep, '/')
}

export function printDiagnostics({ diagnostics, root }: Pick<BuildResult, 'diagnostics' | 'root'>): void {
  const paint = paintFor(process.stderr)
  const texts = diagnostics.map((each) => `${formatDiagnostic(each, shownPath(join(root, each.file)), paint)}\n\n`)
  process.stderr.write(texts.join(''))
}

/** Says why a command failed, and gives its exit status. */
export function fail(message: string): number {
  console.error(`${paintFor(process.stderr)('error', 'Failed:')} ${message}`)
  return 1
}

/** A line that counts the posts while they render, on a terminal only. */
export function progressLine() {
  let shownAt: number | undefined
  return {
    show: (done: number, total: number, what: 'posts' | 'images' = 'posts') => {
      if (!isTerminal(process.stderr) || performance.now() - (shownAt ?? -Infinity) < 100) return
      shownAt = performance.now()
      const work = what === 'images' ? 'Resizing images' : 'Rendering posts'
      process.stderr.write(`\r${`${work}: ${done} of ${total}`.padEnd(40)}`)
    },
    clear: () => {
      if (shownAt !== undefined) process.stderr.write(`\r${' '.repeat(40)}\r`)
    },
  }
}
