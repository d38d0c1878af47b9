import { escapeHtml } from '../../html/escape.ts'
import type { CodeOptions } from '../nodes.ts'
import { escapeText } from '../write/escape.ts'
import type { Token, Tokens } from './grammars.ts'
import { withLines } from './lines.ts'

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

export function classedBlock(tokens: Tokens, language: string | undefined, options: CodeOptions): string {
  const attribute = language ? ` class="language-${escapeHtml(language)}"` : ''
  return `<pre tabindex="0"${attribute}><code${attribute}>${withLines(paint(tokens, ''), options)}</code></pre>`
}

/** Spans do not nest. */
export function paint(tokens: Tokens, around: string): string {
  if (Array.isArray(tokens)) {
    let html = ''
    for (const token of tokens) html += paint(token, around)
    return html
  }
  if (typeof tokens !== 'string') return paint(tokens.content, classOf(tokens) ?? around)
  return around && tokens ? `<span class="token ${around}">${escapeText(tokens)}</span>` : escapeText(tokens)
}

function classOf({ type, alias }: Token): string | undefined {
  const name = CLASSES.get(type)
  if (name !== undefined || !alias) return name
  return CLASSES.get([alias].flat().find((kind) => CLASSES.has(kind)) ?? type)
}
