import type { Blockquote } from 'mdast'
import { callout } from '../blocks/callout.ts'
import { startOf, type Document } from '../document.ts'
import { cutFirstLine } from '../prose-lines.ts'
import type { Settings } from '../types.ts'

const MARK = /^\[!(note|tip|important|warning|caution)\]([+-]?)(?=\s|$)[ \t]*/i

/** GitHub's `> [!NOTE]`, with Obsidian's title, and its `-` or `+` to fold. A quote that a plugin has drawn is left alone. */
export function alert(quote: Blockquote, doc: Document, settings: Settings): void {
  const [paragraph] = quote.children
  if (quote.data || paragraph?.type !== 'paragraph') return
  const [text, next] = paragraph.children
  if (text?.type !== 'text' || doc.source[startOf(text)] !== '[') return
  const [mark, kind = '', sign] = MARK.exec(text.value) ?? []
  if (!mark) return
  // White space follows the mark, and then something to show.
  if (mark === text.value && (next ? next.type !== 'break' && !/\s$/.test(mark) : quote.children.length === 1)) return
  const title = cutFirstLine(paragraph, doc, mark.length)
  const children = quote.children.slice(paragraph.children.length === 0 ? 1 : 0)
  const fold = sign === '-' ? 'closed' : sign === '+' ? 'open' : undefined
  Object.assign(quote, callout({ title, children, position: quote.position, settings }, { kind, fold }))
  doc.isEdited ||= title.length > 0
}
