// What each line of a post is, for syntax that must be found before the post is parsed.
import { CodeFences } from '../../../source/code-fences.ts'
import { widthOf } from '../../blocks/margins.ts'
import type { Range } from '../../source.ts'

export interface Line {
  text: string
  offset: number
  kind: 'blank' | 'text' | 'opening' | 'code' | 'closing'
  /** In columns, and how many of them no list item or footnote around it accounts for. */
  indent: number
  excess: number
  /** The excess of the items around it. */
  inherited: number
}

const ITEM = /^(?:[-*+]|\d{1,9}[.)])(?:[ \t]{1,4}(?=\S)|$)/
const FOOTNOTE = /^\[\^[^\]\s]{1,200}\]:/
const INTERRUPTS = /^(?:[#<>]|:::|\{%|```|~~~)/

export function* linesOf(source: string, from = 0): Generator<Line> {
  const fences = new CodeFences()
  const items: { column: number; inherited: number }[] = []
  let [offset, isInParagraph] = [from, false]
  let fence = { indent: 0, excess: 0, inherited: 0 }
  while (offset <= source.length) {
    const end = source.indexOf('\n', offset)
    const text = source.slice(offset, end < 0 ? undefined : end)
    const rest = text.trimStart()
    const kind = fences.read(text) ?? (rest ? 'text' : 'blank')
    if (kind === 'text' || kind === 'opening') {
      const indent = widthOf(/^[ \t]*/.exec(text)![0])
      const marker = ITEM.exec(rest)?.[0].length ?? (FOOTNOTE.test(rest) ? 4 : 0)
      // A paragraph's later lines need not be indented.
      if (!isInParagraph || marker || INTERRUPTS.test(rest)) while (indent < (items.at(-1)?.column ?? 0)) items.pop()
      const { column = 0, inherited = 0 } = items.at(-1) ?? {}
      fence = { indent, excess: Math.max(0, indent - column), inherited }
      if (marker) items.push({ column: indent + Math.max(2, marker), inherited: inherited + fence.excess })
    }
    yield { text, offset, kind, ...fence }
    isInParagraph = kind === 'text'
    offset += text.length + 1
  }
}

/** A function that gives the end of the block of code that an offset is in. It is asked in order. */
export function codeBlocksOf(
  source: string,
  hasIndentedCode: boolean,
  from = 0,
): (offset: number) => number | undefined {
  const lines = linesOf(source, from)
  let [end, isCode, mayStartCode] = [from - 1, false, true]
  return (offset) => {
    while (end < offset) {
      const { text, offset: start, kind, excess } = lines.next().value as Line
      const isIndented: boolean = hasIndentedCode && kind === 'text' && excess >= 4 && mayStartCode
      isCode = isIndented || (kind !== 'text' && kind !== 'blank')
      mayStartCode = isCode || kind === 'blank'
      end = start + text.length
    }
    return isCode ? end : undefined
  }
}

/** Where lines must be read afresh after a comment or script, since a fence in it opens no code. */
export function lineAfterFence(source: string, start: number, end: number): number | undefined {
  return (/\n[ \t>]*(?:```|~~~)/.test(source.slice(start, end)) && source.indexOf('\n', end) + 1) || undefined
}

/** What stands before an offset on its line, and after another on its own. Either is cut short on a long line. */
export function around(text: string, { start, end }: Range): [before: string, after: string] {
  return [
    text
      .slice(Math.max(0, start - 500), start)
      .split('\n')
      .at(-1)!,
    text.slice(end, end + 500).split('\n', 1)[0]!,
  ]
}
