import type { Root } from 'mdast'
import { remembered } from '../../source/remembered.ts'
import type { Document } from '../document.ts'
import type { MarkdownOptions } from '../types.ts'
import { loadBinding } from './binding.ts'
import { mayLackReferences, needsRemark } from './differences.ts'
import { parseWithSatteri } from './satteri.ts'

export type Parse = (doc: Document, path: string) => Root | Promise<Root>

const loadRemark = remembered(async () => {
  const { readerOf, referenceProcessor } = await import('./reference.ts')
  return readerOf(referenceProcessor())
})

/** remark is loaded only once a post needs it. */
export async function parserFor(choice: MarkdownOptions['parser']): Promise<Parse> {
  const binding = choice === 'fast' ? await loadBinding() : undefined
  return async (doc, path) => {
    const { source } = doc
    const tree = binding && !doc.needsDeadline && !needsRemark(source) ? parseWithSatteri(binding, source) : undefined
    return tree && !mayLackReferences(tree, source) ? tree : (await loadRemark())(doc, path)
  }
}
