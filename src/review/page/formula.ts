import { decodeHTML } from 'entities/decode'
import { isElement, type Node } from './tree.ts'

/** The signs that stand between an element's children. */
const SIGNS = new Map(
  Object.entries({ mfrac: '/', msup: '^', msub: '_', msubsup: '_^', mover: '^', munder: '_', munderover: '_^' }),
)

/** MathML on one line. Its text alone would read a half as 12. */
export function formulaText(node: Node, html: string): string {
  if (!isElement(node))
    return decodeHTML(html.slice(node.start, node.end))
      .replace(/[\u2061-\u2064]/g, '')
      .trim()
  if (node.name.startsWith('annotation')) return ''
  const parts = node.children.map((child) => formulaText(child, html)).filter(Boolean)
  const grouped = (part: string) => (/^(.|[\d.]+)$/u.test(part) ? part : `(${part})`)
  const signs = SIGNS.get(node.name)
  if (signs) return parts.map((part, index) => (signs[index - 1] ?? '') + grouped(part)).join('')
  if (node.name === 'msqrt') return `√${grouped(parts.join(''))}`
  return parts.join(node.name === 'mtable' ? '; ' : node.name === 'mtr' ? ' ' : '')
}
