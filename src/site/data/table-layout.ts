import Papa from 'papaparse'

const SEPARATORS = ['\t', ';', ',']
const SAMPLE_ROWS = 40

export interface Layout {
  separator: string
  /** How many rows stand above the header, empty ones too. */
  headerAt: number
}

/** The separator that splits the header, and the most rows into as many cells; and which row is the header. */
export function layoutOf(source: string, path: string, declared?: string): Layout {
  const usual = declared ?? (/\.tsv$/i.test(path) ? '\t' : ',')
  const tried = (declared ? [declared] : SEPARATORS).map((separator) => {
    const sample = withQuotesFirst(source.slice(0, 65536), separator)
    const rows = Papa.parse<string[]>(sample, { delimiter: separator, newline: '\n', preview: SAMPLE_ROWS }).data
    const headerAt = findHeader(rows, separator === usual)
    const table = rows.slice(headerAt).filter((row) => filled(row) > 0)
    const width = table[0]?.length ?? 0
    const score = width < 2 ? 0 : table.filter((row) => row.length === width).length * 65536 + width
    return { separator, headerAt, score }
  })
  const best = Math.max(...tried.map(({ score }) => score))
  return tried.find(({ score, separator }) => (best > 0 ? score === best : separator === usual))!
}

/** People type `1, "x, y"`, and the parser wants the quote first. The spaces move inside it, so no offset changes. */
export function withQuotesFirst(source: string, separator: string): string {
  if (!source.includes(' "')) return source
  const edge = `[\\n\\u{${separator.codePointAt(0)!.toString(16)}}]`
  const quoted = new RegExp(`(?<=^|${edge})( {0,80})"([^"]*(?:""[^"]*){0,10000}")(?= *(?:${edge}|$))`, 'gu')
  return source.replace(quoted, '"$1$2')
}

const isFilled = (cell = '') => cell.trim() !== ''
const filled = (row: string[]) => row.filter(isFilled).length
const hasDigit = (cell = '') => /\d/.test(cell)
const isMost = (rows: string[][], holds: (row: string[]) => boolean) => rows.filter(holds).length * 2 > rows.length

/** Passes over comments, then over titles and notes where a row that is more like a header follows them. */
function findHeader(rows: string[][], isUsualSeparator: boolean): number {
  const indexes = [...rows.keys()].filter((index) => filled(rows[index]!) > 0)
  const rowsAt = (some: number[]) => some.map((index) => rows[index]!)
  while (indexes.length > 1 && isComment(rows[indexes[0]!]!, rowsAt(indexes.slice(1)))) indexes.shift()
  const table = rowsAt(indexes)
  const counts = table.map(filled)
  const isLastNote = (at: number) => indexes[at + 1]! > indexes[at]! + 1 && counts[at + 1]! > counts[at]!
  // The header may leave one column without a name.
  const least = Math.max(2, Math.max(...counts) - 1, (counts[0] ?? 0) + 1)
  const position = counts.slice(0, 12).findIndex((count, at) => count >= least && !isLastNote(at))
  if (position < 1) return indexes[0] ?? 0
  const isApart = indexes[position]! > indexes[position - 1]! + 1
  const isLater = isHeader(
    table.slice(0, position),
    table[position]!,
    table.slice(position + 1),
    isApart,
    isUsualSeparator,
  )
  return indexes[isLater ? position : 0]!
}

/** Whether `row` is the header, rather than the first of the narrower rows `above` it. */
function isHeader(
  above: string[][],
  row: string[],
  body: string[][],
  isApart: boolean,
  isUsualSeparator: boolean,
): boolean {
  const first = above[0]!
  const titleAt = first.findIndex(isFilled)
  // `,name` above `0,Ada` is a header that leaves a column without a name.
  if (!row.slice(titleAt + 1).some(isFilled) || /^[\d\s.,/:-]+$/.test(row[0]!)) return false
  const namesColumns = row.some(
    (cell, column) => isFilled(cell) && !hasDigit(cell) && isMost(body, (each) => hasDigit(each[column])),
  )
  const widestAbove = Math.max(...above.map(filled))
  const isBodyWider = isMost(body, (each) => filled(each) > widestAbove)
  if (widestAbove > 1) {
    const areLabelled = above.every((each) => filled(each) === 1 || /^#|: *$/.test(each[0]!))
    const isTitle = namesColumns && isBodyWider && (first.length < row.length || first.some(hasDigit))
    return areLabelled || isTitle || (isApart && (namesColumns || isBodyWider))
  }
  if (isApart || namesColumns) return true
  // One column whose cells hold a separator, as in `Doe, Jane`, has its header in the first row.
  if (first.length === 1 && row.slice(1).every((cell) => cell[0] === ' ')) return false
  const isTitle = above.length === 1 && /\S\s+\S/.test(first[titleAt]!)
  return isTitle || ((first.length > 1 || isUsualSeparator) && isBodyWider)
}

/** `#,Name` and `# of seats,Room` are headers. */
function isComment(row: string[], below: string[][]): boolean {
  if (!/^#\s*[^\s]/.test(row[0]!) || /^#\s*of\b/i.test(row[0]!)) return false
  const next = below.find((each) => each[0]![0] !== '#')
  if (!next) return false
  if (next.length === 1 && row.length === 1) return /^# /.test(row[0]!)
  const isProse = (each: string[]) => each.slice(1).every((cell) => !isFilled(cell) || cell[0] === ' ')
  return filled(row) === 1 || (isProse(row) && !isProse(next)) || (row.length !== next.length && /^# /.test(row[0]!))
}
