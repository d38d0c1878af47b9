import type { Root } from 'mdast'
import type { Post } from '../post.ts'
import type { MarkdownOptions } from '../types.ts'

export type Parse = (post: Post, path: string) => Root | Promise<Root>

export async function parserFor(choice: MarkdownOptions['parser']): Promise<Parse> {
  void choice
  const { readerOf, referenceProcessor } = await import('./reference.ts')
  return readerOf(referenceProcessor())
}
