import { existsSync, readFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import type { BuildResult } from '../pipeline/types.ts'
import { fixBytes } from '../review/fix-bytes.ts'
import { isWithin, realPath } from '../source/boundary.ts'
import { bundledThemes } from '../source/bundled-themes.ts'
import { decodeText } from '../source/decode.ts'
import { printable, type Diagnostic } from '../source/diagnostic.ts'
import { bytesIfAny } from '../source/disk.ts'
import { groupsOf } from '../source/groups.ts'
import { quote } from '../source/problems.ts'
import { count } from '../source/quantities.ts'
import { replaceFile } from './replace-file.ts'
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
const MOST_ROUNDS = 40

/**
 * Checks and fixes by turns until nothing is left to fix. Gives the last check. A fix's position is true only of the
 * bytes that were checked, so a file is fixed once a check has begun and ended with it unchanged.
 */
export async function checkAndFix(check: () => Promise<BuildResult>): Promise<{ result: BuildResult; fixed: Fixed[] }> {
  const fixed: Fixed[] = []
  const refused = new Set<string>()
  const faulty = new Set<string>()
  for (let round = 0; ; round++) {
    const checked = new Map([...faulty].map((real) => [real, bytesIfAny(real)]))
    const result = await check()
    const byFile = groupsOf(
      result.diagnostics.filter(({ fix }) => fix),
      ({ file }) => file,
    )
    let isDone = true
    for (const diagnostics of round < MOST_ROUNDS ? byFile : []) {
      const path = resolve(result.root, diagnostics[0]!.file)
      const real = realPath(path)
      if (refused.has(real) || !existsSync(real)) continue
      try {
        const isInstalled =
          /(^|[/\\])node_modules[/\\]/.test(relative(result.root, real)) || isWithin(bundledThemes(), real)
        if (isInstalled) throw new Error('it belongs to a package')
        faulty.add(real)
        const made = fixFile(path, real, checked.get(real), diagnostics)
        for (const each of made ?? []) fixed.push(each)
        isDone &&= made?.length === 0
      } catch (error) {
        refused.add(real)
        const label = paintFor(process.stderr)('warning', 'warning:')
        console.error(`${label} ${printable(`${quote(shownPath(path))} was not fixed: ${(error as Error).message}.`)}`)
      }
    }
    if (isDone) return { result, fixed }
  }
}

/** `undefined` where the file does not hold `before`, and so must be checked again. */
function fixFile(
  path: string,
  real: string,
  before: Buffer | undefined,
  diagnostics: Diagnostic[],
): Fixed[] | undefined {
  if (!before?.equals(readFileSync(real))) return undefined
  const after = fixBytes(before, diagnostics)
  if (!after) return []
  if (!replaceFile(real, before, after.bytes)) return undefined
  const { text } = decodeText(before)
  return after.applied.map(({ start, end, text: after, diagnostics: [first] }) => {
    const { line, column } = first!.fix!
    return { code: first!.code, file: shownPath(path), line, column, before: text.slice(start, end), after }
  })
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
