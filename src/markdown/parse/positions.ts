import type { Nodes } from 'mdast'
import { endOf, startOf, type Document } from '../document.ts'

const CONTAINERS = new Set(['blockquote', 'list', 'listItem', 'footnoteDefinition'])

/**
 * The parsers disagree on whether a node takes in the `>` and indentation that follow it, and a task's paragraph its
 * box. Only a plugin can tell, so for plugins each such node is drawn in to what it holds.
 */
export function tightenPositions(node: Nodes, doc: Document): void {
  const children = 'children' in node ? node.children : []
  for (const child of children) tightenPositions(child, doc)
  if (!node.position) return
  let [start, end] = [startOf(node), endOf(node)]
  const [first, last] = [children[0], children.at(-1)]
  if (CONTAINERS.has(node.type) && last?.position) end = endOf(last)
  else if (node.type === 'paragraph' && first?.position) start = startOf(first)
  else if (node.type === 'break' || (node.type === 'text' && node.value.endsWith('\n'))) {
    const indent = /\n([ \t>]+)$/.exec(doc.source.slice(start, end))
    end -= indent?.[1]!.length ?? 0
  }
  // Masked math has fewer lines than it was written on.
  node.position = doc.position(start, end)
}
