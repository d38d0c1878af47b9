// remark-html builds a second tree before it writes one, which costs three times what parsing does. Most blocks hold
// only the everyday nodes below, so those reach it as ready HTML: the very bytes that it would have made of them.
import type { Definition, Heading, Image, Link, List, ListItem, Nodes, Parents, Root, RootContent, Table } from 'mdast'
import { encodeUrl } from '../links.ts'
import { keyOf } from '../survey.ts'
import { escapeText } from './escape.ts'
import { isLoose } from './loose-lists.ts'

/** Nothing stands for a node that is left to remark-html, and so for whatever holds it. */
type Written = string | undefined
type Definitions = Map<string, Definition>

/** The same document, with each run of everyday blocks made one piece of HTML; or the HTML, if that is all of it. */
export function withPlainBlocksWritten(tree: Root, definitions: Definitions): Root | string {
  const children: RootContent[] = [...definitions.values()]
  let run: { type: 'html'; value: string } | undefined
  for (const node of tree.children) {
    if (node.type === 'definition') continue
    const html = write(node, definitions)
    if (html === undefined) children.push(node)
    else if (run && run === children.at(-1)) run.value += `\n${html}`
    else children.push((run = { type: 'html', value: html }))
  }
  if (!run || children.length > definitions.size + 1) return { ...tree, children }
  return !run.value || /[\r\n]$/.test(run.value) ? run.value : `${run.value}\n`
}

function write(node: Nodes, definitions: Definitions): Written {
  if (node.type === 'heading') return heading(node, definitions)
  if (node.data) return classed(node, definitions)
  switch (node.type) {
    case 'text':
      return text(node.value)
    case 'html':
      return node.value
    case 'paragraph':
      return element('<p>', inline(node, definitions), '</p>')
    case 'emphasis':
      return element('<em>', inline(node, definitions), '</em>')
    case 'strong':
      return element('<strong>', inline(node, definitions), '</strong>')
    case 'delete':
      return element('<del>', inline(node, definitions), '</del>')
    case 'inlineCode':
      return `<code>${escapeText(node.value.replace(/\r?\n|\r/g, ' '))}</code>`
    case 'link':
    case 'linkReference': {
      const target = node.type === 'link' ? node : definitions.get(keyOf(node))
      const start = target && `<a href="${addressOf(target)}"${optional('title', target.title)}>`
      return start && element(start, inline(node, definitions), '</a>')
    }
    case 'image':
    case 'imageReference': {
      const target = node.type === 'image' ? node : definitions.get(keyOf(node))
      return target && `<img src="${addressOf(target)}"${optional('alt', node.alt)}${optional('title', target.title)}>`
    }
    case 'code': {
      const language = node.lang ? optional('class', `language-${node.lang.split(/\s/)[0]}`) : ''
      return `<pre><code${language}>${node.value ? `${escapeText(node.value)}\n` : ''}</code></pre>`
    }
    case 'blockquote':
      return element('<blockquote>\n', lines(node, definitions), '</blockquote>')
    case 'list':
      return list(node, definitions)
    case 'table':
      return table(node, definitions)
    case 'thematicBreak':
      return '<hr>'
    case 'break':
      return '<br>\n'
    default:
      return undefined
  }
}

/** A hashtag, or an element of ours that has no attribute but classes. */
function classed(node: Nodes, definitions: Definitions): Written {
  const { hName, hProperties: { className, ...others } = {}, hChildren } = node.data!
  if (!hName || hChildren || Object.keys(others).length > 0 || !(className === undefined || Array.isArray(className)))
    return undefined
  const [start, end] = [`<${hName}${optional('class', className?.join(' '))}>`, `</${hName}>`]
  if (node.type === 'text' && hName === 'span') return element(start, text(node.value), end)
  if (node.type === 'label') return element(start, inline(node, definitions), end)
  return node.type === 'container' ? element(`${start}\n`, lines(node, definitions), end) : undefined
}

function element(start: string, content: Written, end: string): Written {
  return content === undefined ? undefined : start + content + end
}

