import type { Root } from 'mdast'
import { remembered } from '../../source/remembered.ts'
import type { Document } from '../document.ts'
import type { MarkdownOptions } from '../types.ts'
import { loadBinding } from './binding.ts'
import { Doubts } from './doubts.ts'
import { mended } from './mend.ts'
import { parseWithSatteri } from './satteri.ts'

export type Parse = (doc: Document, path: string) => Root | Promise<Root>

const loadRemark = remembered(async () => {
  const { readerOf, referenceProcessor } = await import('./reference.ts')
  return readerOf(referenceProcessor())
})

/** Either gives the tree that remark would. remark is loaded only once a post needs it. */
export async function parserFor(choice: MarkdownOptions['parser']): Promise<Parse> {
  const binding = choice === 'fast' ? await loadBinding() : undefined
  return async (doc, path) => {
    const tree = binding && !doc.needsDeadline ? parseWithSatteri(binding, doc.source) : undefined
    const doubts = tree && new Doubts(tree, doc.source)
    if (!doubts || doubts.mayLackReferences) return (await loadRemark())(doc, path)
    if (doubts.blocks.size === 0) return tree
    const remark = await loadRemark()
    return mended(tree, doubts, doc, (range) => remark(range, path)) ?? remark(doc, path)
  }
}
