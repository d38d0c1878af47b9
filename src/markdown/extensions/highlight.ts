import type { Code } from 'mdast'
import { LIMITS } from '../../source/limits.ts'
import { classedBlock } from '../code/classes.ts'
import { grammarOf, languageOf } from '../code/grammars.ts'
import { bracedRanges, infoOf, markLines, withCaption } from '../code/lines.ts'
import { monokaiBlock } from '../code/monokai.ts'
import { withDeadline } from '../deadline.ts'
import { replaceWithHtml } from '../nodes.ts'
import { spanOf } from '../document.ts'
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
    if (!language && !node.options && (style === 'inline' || node.data)) continue
    const isPlain = !language || length + node.value.length > LIMITS.highlightedLength
    if (!isPlain) length += node.value.length
    const tokenize = grammarOf(isPlain ? 'plain' : language)
    const tokens = () => tokenize(node.value && `${node.value}\n`)
    const name = style === 'classes' ? readInfo(node) : undefined
    const { options = {} } = node
    const block = () => (style === 'inline' ? monokaiBlock(tokens(), options) : classedBlock(tokens(), name, options))
    blocks.push({ node, write: () => withCaption(block(), options) })
  }

  const written: string[] = []
  const began = performance.now()
  for (const { node, write } of blocks) {
    if (node.value.length > BRIEF || performance.now() - began >= UNWATCHED_MS) break
    written.push(write())
  }
  const rest = blocks.slice(written.length)
  let current = rest[0]
  const colourRest = () => rest.map((block) => (current = block).write())
  const all =
    rest.length === 0
      ? written
      : written.concat(
          withDeadline(colourRest, () => ({
            span: spanOf(current!.node),
            what: 'Colouring this code',
            hint: 'Shorten it, or name its language `text` to leave it without colours.',
          })),
        )
  blocks.forEach(({ node }, index) => replaceWithHtml(node, all[index]!))
}

/** Gives the language as it was written. In any dialect, `title="a.js"` and `{2,4-5}` may follow it. */
function readInfo(node: Code): string | undefined {
  const info = infoOf(node)
  const titled = /(?:^|[\s,{])title=(?:"([^"]*)"|'([^']*)'|([^\s,}]+))/.exec(info)
  const rest = titled ? info.replace(titled[0], ' ') : info
  if (!node.options) {
    if (titled) node.options = { caption: titled.slice(1).join('') }
    markLines(node, bracedRanges(rest))
  }
  return /^[^\s,{]+/.exec(rest)?.[0]
}
