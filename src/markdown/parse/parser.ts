import type { Root } from 'mdast'
import type { Post } from '../post.ts'
import type { MarkdownOptions } from '../types.ts'
import { loadBinding } from './binding.ts'
import { parseFast } from './fast.ts'

export type Parse = (post: Post, path: string) => Root | Promise<Root>

let reference: Promise<Parse> | undefined

const parseWithRemark: Parse = async (post, path) => {
  reference ??= import('./reference.ts').then(({ readerOf, referenceProcessor }) => readerOf(referenceProcessor()))
  return (await reference)(post, path)
}

/** remark is loaded only once a post needs it. */
export async function parserFor(choice: MarkdownOptions['parser']): Promise<Parse> {
  const binding = choice === 'fast' ? await loadBinding() : undefined
  if (!binding) return parseWithRemark
  return (post, path) => parseFast(binding, post) ?? parseWithRemark(post, path)
}
