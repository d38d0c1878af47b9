import type { PhrasingContent, RootContent } from 'mdast'
import { append, container, isContainer, label } from '../blocks/container.ts'
import type { BlockParts, Extension } from '../dialects/types.ts'
import { linesOf } from '../prose-lines.ts'

const MARK = /^:[ \t]{1,4}(?=\S)/
const STARTS_BLOCK = /^(?:[-*+:]\s|\d+[.)]\s|#|```|~~~|:::|<|\[\^)/

/** Terms, one to a line, and below them each definition after a colon. */
export const definitionLists: Extension = {
  trigger: /^[ \t>]*:[ \t]/m,
  block(line) {
    const mark = MARK.exec(line)?.[0]
    if (!mark) return undefined
    return {
      bodyStart: mark.length,
      indent: 2,
      dedent: Math.max(4, mark.length),
      continues: (later, next = '') => !STARTS_BLOCK.test(later) && !MARK.test(next),
      // So wide a mark is meant as one, even where its term is missing or is HTML.
      node: (parts) => definition(parts, mark.length > 3),
    }
  },
}

function definition({ children, before, position, doc }: BlockParts, needsNoTerm: boolean): RootContent | undefined {
  const last = before.at(-1)
  if (last?.type !== 'paragraph' && !isContainer(last, 'dl') && !needsNoTerm) return undefined
  let terms: PhrasingContent[][] = []
  if (last?.type === 'paragraph') {
    terms = linesOf(last, doc)
    before.pop()
  }
  const list = isContainer(before.at(-1), 'dl')
    ? (before.pop() as ReturnType<typeof container>)
    : container('dl', {}, [], terms.length > 0 ? last!.position : position)
  for (const term of terms) append(list, label('dt', {}, term))
  const [only, more] = children
  const isLine = only?.type === 'paragraph' && !more
  return append(list, isLine ? label('dd', {}, only.children) : container('dd', {}, children, position))
}
