import type { Code } from 'mdast'
import { LIMITS } from '../../source/limits.ts'
import { grammarOf, languageOf, type Tokens } from '../code/grammars.ts'
import { monokaiBlock } from '../code/monokai.ts'
import { withDeadline } from '../deadline.ts'
import { replaceWithHtml } from '../nodes.ts'
import { spanOf } from '../post.ts'

/** No grammar takes long over this little code, and setting a deadline costs more than colouring it. */
const BRIEF = 2000

/** Colours fenced code in a known language, by inline styles. */
export function highlight(code: Code[]): void {
  const blocks = []
  let length = 0
  for (const node of code) {
    const language = node.type === 'code' && node.lang ? languageOf(node.lang) : undefined
    if (!language) continue
    const tooLong = length + node.value.length > LIMITS.highlightedLength
    blocks.push({ node, tokenize: grammarOf(tooLong ? 'plain' : language) })
    if (!tooLong) length += node.value.length
  }
  colour(blocks, length)
}

function colour(blocks: { node: Code; tokenize: (code: string) => Tokens }[], length: number): void {
  let done = 0
  const colourRest = () => {
    for (; done < blocks.length; done++) {
      const { node, tokenize } = blocks[done]!
      replaceWithHtml(node, monokaiBlock(tokenize(node.value && `${node.value}\n`)))
    }
  }
  if (length <= BRIEF) return colourRest()
  const hint = 'Shorten it, or name its language `text` to leave it without colours.'
  withDeadline(colourRest, () => ({
    span: spanOf((blocks[done] ?? blocks[0]!).node),
    what: 'Colouring this code',
    hint,
  }))
}
