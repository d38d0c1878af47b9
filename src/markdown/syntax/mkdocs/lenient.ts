// What Python-Markdown reads as markup and CommonMark as text.
import { linesOutsideFences } from '../../../source/code-fences.ts'
import { countUpTo } from '../../../source/source-file.ts'
import type { Extension } from '../../dialects/types.ts'
import type { Edit, Source } from '../../source.ts'

const CODE_SPAN = /(?<![`\\])(`{1,9})(?!`).{1,1000}?(?<!`)\1(?!`)/g
const DEFINITION = /^[ \t]*\[[^[\]]{1,999}\]:[ \t]*\S/
const TABLE_RULE = /^(?=.*\|)(?=.*-)[ \t>|:-]+$/
const BETWEEN_LABELS = /(?<=\[([^[\]]{2,500})\])(?: |\n[ \t]{0,40})(?=\[([^[\]^]{1,500})\](?![:([]))/g
const SPACED_ADDRESS = /(?<=\]\()[^\s()<>"'`]{1,500}(?: [^\s()<>"'`]{1,200}){1,20}(?=\)| ["'])/g

const withoutCodeSpans = (line: string) => line.replace(CODE_SPAN, (code) => '`'.repeat(code.length))

/** Inserts text in the lines outside fences. `find` gives each column with its text. */
function insert(source: Source, find: (line: string, above: string, below: string) => [number, string][]): void {
  const lines = [...linesOutsideFences(source.text)]
  const edits = lines.flatMap(({ line, offset }, index): Edit[] =>
    find(line, lines[index - 1]?.line ?? '', lines[index + 1]?.line ?? '').map(([column, text]) => ({
      start: offset + column,
      end: offset + column,
      text,
    })),
  )
  source.edit(edits)
}

/** A bar within code does not end a table's cell. */
export const barsInCode: Extension = {
  trigger: /\|/,
  rewrite(source) {
    let isInTable = false
    insert(source, (line, _above, below) => {
      isInTable = line.includes('|') && (isInTable || (below.length < 5000 && TABLE_RULE.test(below)))
      if (!isInTable) return []
      return [...line.matchAll(CODE_SPAN)].flatMap(({ 0: code, index }) =>
        [...code.matchAll(/(?<!\\)\|/g)].map((bar): [number, string] => [index + bar.index, '\\']),
      )
    })
  },
}

/** `[Notes](my notes.md)` */
export const spacedAddresses: Extension = {
  trigger: /\]\([^\s()]{1,500} [^\s"')]/,
  rewrite(source) {
    insert(source, (line) => {
      if (!line.includes('](')) return []
      const prose = withoutCodeSpans(line)
      return [...prose.matchAll(SPACED_ADDRESS)]
        .filter(([address]) => /\.\w{1,5}(?:#\S*)?$|\/$/.test(address))
        .flatMap(({ 0: address, index }): [number, string][] => [
          [index, '<'],
          [index + address.length, '>'],
        ])
    })
  },
}

/** A link's definition may follow a paragraph directly. */
export const tightDefinitions: Extension = {
  trigger: /\]:/,
  rewrite(source) {
    const isLone = (line: string) => /^ {0,3}\[(?!\^)[^[\]]{1,999}\]:[ \t]*\S+(?:[ \t]+["'(].*)?[ \t]*$/.test(line)
    insert(source, (line, above) => (above.trim() && !DEFINITION.test(above) && isLone(line) ? [[0, '\n']] : []))
  },
}

/** `[text] [label]`, with a space or a line end between the two, where only the label is defined. */
export const spacedReferences: Extension = {
  trigger: /\]\s+\[/,
  rewrite(source) {
    const lines = [...linesOutsideFences(source.text)]
    const starts = lines.map(({ offset }) => offset)
    const labels = new Set(lines.map(({ line }) => /^[ \t]*\[([^[\]]{1,999})\]:/.exec(line)?.[1]!.toLowerCase()))
    source.replace(BETWEEN_LABELS, ([, text = '', label = ''], { start }) => {
      if (!labels.has(label.toLowerCase()) || labels.has(text.toLowerCase()) || text.startsWith('^')) return undefined
      const { line = '', offset = 0 } = lines[countUpTo(starts, start) - 1] ?? {}
      return line.length < 5000 && withoutCodeSpans(line)[start - offset - 1] === ']' ? '' : undefined
    })
  },
}
