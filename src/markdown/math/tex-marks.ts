// Math between TeX's own marks, and between `$$` in the dialects that pair those as TeX does.
import type { Parents } from 'mdast'
import { CELL_END } from '../../source/notebook-marks.ts'
import { remembered } from '../../source/remembered.ts'
import { endOf, startOf, type Document } from '../document.ts'
import { withoutMargin, type Margin } from './blocks.ts'
import { Closers } from './closers.ts'
import { readsAsTex } from './dollars.ts'
import type { Found } from './inline.ts'
import type { MathRules } from './rules.ts'

/** The paragraph, heading or cell in which an opening stands. */
interface Within {
  prose: Parents
  margin: Margin
}

const LINE_END = /[ \t]*(?:\n|$)/y
const BLOCK_END = /[ \t]*(?:\n[ \t>]*(?:\n|\{:|$)|$)/y

export class TexMarks {
  readonly #closers: Closers
  readonly #labels = remembered(() => new Set(this.doc.source.match(/(?<=\\label)\{[^{}\n]{1,100}\}/g)))

  constructor(
    readonly doc: Document,
    readonly rules: MathRules,
    readonly isDrawnByPage: boolean,
  ) {
    this.#closers = new Closers(doc.source)
  }

  at(start: number, opening: string, within: Within): Found | undefined {
    const { rules } = this
    if (opening.includes('ref{')) return this.#reference(start, opening)
    const isBracket = /[([]$/.test(opening)
    if (isBracket && !rules.brackets.includes(opening.slice(0, -1))) return this.#warnOfBrackets(start, opening, within)
    if (opening.startsWith('\\begin') && !rules.hasBareEnvironments) return undefined
    const block = opening === '\\(' ? undefined : this.#block(start, opening, within)
    if (block) return block

    // A line of TeX may look like a list item, so the parser's paragraph can end too soon.
    const isLong = !isBracket && within.prose.type === 'paragraph'
    const limit = Math.max(endOf(within.prose), isLong ? this.#nextOf('\n\n', start) : 0)
    const found = this.#closers.of(opening, start, limit)
    // Within a line, `\[1\]` is how Markdown writes brackets.
    if (!found?.tex.trim() || (opening === '\\[' && !this.#isAlone(start, found.end))) return undefined
    const isDisplay = opening === '$$' ? rules.pairedDollars === 'display' : opening !== '\\('
    return { end: found.end, tex: trimmed(withoutMargin(found.tex, within.margin)), isUntouched: false, isDisplay }
  }

  /** From the start of a paragraph to the end of a line. */
  #block(start: number, opening: string, { prose, margin }: Within): Found | undefined {
    if (start !== startOf(prose) || prose.type === 'tableCell') return undefined
    const found = this.#closers.of(opening, start, this.#nextOf(opening === '\\[' ? '\n\n' : CELL_END, start))
    if (!found) return undefined
    const isKramdown = opening === '$$' && this.rules.pairedDollars === 'inline'
    if (!this.#follows(isKramdown ? BLOCK_END : LINE_END, found.end)) return undefined
    return { end: found.end, tex: trimmed(withoutMargin(found.tex, margin)), isBlock: true, isUntouched: false }
  }

  /** A text about LaTeX may well name `\ref{x}`, so it is math only where the post has that label. */
  #reference(start: number, written: string): Found | undefined {
    const hasLabel = this.#labels().has(written.slice(written.indexOf('{')))
    if (hasLabel && this.rules.isCorrected) return { end: start + written.length, tex: written, isUntouched: false }
    if (!hasLabel && written.startsWith('\\ref')) return undefined
    const cause = `\`${written}\` is outside math, so it is published as text`
    const hint = `Put dollars around it${hasLabel ? '' : ', and its `\\label` in an equation of this post'}.`
    const meant = hasLabel ? `$${written}$` : undefined
    return void this.doc.warn('bad-math', { offset: start, length: written.length }, cause, hint, meant)
  }

  #warnOfBrackets(start: number, opening: string, { prose }: Within): undefined {
    // GitBook writes every plain bracket so.
    if (this.rules.needsTwoDollars) return undefined
    // With two backslashes the marks reach the page, where MathJax finds them.
    const found =
      opening.length === 3 && this.isDrawnByPage ? undefined : this.#closers.of(opening, start, endOf(prose))
    if (!found || found.tex.length > 2000 || !readsAsTex(found.tex, opening.endsWith('('))) return undefined
    const dollars = opening.endsWith('(') ? '$' : '$$'
    const cause = `\`${opening}\` opens no math here, so this TeX is read as Markdown`
    const meant =
      opening.length === 2 ? dollars + (dollars === '$' ? found.tex.trim() : found.tex) + dollars : undefined
    const span = { offset: start, length: found.end - start }
    this.doc.warn('bad-math', span, cause, `Write \`${dollars}\` on each side of it.`, meant)
  }

  #isAlone(start: number, end: number): boolean {
    return /\n[ \t>]*$/.test(this.doc.source.slice(Math.max(0, start - 100), start)) && this.#follows(LINE_END, end)
  }

  #follows(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset
    return pattern.test(this.doc.source)
  }

  #nextOf(mark: string, from: number): number {
    return Math.min(this.#closers.next(mark, from), this.doc.source.length)
  }
}

/** The space of a closing `\ ` stays. */
function trimmed(tex: string): string {
  const inner = tex.trim()
  return inner.endsWith('\\') ? `${inner} ` : inner
}
