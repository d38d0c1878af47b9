import type { Code } from './codes.ts'
import { printable, type Diagnostic, type Level, type Severity } from './diagnostic.ts'
import type { Fix } from './fix.ts'
import { isNotebook } from './paths.ts'
import type { Place, SourceFile } from './source-file.ts'

export interface Problem {
  severity: Severity
  /** A plugin may bring a code of its own. */
  code: Code | (string & {})
  place: Place
  cause: string
  hint: string
  fix?: Fix
}

const EXCERPT_WIDTH = 160
const LONGEST_TEXT = 1000

/** Collects a build's problems. One that is reported again is kept once. */
export class Problems {
  private readonly found = new Map<string, Problem>()
  errorCount = 0
  /** What site.yaml makes of each warning. It counts only in `passes` and `diagnostics`, so a raised one stops no step. */
  levels: ReadonlyMap<string, Level> = new Map()

  error(code: Code, place: Place, cause: string, hint: string, fix?: Fix): undefined {
    this.add({ severity: 'error', code, place, cause, hint, fix })
  }

  warn(code: Code, place: Place, cause: string, hint: string, fix?: Fix): undefined {
    this.add({ severity: 'warning', code, place, cause, hint, fix })
  }

  add(problem: Problem): void {
    const key = `${problem.place.file.path}\0${problem.place.offset}\0${problem.code}\0${problem.cause}`
    if (this.found.has(key)) return
    this.found.set(key, problem)
    if (problem.severity === 'error') this.errorCount++
  }

  list(): Problem[] {
    return [...this.found.values()]
  }

  /** No error, and under `strict` no warning. */
  passes(strict = false): boolean {
    return this.list().every((problem) =>
      strict ? this.levelOf(problem) === 'off' : this.levelOf(problem) !== 'error',
    )
  }

  private levelOf({ severity, code }: Problem): Level {
    return severity === 'error' ? severity : (this.levels.get(code) ?? severity)
  }

  /** In an order that does not depend on the order of finding them. */
  diagnostics(): Diagnostic[] {
    const compare = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0)
    return this.list()
      .flatMap((problem) => {
        const severity = this.levelOf(problem)
        return severity === 'off' ? [] : toDiagnostic({ ...problem, severity })
      })
      .sort(
        (a, b) => compare(a.file, b.file) || a.line - b.line || a.column - b.column || compare(a.message, b.message),
      )
  }
}

/** Does `work` once for a file however many builds share that file, and reports its problems to each. */
export function oncePerFile<T>(work: (file: SourceFile, problems: Problems) => T) {
  const done = new WeakMap<SourceFile, { result: T; found: Problem[] }>()
  return (file: SourceFile, problems: Problems): T => {
    let outcome = done.get(file)
    if (!outcome) {
      const own = new Problems()
      done.set(file, (outcome = { result: work(file, own), found: own.list() }))
    }
    for (const problem of outcome.found) problems.add(problem)
    return outcome.result
  }
}

/** A site's text inside a message: in backticks, and cut if long. */
export function quote(text: string): string {
  return `\`${shorten(text, 120)}\``
}

export function shorten(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).replace(/\p{Cs}$/u, '')}…` : text
}

function toDiagnostic(problem: Problem): Diagnostic {
  const { severity, code, place } = problem
  const cause = printable(shorten(problem.cause, LONGEST_TEXT))
  const hint = printable(shorten(problem.hint, LONGEST_TEXT))
  const { line, column } = place.file.position(place.offset)
  const message = hint ? `${cause}${/[.?!]$/.test(cause) ? '' : '.'} ${hint}` : cause
  const excerpt = excerptOf(place.file.lineText(line), column - 1, place.length)
  // A fix is written for plain text, and would break a notebook's JSON.
  const fix =
    problem.fix?.place.file.path === place.file.path && !isNotebook(place.file.path) && positioned(problem.fix)
  return {
    severity,
    code,
    message,
    cause,
    hint,
    file: place.file.path,
    line,
    column,
    ...(excerpt && { excerpt }),
    ...(fix && { fix }),
  }
}

function positioned({ place: { file, offset, length }, text }: Fix): Diagnostic['fix'] {
  const end = file.position(offset + length)
  return { ...file.position(offset), endLine: end.line, endColumn: end.column, text }
}

function excerptOf(line: string, index: number, length: number): Diagnostic['excerpt'] {
  const from = line.length > EXCERPT_WIDTH ? Math.max(0, index - EXCERPT_WIDTH / 4) : 0
  // One character for one, so that the carets stay under the fault.
  const text = line
    .slice(from, from + EXCERPT_WIDTH)
    .replace(/[^ -~]/gu, (c) => (c === '\t' ? ' ' : printable(c) === c && !/\p{Cs}/u.test(c) ? c : '\ufffd'))
  if (text.trim() === '') return undefined
  const start = index - from
  return { text, start, length: Math.max(1, Math.min(length, text.length - start)) }
}
