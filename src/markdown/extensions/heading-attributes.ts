import { addAttributes, parseAttributes } from '../attributes.ts'
import type { Extension } from '../dialects/types.ts'
import { replaceInProse, trimEnd } from '../prose.ts'

const BRACES_AT_END = /(?<!\{)\{([^{}\n]+)\}$/g

/** `## Title {#id .class key=value}`. Braces that hold anything else are text. */
export const headingAttributes: Extension = {
  tree({ headings }, doc) {
    for (const heading of headings) {
      const last = heading.children.at(-1)
      if (last?.type !== 'text' || !last.value.endsWith('}')) continue
      replaceInProse(heading, doc, BRACES_AT_END, ({ match }) => {
        const properties = parseAttributes(match[1]!)
        return properties && (addAttributes(heading, properties), [])
      })
      if (heading.data) trimEnd(heading)
    }
  },
}
