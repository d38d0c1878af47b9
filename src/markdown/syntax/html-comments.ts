import type { Extension } from '../dialects/types.ts'
import { editHtml } from '../html-offsets.ts'
import { sourceOffsets } from '../source-offsets.ts'

const COMMENT = /<(script|style|textarea)\b[^]*?(?:<\/\1|$)|<!--(?!\s*more\s*-->)[^]*?(?:-->|$)/gi

/** Hugo publishes no HTML comment, unless it is told to. */
export const htmlComments: Extension = {
  trigger: /<!--/,
  tree({ html }, doc) {
    for (const node of html) {
      const comments = [...node.value.matchAll(COMMENT)].filter(([, element]) => !element)
      const edits = comments.map(({ 0: comment, index }) => ({ start: index, end: index + comment.length, text: '' }))
      if (edits.length > 0) editHtml(node, sourceOffsets(node, doc.source), edits)
    }
  },
}
