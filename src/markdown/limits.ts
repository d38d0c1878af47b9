// The limits that can be told from the source, before a parser spends time on it. survey.ts has those of the tree.
import { CodeFences } from '../source/code-fences.ts'
import { LIMITS } from '../source/limits.ts'
import { count } from '../source/quantities.ts'
import { Refusal, type Document } from './document.ts'

const AS_CODE = 'put it in a fenced code block if it is not meant as Markdown.'

const CONTAINER = String.raw`(?:>|(?:[-+*]|\d{1,9}[.)])[ \t]|\[\^[^\]\s]{1,999}\]:)`
/** Too many quotes and list items start on the line, or one starts further in than any list could put it. */
const DEEP_LINE = new RegExp(
  String.raw`^(?:(?:[ \t]*${CONTAINER}){${LIMITS.markdownDepth + 1}}|[ \t>]{${12 * LIMITS.markdownDepth}}[ \t]*${CONTAINER})`,
  'm',
)
const RULE = /^[ \t]*(?:[-*][- \t*]*)$/
const OPENS_MATH = /^[ \t>]*(?:(?:[-+*]|\d{1,9}[.)])[ \t]+)?\$\$[^$]*$/
const RAW_TEXT = /^ {0,3}<(?:script|style|pre|textarea|!--)/i
const RAW_TEXT_END = /<\/(?:script|style|pre|textarea)>|-->/i
/** Indented code, or HTML that lasts to the next blank line. */
const VERBATIM = /^(?: {4}|\t| {0,3}<\/?(?:div|table|svg|figure|section|details|[duo]l|p)\b|<[a-z][^<>]*>$)/i
/** A list item, heading or definition, or a row of a table: the inline syntax of one ends with it. */
const OWN_BLOCK = /^[ \t>]*(?:(?:[-+*]|\d{1,9}[.)]|#{1,6})[ \t]|\[[^\]]{1,999}\]:|$)|\|/

export function tooDeep(offset: number): Refusal {
  const cause = `Markdown is nested more than ${LIMITS.markdownDepth} deep here`
  return new Refusal('too-deep', { offset, length: 1 }, cause, `Flatten it, or ${AS_CODE}`)
}

function tooManyMarks(offset: number, where: string, limit: number): Refusal {
  const cause = `This ${where} has more than ${count(limit, 'character')} of Markdown syntax`
  return new Refusal('too-complex', { offset, length: 1 }, cause, `Split it into several, or ${AS_CODE}`)
}

/** Refuses a post that is past a limit. */
export function checkShape(doc: Document): void {
  const { source } = doc
  checkMarks(source)
  const hasDeepLine = DEEP_LINE.test(source)
  const crowded = crowdedRanges(source)
  if (hasDeepLine || crowded.length > 0) checkParagraphs(source)
  // `checkParagraphs` passes over what looks like code, and looks can deceive. On these the fast parser is quadratic.
  doc.needsDeadline = hasDeepLine || crowded.some(hasEndlessEmphasis) || hasEndlessUrl(source)
}

/** Whatever can make a node of the tree, in code too. */
const MARK = /[\n*_~`$<>|@#:[\]]|(?:[-+]|\d[.)])(?=\s)|www\./gi

export function checkMarks(source: string): void {
  if (source.length <= LIMITS.markdownMarks) return
  const offset = offsetPast(source, MARK, LIMITS.markdownMarks)
  if (offset !== undefined) throw tooManyMarks(offset, 'post', LIMITS.markdownMarks)
}

/** Where `pattern` matches for the first time after its first `limit` matches. */
function offsetPast(text: string, pattern: RegExp, limit: number): number | undefined {
  pattern.lastIndex = 0
  for (let found = 0; pattern.test(text); found++) if (found === limit) return pattern.lastIndex - 1
  return undefined
}

/** The ranges between blank lines that are long enough, or have brackets enough, to pass a limit. */
function crowdedRanges(source: string): string[] {
  const crowded = []
  let bracket = source.indexOf('[')
  for (let start = 0, end; start < source.length; start = end) {
    end = source.indexOf('\n\n', start) + 1 || source.length
    let brackets = 0
    for (; bracket >= 0 && bracket < end; bracket = source.indexOf('[', bracket + 1)) brackets++
    if (end - start > LIMITS.paragraphMarks || brackets > LIMITS.markdownDepth) crowded.push(source.slice(start, end))
  }
  return crowded
}

function hasEndlessEmphasis(range: string): boolean {
  return offsetPast(range, /[*_]+/g, 3 * LIMITS.paragraphMarks) !== undefined
}

function hasEndlessUrl(source: string): boolean {
  const url = /(?::\/\/|www\.)[^ \t\n]*/gi
  for (let match = url.exec(source); match; match = url.exec(source)) if (match[0].length > 2000) return true
  return false
}

function checkParagraphs(source: string): void {
  let paragraph = new Paragraph()
  for (const { line, offset } of proseLines(source)) {
    if (DEEP_LINE.test(line) && !RULE.test(line)) throw tooDeep(offset + DEEP_LINE.exec(line)![0].trimEnd().length - 1)
    if (OWN_BLOCK.test(line)) paragraph = new Paragraph()
    paragraph.add(line, offset)
  }
}

class Paragraph {
  #marks = 0
  /** For each open bracket, how deep the closed pairs within it go. */
  readonly #open: number[] = []

  add(line: string, offset: number): void {
    for (const { 0: mark, index } of line.matchAll(/\\.|[*_~`$<[\]]|$/g)) {
      if (mark.length > 1) continue
      if (++this.#marks > LIMITS.paragraphMarks) throw tooManyMarks(offset + index, 'paragraph', LIMITS.paragraphMarks)
      if (mark === '[') this.#open.push(0)
      if (mark !== ']' || this.#open.length === 0) continue
      const depth = this.#open.pop()! + 1
      if (depth > LIMITS.markdownDepth) throw tooDeep(offset + index)
      if (this.#open.length > 0) this.#open.push(Math.max(this.#open.pop()!, depth))
    }
  }
}

/** The lines that are not plainly code, math or raw HTML. */
function* proseLines(source: string): Generator<{ line: string; offset: number }> {
  let ends: ((line: string) => boolean) | undefined
  const fences = new CodeFences()
  let afterBlank = true
  let next = 0
  for (const line of source.split('\n')) {
    const offset = next
    next += line.length + 1
    const isBlank = line.trim() === ''
    if (ends) {
      if (ends(line)) ends = undefined
    } else if (RAW_TEXT.test(line)) {
      if (!RAW_TEXT_END.test(line)) ends = (later) => RAW_TEXT_END.test(later)
    } else if (fences.read(line)) ends = (later) => (fences.read(later), !fences.open)
    else if (OPENS_MATH.test(line)) ends = (later) => later.trimEnd().endsWith('$$')
    else if (afterBlank && !isBlank && VERBATIM.test(line)) ends = (later) => later.trim() === ''
    else yield { line, offset }
    if (isBlank && !ends) yield { line: '', offset }
    afterBlank = isBlank
  }
}
