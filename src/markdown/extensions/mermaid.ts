import type { Code, Root } from 'mdast'
import { replaceWithHtml } from '../nodes.ts'
import { spanOf } from '../document.ts'
import type { RenderedMarkdown } from '../types.ts'
import { escapeText } from '../write/escape.ts'

const SCRIPT_URL = 'https://cdn.jsdelivr.net/npm/mermaid@11.17.2/dist/mermaid.min.js'
const SCRIPTS = `<script src="${SCRIPT_URL}"></script><script>mermaid.initialize({startOnLoad: true});</script>`

/** Fenced `mermaid`, and after the post the script that draws it. Gives the link to that script. */
export function mermaid(tree: Root, code: Code[]): RenderedMarkdown['links'] {
  const diagrams = code.filter(({ lang }) => lang === 'mermaid')
  if (diagrams.length === 0) return []
  for (const node of diagrams) replaceWithHtml(node, `<div class="mermaid">${escapeText(node.value)}\n</div>`)
  tree.children.push({ type: 'html', value: SCRIPTS })
  return [{ ...spanOf(diagrams[0]!), url: SCRIPT_URL, tag: 'script', attribute: 'src' }]
}
