import type { Code } from 'mdast'
import { replaceWithHtml, type Formula } from '../nodes.ts'
import { endOf, startOf, type Document } from '../document.ts'
import type { Survey } from '../survey.ts'
import type { MarkdownOptions } from '../types.ts'
import { escapeText } from '../write/escape.ts'

/** GitHub's `math` fences. Gives whether there were any. */
export function mathFences(code: Code[]): boolean {
  const fences = code.filter(({ lang }) => lang === 'math')
  for (const node of fences) Object.assign(node, { type: 'math' })
  return fences.length > 0
}

/** Writes math as TeX for MathJax to draw, or as MathML. */
export async function writeMath(found: Survey['math'], style: MarkdownOptions['math'], doc: Document): Promise<void> {
  const formulas = found.map((formula) => ({ node: formula.node, display: isDisplay(formula, doc.source) }))
  const contents = style === 'mathml' ? (await import('./mathml.ts')).mathml(formulas, doc) : formulas.map(mathJax)
  formulas.forEach(({ node, display }, index) => {
    const span = `<span class="math ${display ? 'display' : 'inline'}">${contents[index]}</span>`
    if (node.type === 'math') warnIfOpen(node, doc)
    replaceWithHtml(node, node.type === 'math' ? `<p>${span}</p>` : span)
  })
}

function isDisplay({ node, parent }: Survey['math'][number], source: string): boolean {
  if (node.type === 'math' || source.startsWith('\\\\[', startOf(node))) return true
  return parent.type === 'paragraph' && parent.children.length === 1 && source.startsWith('$$', startOf(node))
}

function mathJax({ node, display }: Formula): string {
  const tex = escapeText(node.value)
  if (!display) return `\\(${tex.replaceAll('\n', ' ')}\\)`
  return `\\[${tex}${node.type === 'math' && tex ? '\n' : ''}\\]`
}

function warnIfOpen(node: Formula['node'], doc: Document): void {
  const written = doc.source.slice(startOf(node), endOf(node)).trimEnd()
  if (!written.startsWith('$$') || (written.endsWith('$$') && written.includes('\n'))) return
  doc.warn(
    'bad-math',
    { offset: startOf(node), length: 2 },
    'This `$$` is never closed, so all that follows it is read as math',
    'End the math with `$$` on a line of its own, or write `\\$\\$` for two dollar signs.',
  )
}
