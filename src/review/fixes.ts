import type { Diagnostic } from '../source/diagnostic.ts'
import { SourceFile } from '../source/source-file.ts'

/** A fix, by offsets in decoded text. */
export interface Replacement {
  start: number
  end: number
  text: string
  /** All that ask for it. */
  diagnostics: Diagnostic[]
}

/** Whole lines, from 1 and inclusive, and the text that replaces them, with no line end after it. */
export interface Correction {
  line: number
  endLine: number
  text: string
  diagnostics: Diagnostic[]
}

/** The fixes of one file's diagnostics, in order. Of two that overlap, the second is left for a later run. */
export function replacementsIn(text: string, diagnostics: Diagnostic[]): Replacement[] {
  const file = new SourceFile('', text)
  const offsetOf = (line: number, column: number) => {
    const offset = file.offsetOf(line, column)
    const found = file.position(offset)
    return found.line === line && found.column === column ? offset : NaN
  }
  const wanted = diagnostics
    .flatMap((diagnostic): Replacement[] => {
      const { fix } = diagnostic
      if (!fix) return []
      const [start, end] = [offsetOf(fix.line, fix.column), offsetOf(fix.endLine, fix.endColumn)]
      const changesSomething = start <= end && text.slice(start, end) !== fix.text
      return changesSomething ? [{ start, end, text: fix.text, diagnostics: [diagnostic] }] : []
    })
    .sort((a, b) => a.start - b.start || a.end - b.end)
  const chosen: Replacement[] = []
  const disputed = new Set<Replacement>()
  for (const each of wanted) {
    const last = chosen.at(-1)
    if (last?.start === each.start && last.end === each.end) {
      // A line of a template can be at fault on two pages, and need another word on each.
      if (last.text === each.text) last.diagnostics.push(...each.diagnostics)
      else disputed.add(last)
    } else if (!last || last.end <= each.start) chosen.push(each)
  }
  return chosen.filter((each) => !disputed.has(each))
}

/** Applies replacements that are in order and apart, to the range of `text` from `start` to `end`. */
export function replaced(text: string, all: Omit<Replacement, 'diagnostics'>[], start = 0, end = text.length): string {
  let result = ''
  for (const each of all) {
    result += text.slice(start, each.start) + each.text
    start = each.end
  }
  return result + text.slice(start, end)
}

/** The corrected lines of a file, whose `text` is from `decodeText`. Fixes that share a line are one correction. */
export function correctionsIn(text: string, diagnostics: Diagnostic[]): Correction[] {
  const file = new SourceFile('', text)
  const groups: { line: number; endLine: number; members: Replacement[] }[] = []
  for (const each of replacementsIn(text, diagnostics)) {
    const { line } = file.position(each.start)
    // A fix that takes whole lines away ends where the next one starts, and does not touch it.
    const takesLines = each.text === '' && text[each.end - 1] === '\n' && file.position(each.start).column === 1
    const endLine = file.position(each.end).line - Number(takesLines)
    const last = groups.at(-1)
    if (last && line <= last.endLine) Object.assign(last, { endLine }).members.push(each)
    else groups.push({ line, endLine, members: [each] })
  }
  return groups.map(({ line, endLine, members }) => ({
    line,
    endLine,
    text: replaced(text, members, file.offsetOf(line), file.offsetOf(endLine, Infinity)),
    diagnostics: members.flatMap((each) => each.diagnostics),
  }))
}
