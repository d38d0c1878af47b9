import type { CodeOptions } from '../nodes.ts'
import { escapeText } from '../write/escape.ts'
import type { Token, Tokens } from './grammars.ts'
import { withLines } from './lines.ts'

const FOREGROUND = '#f8f8f2'

/** Monokai's colours, and the kinds of token that take each. */
const PALETTE = {
  '#75715e': 'comment prolog doctype cdata shebang hashbang coord',
  '#66d9ef': 'keyword boolean constant null important atrule rule',
  '#e6db74': 'string char regex attr-value template-string url scalar date datetime code-snippet',
  '#ae81ff': 'number entity escape symbol unit hexcode',
  '#f92672': 'operator tag key property selector deleted title shell-symbol',
  '#a6e22e': 'function class-name attr-name decorator annotation attribute inserted target section-name',
  [FOREGROUND]: 'interpolation script style',
}

const COLOURS = new Map(
  Object.entries(PALETTE).flatMap(([colour, kinds]) => kinds.split(' ').map((kind) => [kind, colour] as const)),
)

export function monokaiBlock(tokens: Tokens, options: CodeOptions): string {
  const code = withLines(paint(tokens, FOREGROUND), options)
  return `<pre tabindex="0" style="color:${FOREGROUND};background-color:#272822"><code>${code}</code></pre>`
}

/** `around` is the colour that the tokens would inherit. */
function paint(tokens: Tokens, around: string): string {
  if (typeof tokens === 'string') return escapeText(tokens)
  if (Array.isArray(tokens)) {
    let html = ''
    for (const token of tokens) html += paint(token, around)
    return html
  }
  const colour = colourOf(tokens) ?? around
  const content = paint(tokens.content, colour)
  return colour === around ? content : `<span style="color:${colour}">${content}</span>`
}

function colourOf({ type, alias }: Token): string | undefined {
  const colour = COLOURS.get(type)
  if (colour || !alias) return colour
  return COLOURS.get(typeof alias === 'string' ? alias : (alias.find((kind) => COLOURS.has(kind)) ?? ''))
}
