import type { Nodes, Root, Text } from 'mdast'
import { untrimmedTextOf } from '../html/text.ts'
import type { Formula } from './nodes.ts'

const MORE = /<!--\s*more\s*-->/i
const BLOCK_PARENTS = new Set(['root', 'blockquote', 'container', 'list', 'listItem', 'table', 'tableRow'])

export type Reading = (node: Text | Formula['node']) => string

/** What a reader sees of a node. Unless `textOf` says otherwise, math is its TeX. */
export function plainText(node: Nodes, textOf: Reading = ({ value }) => value): string {
  if (node.type === 'text' || node.type === 'inlineMath' || node.type === 'math') return textOf(node)
  if (node.type === 'html') return untrimmedTextOf(node.value)
  if (node.type === 'break') return '\n'
  if ('value' in node) return node.value
  if (!('children' in node) || node.type === 'footnoteDefinition') return ''
  const gap = BLOCK_PARENTS.has(node.type) ? '\n' : ''
  let text = ''
  for (const child of node.children) text += plainText(child, textOf) + gap
  return text
}

export function oneLine(text: string): string {
  return text.replace(/[\t\n\r][ \t\n\r]*| [ \t\n\r]+/g, ' ').trim()
}

/** The text before `<!--more-->`, else that of the first paragraph that has any. */
export function summaryOf(tree: Root, html: { value: string }[], reading?: Reading): string {
  return html.some(({ value }) => MORE.test(value))
    ? oneLine(beforeMore(tree, reading).text)
    : firstParagraph(tree, reading)
}

function beforeMore(node: Nodes, reading?: Reading): { text: string; found: boolean } {
  if (node.type === 'html') {
    const [before, after] = node.value.split(MORE, 2)
    return { text: untrimmedTextOf(before!), found: after !== undefined }
  }
  if (!('children' in node) || node.type === 'footnoteDefinition')
    return { text: plainText(node, reading), found: false }
  let text = ''
  for (const child of node.children) {
    const part = beforeMore(child, reading)
    text += part.text + (BLOCK_PARENTS.has(node.type) ? '\n' : '')
    if (part.found) return { text, found: true }
  }
  return { text, found: false }
}

function firstParagraph(node: Nodes, reading?: Reading): string {
  if (node.type === 'paragraph') return oneLine(plainText(node, reading))
  if (!('children' in node) || node.type === 'footnoteDefinition') return ''
  for (const child of node.children) {
    const text = firstParagraph(child, reading)
    if (text) return text
  }
  return ''
}
