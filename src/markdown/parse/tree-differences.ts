// What in satteri's tree shows that remark may read the post differently. Each rule errs toward remark, which costs
// only time. __tests__/markdown/parsers.test.js has an example of each.
import type {
  Code,
  Delete,
  Emphasis,
  FootnoteDefinition,
  Html,
  Link,
  List,
  ListItem,
  Nodes,
  Parents,
  Strong,
  Table,
  Text,
} from 'mdast'
import { endOf, startOf } from '../post.ts'

export function differsInTree(parent: Parents, source: string): boolean {
  const { children } = parent
  for (let index = 0; index < children.length; index++) {
    const node = children[index]!
    if (differs(node, parent, index, source)) return true
    if ('children' in node && differsInTree(node, source)) return true
  }
  return false
}

const MISSED_AUTOLINK = /@[\w-]+\.[\w-]|(?:mailto:|xmpp:|@)$|https?:\/\/\S|www\./i

function differs(node: Nodes, parent: Parents, index: number, source: string): boolean {
  const next = parent.children[index + 1]
  switch (node.type) {
    case 'text':
      return next?.type === 'text' || textDiffers(node, parent, source)
    case 'paragraph':
      return looksLikeListItem(node, source)
    case 'definition':
      return !!next && next.type !== 'definition' && !followsBlankLine(next, source)
    case 'link':
      return hasManyBrackets(node.url) || autolinkDiffers(node, source)
    case 'image':
      return hasManyBrackets(node.url)
    case 'emphasis':
    case 'strong':
    case 'delete':
      return isMixedWithinWord(node, source)
    case 'code':
      return codeDiffers(node, next, source)
    case 'html':
      return htmlDiffers(node, parent, source) || cutsContainerShort(node, parent.children[index - 1], source)
    case 'list':
      return listDiffers(node, source)
    case 'listItem':
      return itemDiffers(node)
    case 'blockquote':
      return node.children.length === 0
    case 'footnoteReference':
      return mayBeWithinLink(parent, index)
    case 'table':
      return tableDiffers(node, parent, parent.children[index - 1], source)
    case 'footnoteDefinition':
      return footnoteDiffers(node, parent)
    default:
      return false
  }
}

/** remark allows 32 within one another. */
const hasManyBrackets = (url: string) => url.includes('(') && url.split('(').length > 33

const LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])(?:\s|$)/y

function looksLikeListItem(node: Nodes, source: string): boolean {
  LIST_MARKER.lastIndex = startOf(node)
  return LIST_MARKER.test(source)
}

/** Text in which remark may find a table's rule or a link, or that has a delimiter left over beside one of another kind. */
function textDiffers(node: Text, parent: Parents, source: string): boolean {
  if (!/[@*_~:|]|www\./i.test(node.value)) return false
  if (/\n[|:-][ \t|:-]*$/m.test(node.value)) return true
  if (parent.type !== 'link' && MISSED_AUTOLINK.test(node.value)) return true
  return /\*[_~]|_[*~]|~[*_]/.test(source.slice(Math.max(0, startOf(node) - 1), endOf(node) + 1))
}

/** A footnote within another block, or with more than prose at its start or a list inside it. */
function footnoteDiffers({ children }: FootnoteDefinition, parent: Parents): boolean {
  if (parent.type !== 'root') return true
  return children[0]?.type !== 'paragraph' || children.some(({ type }) => type === 'list')
}

/** An item with nothing on its first line, or a task that is no paragraph. */
function itemDiffers({ children: [first], checked, position }: ListItem): boolean {
  return (
    first?.position!.start.line !== position!.start.line || (typeof checked === 'boolean' && first.type !== 'paragraph')
  )
}

