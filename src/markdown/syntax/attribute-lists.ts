import type { Nodes } from 'mdast'
import { addAttributes, parseAttributes } from '../attributes.ts'
import type { Extension } from '../dialects/types.ts'
import { endOf } from '../document.ts'
import { replaceInProse, trimEnd, type Prose } from '../prose.ts'

const BRACES = /(?<!\{)\{(:?)([^{}\n]{1,2000})\}/g
const ENDS_ITS_LINE = new Set(['heading', 'tableCell', 'label'])

/**
 * `{ #id .class key=value }`, with or without a colon first. It belongs to the link, image, emphasis or code that it
 * touches, to the heading or cell that it ends, or to the paragraph whose last line it is.
 */
export const attributeLists: Extension = {
  trigger: /\{/,
  prose(parent, doc) {
    if (!parent.children.some((child) => child.type === 'text' && child.value.includes('}'))) return
    const byEnd = new Map(parent.children.filter(takesAttributes).map((child) => [endOf(child), child]))
    const end = endOf(parent.children.at(-1)!)
    let isOwn = false
    replaceInProse(parent, doc, BRACES, ({ match, offset, before }) => {
      const inline = byEnd.get(offset)
      // An emoji is text here, and has no element to take them.
      if (!inline && /:[\w+-]+:$/.test(doc.source.slice(Math.max(0, offset - 60), offset)))
        return parseAttributes(match[2]!) && []
      const target = inline ?? (offset + match[0].length === end && endsBlock(parent, before()) ? parent : undefined)
      // `{word}` is far more often meant as text, unless it follows a link or an image.
      const bareKeys = !!match[1] || /[.#=]|\w-\w/.test(match[2]!) || /^(?:link|image)/.test(inline?.type ?? '')
      const properties = target && parseAttributes(match[2]!, { bareKeys })
      if (!properties) return undefined
      addAttributes(target, properties)
      isOwn ||= target === parent
      return []
    })
    if (isOwn) trimEnd(parent)
  },
}

const takesAttributes = (node: Nodes) =>
  node.type === 'text' ? !!node.data : node.type !== 'html' && node.type !== 'break'

function endsBlock(parent: Prose, before: string): boolean {
  return ENDS_ITS_LINE.has(parent.type) ? /\s$/.test(before) : parent.type === 'paragraph' && before.endsWith('\n')
}
