import type { Blockquote } from 'mdast'
import { startOf } from '../post.ts'

const MARK = /^\[!(note|tip|important|warning|caution)\](?:\n|$)/i

/** GitHub's `> [!NOTE]` and its four kin, with GitHub's class names. A quote that a plugin has drawn is left alone. */
export function alert(quote: Blockquote, source: string): void {
  const [paragraph] = quote.children
  if (quote.data || paragraph?.type !== 'paragraph') return
  const [text, next] = paragraph.children
  if (text?.type !== 'text' || source[startOf(text)] !== '[') return
  const [mark, name] = MARK.exec(text.value) ?? []
  // The mark stands alone on its line, and something follows it.
  if (!mark || (!mark.endsWith('\n') && (next ? next.type !== 'break' : quote.children.length === 1))) return
  text.value = text.value.slice(mark.length)
  if (!text.value) paragraph.children.splice(0, mark.endsWith('\n') ? 1 : 2)
  if (paragraph.children.length === 0) quote.children.shift()
  const kind = name!.toLowerCase()
  const title = kind[0]!.toUpperCase() + kind.slice(1)
  quote.children.unshift({ type: 'html', value: `<p class="markdown-alert-title">${title}</p>` })
  quote.data = { hName: 'div', hProperties: { className: ['markdown-alert', `markdown-alert-${kind}`] } }
}
