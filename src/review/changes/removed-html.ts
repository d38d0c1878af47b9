import { decodeHTML } from 'entities/decode'
import { VOID } from '../../html/elements.ts'
import { escapeHtml } from '../../html/escape.ts'
import { rewriteHtmlUrls } from '../../html/rewrite.ts'
import { WITHHELD, type PageDiff } from '../diff/page-diff.ts'
import { UNSEEN, type Whole } from '../page/elements.ts'
import type { Passage, Piece } from '../page/passages.ts'
import { partOf, piecesIn } from '../page/ranges.ts'
import { isElement, type Element, type Node } from '../page/tree.ts'

/** What would load or run something if it were put back. Its label stands for it. */
const ACTIVE = /^(iframe|object|embed|canvas|select|textarea|xmp)$/
const LEFT_OUT = /^(id|name|for|on.*|autofocus|autoplay|aria-current|.*[^\w:-].*)$/

/** `change` numbers the stops that the keys jump between. */
export function openMark(name: 'ins' | 'del', change: number, whole?: Whole): string {
  const isFigure = whole && !/^(math|input)$/.test(whole.element.name)
  return `<${name} data-goo="${change}"${whole ? ` data-goo-whole="${isFigure ? 'figure' : ''}"` : ''}>`
}

/** Writes what a page has lost anew from its tree, so that every tag is closed and no id or script comes back. */
export class RemovedHtml {
  private readonly pieces: Map<Node, Piece>

  constructor(
    private readonly diff: PageDiff,
    private readonly oldUrl: (url: string, tag: string) => string | undefined,
  ) {
    const gone = diff.steps.flatMap((step) => (step.new ? [] : step.old.pieces))
    this.pieces = new Map(gone.map((piece) => [piece.node, piece]))
  }

  block(block: Element, change: number): string {
    const write = (node: Node): string => {
      const piece = this.pieces.get(node)
      if (piece?.whole) return this.whole(piece.whole, change)
      if (!isElement(node)) return piece ? `${openMark('del', change)}${escapeHtml(piece.text)}</del>` : ' '
      if (UNSEEN.has(node.name)) return ''
      const isFrame = /^(html|head|body|main|form)$/.test(node.name)
      const element = isFrame ? { ...node, name: 'div' } : node
      return tagAround(
        element,
        node.children.map(write).join(''),
        node === block ? ` data-goo-removed="${change}"` : '',
      )
    }
    return this.moved(write(block))
  }

  /** A range of a passage, without its inline markup. */
  words(passage: Passage, from: number, to: number, change: number, after = ''): string {
    const marked = (text: string) => text && `${openMark('del', change)}${escapeHtml(text)}</del>`
    if (this.diff.withheld.has(passage)) return marked(from < to ? WITHHELD + after : '')
    let [html, text] = ['', '']
    for (const piece of piecesIn(passage, from, to)) {
      if (!piece.whole) text += partOf(piece, from, to)
      else [html, text] = [html + marked(text) + this.moved(this.whole(piece.whole, change)), '']
    }
    return html + marked(text + after)
  }

  private whole(whole: Whole, change: number): string {
    const { html } = this.diff.old
    const write = (node: Node): string => {
      if (!isElement(node)) return escapeHtml(decodeHTML(html.slice(node.start, node.end)))
      if (node.name === 'script' || node.name === '!' || ACTIVE.test(node.name)) return ''
      // A drawing's parts refer to one another by id.
      const { id } = whole.element.name === 'svg' ? node.attributes : {}
      return tagAround(node, node.children.map(write).join(''), id ? ` id="${escapeHtml(id)}"` : '')
    }
    const isInert = !ACTIVE.test(whole.element.name)
    return `${openMark('del', change, whole)}${isInert ? write(whole.element) : escapeHtml(whole.label)}</del>`
  }

  private moved(html: string): string {
    return rewriteHtmlUrls(html, ({ url, tag }) => this.oldUrl(url, tag))
  }
}

function tagAround({ name, attributes }: Element, content: string, extra: string): string {
  const kept = Object.entries(attributes).filter(([key]) => !LEFT_OUT.test(key))
  const start = `<${name}${extra}${kept.map(([key, value]) => ` ${key}="${escapeHtml(value)}"`).join('')}>`
  return VOID.has(name) ? start : `${start}${content}</${name}>`
}
