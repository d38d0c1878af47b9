import { bracedRanges, infoOf, markLines } from '../code/lines.ts'
import type { Extension } from '../dialects/types.ts'

const OPTION = /(?<![^\s,{])([a-z][\w-]*)=(?:"([^"]*)"|'([^']*)'|\[([^\]]*)\]|([^\s,}]+))/gi
const NUMBERS = /(?<![^\s,{])(?:showLineNumbers|linenos|linenums)(?![^\s,}])/

/**
 * What follows a fence: `title="a.js"`, lines to mark as `{2,4-5}` or `hl_lines="2 4-5"`, and line numbers as
 * `linenums="1"` or `showLineNumbers`. The language may stand in braces, as `{ .js }`.
 */
export const codeOptions: Extension = {
  code(node) {
    if (!node.meta && !/[{=]/.test(node.lang ?? '')) return
    const info = infoOf(node).slice(0, 2000)
    const given = new Map([...info.matchAll(OPTION)].map(([, key, ...values]) => [key!, values.join('')]))
    const rest = info.replace(OPTION, ' ')
    const options = (node.options ??= {})
    options.caption ??= given.get('title')
    const first = given.get('linenums') ?? given.get('showLineNumbers') ?? (NUMBERS.test(rest) ? '1' : '')
    if (/^\d{1,9}\b/.test(first)) options.firstLine = parseInt(first)
    markLines(node, given.get('hl_lines') ?? bracedRanges(rest))
    node.lang = /^(?:\{\s*\.|\.)?([^\s{}]+)/.exec(rest)?.[1] ?? null
  },
}
