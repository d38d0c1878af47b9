import { escapeHtml } from '../../html/escape.ts'
import { escapeText } from '../write/escape.ts'
import type { Token, Tokens } from './grammars.ts'

/** The classes that a stylesheet colours, which are Prism's, and the other kinds of token that take each. */
const KINDS = {
  comment: 'prolog doctype cdata shebang hashbang coord',
  keyword: 'important atrule rule',
  boolean: 'null',
  constant: 'symbol entity escape',
  string: 'char attr-value template-string url scalar date datetime code-snippet',
  regex: '',
  number: 'unit hexcode',
  operator: 'shell-symbol',
  tag: 'title',
  property: 'key',
  selector: 'section-name',
  'attr-name': 'attribute decorator annotation',
  function: 'target',
  'class-name': '',
  builtin: '',
  variable: '',
  inserted: '',
  deleted: '',
  '': 'interpolation script style',
}

const CLASSES = new Map(
  Object.entries(KINDS).flatMap(([name, kinds]) =>
    `${name} ${kinds}`
      .trim()
      .split(' ')
      .map((kind) => [kind, name] as const),
  ),
)

/** `info` is all that follows the fence: the language, then `title="a.js"` and `{2,4-5}` in any order. */
export function classedBlock(tokens: Tokens, info: string): string {
  const titled = /(?:^|[\s,{])title=(?:"([^"]*)"|'([^']*)'|([^\s,}]+))/.exec(info)
  const title = titled?.slice(1).join('')
  const rest = titled ? info.replace(titled[0], ' ') : info
  const language = /^[^\s,{]+/.exec(rest)?.[0]
  const attribute = language ? ` class="language-${escapeHtml(language)}"` : ''
  const ranges = /\{([\d\s,-]+)\}/.exec(rest)?.[1]
  const code = ranges ? withMarks(paint(tokens, '', true), ranges) : paint(tokens, '', false)
  const block = `<pre tabindex="0"${attribute}><code${attribute}>${code}</code></pre>`
  return title ? `<figure class="code-block"><figcaption>${escapeText(title)}</figcaption>${block}</figure>` : block
}

/** Spans do not nest. With `byLine`, none runs past the end of a line. */
function paint(tokens: Tokens, around: string, byLine: boolean): string {
  if (Array.isArray(tokens)) {
    let html = ''
    for (const token of tokens) html += paint(token, around, byLine)
    return html
  }
  if (typeof tokens !== 'string') return paint(tokens.content, classOf(tokens) ?? around, byLine)
  if (!around || !tokens) return escapeText(tokens)
  const span = (text: string) => `<span class="token ${around}">${text}</span>`
  return byLine ? escapeText(tokens).replace(/[^\n]+/g, span) : span(escapeText(tokens))
}

function classOf({ type, alias }: Token): string | undefined {
  const name = CLASSES.get(type)
  if (name !== undefined || !alias) return name
  return CLASSES.get([alias].flat().find((kind) => CLASSES.has(kind)) ?? type)
}

function withMarks(html: string, ranges: string): string {
  const lines = html.split(/(?<=\n)/)
  const isMarked = new Uint8Array(lines.length + 1)
  for (const [, first, last = first] of ranges.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g))
    isMarked.fill(1, Number(first), Number(last) + 1)
  return lines.map((line, index) => (isMarked[index + 1] ? `<mark class="line">${line}</mark>` : line)).join('')
}
