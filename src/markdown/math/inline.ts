import type { Nodes, Parents } from 'mdast'
import { countUpTo } from '../../source/source-file.ts'
import { endOf, startOf, type Document } from '../document.ts'
import { blockAt, withoutMargin, type Margin } from './blocks.ts'
import { cannotClose, isPlainlyTex, readsAsProse } from './dollars.ts'
import type { MathRules } from './rules.ts'

export interface Found {
  end: number
  tex: string
  /** It is a block of its own. */
  isBlock?: boolean
  /** It is set on a line of its own, within its paragraph. */
  isDisplay?: boolean
  /** The parser made nothing of the TeX, and so its tree needs no correction. */
  isUntouched: boolean
}

/** Text, or the text of an image. */
interface Leaf {
  type: Nodes['type']
  start: number
  end: number
  /** The link whose text it is. */
  link?: Nodes
}

const QUOTED = /^(`+)([^`](?:[^]*[^`])?)\1$/
/** It could end a link's text, though the parser shows it as text. */
const LONE_BRACKET = /\](?<!\[[^[\]]{0,99}\])/

/** The math within one paragraph, heading or cell. */
export class InlineFinder {
  readonly #leaves: Leaf[]
  readonly #starts: number[]
  /** By opening: how far it is known to have no closing. */
  readonly #unclosedTo = new Map<string, number>()

  constructor(
    readonly prose: Parents,
    readonly margin: Margin,
    readonly doc: Document,
    readonly rules: MathRules,
  ) {
    this.#leaves = leavesOf(prose, doc.source)
    this.#starts = this.#leaves.map(({ start }) => start)
  }

  at(start: number, opening: string): Found | undefined {
    const leaf = this.#proseAt(start)
    const close = leaf && this.#closerOf(opening, start + opening.length)
    if (close === undefined) return undefined
    const end = close + opening.length
    const written = withoutMargin(this.doc.source.slice(start + opening.length, close), this.margin)
    const tex = this.#texOf(written, opening, start, close)
    if (tex === undefined) return undefined
    const isUntouched = leaf!.type === 'text' && end <= leaf!.end && !LONE_BRACKET.test(tex)
    const isDisplay = opening === '\\\\[' || (opening === '$$' && this.#isDisplay(start, end))
    return { end, tex, isUntouched, isDisplay }
  }

  isProse(offset: number): boolean {
    return !!this.#proseAt(offset)
  }

  /** `$$x$$` with a line of its own in a longer paragraph. */
  #isDisplay(start: number, end: number): boolean {
    const { prose, doc } = this
    const [isFirst, isLast] = [start === startOf(prose), end === endOf(prose)]
    const startsLine = isFirst || /\n[ \t>]*$/.test(doc.source.slice(Math.max(0, start - 100), start))
    const endsLine = isLast || /^[ \t]*\\?\n/.test(doc.source.slice(end, end + 100))
    if (prose.type !== 'paragraph' || !startsLine || !endsLine || (isFirst && isLast)) return false
    if (this.rules.isCorrected) return true
    const cause = 'This `$$` is within a paragraph, so its math is set in the line of text'
    doc.warn('bad-math', { offset: start, length: 2 }, cause, 'Put blank lines around it, or set `edition: 2`.')
    return false
  }

  /** Gives `undefined` where the two marks are not those of math. */
  #texOf(written: string, opening: string, start: number, close: number): string | undefined {
    const closing = this.#proseAt(close)
    // mdBook reads its math as Markdown first.
    if (opening[0] !== '$') return closing && written.replace(/\\([!-/:-@[-`{-~])/g, '$1').trim()
    const { source } = this.doc
    const { isCorrected } = this.rules
    const [before, after] = [source.slice(Math.max(0, start - 2), start), source.slice(close + 1, close + 3)]
    const isSingle = opening === '$'
    if (isSingle && cannotClose(written, after)) return undefined
    const quoted = isSingle && isCorrected && QUOTED.exec(written)
    if (quoted) return unpadded(quoted[2]!)
    // GitHub's way to write a dollar sign.
    const isInSpan = (at: number) => source.startsWith('<span>$</span>', at - '<span>'.length)
    const leavesLink = closing?.link !== this.#proseAt(start)!.link && !isPlainlyTex(written)
    const isProse =
      isSingle && (leavesLink || isInSpan(start) || isInSpan(close) || readsAsProse(before, written, after))
    if (closing && !isProse) return unpadded(written)
    if (isCorrected) return undefined
    const cause = 'The text from this `$` to the next is read as math'
    const hint = 'Write `\\$` for a dollar sign, or set `edition: 2`, which tells the two apart.'
    this.doc.warn('lost-text', { offset: start, length: opening.length }, cause, hint)
    return unpadded(written)
  }

  /** Not in code, a tag or a URL. */
  #proseAt(offset: number): Leaf | undefined {
    const leaf = this.#leaves[countUpTo(this.#starts, offset) - 1]
    return leaf && offset < leaf.end ? leaf : undefined
  }

  /** As a code span is closed by as many backticks, so is math by as many dollars. A block of math comes first. */
  #closerOf(opening: string, from: number): number | undefined {
    if (from < (this.#unclosedTo.get(opening) ?? 0)) return undefined
    const { source } = this.doc
    const closing = opening.replace('(', ')').replace('[', ']')
    const marks = source.slice(from, endOf(this.prose)).matchAll(opening[0] === '$' ? /\\[\\$]|\$+/g : /\\\\[)\]]/g)
    for (const { 0: mark, index } of marks) {
      if (mark.startsWith('$$') && blockAt(source, from + index, this.margin)) {
        this.#unclosedTo.set(opening, from + index)
        return undefined
      }
      if (mark === closing) return from + index
    }
    this.#unclosedTo.set(opening, Infinity)
    return undefined
  }
}

function unpadded(tex: string): string {
  return /^[ \n]/.test(tex) && /[ \n]$/.test(tex) && /[^ \n]/.test(tex) ? tex.slice(1, -1) : tex
}

function leavesOf(parent: Parents, source: string, leaves: Leaf[] = [], link?: Nodes): Leaf[] {
  for (const node of parent.children) {
    if (!node.position) continue
    const [type, start, end] = [node.type, startOf(node), endOf(node)]
    if (type === 'text' || type === 'imageReference') leaves.push({ type, start, end, link })
    else if (type === 'image') leaves.push({ type, start, end: source.lastIndexOf('](', end), link })
    // The text of an autolink is its URL.
    else if ('children' in node && (type !== 'link' || source[start] === '['))
      leavesOf(node, source, leaves, type.startsWith('link') ? node : link)
  }
  return leaves
}