/** As in `*_a_*b`: the delimiter of another span inside, and a letter outside. */
function isMixedWithinWord({ children, position }: Emphasis | Strong | Delete, source: string): boolean {
  if (children[0]?.type === 'text' && children.at(-1)!.type === 'text') return false
  const [start, end] = [position!.start.offset!, position!.end.offset!]
  return /[^\s!-/:-@[-`{-~]/.test(source.charAt(start - 1) + source.charAt(end))
}

function mayBeWithinLink({ children }: Parents, index: number): boolean {
  const closes = (node: Nodes) => node.type === 'text' && node.value.includes(']')
  const opens = (node: Nodes) => node.type === 'text' && node.value.includes('[')
  return children.slice(0, index).some(opens) && children.slice(index).some(closes)
}

/** A bare URL or address with an unusual start, or straight after an emoji or what could be part of an address. */
function autolinkDiffers(node: Link, source: string): boolean {
  const start = startOf(node)
  if (source[start] === '[' || source[start] === '<') return false
  const isOrdinary = /^(?:https?:\/\/|www\.|[a-z\d][\w+.-]*@)[a-z\d]/i.test(source.slice(start, endOf(node)))
  return !isOrdinary || /[._+\-\udc00-\udfff]/.test(source.charAt(start - 1))
}

/** A fence that is never closed; indented code that touches another block, or that a list or quote follows. */
function codeDiffers(node: Code, next: Nodes | undefined, source: string): boolean {
  if (/[`~]/.test(source.charAt(startOf(node)))) return !isClosed(node, source)
  return (
    next?.type === 'code' || next?.type === 'list' || next?.type === 'blockquote' || !followsBlankLine(node, source)
  )
}

function isClosed(node: Nodes, source: string): boolean {
  const written = source.slice(startOf(node), endOf(node))
  const fence = /^(.)\1*/.exec(written)![0]
  const lastLine = written.lastIndexOf('\n')
  return lastLine > 0 && /^\n[ \t>]*([`~]+)[ \t]*$/.exec(written.slice(lastLine))?.[1]!.startsWith(fence) === true
}

/** In a container, a block of HTML that is left open or runs into white space, or a lone tag that may be the paragraph above going on. */
function htmlDiffers(node: Html, parent: Parents, source: string): boolean {
  if (parent.type !== 'listItem' && parent.type !== 'blockquote' && parent.type !== 'footnoteDefinition') return false
  const written = source.slice(startOf(node), endOf(node))
  if (/^\n[ \t>]*$/.test(written.slice(written.lastIndexOf('\n'))) || /\s/.test(node.value.at(-1) ?? '')) return true
  if (/^\s*[ \t]$/.test(source.slice(endOf(node), endOf(node) + 200))) return true
  return (
    parent.children[0] !== node &&
    !/^\s*<\/?(?:div|p|details|table|!--)/.test(node.value) &&
    !followsBlankLine(node, source)
  )
}

/** An empty line of a quote within a list or just after it, which the two count differently toward loose lists. */
function listDiffers(node: List, source: string): boolean {
  const lineEnd = source.indexOf('\n', endOf(node))
  const nextLineEnd = lineEnd < 0 ? -1 : source.indexOf('\n', lineEnd + 1)
  return /\n[ \t]*>[ \t>]*(?:\n|$)/.test(source.slice(startOf(node), nextLineEnd < 0 ? undefined : nextLineEnd))
}

function cutsContainerShort(node: Nodes, previous: Nodes | undefined, source: string): boolean {
  const type = previous?.type
  return (type === 'list' || type === 'blockquote' || type === 'footnoteDefinition') && !followsBlankLine(node, source)
}

/** A table with a row that may be HTML, or that cuts short a container, or a paragraph within one. */
function tableDiffers(node: Table, parent: Parents, previous: Nodes | undefined, source: string): boolean {
  if (node.children.some((row) => source[startOf(row)] === '<')) return true
  if (!previous || previous.type === 'heading' || (previous.type === 'paragraph' && parent.type === 'root'))
    return false
  return !followsBlankLine(node, source)
}

function followsBlankLine(node: Nodes, source: string): boolean {
  const lineStart = source.lastIndexOf('\n', startOf(node))
  return lineStart <= 0 || /^[ \t>]*$/.test(source.slice(source.lastIndexOf('\n', lineStart - 1) + 1, lineStart))
}
