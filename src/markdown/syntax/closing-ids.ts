import { addAttributes } from '../attributes.ts'
import type { Extension } from '../dialects/types.ts'

/** A heading whose text ends with `pattern` has that pattern's group for its id. */
export const closingIds = (trigger: RegExp, pattern: RegExp): Extension => ({
  trigger,
  tree({ headings }) {
    for (const heading of headings) {
      const last = heading.children.at(-1)
      const match = last?.type === 'text' && pattern.exec(last.value)
      if (!match) continue
      last.value = last.value.slice(0, match.index).trimEnd()
      addAttributes(heading, { id: match[1]! })
    }
  },
})
