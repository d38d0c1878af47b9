// Neither parser knows our math. Their tree says where prose is, and the source says the rest.
import type { Parents, Root } from 'mdast'
import { endOf, startOf, type Document } from '../document.ts'
import { isEscaped } from '../source-offsets.ts'
import type { Settings } from '../types.ts'
import { blockAt, insideOf, type Margin } from './blocks.ts'
import { InlineFinder, type Found } from './inline.ts'
import { isDrawnByPage, OPENER, rulesOf } from './rules.ts'
import { TexMarks } from './tex-marks.ts'

export interface FoundMath extends Found {
  start: number
}

/**
 * The math from an offset on. It `isCutShort` where the parser took a line of TeX, such as `~~~~ x`, for the start of
 * code or HTML, so that the tree is wrong about what follows that formula.
 */
export function findMath(
  tree: Root,
  doc: Document,
  settings: Settings,
  from = 0,
): { found: FoundMath[]; isCutShort: boolean } {
  const { source } = doc
  const found: FoundMath[] = []
  const rules = rulesOf(settings)
  const texMarks = new TexMarks(doc, rules, isDrawnByPage(settings))
  const openerFrom = (offset: number) => {
    OPENER.lastIndex = offset
    let match = OPENER.exec(source)
    for (; match && isEscaped(source, match.index); match = OPENER.exec(source)) OPENER.lastIndex = match.index + 1
    OPENER.lastIndex = 0
    return { start: match?.index ?? Infinity, opening: match?.[0] ?? '' }
  }
  let next = openerFrom(from)
  let isCutShort = false

  const read = (prose: Parents, margin: Margin) => {
    const inline = new InlineFinder(prose, margin, doc, rules)
    const mathAt = (start: number, opening: string): Found | undefined => {
      if (opening === '$' && rules.needsTwoDollars) return undefined
      const isDollars = opening[0] === '$' && !(opening === '$$' && rules.pairedDollars)
      if (!isDollars && !(opening.length === 3 && rules.brackets.includes('\\\\')))
        return inline.isProse(start) ? texMarks.at(start, opening, { prose, margin }) : undefined
      const block = blockAt(source, start, margin)
      if (!block) return inline.at(start, opening)
      const isUntouched = prose.type === 'paragraph' && start === startOf(prose) && block.end === endOf(prose)
      return { end: block.end, tex: block.tex, isBlock: true, isUntouched }
    }
    while (next.start < endOf(prose)) {
      const { start, opening } = next
      const math = mathAt(start, opening)
      if (math) found.push({ start, ...math })
      next = openerFrom(math?.end ?? start + opening.length)
    }
  }
  const visit = (parent: Parents, margin: Margin) => {
    for (const node of parent.children) {
      if (isCutShort || !node.position || endOf(node) <= next.start) continue
      isCutShort = (node.type === 'code' || node.type === 'html') && startOf(node) < (found.at(-1)?.end ?? 0)
      if (next.start < startOf(node)) next = openerFrom(startOf(node))
      if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') read(node, margin)
      else if ('children' in node) visit(node, insideOf(node, margin, source))
      if (next.start < endOf(node)) next = openerFrom(endOf(node))
    }
  }
  visit(tree, { quotes: 0, indents: [] })
  return { found, isCutShort }
}
