import type { Code } from 'mdast'
import { replaceWithHtml, type Formula } from '../nodes.ts'
import { endOf, startOf, type Document } from '../document.ts'
import type { Survey } from '../survey.ts'
import type { Settings } from '../types.ts'
import { escapeText } from '../write/escape.ts'
import { mathInHtml, replaceInHtml, type HtmlFormula } from './in-html.ts'
import { mathJax } from './mathjax.ts'
import { DISPLAY_ONLY } from './rules.ts'

/** GitHub's `math` fences. Gives whether there were any. */
export function mathFences(code: Code[]): boolean {
  const fences = code.filter(({ lang }) => lang === 'math')
  for (const node of fences) Object.assign(node, { type: 'math' })
  return fences.length > 0
}

/** Writes math as TeX for MathJax to draw, or as MathML. Gives whether that may have made links. */
export async function writeMath(survey: Survey, settings: Settings, doc: Document): Promise<boolean> {
  const { math: style, macros } = settings
  const inHtml = style === 'off' ? [] : mathInHtml(survey.html, doc, settings)
  const formulas: (Formula | HtmlFormula)[] = [
    ...survey.math.map((formula) => ({ node: formula.node, display: isDisplay(formula, doc.source) })),
    ...inHtml,
  ]
  if (formulas.length === 0) return false
  if (inHtml.length > 0) formulas.sort((a, b) => startOf(a.node) - startOf(b.node))
  if (style === 'mathml') for (const formula of formulas) formula.display ||= DISPLAY_ONLY.test(formula.node.value)
  const hasLinks = style === 'mathml' && formulas.some(({ node }) => macros ?? node.value.includes('ref'))
  const convert = style === 'mathml' ? (await import('./mathml.ts')).mathml : mathJax
  const forHtml = new Map<HtmlFormula, string>()
  convert(formulas, doc, macros).forEach((content, index) => {
    const formula = formulas[index]!
    const { node, display } = formula
    const span = `<span class="math ${display ? 'display' : 'inline'}">${content ?? escapeText(node.value)}</span>`
    if (node.type === 'math') warnIfOpen(node, doc)
    if (!('html' in formula)) replaceWithHtml(node, node.type === 'math' ? `<p>${span}</p>` : span)
    else if (content !== undefined) forHtml.set(formula, span)
  })
  replaceInHtml(forHtml, doc)
  return hasLinks
}

function isDisplay({ node, parent }: Survey['math'][number], source: string): boolean {
  if (node.type === 'math' || node.isDisplay) return true
  return parent.type === 'paragraph' && parent.children.length === 1 && source.startsWith('$$', startOf(node))
}

function warnIfOpen(node: Formula['node'], doc: Document): void {
  const written = doc.source.slice(startOf(node), endOf(node)).trimEnd()
  if (!written.startsWith('$$')) return
  const inner = written.search(/(?<![\\$])(?<!^)\$\$[ \t]*[^\s$]/)
  if (inner > 0) {
    const cause = 'This `$$` does not end the math, because more follows it on its line'
    const hint =
      'Move the rest to the next line. To number an equation, put it in `\\begin{equation}` with a `\\label`.'
    return void doc.warn('bad-math', { offset: startOf(node) + inner, length: 2 }, cause, hint)
  }
  if (written.endsWith('$$') && /[^$]/.test(written)) return
  doc.warn(
    'bad-math',
    { offset: startOf(node), length: 2 },
    'This `$$` is never closed, so all that follows it is read as math',
    'End the math with `$$` on a line of its own, or write `\\$\\$` for two dollar signs.',
  )
}
