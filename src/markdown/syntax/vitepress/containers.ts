import type { RootContent } from 'mdast'
import { addAttributes, parseAttributes } from '../../attributes.ts'
import { callout } from '../../blocks/callout.ts'
import { tabs } from '../../blocks/tabs.ts'
import type { Extension } from '../../dialects/types.ts'
import { startOf } from '../../document.ts'
import { cutFirstLine } from '../../prose-lines.ts'
import { replaceInProse, trimEnd } from '../../prose.ts'
import { colonBlocks } from '../colon-blocks.ts'

const KINDS = /^(?:tip|info|warning|danger|details|note|important|caution)$/

export const containers = colonBlocks((name, attributes) => {
  if (name === 'code-group') return (parts) => tabs({ ...parts, children: parts.children.map(withLabelApart) })
  if (name === 'raw' || name === 'v-pre') return ({ children }) => children
  if (!KINDS.test(name)) return undefined
  const { id, className, open } = parseAttributes(attributes, { bareKeys: true }) ?? {}
  const fold = name !== 'details' ? undefined : open ? 'open' : 'closed'
  return (parts) => {
    const [first] = parts.title
    const isUntitled = first?.type === 'text' && first.value === '{no-title}'
    const options = { id, classes: className, isUntitled }
    return callout(isUntitled ? { ...parts, title: [] } : parts, { kind: name, fold, ...options })
  }
})

/** A label may touch the language, as in `js[a.js]`, or stand in its place. */
function withLabelApart(node: RootContent): RootContent {
  if (node.type !== 'code' || !node.lang?.includes('[')) return node
  const at = node.lang.indexOf('[')
  return Object.assign(node, { lang: node.lang.slice(0, at), meta: `${node.lang.slice(at)} ${node.meta ?? ''}` })
}

/** `> [!INFO]` and `> [!DANGER]`, which VitePress has beside GitHub's five. */
export const moreAlerts: Extension = {
  trigger: /\[!(?:info|danger)\]/i,
  tree({ quotes }, doc, settings) {
    for (const quote of quotes) {
      const [paragraph] = quote.children
      if (paragraph?.type !== 'paragraph' || doc.source[startOf(paragraph)] !== '[') continue
      const [text] = paragraph.children
      const [mark, kind] = (text?.type === 'text' && /^\[!(info|danger)\][ \t]*/i.exec(text.value)) || []
      if (!mark) continue
      const title = cutFirstLine(paragraph, doc, mark.length)
      const children = quote.children.slice(paragraph.children.length === 0 ? 1 : 0)
      Object.assign(quote, callout({ title, children, position: quote.position, settings }, { kind: kind! }))
      doc.isEdited = true
    }
  },
}

/** `{.class}` at the end of a paragraph's last line is the paragraph's. */
export const paragraphAttributes: Extension = {
  trigger: /\{/,
  prose(parent, doc) {
    if (parent.type !== 'paragraph') return
    replaceInProse(parent, doc, /\{((?:[.#][a-z]|[\w-]{1,40}=)[^{}\n]{0,500})\}$/gi, ({ match }) => {
      const properties = parseAttributes(match[1]!)
      return properties && (addAttributes(parent, properties), [])
    })
    if (parent.data) trimEnd(parent)
  },
}
