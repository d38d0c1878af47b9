import type { Root } from 'mdast'
import { materializeMdastTree, MdastReader } from 'satteri'
import type { Post } from '../post.ts'
import type { Binding } from './binding.ts'
import { differsInSource, differsInTree } from './differences.ts'

// satteri's feature bits: tables, footnotes, strikethrough, task lists and autolinks; and math.
const GFM = (1 << 1) | (1 << 2) | (1 << 3) | (1 << 4) | (1 << 11)
const MATH = 1 << 10

/** The tree that remark would give, or nothing for a post that only remark is known to read rightly. */
export function parseFast(binding: Binding, post: Post): Root | undefined {
  const { source } = post
  if (post.needsDeadline || differsInSource(source)) return undefined
  // Where every dollar starts a price, none can close math.
  const features = source.includes('$') && /\$(?!\d)/.test(source) ? GFM | MATH : GFM
  let tree: Root
  try {
    tree = materializeMdastTree(new MdastReader(binding.parseMdastWire(source, features, false, true))) as Root
  } catch {
    // It panicked or ran out of memory.
    return undefined
  }
  return differsInTree(tree, source) ? undefined : tree
}
