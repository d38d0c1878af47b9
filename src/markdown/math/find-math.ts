// Neither parser knows our math. Their tree says where prose is, and the source says the rest.
import type { Parents, Root } from 'mdast'
import { endOf, startOf, type Document } from '../document.ts'
import { isEscaped } from '../source-offsets.ts'
import type { Settings } from '../types.ts'
import { blockAt, insideOf, type Margin } from './blocks.ts'
import { InlineFinder } from './inline.ts'

export interface FoundMath {
  start: number
  end: number
  tex: string
  isBlock: boolean
  /** The parser made nothing of the TeX, and so its tree needs no correction. */
  isUntouched: boolean
}

const DOLLARS = /\$+/g
/** mdBook's `\\(` and `\\[` too. */
const DOLLARS_OR_BRACKET = /\$+|\\\\[([]/g

export function findMath(tree: Root, doc: Document, settings: Settings): FoundMath[] {
  const { source } = doc
  const found: FoundMath[] = []
  const opener = settings.mathBrackets ? DOLLARS_OR_BRACKET : DOLLARS
  const openerFrom = (offset: number) => {
    opener.lastIndex = offset
    let match = opener.exec(source)
    for (; match && isEscaped(source, match.index); match = opener.exec(source)) opener.lastIndex = match.index + 1
    return { start: match?.index ?? Infinity, opening: match?.[0] ?? '' }
  }
  let next = openerFrom(0)

  const read = (prose: Parents, margin: Margin) => {
    const inline = new InlineFinder(prose, margin, doc, settings.edition)
    while (next.start < endOf(prose)) {
      const { start, opening } = next
      const block = blockAt(source, start, margin)
      const isUntouched = prose.type === 'paragraph' && start === startOf(prose) && block?.end === endOf(prose)
      const math = block ? { ...block, isUntouched } : inline.at(start, opening)
      if (math) found.push({ start, ...math, isBlock: !!block })
      next = openerFrom(math?.end ?? start + opening.length)
    }
  }
  const visit = (parent: Parents, margin: Margin) => {
    for (const node of parent.children) {
      if (!node.position || endOf(node) <= next.start) continue
      if (next.start < startOf(node)) next = openerFrom(startOf(node))
      if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') read(node, margin)
      else if ('children' in node) visit(node, insideOf(node, margin, source))
      if (next.start < endOf(node)) next = openerFrom(endOf(node))
    }
  }
  visit(tree, { quotes: 0, indents: [] })
  return found
}
