import { escapeHtml } from '../../html/escape.ts'

/* eslint-disable no-control-regex -- A terminal's codes are control characters. */
const TERMINAL_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[ -/]*[0-~])/g
const CONTROL = /[\x00-\x08\x0b-\x1f\x7f]/g
/* eslint-enable no-control-regex */

/** What a program printed, as a terminal would leave it, less the colours. */
export function printedHtml(text: string, kind?: 'stderr' | 'error'): string {
  const lines = text.replace(TERMINAL_CODE, '').split('\n').map(lastDrawn)
  const shown = lines.join('\n').replace(CONTROL, '').trimEnd()
  if (shown === '') return ''
  // No later step may take `{{ … }}` for a value to fill in.
  const html = escapeHtml(shown).replaceAll('{{', '&#123;{')
  return `<pre class="goo-printed${kind ? ` goo-${kind}` : ''}"><samp>${html}</samp></pre>`
}

/** A progress bar goes back, and draws over its line. */
function lastDrawn(line: string): string {
  if (!line.includes('\r') && !line.includes('\b')) return line
  const drawn: string[] = []
  let column = 0
  for (const character of line) {
    if (character === '\r') column = 0
    else if (character === '\b') column = Math.max(0, column - 1)
    else drawn[column++] = character
  }
  return drawn.join('')
}
