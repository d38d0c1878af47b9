import type { Blockquote, ListItem, Root, Table, TableRow } from 'mdast'
import { defaultHandlers, type Handlers } from 'mdast-util-to-hast'
import remarkHtml from 'remark-html'
import { unified } from 'unified'
import { escapeText } from './escape.ts'
import { isLoose } from './loose-lists.ts'

// For each item or row, remark-html's own handlers go through all its siblings. A stand-in parent spares them that.
const handlers: Handlers = {
  // Its `data` names the element.
  container: (state, node: Blockquote) => defaultHandlers.blockquote(state, node),
  listItem(state, item: ListItem, parent) {
    const list = parent?.type === 'list' ? { ...parent, spread: isLoose(parent), children: [] } : parent
    return defaultHandlers.listItem(state, item, list)
  },
  tableRow(state, row: TableRow, parent) {
    const table = parent && ({ ...parent, children: parent.children.slice(0, 1) } as Table)
    return defaultHandlers.tableRow(state, row, table)
  },
}

const writer = unified()
  .use(remarkHtml, { sanitize: false, handlers, characterReferences: { useNamedReferences: true } })
  .freeze()

export function writeHtml(tree: Root, footnotesLabel?: string): string {
  const html = writer.stringify(tree)
  if (footnotesLabel === undefined) return html
  // remark-html passes no label on to the library that writes it.
  return html.replace(/(?<=<h2 class="sr-only" id="footnote-label">)Footnotes/, () => escapeText(footnotesLabel))
}
