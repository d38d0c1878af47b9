import type { Extension } from '../../dialects/types.ts'
import { replaceInProse, replaceSpans } from '../../prose.ts'
import type { Range } from '../../source.ts'

/** Its label is a dotted name, or else its text is code. */
const REFERENCE =
  /(?<![\w\]])\[(?:`[^`\n]{1,300}`\](\[[\w.-]{0,300}\])|(?:[^[\]`]|`[^`\n]{1,300}`){1,300}\](\[[a-z_][\w-]{0,99}\.[\w.-]{1,300}\]))/gi

/** `[Field][pkg.Field]`, with no definition, is a link that the autorefs plugin makes. Its text shows, unlinked. */
export const crossReferences: Extension = {
  trigger: /\]\[/,
  tree({ prose }, doc) {
    let first: Range | undefined
    for (const { parent } of prose) {
      const brackets: Range[] = []
      replaceInProse(parent, doc, REFERENCE, ({ match: [written, afterCode, dotted], offset: start }) => {
        const end = start + written.length
        if (start < (brackets.at(-1)?.end ?? 0)) return undefined
        brackets.push({ start, end: start + 1 }, { start: end - (afterCode ?? dotted!).length - 1, end })
        if (!first || start < first.start) first = { start, end }
        return undefined
      })
      if (brackets.length > 0)
        replaceSpans(parent, doc, brackets, ({ start, end }) => ({
          type: 'text',
          value: '',
          position: doc.position(start, end),
        }))
    }
    if (!first) return
    const cause = 'This and any like it on the page are links for a MkDocs plugin to make, so only their text shows'
    const hint = 'Write the address in parentheses, or define the label as `[label]: ADDRESS`.'
    doc.warn('foreign-syntax', { offset: first.start, length: first.end - first.start }, cause, hint)
  },
}
