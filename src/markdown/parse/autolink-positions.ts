// remark-gfm finds some autolinks only once the tree is built, and gives no position to them or to the text around.
import type { Nodes, Parents, RootContent, Text } from 'mdast'
import type { Extension } from 'mdast-util-from-markdown'
import { LIMITS } from '../../source/limits.ts'
import type { Document } from '../document.ts'
import { sourceOffsets } from '../source-offsets.ts'

/** By tree: the children that each parent had before the search for autolinks. */
const earlier = new WeakMap<Nodes, Map<Parents, RootContent[]>>()

/** Must come before remark-gfm. */
export const rememberText: Extension = {
  transforms: [
    (tree) => {
      const parents = new Map<Parents, RootContent[]>()
      remember(tree, parents, 0)
      earlier.set(tree, parents)
    },
  ],
}

function remember(node: Nodes, parents: Map<Parents, RootContent[]>, depth: number): void {
  if (!('children' in node)) return
  // Far too deep: the survey finds the exact place, if remark-gfm's own walk of the tree is spared.
  if (depth > 3 * LIMITS.markdownDepth) return void (node.children = [])
  if (node.children.some((child) => child.type === 'text')) parents.set(node, [...node.children])
  for (const child of node.children) remember(child, parents, depth + 1)
}

export function restorePositions(tree: Nodes, doc: Document): void {
  for (const [{ children }, before] of earlier.get(tree) ?? []) {
    let next = 0
    for (const old of before) {
      if (children[next] === old) next++
      else if (old.type === 'text') next = placePieces(children, next, old, doc)
    }
  }
}

/** Places the nodes from `next` on that `old` was split into, and gives the index after them. */
function placePieces(children: RootContent[], next: number, old: Text, doc: Document): number {
  const offsets = sourceOffsets(old, doc.source)
  for (let index = 0; index < old.value.length && next < children.length; next++) {
    const piece = children[next]!
    const text = piece.type === 'link' ? piece.children[0] : piece
    if (text?.type !== 'text') break
    const start = offsets[index]!
    index = Math.min(index + text.value.length, old.value.length)
    // The last piece of a line stops short of the spaces that the text leaves out.
    const last = offsets[index - 1]!
    const end =
      doc.source[last] === old.value[index - 1] && !/[&\\]/.test(doc.source[last]!) ? last + 1 : offsets[index]!
    piece.position = doc.position(start, end)
    text.position = doc.position(start, end)
  }
  return next
}
