import { LIMITS } from '../source/limits.ts'
import type { Place } from '../source/source-file.ts'
import { SyntaxFault, type Cursor } from './cursor.ts'
import type { Comparison, Expression, FilterCall, Literal, Operand, Path } from './syntax.ts'

// In a table of a post `|` is typed as `\|`, so no key ends in that backslash.
const KEY = /[^\s.<>{}()|"'=!$,]+(?<!\\(?=\|))/y
// Where `|` or `}` ends the path, a key may hold what a spreadsheet's header does: `${Price (USD)}`.
const SPACED_KEY = /[^\s.<>{}|"](?:[^\n.<>{}|"]*[^\s.<>{}|"])?(?<!\\(?=\|))/y
const NUMBER_OR_FLAG = /(?:-?\d+(?:\.\d+)?|true|false)(?=[\s|)}=!<>]|\\\||$)/y

/** How `key` must be written as key number `index` of `path`. Nothing where it cannot be. */
export function spelling(key: string, { isSpaced, fromItem }: Path, index: number): string | undefined {
  const whole = (pattern: RegExp) => new RegExp(`^(?:${pattern.source})$`).test(key)
  const isFirst = index === 0 && !fromItem
  if (whole(isSpaced ? SPACED_KEY : KEY) && !/^['(]/.test(key) && !(isFirst && whole(NUMBER_OR_FLAG))) return key
  return isFirst || key.includes('\n') ? undefined : `"${key.replace(/["\\]/g, '\\$&')}"`
}

/** Reads the values, filters and conditions in the heads of actions. */
export class ExpressionParser {
  /** Everything read so far. */
  readonly paths: Path[] = []
  readonly filters: FilterCall[] = []
  readonly keys = new Set<string>()

  constructor(private readonly cursor: Cursor) {}

  /** What `data` and `${…}` hold: a value and its filters. */
  printed(): Expression {
    const { cursor } = this
    cursor.skipSpace()
    return this.piped(cursor.peek(/\(/y) ? this.term(0) : (this.string() ?? this.path(SPACED_KEY)))
  }

  /** What `if` and `loop` take: a path, or anything in parentheses. */
  head(): Expression {
    return this.cursor.peek(/\(/y) ? this.term(0) : this.path(KEY)
  }

  piped(input: Expression): Expression {
    const filters = this.filterCalls()
    return filters.length > 0 ? { kind: 'pipe', input, filters, place: this.cursor.since(input.place.offset) } : input
  }

  filterCalls(): FilterCall[] {
    const { cursor } = this
    const calls: FilterCall[] = []
    while (cursor.take(/\s*\\?\|\s*/y)) {
      const start = cursor.offset
      const name =
        cursor.take(/[\p{L}_][\p{L}\p{N}_-]*/uy) ??
        cursor.fail('A filter must follow `|`', 'Name one, as in `| upper`.')
      const call: FilterCall = { name, args: [], place: cursor.since(start) }
      while (cursor.take(/\s+(?=[^\s|(){}=!<>$,])(?!(?:and|or)\s|\\\|)/y))
        call.args.push(this.string() ?? this.bare() ?? this.path(KEY))
      calls.push(call)
      this.filters.push(call)
    }
    return calls
  }

  string(): Literal | undefined {
    const { cursor } = this
    const start = cursor.offset
    const mark = cursor.take(/["']/y)
    if (!mark) return undefined
    let text = ''
    for (;;) {
      const piece = cursor.take(/\\["'\\]|[^\\"'\n]+|[^\n]/y)
      if (piece === undefined)
        cursor.fail(
          'This quote is never closed',
          `End the text with ${mark} on the same line.`,
          cursor.file.at(start, 1),
        )
      if (piece === mark) break
      text += piece!.length === 2 && piece![0] === '\\' ? piece![1] : piece
    }
    const place = cursor.since(start)
    return { kind: 'literal', value: { kind: 'scalar', text, place }, place }
  }

  private bare(): Literal | undefined {
    const start = this.cursor.offset
    const text = this.cursor.take(NUMBER_OR_FLAG)
    const place = this.cursor.since(start)
    return text === undefined
      ? undefined
      : { kind: 'literal', value: { kind: 'scalar', text, bare: true, place }, place }
  }

  private path(key: RegExp): Path {
    const { cursor } = this
    const start = cursor.offset
    const fromItem = cursor.take(/\./y) !== undefined
    const keys: string[] = []
    const keyPlaces: Place[] = []
    if (!fromItem || cursor.peek(key) || cursor.peek(/"/y)) {
      do {
        const keyStart = cursor.offset
        const name =
          this.string()?.value.text ??
          cursor.take(key) ??
          cursor.fail('A name is missing here', 'Write a path to a value, such as `post.title`.')
        keys.push(name.normalize())
        keyPlaces.push(cursor.since(keyStart))
        this.keys.add(keys.at(-1)!)
      } while (cursor.take(/\./y))
    }
    const path: Path = {
      kind: 'path',
      keys,
      keyPlaces,
      fromItem,
      isSpaced: key === SPACED_KEY,
      keysInFile: this.keys,
      text: cursor.text.slice(start, cursor.offset),
      place: cursor.since(start),
    }
    this.paths.push(path)
    return path
  }

  private joined(kind: 'or' | 'and', depth: number): Expression {
    const operand = () => (kind === 'or' ? this.joined('and', depth) : this.comparison(depth))
    const operands = [operand()]
    while (this.cursor.take(kind === 'or' ? /\s+or(?=[\s(])/y : /\s+and(?=[\s(])/y)) operands.push(operand())
    return operands.length > 1 ? { kind, operands, place: this.cursor.since(operands[0]!.place.offset) } : operands[0]!
  }

  private comparison(depth: number): Expression {
    const { cursor } = this
    cursor.skipSpace()
    const start = cursor.offset
    if (depth > LIMITS.actionDepth) {
      throw new SyntaxFault(
        'too-deep',
        cursor.next(),
        `The condition nests more than ${LIMITS.actionDepth} deep`,
        'Simplify it.',
      )
    }
    if (cursor.take(/not(?=[\s(])/y))
      return { kind: 'not', operands: [this.comparison(depth + 1)], place: cursor.since(start) }
    const left = this.piped(this.term(depth))
    const operator = cursor.take(/\s*(?:[=!<>]=|[<>])/y)?.trim() as Comparison | undefined
    return operator
      ? { kind: 'compare', operator, left, right: this.piped(this.term(depth)), place: cursor.since(start) }
      : left
  }

  /** A path, a literal, or anything in parentheses. */
  term(depth: number): Operand | Expression {
    const { cursor } = this
    cursor.skipSpace()
    if (!cursor.take(/\(/y)) return this.string() ?? this.bare() ?? this.path(KEY)
    const inner = this.joined('or', depth + 1)
    cursor.skipSpace()
    if (!cursor.take(/\)/y))
      cursor.fail(
        'A `)` is missing here',
        'Close the parenthesis. Compare with `==` or `!=`, and join with `and` or `or`.',
      )
    return inner
  }
}
