import type {
  Blockquote,
  TableCell,
  Code,
  Definition,
  Heading,
  Html,
  Image,
  ImageReference,
  InlineCode,
  Link,
  LinkReference,
  Nodes,
  Root,
} from 'mdast'
import { untrimmedTextOf } from '../html/text.ts'
import { LIMITS } from '../source/limits.ts'
import { count } from '../source/quantities.ts'
import { tooDeep } from './limits.ts'
import type { BlockMath, Container, InlineMath } from './nodes.ts'
import { Refusal, spanOf, startOf } from './document.ts'
import type { Prose } from './prose.ts'
import { WordCounter } from './words.ts'

/** The nodes of a tree by kind, in order, from a single walk. It also holds the tree to the limits. */
export class Survey {
  readonly headings: Heading[] = []
  /** Those with text of their own. */
  readonly prose: { parent: Prose; inLink: boolean }[] = []
  readonly code: Code[] = []
  readonly inlineCode: InlineCode[] = []
  readonly containers: Container[] = []
  readonly math: { node: BlockMath | InlineMath; parent: Nodes }[] = []
  readonly html: Html[] = []
  readonly quotes: Blockquote[] = []
  /** Of each row that has more cells than its table has columns. */
  readonly extraCells: TableCell[][] = []
  readonly links: (Link | Image | LinkReference | ImageReference)[] = []
  /** By identifier in upper case. */
  readonly definitions = new Map<string, Definition>()
  /** Those that an extension or a plugin gave attributes. */
  readonly withAttributes: Nodes[] = []
  footnotes = 0
  readonly counter = new WordCounter()
  #cells = 0

  constructor(
    readonly tree: Root,
    readonly source: string,
  ) {
    this.#visitChildren(tree, 0, false)
  }

  #visitChildren(parent: Extract<Nodes, { children: unknown }>, depth: number, inLink: boolean): void {
    let hasText = false
    for (const node of parent.children) {
      if (node.data?.hProperties) this.withAttributes.push(node)
      if (node.type === 'text') {
        this.counter.add(node.value)
        hasText = true
      } else this.#visit(node, parent, depth, inLink)
    }
    // The text of an autolink is its URL.
    if (!hasText || (parent.type === 'link' && this.source[startOf(parent)] !== '[')) return
    this.prose.push({ parent: parent as Prose, inLink })
  }

  #visit(node: Nodes, parent: Nodes, depth: number, inLink: boolean): void {
    switch (node.type) {
      case 'paragraph':
      case 'tableCell':
      case 'break':
        this.counter.endWord()
        break
      case 'heading':
        this.counter.endWord()
        this.headings.push(node)
        break
      case 'label':
        if (parent.type === 'container') this.counter.endWord()
        depth++
        break
      case 'container':
        this.containers.push(node)
        depth++
        break
      case 'inlineCode':
        this.inlineCode.push(node)
        return this.counter.add(node.value)
      case 'code':
        this.counter.endWord()
        this.counter.add(node.value)
        return void this.code.push(node)
      case 'math':
      case 'inlineMath':
        this.counter.add('x')
        return void this.math.push({ node, parent })
      case 'html':
        this.counter.add(untrimmedTextOf(node.value))
        return void this.html.push(node)
      case 'link':
      case 'linkReference':
      case 'image':
      case 'imageReference':
        this.links.push(node)
        inLink = true
        depth++
        break
      case 'definition':
        if (!this.definitions.has(keyOf(node))) this.definitions.set(keyOf(node), node)
        return
      case 'footnoteReference':
      case 'footnoteDefinition':
        if (++this.footnotes > LIMITS.markdownFootnotes) throw tooMany(node, LIMITS.markdownFootnotes, 'footnote mark')
        depth++
        break
      case 'table':
        this.#cells += node.children.length * (node.align?.length ?? 1)
        if (this.#cells > LIMITS.markdownTableCells) throw tooMany(node, LIMITS.markdownTableCells, 'table cell')
        for (const { children: cells } of node.children)
          if (node.align && cells.length > node.align.length) this.extraCells.push(cells.slice(node.align.length))
        break
      case 'blockquote':
        this.quotes.push(node)
        depth++
        break
      case 'list':
      case 'tableRow':
        break
      default:
        depth++
    }
    if (!('children' in node)) return
    if (depth > LIMITS.markdownDepth) throw tooDeep(startOf(node))
    this.#visitChildren(node, depth, inLink)
  }
}

export function keyOf(node: { identifier: string }): string {
  return node.identifier.toUpperCase()
}

function tooMany(node: Nodes, limit: number, noun: string): Refusal {
  const span = { ...spanOf(node), length: 1 }
  return new Refusal('too-complex', span, `This post has more than ${count(limit, noun)}`, 'Split it into several.')
}