function text(value: string): Written {
  if (!/[<&\r]|\n(?:[ \t]|(?<=[ \t]\n))/.test(value)) return value
  // remark-html trims such lines.
  return /\r|[ \t]\n|\n[ \t]/.test(value) ? undefined : escapeText(value)
}

const ATTRIBUTE_ENTITIES: Record<string, string> = {
  '"': '&quot;',
  '&': '&amp;',
  "'": '&#x27;',
  '`': '&#x60;',
  '\0': '&#x0;',
}

function attribute(value: string): string {
  return value.replace(/["&'`\0]/g, (character) => ATTRIBUTE_ENTITIES[character]!)
}

const addresses = new WeakMap<object, string>()

/** Worked out once for a definition, however often it is used. */
function addressOf(target: Definition | Link | Image): string {
  const address = addresses.get(target) ?? attribute(encodeUrl(target.url))
  if (target.type === 'definition') addresses.set(target, address)
  return address
}

function optional(name: string, value: string | null | undefined): string {
  return typeof value === 'string' ? ` ${name}="${attribute(value)}"` : ''
}

function inline(parent: Parents, definitions: Definitions): Written {
  let html = ''
  let afterBreak = false
  for (const node of parent.children) {
    const part = write(node, definitions)
    // After a break, remark-html trims what comes next.
    if (part === undefined || (afterBreak && /^(?:<[^>]*>)?[ \t]/.test(part))) return undefined
    afterBreak = node.type === 'break'
    html += part
  }
  return html
}

function lines(parent: Parents, definitions: Definitions): Written {
  let html = ''
  for (const node of parent.children) {
    if (node.type === 'definition' && html) continue
    const part = write(node, definitions)
    if (part === undefined) return undefined
    html += `${part}\n`
  }
  return html
}

function heading(node: Heading, definitions: Definitions): Written {
  const { hProperties, hName, hChildren } = node.data ?? {}
  const id = hProperties?.id
  if (typeof id !== 'string' || hName || hChildren || Object.keys(hProperties!).length > 1) return undefined
  return element(`<h${node.depth} id="${attribute(id)}">`, inline(node, definitions), `</h${node.depth}>`)
}

function list(node: List, definitions: Definitions): Written {
  const tag = node.ordered ? 'ol' : 'ul'
  const loose = isLoose(node)
  let html = `<${tag}${typeof node.start === 'number' && node.start !== 1 ? ` start="${node.start}"` : ''}>\n`
  for (const item of node.children) {
    if (item.type !== 'listItem' || item.data || typeof item.checked === 'boolean') return undefined
    const content = loose ? lines(item, definitions) : tightItem(item, definitions)
    if (content === undefined) return undefined
    html += `<li>${loose && content ? '\n' : ''}${content}</li>\n`
  }
  return `${html}</${tag}>`
}

/** Paragraphs lose their tags, and one that comes first or last has no line break beside it. */
function tightItem({ children }: ListItem, definitions: Definitions): Written {
  let html = ''
  for (const node of children) {
    const isBare = node.type === 'paragraph' && !node.data
    const part = isBare ? inline(node, definitions) : write(node, definitions)
    if (part === undefined) return undefined
    html += isBare && node === children[0] ? part : `\n${part}`
    if (!isBare && node === children.at(-1)) html += '\n'
  }
  return html
}

function table({ align, children: rows }: Table, definitions: Definitions): Written {
  if (!align?.length || rows.length === 0) return undefined
  let html = '<table>\n<thead>\n'
  for (const row of rows) {
    if (row.type !== 'tableRow' || row.data) return undefined
    const tag = row === rows[0] ? 'th' : 'td'
    html += '<tr>\n'
    for (let column = 0; column < align.length; column++) {
      const cell = row.children[column]
      const content = !cell ? '' : cell.data ? undefined : inline(cell, definitions)
      if (content === undefined) return undefined
      html += `<${tag}${align[column] ? ` align="${align[column]}"` : ''}>${content}</${tag}>\n`
    }
    html += row !== rows[0] ? '</tr>\n' : `</tr>\n</thead>\n${rows.length > 1 ? '<tbody>\n' : ''}`
  }
  return `${html}${rows.length > 1 ? '</tbody>\n' : ''}</table>`
}
