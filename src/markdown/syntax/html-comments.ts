import type { Extension } from '../dialects/types.ts'
import { offsetsOfHtml } from '../links.ts'
import { sourceOffsets } from '../source-offsets.ts'

const COMMENT = /<(script|style|textarea)\b[^]*?(?:<\/\1|$)|<!--(?!\s*more\s*-->)[^]*?(?:-->|$)/gi

/** Hugo publishes no HTML comment, unless it is told to. */
export const htmlComments: Extension = {
  trigger: /<!--/,
  tree({ html }, doc) {
    for (const node of html) {
      const comments = [...node.value.matchAll(COMMENT)].filter(([, element]) => !element)
      if (comments.length === 0) continue
      const offsets = sourceOffsets(node, doc.source)
      const isKept = new Uint8Array(offsets.length).fill(1)
      for (const { 0: comment, index } of comments) isKept.fill(0, index, index + comment.length)
      node.value = node.value.replace(COMMENT, (whole, element) => (element ? whole : ''))
      offsetsOfHtml.set(
        node,
        offsets.filter((_, index) => isKept[index]),
      )
    }
  },
}
