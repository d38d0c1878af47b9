// Neither parser knows our math. Their tree says where prose is, and the source says the rest.
import type { Nodes, Parents, Root } from 'mdast'
import { endOf, startOf, type Post } from '../post.ts'
import { isEscaped } from '../source-offsets.ts'
import type { Dialect } from '../types.ts'
import { blockAt, insideOf, withoutMargin, type Margin } from './blocks.ts'
import { cannotClose, readsAsProse } from './dollars.ts'

export interface FoundMath {
  start: number
  end: number
  tex: string
  isBlock: boolean
  /** The parser made nothing of the TeX, and so its tree needs no correction. */
  isUntouched: boolean
}

/** Text or a code span, or the text of an image. */
interface Leaf {
  type: Nodes['type']
  start: number
  end: number
}

const DOLLARS = /\$+/g
/** mdBook's `\\(` and `\\[` too. */
const DOLLARS_OR_BRACKET = /\$+|\\\\[([]/g

export function findMath(tree: Root, post: Post, dialect: Dialect): FoundMath[] {
  const finder = new Finder(post, dialect)
  finder.visit(tree, { quotes: 0, indents: [] })
  return finder.found
}

class Finder {
  readonly found: FoundMath[] = []
  readonly #opener: RegExp
  /** The next thing that may open math. */
  #at = 0
  #opening = ''

  constructor(
    readonly post: Post,
    readonly dialect: Dialect,
  ) {
    this.#opener = dialect.inTree ? DOLLARS_OR_BRACKET : DOLLARS
    this.#skipTo(0)
  }

  visit(parent: Parents, margin: Margin): void {
    for (const node of parent.children) {
      if (!node.position || endOf(node) <= this.#at) continue
      if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') this.#read(node, margin)
      else if ('children' in node) this.visit(node, insideOf(node, margin, this.post.source))
      if (this.#at < endOf(node)) this.#skipTo(endOf(node))
    }
  }

  #skipTo(offset: number): void {
    const { source } = this.post
    let match: RegExpExecArray | null = null
    do {
      this.#opener.lastIndex = match ? match.index + 1 : offset
      match = this.#opener.exec(source)
    } while (match && isEscaped(source, match.index))
    this.#at = match?.index ?? Infinity
    this.#opening = match?.[0] ?? ''
  }

  #read(prose: Parents, margin: Margin): void {
    const { source } = this.post
    const leaves = leavesOf(prose, source)
    let index = 0
    while (this.#at < endOf(prose)) {
      const start = this.#at
      while (leaves[index] && leaves[index]!.end <= start) index++
      const leaf = leaves[index]
      const mayOpen = leaf && leaf.start <= start && leaf.type !== 'inlineCode'
      const block = blockAt(source, start, margin)
      const math = block ?? (mayOpen ? this.#inline(endOf(prose), leaves, margin) : undefined)
      if (math) {
        const isUntouched = block
          ? prose.type === 'paragraph' && start === startOf(prose) && math.end === endOf(prose)
          : leaf!.type === 'text' && math.end <= leaf!.end && !/(?<!\[[^[\]]{0,99})\]/.test(math.tex)
        this.found.push({ start, ...math, isBlock: !!block, isUntouched })
      }
      this.#skipTo(math?.end ?? start + this.#opening.length)
    }
  }

  #inline(limit: number, leaves: Leaf[], margin: Margin): { end: number; tex: string } | undefined {
    const { source } = this.post
    const [start, opening] = [this.#at, this.#opening]
    const from = start + opening.length
    const close = closerOf(opening, source, from, limit, margin)
    if (close < 0) return undefined
    const end = close + opening.length
    const written = source.slice(from, close)
    const tex = written.includes('\n') ? withoutMargin(written, margin) : written
    const closesInCode = leaves.some((leaf) => leaf.type === 'inlineCode' && leaf.start < close && close < leaf.end)
    if (opening[0] !== '$')
      return closesInCode ? undefined : { end, tex: tex.replace(/\\([!-/:-@[-`{-~])/g, '$1').trim() }

    const [before, after] = [source.slice(Math.max(0, start - 2), start), source.slice(end, end + 2)]
    if (opening === '$' && cannotClose(tex, after)) return undefined
    const quoted = opening === '$' && this.dialect.edition > 1 && /^(`+)([^`](?:[^]*[^`])?)\1$/.exec(tex)
    if (quoted) return { end, tex: unpadded(quoted[2]!) }
    if (closesInCode || (opening === '$' && readsAsProse(before, tex, after))) {
      if (this.dialect.edition > 1) return undefined
      const cause = 'The text from this `$` to the next is read as math'
      const hint = 'Write `\\$` for a dollar sign, or set `edition: 2`, which reads this as text.'
      this.post.warn('lost-text', { offset: start, length: opening.length }, cause, hint)
    }
    return { end, tex: unpadded(tex) }
  }
}

/** As a code span is closed by as many backticks, so is math by as many dollars. A block of math comes first. */
function closerOf(opening: string, source: string, from: number, limit: number, margin: Margin): number {
  const closing = opening[0] === '$' ? opening : opening.endsWith('(') ? '\\\\)' : '\\\\]'
  const rest = source.slice(from, limit)
  for (const { 0: mark, index } of rest.matchAll(opening[0] === '$' ? /\\[\\$]|\$+/g : /\\\\[)\]]/g)) {
    if (mark.startsWith('$$') && blockAt(source, from + index, margin)) break
    if (mark === closing) return from + index
  }
  return -1
}

function unpadded(tex: string): string {
  return /^[ \n]/.test(tex) && /[ \n]$/.test(tex) && /[^ \n]/.test(tex) ? tex.slice(1, -1) : tex
}

function leavesOf(parent: Parents, source: string, leaves: Leaf[] = []): Leaf[] {
  for (const node of parent.children) {
    const [type, start, end] = [node.type, startOf(node), endOf(node)]
    if (type === 'text' || type === 'inlineCode') leaves.push({ type, start, end })
    else if (type === 'image') leaves.push({ type, start, end: source.lastIndexOf('](', end) })
    else if (type === 'imageReference') leaves.push({ type, start, end })
    // The text of an autolink is its URL.
    else if ('children' in node && (type !== 'link' || source[start] === '[')) leavesOf(node, source, leaves)
  }
  return leaves
}
