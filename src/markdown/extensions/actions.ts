// Template actions in a post. They leave the text before it is read as Markdown, so what they hold is never Markdown.
import type { Nodes, Root } from 'mdast'
import { LIMITS } from '../../source/limits.ts'
import { countUpTo } from '../../source/source-file.ts'
import { Stopwatch } from '../../source/stopwatch.ts'
import { Document, endOf, Refusal, startOf } from '../document.ts'
import { isEscaped } from '../source-offsets.ts'
import type { Edit, Range, Source } from '../source.ts'

const OPENING = /\{\{\s*(?:(comment)(?![\w-])|(?:data|partial)\s)/g
const VERBATIM = new Set(['code', 'inlineCode', 'math', 'inlineMath'])

interface Action extends Range {
  isComment: boolean
}

/** Puts a marker for each action outside code and math, and nothing for a comment. `read` tells where those are. */
export async function markActions(source: Source, read: (doc: Document) => Promise<Root>): Promise<void> {
  const { text } = source
  if (text.search(OPENING) < 0) return
  const stopwatch = new Stopwatch()
  const found: Action[] = []
  for (let masked = text; !findActions(source, literalsOf(await read(new Document(masked))), found);) {
    if (stopwatch.seconds > LIMITS.markdownSeconds) {
      const span = { offset: found.at(-1)!.start, length: 2 }
      throw new Refusal('too-complex', span, 'Telling these actions from code takes too much work', 'Split the post.')
    }
    masked = ''
    for (const { start, end } of found) masked += text.slice(masked.length, start) + 'x'.repeat(end - start)
    masked += text.slice(masked.length)
  }
  const edits: Edit[] = []
  for (const action of found) {
    const range = action.isComment ? withItsLines(action, text, edits.at(-1)?.end ?? 0) : action
    edits.push({ start: range.start, end: range.end, text: action.isComment ? '' : source.action(range) })
  }
  source.edit(edits)
}

/** Adds to `found`. It stops early at an action that has misled the parser, as one with a lone backtick may. */
function findActions(rewritten: Source, literals: Nodes[], found: Action[]): boolean {
  const source = rewritten.text
  const starts = literals.map(startOf)
  const literalAt = (offset: number) => {
    const node = literals[countUpTo(starts, offset) - 1]
    return node && offset < endOf(node) ? node : undefined
  }
  OPENING.lastIndex = found.at(-1)?.end ?? 0
  for (let match = OPENING.exec(source); match; match = OPENING.exec(source)) {
    const start = match.index
    if (VERBATIM.has(literalAt(start)?.type ?? '') || isEscaped(source, start)) continue
    const isComment = match[1] !== undefined
    const end = isComment ? endOfComment(source, OPENING.lastIndex, literalAt) : endOfAction(source, OPENING.lastIndex)
    if (end === undefined) {
      const hint = 'End it with `}}`, and pair each brace, quote and backtick within it. Write `\\{{` for two braces.'
      const opening = { start, end: start + match[0].trimEnd().length }
      rewritten.report('error', 'unclosed-action', opening, 'This action is never closed', hint)
      found.push({ start, end: source.length, isComment: true })
      return true
    }
    found.push({ start, end, isComment })
    OPENING.lastIndex = end
    const last = literalAt(end - 1)
    if (last && startOf(last) > start) return false
  }
  return true
}

function literalsOf(node: Nodes, literals: Nodes[] = []): Nodes[] {
  if ('children' in node) for (const child of node.children) literalsOf(child, literals)
  else if (node.position && (node.type === 'html' || VERBATIM.has(node.type))) literals.push(node)
  return literals
}

/** Braces within it pair up, so that neither an action nor TeX such as `x^{y^{2}}` ends it. Those in code do not count. */
function endOfComment(
  source: string,
  from: number,
  literalAt: (offset: number) => Nodes | undefined,
): number | undefined {
  for (let at = from, depth = 0; at < source.length; at++) {
    const literal = source[at] === '{' || source[at] === '}' ? literalAt(at) : undefined
    if (literal?.type === 'code' || literal?.type === 'inlineCode') at = endOf(literal) - 1
    else if (source[at] === '\\' && source[at + 1] === '{') at++
    else if (source[at] === '{') depth++
    else if (source[at] !== '}') continue
    else if (depth > 0) depth -= source[at - 1] === '\\' ? 0 : 1
    else if (source[at + 1] === '}') return at + 2
  }
  return undefined
}

const IN_ACTION = /(?<=[\s=(])(?:"(?:[^"\\]|\\[^])*"|'[^']*')|\}\}|\{\{|\n[ \t]*\n/g

function endOfAction(source: string, from: number): number | undefined {
  IN_ACTION.lastIndex = from
  let part = IN_ACTION.exec(source)?.[0]
  while (part && /^["']/.test(part)) part = IN_ACTION.exec(source)?.[0]
  return part === '}}' ? IN_ACTION.lastIndex : undefined
}

/** A comment on lines of its own takes them with it, and so splits no paragraph, list or table. */
function withItsLines({ start, end }: Action, source: string, earliest: number): Range {
  let [from, to] = [start, end]
  while (from > earliest && ' \t>'.includes(source[from - 1]!)) from--
  while (source[to] === ' ' || source[to] === '\t') to++
  if (to < source.length && source[to] !== '\n') return { start, end }
  // Nor may the spaces on its two sides join into a line break.
  return from === 0 || source[from - 1] === '\n'
    ? { start: from, end: Math.min(to + 1, source.length) }
    : { start, end: to }
}
