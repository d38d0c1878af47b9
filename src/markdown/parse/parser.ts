import type { Root } from 'mdast'
import { remembered } from '../../source/remembered.ts'
import type { Post } from '../post.ts'
import type { MarkdownOptions } from '../types.ts'
import { loadBinding } from './binding.ts'
import { Doubts } from './doubts.ts'
import { mended } from './mend.ts'
import { parseWithSatteri } from './satteri.ts'

export type Parse = (post: Post, path: string) => Root | Promise<Root>

const loadRemark = remembered(async () => {
  const { readerOf, referenceProcessor } = await import('./reference.ts')
  return readerOf(referenceProcessor())
})

/** Either gives the tree that remark would. remark is loaded only once a post needs it. */
export async function parserFor(choice: MarkdownOptions['parser']): Promise<Parse> {
  const binding = choice === 'fast' ? await loadBinding() : undefined
  return async (post, path) => {
    const tree = binding && !post.needsDeadline ? parseWithSatteri(binding, post.source) : undefined
    const doubts = tree && new Doubts(tree, post.source)
    if (!doubts || doubts.mayLackReferences) return (await loadRemark())(post, path)
    if (doubts.blocks.size === 0) return tree
    const remark = await loadRemark()
    return mended(tree, doubts, post, (stretch) => remark(stretch, path)) ?? remark(post, path)
  }
}
