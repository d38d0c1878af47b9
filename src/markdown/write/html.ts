import type { List, ListItem, Parents, Root, Table, TableRow } from 'mdast'
import { defaultHandlers, type Handlers } from 'mdast-util-to-hast'
import remarkHtml from 'remark-html'
import { unified } from 'unified'

const looseLists = new WeakMap<Parents, boolean>()

export function isLoose(list: List): boolean {
  if (!looseLists.has(list)) {
    looseLists.set(list, !!list.spread || list.children.some((item) => item.spread ?? item.children.length > 1))
  }
  return looseLists.get(list)!
}

// For each item or row, remark-html's own handlers go through all its siblings. A stand-in parent spares them that.
const handlers: Handlers = {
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

export function writeHtml(tree: Root): string {
  return writer.stringify(tree)
}
