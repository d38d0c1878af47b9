import type { Code, FootnoteDefinition, Html, List, ListItem, Nodes, Parents, Table } from 'mdast'
import { endOf, startOf } from '../document.ts'

const ODD_TASK = /[-+*.)]\s{1,9}\[[ xX]\](?:[ \t]*$|.{0,999}\n[ \t>]*[|:=-][ \t|:=-]*$)/gm

/** Each pattern is tried only on a source that has its trigger, which is far quicker to look for. */
export const IN_SOURCE: [trigger: string, pattern: RegExp][] = [
  // A task with nothing after its box, or with an underline or a table's rule below.
  ['[ ]', ODD_TASK],
  ['[x]', ODD_TASK],
  ['[X]', ODD_TASK],
  // A box that a tab or a line end is in or near.
  ['\t', /[ \t]\t\[[ xX]\]|\t {1,3}\[[ xX]\]|\[\t\]/g],
  ['[\n', /\[\n[ \t>]*\]/g],
  // A table's rule that is indented by a tab, or that may be a definition's URL.
  ['\t', /\t[ >]*(?:\|[ \t]*:?-|:-|-+[ \t]*[|:])/g],
  [']:', /\]:[ \t]*\n[ \t>]*[|:-]/g],
  // A label near the greatest length, which satteri counts in bytes.
  [']:', /\]:(?<=\[[^[\]]{333,1100}\]:)/g],
  // A footnote's label with white space in it.
  ['[^', /\[\^[^[\]\s]{0,999}\s[^[\]]*\]/g],
]

const LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])(?:\s|$)/y
const QUOTE_GOES_ON = /\n([ \t>]*>) *\n\1 *(?![-+*]\s|\d+[.)]|\[\^)[^\s>]/y
/** HTML that may interrupt a paragraph, and so is a block wherever it stands. */
const PLAINLY_BLOCK = /^\s*<(?:\/?(?:div|p|details|table)\b|!--)/

export function blockDiffers(node: Nodes, parent: Parents, index: number, source: string): boolean {
  const previous = index > 0 ? parent.children[index - 1] : undefined
  const next = parent.children[index + 1]
  switch (node.type) {
    case 'paragraph':
      LIST_MARKER.lastIndex = startOf(node)
      return LIST_MARKER.test(source)
    case 'definition':
      return !!next && next.type !== 'definition' && !isPlainHtml(next) && !followsBlankLine(next, source)
    case 'code':
      return codeDiffers(node, previous, next, source)
    case 'html':
      return (
        htmlDiffers(node, parent, source) ||
        (isContainer(previous) && !isPlainHtml(node) && !followsBlankLine(node, source))
      )
    case 'list':
      return listDiffers(node, source)
    case 'listItem':
      return itemDiffers(node)
    case 'blockquote':
      return node.children.length === 0
    case 'table':
      return tableDiffers(node, parent, previous, source)
    case 'footnoteDefinition':
      return footnoteDiffers(node, parent)
    default:
      return false
  }
}

const isPlainHtml = (node: Nodes) => node.type === 'html' && PLAINLY_BLOCK.test(node.value)
const isContainer = (node?: Nodes) =>
  node?.type === 'list' || node?.type === 'blockquote' || node?.type === 'footnoteDefinition'

/** A footnote within another block, or with more than prose at its start or a list inside it. */
function footnoteDiffers({ children }: FootnoteDefinition, parent: Parents): boolean {
  return parent.type !== 'root' || children[0]?.type !== 'paragraph' || children.some(({ type }) => type === 'list')
}

/** An item with nothing on its first line, or a task that is no paragraph. */
function itemDiffers({ children: [first], checked, position }: ListItem): boolean {
  return (
    first?.position!.start.line !== position!.start.line || (typeof checked === 'boolean' && first.type !== 'paragraph')
  )
}

/** A fence that is never closed; indented code that touches another block, or that a list or quote follows. */
function codeDiffers(node: Code, previous: Nodes | undefined, next: Nodes | undefined, source: string): boolean {
  const start = startOf(node)
  if (source[start] === '`' || source[start] === '~') {
    const lastLine = source.lastIndexOf('\n', endOf(node) - 1)
    const closing = /^\n[ \t>]*(`+|~+)[ \t]*$/.exec(source.slice(lastLine, endOf(node)))?.[1]
    return (
      lastLine < start ||
      closing?.[0] !== source[start] ||
      /^(.)\1*$/.test(source.slice(start, start + closing.length + 1))
    )
  }
  if (next?.type === 'code' || next?.type === 'list' || next?.type === 'blockquote') return true
  return !followsBlankLine(node, source) && !(previous?.type === 'heading' && followsBlankLine(previous, source))
}

/** In a container, a block of HTML that is left open or runs into white space, or a lone tag that may be the paragraph above going on. */
function htmlDiffers(node: Html, parent: Parents, source: string): boolean {
  if (parent.type === 'root') return false
  const written = source.slice(startOf(node), endOf(node))
  if (/^\n[ \t>]*$/.test(written.slice(written.lastIndexOf('\n'))) || /\s/.test(node.value.at(-1) ?? '')) return true
  if (/^\s*[ \t]$/.test(source.slice(endOf(node), endOf(node) + 200))) return true
  return parent.children[0] !== node && !isPlainHtml(node) && !followsBlankLine(node, source)
}

/** An empty line of a quote, within a list or just after it, unless the quote goes on as it was. The two count it differently toward loose lists. */
function listDiffers(node: List, source: string): boolean {
  const end = source.indexOf('\n', endOf(node) + 1)
  const written = source.slice(startOf(node), end < 0 ? undefined : end)
  if (!written.includes('>')) return false
  for (const { index } of written.matchAll(/\n[ \t]*>[ \t>]*$/gm)) {
    QUOTE_GOES_ON.lastIndex = startOf(node) + index
    if (!QUOTE_GOES_ON.test(source)) return true
  }
  return false
}

/** A table with a row that may be HTML, or that cuts short a container, or a paragraph within one. */
function tableDiffers(node: Table, parent: Parents, previous: Nodes | undefined, source: string): boolean {
  if (node.children.some((row) => source[startOf(row)] === '<')) return true
  if (!previous || previous.type === 'heading') return false
  if (parent.type === 'root' && (previous.type === 'paragraph' || previous.type === 'html')) return false
  return !followsBlankLine(node, source)
}

function followsBlankLine(node: Nodes, source: string): boolean {
  const lineStart = source.lastIndexOf('\n', startOf(node))
  return lineStart <= 0 || /^[ \t>]*$/.test(source.slice(source.lastIndexOf('\n', lineStart - 1) + 1, lineStart))
}
