// Math in raw HTML, such as a `<figcaption>`, which the parser does not look into.
import { decodeHTMLStrict } from 'entities/decode'
import type { Html } from 'mdast'
import { visitTags } from '../../html/tags.ts'
import { groupBy } from '../../source/groups.ts'
import { spanOf, type Document } from '../document.ts'
import { editHtml, htmlOffsets } from '../html-offsets.ts'
import type { Formula } from '../nodes.ts'
import { isEscaped } from '../source-offsets.ts'
import type { Settings } from '../types.ts'
import { Closers } from './closers.ts'
import { cannotClose, readsAsProse } from './dollars.ts'
import { isDrawnByPage, OPENER, rulesOf } from './rules.ts'

export interface HtmlFormula extends Formula {
  html: Html
  /** In the value of `html`. */
  start: number
  end: number
}

const LITERAL = /^(?:code|pre|kbd|samp|tt|script|style|textarea|template|svg|math|title|select|iframe|noscript)$/
const MAY_OPEN = /\$|\\[([ber]/

/** Edition 1 leaves it as text, with a warning. */
export function mathInHtml(nodes: Html[], doc: Document, settings: Settings): HtmlFormula[] {
  const written = nodes.filter(({ isFinished }) => !isFinished)
  if (!written.some(({ value }) => MAY_OPEN.test(value))) return []
  const { isCorrected, needsTwoDollars } = rulesOf(settings)
  // In a template that loads MathJax, all but `$x$` has always been drawn.
  const isLeftToPage = isDrawnByPage(settings) && !settings.macros && (settings.dialect ?? 'mdbook') === 'mdbook'
  const formulas: HtmlFormula[] = []
  let literals = 0
  for (const html of written) {
    let offsets: Uint32Array | undefined
    const read = (from: number, to: number) => {
      for (const { opening, tex, ...range } of formulasIn(html.value.slice(from, to))) {
        if (opening === '$' ? needsTwoDollars : isLeftToPage) continue
        const [start, end] = [from + range.start, from + range.end]
        offsets ??= htmlOffsets(html, doc.source)
        const position = doc.position(offsets[start] ?? 0, (offsets[end - 1] ?? 0) + 1)
        const node = { type: 'inlineMath', value: decodeHTMLStrict(tex), position } as const
        const display = /^\\(?:\[|begin)/.test(opening) || (opening === '$$' && standsAlone(html.value, start, end))
        if (isCorrected) formulas.push({ node, display, isInHtml: true, html, start, end })
        else {
          const hint = 'Set `edition: 2`, or put a blank line after the tag above it.'
          doc.warn('bad-math', spanOf(node), 'This math is in raw HTML, so it is published as text', hint)
        }
      }
    }
    visitTags(html.value, {
      tag: ({ name, isSelfClosed }) => void (LITERAL.test(name) && !isSelfClosed && literals++),
      close: (name) => void (LITERAL.test(name) && literals > 0 && literals--),
      text: (from, to) => void (literals === 0 && read(from, to)),
    })
  }
  return formulas
}

function* formulasIn(text: string): Generator<{ opening: string; tex: string; start: number; end: number }> {
  if (!MAY_OPEN.test(text)) return
  const closers = new Closers(text)
  const opener = new RegExp(OPENER)
  for (let match; (match = opener.exec(text));) {
    const { 0: opening, index: start } = match
    if (isEscaped(text, start) || /^(?:\\\\|\${3}|\\ref)/.test(opening)) continue
    const found = opening.startsWith('\\eqref')
      ? { tex: opening, end: opener.lastIndex }
      : closers.of(opening, start, text.length)
    if (!found?.tex.trim()) continue
    const [before, after] = [text.slice(Math.max(0, start - 2), start), text.slice(found.end, found.end + 2)]
    const isProse = () =>
      /^\s|\s$/.test(found.tex) || cannotClose(found.tex, after) || readsAsProse(before, found.tex, after)
    if (opening === '$' && isProse()) continue
    opener.lastIndex = found.end
    yield { opening, start, ...found }
  }
}

/** No word shares its line within the element. */
function standsAlone(html: string, start: number, end: number): boolean {
  return (
    /[>\n][ \t]*$/.test(html.slice(Math.max(0, start - 50), start)) &&
    /^[ \t]*(?:[<\n]|$)/.test(html.slice(end, end + 50))
  )
}

/** Writes each formula's HTML in its place. They are in order. */
export function replaceInHtml(written: Map<HtmlFormula, string>, doc: Document): void {
  for (const [node, formulas] of groupBy(written, ([{ html }]) => html)) {
    const edits = formulas.map(([{ start, end }, text]) => ({ start, end, text }))
    editHtml(node, htmlOffsets(node, doc.source), edits)
  }
}
