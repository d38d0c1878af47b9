import type { Definition, Nodes, Root } from 'mdast'
import { materializeMdastTree, MdastReader } from 'satteri'
import type { Post } from '../post.ts'
import type { Binding } from './satteri.ts'
import { differsInSource } from './source-differences.ts'
import { differsInTree } from './tree-differences.ts'

// satteri's feature bits: tables, footnotes, strikethrough, task lists and autolinks.
const GFM = (1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 11)

/** The tree that remark would give, or nothing for a post that only remark is known to read rightly. */
export function parseFast(binding: Binding, post: Post): Root | undefined {
  const { source } = post
  if (post.needsDeadline || differsInSource(source)) return undefined
  let tree: Root
  try {
    tree = materializeMdastTree(new MdastReader(binding.parseMdastWire(source, GFM, false, true)))
  } catch {
    // It panicked or ran out of memory.
    return undefined
  }
  return differsInTree(tree, source) || mayLackReferences(tree, source) ? undefined : tree
}

/** satteri stops resolving references once their URLs and titles add up to the post's size, or to 100 kB if more. */
function mayLackReferences(tree: Root, source: string): boolean {
  if (!source.includes(']:')) return false
  const sizes = new Map<string, number>()
  const used: string[] = []
  const visit = (node: Nodes) => {
    if (node.type === 'definition') sizes.set(node.identifier, Math.max(sizeOf(node), sizes.get(node.identifier) ?? 0))
    if (node.type === 'linkReference' || node.type === 'imageReference') used.push(node.identifier)
    if ('children' in node) node.children.forEach(visit)
  }
  visit(tree)
  // Half, because a reference that gives way to an enclosing one is charged for too.
  return used.reduce((sum, label) => sum + (sizes.get(label) ?? 0), 0) >= Math.max(source.length, 100_000) / 2
}

const sizeOf = ({ url, title }: Definition) => Buffer.byteLength(url + (title ?? ''))
