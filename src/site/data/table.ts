import Papa from 'papaparse'
import { LIMITS } from '../../source/limits.ts'
import type { Problems } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import type { Place, SourceFile } from '../../source/source-file.ts'
import { BROKEN, type Value } from '../../source/value.ts'
import { emptyMap, setEntry, tooLarge } from './entries.ts'
import { Table } from './rows.ts'
import { layoutOf, withQuotesFirst } from './table-layout.ts'

/** CSV or TSV, as a list of rows keyed by the header. */
export function parseTable(file: SourceFile, problems: Problems): Value {
  // Excel names the separator in a line of its own, and a table copied from Markdown may still be in its fence.
  const declared = /^(?:"?sep=(.)"?|(```)\w*)\n/i.exec(file.text)
  const start = declared?.[0].length ?? 0
  const source = (declared?.[2] ? file.text.trimEnd().replace(/```$/, '') : file.text).slice(start)
  const { separator, headerAt } = layoutOf(source, file.path, declared?.[1])
  const errorsBefore = problems.errorCount
  const items: Value[] = []
  let table: Table | undefined
  let rowCount = 0
  let rowStart = 0
  let cellCount = 0
  Papa.parse<string[]>(withQuotesFirst(source, separator), {
    delimiter: separator,
    newline: '\n',
    // The fast mode splits the whole file before the first row can be counted.
    fastMode: false,
    step({ data, errors, meta }, parser) {
      const place = file.at(start + rowStart, Math.max(0, meta.cursor - rowStart - 1))
      rowStart = meta.cursor
      cellCount += Math.max(data.length, table?.names.length ?? 0)
      if (errors[0]) {
        const hint = 'Close the quote, and write a quote inside a cell twice.'
        problems.error('data-syntax', place, `The table cannot be read: ${errors[0].message}`, hint)
        return parser.abort()
      }
      if (cellCount > LIMITS.dataTokens) {
        tooLarge(place, problems)
        return parser.abort()
      }
      const cells = data.map(trimmed)
      if (rowCount++ < headerAt) return warnOfSkippedRow(data, place, problems)
      if (cells.every((cell) => cell === '')) return
      if (!table) table = new Table(readHeader(cells, place, problems), separator, place)
      else if (cells.slice(table.names.length).every((cell) => cell === '')) items.push(table.addRow(cells, place))
      else {
        const cause = `This row has ${count(cells.length, 'cell')}, and the header ${table.names.length}`
        const hint = 'The header must name every column. Put quotes around a cell that holds the separator.'
        problems.error('data-syntax', place, cause, hint)
        if (problems.errorCount - errorsBefore >= MOST_FAULTS) parser.abort()
      }
    },
  })
  return problems.errorCount > errorsBefore ? BROKEN : { kind: 'list', items, place: file.at(0) }
}

const MOST_FAULTS = 100

/** Nobody sees the spaces around a cell. In one of several lines, the first line's indentation may be Markdown. */
function trimmed(cell: string): string {
  const text = cell.trim()
  return text.includes('\n') ? cell.trimEnd() : text
}

/** A title or comment is one text. A row of several may have been meant as the header. */
function warnOfSkippedRow(cells: string[], place: Place, problems: Problems): void {
  const filled = cells.filter((cell) => cell.trim() !== '')
  const isComment = filled[0]?.startsWith('# ') && filled.slice(1).every((cell) => cell[0] === ' ')
  if (filled.length < 2 || isComment) return
  problems.warn(
    'ignored-input',
    place,
    'This row is passed over, and a wider row below it is read as the header',
    'If this is the header, give it a name for every column. If it is a title, put it in one cell or remove it.',
  )
}

function readHeader(cells: string[], place: Place, problems: Problems): string[] {
  const names = cells.map((cell) => cell.trim().normalize())
  const seen = emptyMap(place)
  for (const name of names) if (name !== '') setEntry(seen, name, place, BROKEN, problems)
  return names
}
