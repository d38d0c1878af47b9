// What mdBook leaves out of a page.
import type { Code } from 'mdast'
import type { Post } from '../post.ts'
import { replaceInProse, type Prose } from '../prose.ts'

/** A Rust example's lines that start with `# `, or any block's that start with the prefix in `hidelines=PREFIX`. */
export function hideLines(node: Code): void {
  const info = `${node.lang} ${node.meta}`
  const prefix = /[, ]hidelines=([^\s,]+)/.exec(info)?.[1]
  if (!prefix && !(/^rust[, ]/.test(info) && node.value.includes('#'))) return
  const isHidden = (line: string) => (prefix ? line.trimStart().startsWith(prefix) : /^\s*#(?: |$)/.test(line))
  const shown = node.value.split('\n').filter((line) => !isHidden(line))
  node.value = shown.map((line) => (prefix ? line : line.replace(/^(\s*)##/, '$1#'))).join('\n')
}

/** `{{#title …}}` names the browser's tab. */
export function dropTitle(parent: Prose, post: Post): void {
  replaceInProse(parent, post, /\{\{\s*#title\s[^\n}]{0,500}\}\}/g, () => [])
  if (parent.type === 'paragraph' && parent.children.length === 0) Object.assign(parent, { type: 'html', value: '' })
}
