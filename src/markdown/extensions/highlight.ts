import type { Code } from 'mdast'
import { LIMITS } from '../../source/limits.ts'
import { classedBlock } from '../code/classes.ts'
import { grammarOf, languageOf } from '../code/grammars.ts'
import { monokaiBlock } from '../code/monokai.ts'
import { withDeadline } from '../deadline.ts'
import { replaceWithHtml } from '../nodes.ts'
import { spanOf } from '../post.ts'
import type { MarkdownOptions } from '../types.ts'

/** No grammar takes long over a block this short, and setting a deadline costs more than colouring it. */
const BRIEF = 2000
/** Once a post's short blocks have taken this long, the rest get the deadline too. */
const UNWATCHED_MS = 100

/** Colours fenced code in a known language. With `classes`, every block is written in the same form. */
export function highlight(code: Code[], style: MarkdownOptions['highlight']): void {
  const blocks: { node: Code; write: () => string }[] = []
  let length = 0
  for (const node of code) {
    if (node.type !== 'code') continue
    const language = node.lang ? languageOf(node.lang) : undefined
    // A plugin has its own plans for a block that it gave data.
    if (!language && (style === 'inline' || node.data)) continue
    const isPlain = !language || length + node.value.length > LIMITS.highlightedLength
    if (!isPlain) length += node.value.length
    const tokenize = grammarOf(isPlain ? 'plain' : language)
    const tokens = () => tokenize(node.value && `${node.value}\n`)
    const info = `${node.lang ?? ''} ${node.meta ?? ''}`
    blocks.push({ node, write: () => (style === 'inline' ? monokaiBlock(tokens()) : classedBlock(tokens(), info)) })
  }

  let done = 0
  const colourWhile = (mayGoOn: (node: Code) => boolean) => {
    for (; blocks[done] && mayGoOn(blocks[done]!.node); done++)
      replaceWithHtml(blocks[done]!.node, blocks[done]!.write())
  }
  const began = performance.now()
  colourWhile(({ value }) => value.length <= BRIEF && performance.now() - began < UNWATCHED_MS)
  if (done === blocks.length) return
  withDeadline(
    () => colourWhile(() => true),
    () => ({
      span: spanOf((blocks[done] ?? blocks[0]!).node),
      what: 'Colouring this code',
      hint: 'Shorten it, or name its language `text` to leave it without colours.',
    }),
  )
}
