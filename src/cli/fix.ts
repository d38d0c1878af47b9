import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import type { BuildResult } from '../pipeline/types.ts'
import { fixBytes } from '../review/fix-bytes.ts'
import { groupsOf } from '../review/groups.ts'
import { isWithin, realPath } from '../source/boundary.ts'
import { bundledThemes } from '../source/bundled-themes.ts'
import { decodeText } from '../source/decode.ts'
import { printable, type Diagnostic } from '../source/diagnostic.ts'
import { quote } from '../source/problems.ts'
import { count } from '../source/quantities.ts'
import { paintFor, shownPath } from './terminal.ts'

/** One correction that was made. `file` is as the terminal shows it. */
export interface Fixed {
  code: string
  file: string
  line: number
  column: number
  before: string
  after: string
}

// A corrected error lets the build go further, and find more. Only a plugin's fixes could go on for ever.
const MOST_ROUNDS = 20

/** Checks and fixes by turns until nothing is left to fix. Gives the last check. */
export async function checkAndFix(check: () => Promise<BuildResult>): Promise<{ result: BuildResult; fixed: Fixed[] }> {
  const fixed: Fixed[] = []
  const refused = new Set<string>()
  for (let round = 0; ; round++) {
    const result = await check()
    const byFile = groupsOf(
      result.diagnostics.filter(({ fix }) => fix),
      ({ file }) => file,
    )
    const countBefore = fixed.length
    // Two names may lead to one file, whose positions the first fix has moved.
    const written = new Set<string>()
    for (const diagnostics of round < MOST_ROUNDS ? byFile : []) {
      const path = resolve(result.root, diagnostics[0]!.file)
      const real = realPath(path)
      if (refused.has(real) || written.has(real) || !existsSync(real)) continue
      try {
        const isInstalled =
          /(^|[/\\])node_modules[/\\]/.test(relative(result.root, real)) || isWithin(bundledThemes(), real)
        if (isInstalled) throw new Error('it belongs to a package')
        for (const each of fixFile(path, real, diagnostics)) fixed.push(each)
        written.add(real)
      } catch (error) {
        refused.add(real)
        const label = paintFor(process.stderr)('warning', 'warning:')
        console.error(`${label} ${printable(`${quote(shownPath(path))} was not fixed: ${(error as Error).message}.`)}`)
      }
    }
    if (fixed.length === countBefore) return { result, fixed }
  }
}

function fixFile(path: string, real: string, diagnostics: Diagnostic[]): Fixed[] {
  const before = readFileSync(real)
  const after = fixBytes(before, diagnostics)
  if (!after) return []
  replaceFile(real, after.bytes)
  const { text } = decodeText(before)
  return after.applied.map(({ start, end, text: after, diagnostics: [first] }) => {
    const { line, column } = first!.fix!
    return { code: first!.code, file: shownPath(path), line, column, before: text.slice(start, end), after }
  })
}

/** By way of a new file, so that a full disk or a kill cannot leave half of one. */
function replaceFile(path: string, bytes: Buffer): void {
  accessSync(path, constants.W_OK)
  const staged = join(dirname(path), `.${basename(path).slice(0, 50)}.goo-fix-${process.pid}`)
  try {
    writeFileSync(staged, bytes, { flag: 'wx' })
    chmodSync(staged, statSync(path).mode)
    renameSync(staged, path)
  } finally {
    rmSync(staged, { force: true })
  }
}

export function describeFixes(fixed: Fixed[]): string {
  if (fixed.length === 0) return 'Nothing was fixed.'
  const files = new Set(fixed.map(({ file }) => file)).size
  return [...fixed.map(describeFix), `Fixed ${count(fixed.length, 'problem')} in ${count(files, 'file')}.\n`].join('\n')
}

function describeFix({ file, line, column, code, before, after }: Fixed): string {
  const [old, current] = [quote(before.trim()), quote(after.trim())]
  const what = !before ? `added ${current}` : !after ? `removed ${old}` : `${old} → ${current}`
  const paint = paintFor(process.stdout)
  return `${paint('place', `${printable(file)}:${line}:${column}`)} ${paint('success', 'fixed:')} ${printable(what)} ${paint('faint', `[${code}]`)}`
}
