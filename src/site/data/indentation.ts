import { parseDocument } from 'yaml'

// Each guess parses the text again.
const LONGEST = 20_000
const MOST_GUESSES = 12
const STRUCTURE = /^( *)((?:- +)*)([\w"'$][^\s:]*(?: [^\s:]+){0,5}:(?= |$))?/

interface Line {
  offset: number
  indent: number
  isItem: boolean
  /** Where its key starts, after any `- `. */
  keyColumn?: number
  /** Its key has no value on this line. */
  opens: boolean
}

/**
 * The line near `errorAt` whose indentation is the fault: the one that, lined up with a neighbour, lets the text parse.
 * The parser notices such a line late, and in terms of what it expected.
 */
export function findMisindented(
  source: string,
  errorAt: number,
): { range: number[]; indent: number; indents: number[] } | undefined {
  if (source.length > LONGEST) return undefined
  const lines = linesOf(source)
  const at = Math.max(
    0,
    lines.findLastIndex(({ offset }) => offset <= errorAt),
  )
  const step = usualStep(lines)
  const guesses = [at, at - 1, at + 1, at - 2].flatMap((index) =>
    columnsFor(lines, index, step).map((indent) => {
      const line = lines[index]!
      const moved = {
        ...line,
        indent,
        keyColumn: line.keyColumn === undefined ? undefined : line.keyColumn + indent - line.indent,
      }
      // Indentation is lost more often than it is gained, but a section at the margin is likely right.
      const bias = indent < line.indent ? 0.5 : line.indent === 0 && line.opens ? 0.75 : 0
      return { line, indent, oddness: oddnessOf(lines.with(index, moved), step) + bias }
    }),
  )
  const parses = ({ line, indent }: (typeof guesses)[number]) => {
    const moved = source.slice(0, line.offset) + ' '.repeat(indent) + source.slice(line.offset + line.indent)
    return parseDocument(moved, { schema: 'failsafe', uniqueKeys: false }).errors.length === 0
  }
  const likely = guesses.sort((a, b) => a.oddness - b.oddness).slice(0, MOST_GUESSES)
  const best = likely.find(parses)
  if (!best) return undefined
  const alike = likely.filter((each) => each.line === best.line && each.oddness < best.oddness + 1 && parses(each))
  const { offset, indent } = best.line
  const length = /^\S*/.exec(source.slice(offset + indent))![0].length
  const indents = alike.map((each) => each.indent).sort((a, b) => a - b)
  return { range: [offset + indent, offset + indent + length], indent, indents }
}

/** Where a line could start so as to be a sibling or a child of one near it. */
function columnsFor(lines: Line[], index: number, step: number): number[] {
  const [previous, line, next] = [lines[index - 1], lines[index], lines[index + 1]]
  if (!line) return []
  const near = [...lines.slice(0, index).slice(-40), ...lines.slice(index + 1, index + 4)]
  const columns = near.flatMap((other) => (line.isItem ? (other.isItem ? other.indent : []) : (other.keyColumn ?? [])))
  if (previous?.opens) columns.push(previous.keyColumn! + step)
  // The first item of a list may have only its own keys to line up with.
  if (line.isItem && line.keyColumn !== undefined && next) columns.push(next.indent - (line.keyColumn - line.indent))
  return [...new Set(columns)].filter((column) => column >= 0 && column !== line.indent)
}

/** How much further than each key with no value the next line starts. */
const stepsOf = (lines: Line[]) =>
  lines.flatMap((line, index) => {
    const next = lines[index + 1]
    return line.opens && next ? next.indent - line.keyColumn! : []
  })

function usualStep(lines: Line[]): number {
  const steps = stepsOf(lines)
  const times = (step: number) => steps.filter((each) => each === step).length
  return times(4) > times(2) + 1 ? 4 : 2
}

function oddnessOf(lines: Line[], step: number): number {
  return Number(lines[0]!.indent > 0) + stepsOf(lines).filter((each) => each !== step).length
}

/** The lines that start with a key or a `-`. */
function linesOf(source: string): Line[] {
  let end = 0
  return source.split('\n').flatMap((text) => {
    const offset = end
    end += text.length + 1
    const [start, spaces = '', dashes = '', key] = STRUCTURE.exec(text)!
    if (!dashes && !key) return []
    return {
      offset,
      indent: spaces.length,
      isItem: dashes !== '',
      opens: key !== undefined && /^\s*(#|$)/.test(text.slice(start.length)),
      keyColumn: key ? spaces.length + dashes.length : undefined,
    }
  })
}
