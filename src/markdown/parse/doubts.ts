// Where satteri and remark may read a post differently. Each rule errs toward remark, which costs only time.
// __tests__/markdown/parsers.test.js has an example of each.
import type { Definition, FootnoteDefinition, Nodes, Parents, Root } from 'mdast'
import { countUpTo } from '../../source/source-file.ts'
import { endOf, startOf } from '../document.ts'
import { blockDiffers, IN_SOURCE } from './block-doubts.ts'
import { inlineDiffers } from './inline-doubts.ts'

export class Doubts {
  /** By their index in the root. */
  readonly blocks = new Set<number>()
  readonly definitions: (Definition | FootnoteDefinition)[] = []
  readonly #references: string[] = []
  #block = 0

  constructor(
    tree: Root,
    readonly source: string,
  ) {
    this.#visit(tree, false, false)
    for (const [trigger, pattern] of IN_SOURCE) {
      if (!source.includes(trigger)) continue
      let starts: number[] | undefined
      for (const { 0: written, index } of source.matchAll(pattern)) {
        starts ??= tree.children.map(startOf)
        const [first, last] = [countUpTo(starts, index) - 1, countUpTo(starts, index + written.length) - 1]
        const block = tree.children[first]
        if (block?.type === 'code' && /[`~]/.test(source[startOf(block)]!) && index + written.length < endOf(block))
          continue
        for (let at = Math.max(0, first); at <= Math.max(0, last); at++) this.blocks.add(at)
      }
    }
  }

  /** satteri stops resolving references once their URLs and titles add up to the post's size, or to 100 kB if more. */
  get mayLackReferences(): boolean {
    const sizes = new Map<string, number>()
    for (const node of this.definitions) {
      if (node.type !== 'definition') continue
      sizes.set(
        node.identifier,
        Math.max(Buffer.byteLength(node.url + (node.title ?? '')), sizes.get(node.identifier) ?? 0),
      )
    }
    // Half, because a reference that gives way to an enclosing one is charged for too.
    return (
      this.#references.reduce((sum, label) => sum + (sizes.get(label) ?? 0), 0) >=
      Math.max(this.source.length, 100_000) / 2
    )
  }

  #visit(parent: Parents, isInline: boolean, inLink: boolean): void {
    const { children } = parent
    for (let index = 0; index < children.length; index++) {
      const node: Nodes = children[index]!
      const { type } = node
      if (parent.type === 'root') this.#block = index
      const differs = isInline
        ? inlineDiffers(node, parent, index, this.source, inLink)
        : blockDiffers(node, parent, index, this.source)
      if (differs) this.blocks.add(this.#block)
      if (type === 'text') continue
      if (type === 'definition' || type === 'footnoteDefinition') this.definitions.push(node)
      else if (type === 'linkReference' || type === 'imageReference') this.#references.push(node.identifier)
      if (!('children' in node)) continue
      const holdsInline = isInline || type === 'paragraph' || type === 'heading' || type === 'tableCell'
      this.#visit(node, holdsInline, inLink || type === 'link' || type === 'linkReference')
    }
  }
}
