// A line that names the block, and below it the body, indented by four spaces.
import { callout, type CalloutOptions } from '../../blocks/callout.ts'
import { tab } from '../../blocks/tabs.ts'
import type { Block, Extension } from '../../dialects/types.ts'
import type { Range } from '../../source.ts'

const WORDS = /^[\p{L}\p{N}_ -]*$/u

/** What follows a mark of so many characters: words, and then a title in quotation marks. */
function readOpening(line: string, mark: number): { words: string[]; title?: Range } | undefined {
  const [start, end] = [line.indexOf('"') + 1, line.trimEnd().length - 1]
  const words = line.slice(mark, start > 0 ? start - 1 : undefined)
  if (!WORDS.test(words) || (start > 0 && (end < start || line[end] !== '"'))) return undefined
  return { words: words.split(' ').filter(Boolean), ...(start > 0 && { title: { start, end } }) }
}

function calloutAt(line: string, mark: number, fold?: CalloutOptions['fold']): Block | undefined {
  const { words = [], title } = readOpening(line, mark) ?? {}
  const [kind = fold && title && 'details', ...classes] = words
  if (!kind) return undefined
  return { title, indent: 4, node: (parts) => callout(parts, { kind, classes, fold, isUntitled: !!title }) }
}

/** `!!! note "Title"`. With `""` it has no title. */
export const admonitions: Extension = {
  trigger: /!!!/,
  block: (line) => (line.startsWith('!!!') ? calloutAt(line, 3) : undefined),
}

/** `??? note "Title"`, which `???+` opens. */
export const details: Extension = {
  trigger: /\?\?\?/,
  block(line) {
    if (!line.startsWith('???')) return undefined
    return line[3] === '+' ? calloutAt(line, 4, 'open') : calloutAt(line, 3, 'closed')
  },
}

/** `=== "Label"`. `===!` starts another group, and `===+` is the tab to show first. */
export const tabbed: Extension = {
  trigger: /===[+!]* +"/,
  block(line) {
    const mark = /^===[+!]{0,2}(?= +")/.exec(line)?.[0]
    const title = mark && readOpening(line, mark.length)?.title
    if (!title) return undefined
    const options = { isFirst: mark.includes('!'), isDefault: mark.includes('+') }
    return { title, indent: 4, node: (parts) => tab(parts, options) }
  },
}
