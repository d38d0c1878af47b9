import type { Html, Nodes, Root, Text } from 'mdast'
import { countUpTo } from '../../source/source-file.ts'
import { endOf, startOf } from '../document.ts'
import { isEscaped } from '../source-offsets.ts'

const LITERAL_ELEMENT = /<!--|<(code|pre|kbd|samp|tt|script|style|textarea|template)[\s>]/gi

/** What of a post's source is published as prose: not as code or math, and not within `<code>` or a comment. */
export class Shown {
  readonly #nodes: (Text | Html)[] = []
  readonly #starts: number[]
  /** Where each literal element starts and then ends. */
  readonly #literal: number[] = []

  constructor(
    tree: Root,
    readonly source: string,
  ) {
    this.#collect(tree)
    this.#starts = this.#nodes.sort((a, b) => startOf(a) - startOf(b)).map(startOf)
    LITERAL_ELEMENT.lastIndex = 0
    for (let match = LITERAL_ELEMENT.exec(source); match; match = LITERAL_ELEMENT.exec(source)) {
      if (this.#nodeAt(match.index)?.type !== 'html') continue
      const closing = new RegExp(match[1] ? `</${match[1]}` : '-->', 'gi')
      closing.lastIndex = match.index
      this.#literal.push(match.index, (LITERAL_ELEMENT.lastIndex = closing.exec(source)?.index ?? source.length))
    }
  }

  /** The node that shows what is written at an offset. A backslash says that it is meant as it is. */
  at(offset: number): Text | Html | undefined {
    if (countUpTo(this.#literal, offset) % 2 === 1 || isEscaped(this.source, offset)) return undefined
    const node = this.#nodeAt(offset)
    // An extension or a plugin may have replaced it.
    return node?.value.includes(this.source.slice(offset, offset + 2)) ? node : undefined
  }

  #nodeAt(offset: number): Text | Html | undefined {
    const node = this.#nodes[countUpTo(this.#starts, offset) - 1]
    return node && offset < endOf(node) ? node : undefined
  }

  #collect(node: Nodes): void {
    if ('children' in node) for (const child of node.children) this.#collect(child)
    else if (node.position && (node.type === 'text' || (node.type === 'html' && !node.isFinished)))
      this.#nodes.push(node)
  }
}
