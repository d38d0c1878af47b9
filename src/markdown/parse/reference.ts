import type { Root } from 'mdast'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import type { Processor } from 'unified'
import { withDeadline } from '../deadline.ts'
import { Refusal, type Post } from '../post.ts'
import { rememberText, restorePositions } from './autolink-positions.ts'
import { mathFromMarkdown, mathSyntax } from './math-syntax.ts'

/** The parser that says what Markdown means: remark with GFM and our math. */
export function referenceProcessor() {
  return remark()
    .data('micromarkExtensions', [mathSyntax])
    .data('fromMarkdownExtensions', [mathFromMarkdown, rememberText])
    .use(remarkGfm)
}

const culprit = () => ({
  span: { offset: 0, length: 0 },
  what: 'reading this post',
  hint: 'Split it into several, and put whatever is not meant as Markdown in a fenced code block.',
})

/** Parses with a processor, within the deadline. `blame` wraps whatever else it throws. */
export function readerOf(processor: Pick<Processor<Root>, 'parse'>, blame = (error: unknown) => error) {
  return (post: Post, path: string): Root => {
    try {
      const parse = () => processor.parse({ value: post.source, ...(path && { path }) })
      const tree = withDeadline(post.source.length, parse, culprit)
      restorePositions(tree, post)
      return tree
    } catch (error) {
      throw error instanceof Refusal ? error : blame(error)
    }
  }
}
