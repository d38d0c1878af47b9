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
  const from = (position: number) => indexes.slice(position).map((index) => rows[index]!)
  while (indexes.length > 1 && isComment(rows[indexes[0]!]!, from(1))) indexes.shift()
  const [first = 0] = indexes
  const widest = Math.max(...from(0).map(filled))
  for (let position = 1; position < Math.min(indexes.length, 10); position++) {
    const [above, header, ...body] = from(position - 1) as [string[], string[], ...string[][]]
    const isApart = indexes[position]! > indexes[position - 1]! + 1
    if (filled(above) > 1 && !(filled(above) < widest && (isApart || /^#|: *$/.test(above[0]!)))) break
    if (filled(header) < Math.max(2, widest - 1) || filled(header) <= filled(above)) continue
    // `,name` above `0,Ada` is a header that leaves a column without a name.
    const titleAt = rows[first]!.findIndex(isFilled)
    if (!header.slice(titleAt + 1).some(isFilled) || /^[\d\s.,/:-]+$/.test(header[0]!)) break
    const namesColumns = header.some(
      (cell, column) => isFilled(cell) && !hasDigit(cell) && isMost(body, (row) => hasDigit(row[column])),
    )
    // One column whose cells hold a separator, as in `Doe, Jane`, has its header in the first row.
    const isSplitProse = above.length === 1 && header.slice(1).every((cell) => cell[0] === ' ')
    const isTitle = /\S\s+\S/.test(rows[first]![titleAt]!)
    const isTable = (above.length > 1 || isUsualSeparator) && body.length > 0 && isMost(body, (row) => filled(row) > 1)
    if (isApart || namesColumns || (!isSplitProse && (isTitle || isTable))) return indexes[position]!
    break
  }
  return first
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
