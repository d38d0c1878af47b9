import Papa from 'papaparse'
import { LIMITS } from '../../source/limits.ts'
import type { Problems } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import type { Place, SourceFile } from '../../source/source-file.ts'
import { BROKEN, type Value } from '../../source/value.ts'
import { emptyMap, setEntry, tooLarge } from './entries.ts'

const SEPARATORS = ['\t', ';', ',']

/** CSV or TSV, as a list of rows keyed by the header. */
export function parseTable(file: SourceFile, problems: Problems): Value {
  // Excel names the separator in a line of its own.
  const declared = /^"?sep=(.)"?\n/i.exec(file.text)
  const start = declared?.[0].length ?? 0
  const source = file.text.slice(start)
  const errorsBefore = problems.errorCount
  const items: Value[] = []
  let header: string[] | undefined
  let isPadded = false
  let rowStart = 0
  let cellCount = 0
  Papa.parse<string[]>(source, {
    delimiter: declared?.[1] ?? separatorOf(source, file.path),
    newline: '\n',
    // The fast mode splits the whole file before the first row can be counted.
    fastMode: false,
    step({ data: cells, errors, meta }, parser) {
      const place = file.at(start + rowStart, Math.max(0, meta.cursor - rowStart - 1))
      rowStart = meta.cursor
      cellCount += Math.max(cells.length, header?.length ?? 0)
      if (errors[0]) {
        problems.error(
          'data-syntax',
          place,
          `The table cannot be read: ${errors[0].message}`,
          'Close the quote, and write a quote inside a cell twice.',
        )
        parser.abort()
      } else if (cellCount > LIMITS.dataTokens) {
        tooLarge(place, problems)
        parser.abort()
      } else if (cells.some((cell) => cell.trim() !== '')) {
        // A table typed by hand has a space after each separator, in its header too.
        if (!header) isPadded = cells.length > 1 && cells.slice(1).every((cell) => cell.startsWith(' '))
        if (header) items.push(readRow(header, isPadded ? cells.map((cell) => cell.trim()) : cells, place, problems))
        else header = readHeader(cells, place, problems)
      }
    },
  })
  return problems.errorCount > errorsBefore ? BROKEN : { kind: 'list', items, place: file.at(0) }
}

/** The separator that splits the header, and the most rows into as many cells. */
function separatorOf(source: string, path: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const sample = Papa.parse<string[]>(source.slice(0, 65536), {
      delimiter,
      newline: '\n',
      preview: 20,
      skipEmptyLines: 'greedy',
    }).data
    const width = sample[0]?.length ?? 0
    return width < 2 ? 0 : sample.filter((row) => row.length === width).length * 65536 + width
  })
  const best = Math.max(...scores)
  if (best > 0) return SEPARATORS[scores.indexOf(best)]!
  return /\.tsv$/i.test(path) ? '\t' : ','
}

function readHeader(cells: string[], place: Place, problems: Problems): string[] {
  const names = cells.map((cell) => cell.trim().normalize())
  const seen = emptyMap(place)
  for (const name of names) if (name !== '') setEntry(seen, name, place, BROKEN, problems)
  return names
}

function readRow(header: string[], cells: string[], place: Place, problems: Problems): Value {
  if (cells.slice(header.length).some((cell) => cell.trim() !== '')) {
    const cause = `This row has ${count(cells.length, 'cell')}, and the header ${header.length}`
    problems.error(
      'data-syntax',
      place,
      cause,
      'The first row must name every column. Put quotes around a cell that holds the separator.',
    )
  }
  const entries = new Map<string, Value>()
  header.forEach(
    (name, column) => name !== '' && entries.set(name, { kind: 'scalar', text: cells[column] ?? '', place }),
  )
  return { kind: 'map', entries, place }
}
