import type { Heading, Nodes, Parents, Root, RootContent } from 'mdast'
import { LIMITS } from '../../source/limits.ts'
import { endOf, startOf, type Document } from '../document.ts'
import { tooDeep } from '../limits.ts'
import type { Settings } from '../types.ts'
import type { MarkedBlock } from './mark-blocks.ts'

/** A block whose end marker is still to come, and the siblings that went before it. */
interface Frame {
  index: number
  marker: Heading
  before: RootContent[]
}

const HOLDS_BLOCKS = new Set(['root', 'blockquote', 'list', 'listItem', 'footnoteDefinition'])

/**
 * Makes a node of what lies between each block's markers. Gives the blocks that turned out to be none, because the
 * parser read a marker as code, math or HTML, or their syntax said so. With any of those, the tree is of no use.
 */
export function groupBlocks(
  tree: Root,
  blocks: MarkedBlock[],
  prefix: string,
  doc: Document,
  settings: Settings,
): MarkedBlock[] {
  const [built, ended] = [new Set<number>(), new Set<number>()]
  const markerOf = (node: Nodes) => {
    const first = node.type === 'heading' ? node.children[0] : undefined
    if (first?.type !== 'html' || !first.value.startsWith(`<${prefix}`)) return undefined
    return { isEnd: first.value[prefix.length + 1] === 'e', index: parseInt(first.value.slice(prefix.length + 2)) }
  }
  const group = (parent: Parents, depth: number) => {
    if (depth > 2 * LIMITS.markdownDepth + 2) throw tooDeep(startOf(parent))
    const frames: Frame[] = []
    let children: RootContent[] = []
    const close = () => {
      const { index, marker, before } = frames.pop()!
      const position = doc.position(startOf(marker), endOf(children.findLast((each) => each.position) ?? marker))
      const made = blocks[index]!.block.node({
        title: marker.children.slice(1),
        children,
        before,
        position,
        doc,
        settings,
      })
      if (made) built.add(index)
      for (const node of [made ?? children].flat()) before.push(node)
      children = before
    }
    for (const node of parent.children) {
      const marker = markerOf(node)
      if (!marker) {
        if (HOLDS_BLOCKS.has(node.type)) group(node as Parents, depth + 1)
        children.push(node)
      } else if (!marker.isEnd) {
        frames.push({ index: marker.index, marker: node as Heading, before: children })
        children = []
      } else {
        ended.add(marker.index)
        while (frames.some(({ index }) => index === marker.index)) close()
      }
    }
    // A block ends with the list item or quote that it began in, at the latest.
    while (frames.length > 0) close()
    parent.children = children
  }
  group(tree, 0)
  return blocks.filter((_, index) => !built.has(index) || !ended.has(index))
}
