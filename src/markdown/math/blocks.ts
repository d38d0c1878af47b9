import type { Nodes } from 'mdast'
import { startOf } from '../document.ts'

/** What starts each line of a block: so many `>`, and then the indentation of the list items after the last. */
export interface Margin {
  quotes: number
  /** Outermost first. */
  indents: number[]
}

const MARKER = String.raw`(?:[-+*]|\d{1,9}[.)])`
const ITEM_START = new RegExp(String.raw`[ \t]*${MARKER}(?:[ \t]{1,4}(?=\S))?`, 'y')
const BEFORE_BLOCK = new RegExp(String.raw`^(?:[ \t>]|${MARKER}[ \t]|\[\^[^\]\s]+\]:)*$`)
const OPENING_LINE = /(\$\$+)[ \t]*(?![ \t])([^$\n]*)$/my
/** No margin is wider, since nesting has its limit. */
const WIDEST = 1500

export function insideOf(node: Nodes, { quotes, indents }: Margin, source: string): Margin {
  if (node.type === 'blockquote') return { quotes: quotes + 1, indents: [] }
  if (node.type === 'footnoteDefinition') return { quotes, indents: [...indents, (indents.at(-1) ?? 0) + 4] }
  if (node.type !== 'listItem') return { quotes, indents }
  ITEM_START.lastIndex = startOf(node)
  const marker = ITEM_START.exec(source)?.[0] ?? ''
  const width = afterQuotes(lineBefore(source, startOf(node)) + marker).length
  return { quotes, indents: [...indents, /\s$/.test(marker) ? width : width + 1] }
}

/** From a line that starts with `$$` and has no other dollar, to one that ends with `$$` or to the margin's end. */
export function blockAt(source: string, start: number, margin: Margin): { end: number; tex: string } | undefined {
  OPENING_LINE.lastIndex = start
  const [opening, fence, first] = OPENING_LINE.exec(source) ?? []
  const before = opening && lineBefore(source, start)
  if (before === undefined || !BEFORE_BLOCK.test(before)) return undefined
  // The line may have left some of the paragraph's quotes and items.
  const quotes = before.split('>').length - 1
  const column = afterQuotes(before).length
  const indent = (quotes === margin.quotes && margin.indents.findLast((each) => each <= column)) || 0
  if (column - indent > 3 && !/[^ ]/.test(afterQuotes(before))) return undefined

  const lines = first ? [first] : []
  let end = start + opening!.length
  while (end + 1 < source.length) {
    const lineEnd = (source.indexOf('\n', end + 1) + 1 || source.length + 1) - 1
    const line = source.slice(end + 1, lineEnd)
    const inside = insideMargin(line, quotes, indent, column)
    if (inside === undefined) return { end, tex: lines.join('\n').replace(/\n$/, '') }
    end = lineEnd
    const isLast = inside.trimEnd().endsWith(fence!)
    const tex = isLast ? withoutFence(inside) : inside
    if (tex || !isLast) lines.push(tex)
    if (isLast) break
  }
  return { end, tex: lines.join('\n') }
}

/** Text that runs over several lines of a paragraph, less what starts each. */
export function withoutMargin(text: string, { quotes, indents }: Margin): string {
  if (!text.includes('\n')) return text
  const indent = indents.at(-1) ?? 0
  return text.replace(/(?<=\n).+/g, (line) => insideMargin(line, quotes, indent, indent) ?? line)
}

/** A line less its quotes and up to `most` columns. Nothing where it lacks a quote or the `least` columns. */
function insideMargin(line: string, quotes: number, least: number, most: number): string | undefined {
  let at = 0
  let column = 0
  const skipSpace = (limit: number) => {
    for (; column < limit && (line[at] === ' ' || line[at] === '\t'); at++)
      column += line[at] === ' ' ? 1 : 4 - (column % 4)
  }
  let base = 0
  for (let quote = 0; quote < quotes; quote++) {
    skipSpace(Infinity)
    if (line[at++] !== '>') return undefined
    base = ++column + (line[at] === ' ' || line[at] === '\t' ? 1 : 0)
  }
  skipSpace(base + most)
  if (column < base + least && at < line.length) return undefined
  // A tab that is only partly indentation leaves spaces.
  return ' '.repeat(Math.max(0, column - base - most)) + line.slice(at)
}

function withoutFence(line: string): string {
  let end = line.trimEnd().length
  while (line[end - 1] === '$') end--
  return line.slice(0, end).trimEnd()
}

function lineBefore(source: string, offset: number): string {
  const near = source.slice(Math.max(0, offset - WIDEST), offset)
  return near.slice(near.lastIndexOf('\n') + 1)
}

/** What follows the last `>` and its space, with tabs made spaces. */
function afterQuotes(text: string): string {
  let spaced = ''
  for (const character of text) spaced += character === '\t' ? ' '.repeat(4 - (spaced.length % 4)) : character
  return spaced.replace(/^.*> ?/, '')
}
