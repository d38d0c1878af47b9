// The limits that can be told from the source, before a parser spends time on it. survey.ts has those of the tree.
import { LIMITS } from '../source/limits.ts'
import { count } from '../source/quantities.ts'
import { Refusal, type Post } from './post.ts'

const AS_CODE = 'put it in a fenced code block if it is not meant as Markdown.'

const CONTAINER = String.raw`(?:>|(?:[-+*]|\d{1,9}[.)])[ \t]|\[\^[^\]\s]{1,999}\]:)`
/** Too many quotes and list items start on the line, or one starts further in than any list could put it. */
const DEEP_LINE = new RegExp(
  String.raw`^(?:(?:[ \t]*${CONTAINER}){${LIMITS.markdownDepth + 1}}|[ \t>]{${12 * LIMITS.markdownDepth}}[ \t]*${CONTAINER})`,
  'm',
)
const RULE = /^[ \t]*(?:[-*][- \t*]*)$/
const FENCE = /^[ \t>]*(?:(?:[-+*]|\d{1,9}[.)])[ \t]+)?(`{3,}(?=[^`]*$)|~{3,}|\$\$(?=[^$]*$))/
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
  const cause = `this ${where} has more than ${count(limit, 'character')} of Markdown syntax`
  return new Refusal('too-complex', { offset, length: 1 }, cause, `Split it into several, or ${AS_CODE}`)
}

/** Refuses a post that is past a limit. */
export function checkShape(post: Post): void {
  const { source } = post
  const { marks, brackets, emphasisRun } = tally(source)
  const hasDeepLine = DEEP_LINE.test(source)
  if (marks > LIMITS.paragraphMarks || brackets > LIMITS.markdownDepth || hasDeepLine) checkParagraphs(source)
  // `checkParagraphs` passes over what looks like code, and looks can deceive. On these the fast parser is quadratic.
  post.needsDeadline = hasDeepLine || emphasisRun > 3 * LIMITS.paragraphMarks || hasEndlessUrl(source)
}

const enum Kind {
  Text,
  Mark,
  Emphasis,
  Open,
  Close,
  LineEnd,
  /** A mark only as part of a list marker or of `www.`. */
  Marker,
}

const KINDS = new Uint8Array(128)
for (const [kind, characters] of ['', '~`$<>|@#:', '*_', '[', ']', '\n', '-+.)'].entries()) {
  for (const character of characters) KINDS[character.charCodeAt(0)] = kind
}

/** The marks of the whole post, how deep its brackets go, and the most `*` and `_` between two blank lines. */
function tally(source: string) {
  let [marks, open, brackets, emphasis, emphasisRun] = [0, 0, 0, 0, 0]
  for (let at = 0; at < source.length; at++) {
    const code = source.charCodeAt(at)
    const kind: Kind = code < 128 ? KINDS[code]! : Kind.Text
    if (kind === Kind.Text || (kind === Kind.Marker && !isMarker(source, at))) continue
    if (++marks > LIMITS.markdownMarks) throw tooManyMarks(at, 'post', LIMITS.markdownMarks)
    if (kind === Kind.Open) brackets = Math.max(brackets, ++open)
    else if (kind === Kind.Close) open = Math.max(0, open - 1)
    else if (kind === Kind.Emphasis) emphasisRun = Math.max(emphasisRun, ++emphasis)
    else if (kind === Kind.LineEnd && source[at - 1] === '\n') emphasis = 0
  }
  return { marks, brackets, emphasisRun }
}

function isMarker(source: string, at: number): boolean {
  const before = source.charCodeAt(at - 1)
  if (source[at] === '.' && (before | 32) === 119) return true
  return source.charCodeAt(at + 1) <= 32 && (source[at] === '-' || source[at] === '+' || (before >= 48 && before <= 57))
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
    for (const { 0: mark, index } of line.matchAll(/\\.|[*_~`$<[\]]/g)) {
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
    } else if (FENCE.test(line)) {
      const fence = FENCE.exec(line)![1]!
      ends = (later) => later.trimEnd().endsWith(fence)
    } else if (afterBlank && !isBlank && VERBATIM.test(line)) ends = (later) => later.trim() === ''
    else yield { line, offset }
    if (isBlank && !ends) yield { line: '', offset }
    afterBlank = isBlank
  }
}
