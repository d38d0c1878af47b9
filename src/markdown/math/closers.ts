import { isEscaped } from '../source-offsets.ts'

const DEEPEST = 50

/** Finds what closes math in a text that is read from left to right, and never searches a range twice. */
export class Closers {
  readonly #found = new Map<string, { from: number; at: number }>()

  constructor(readonly text: string) {}

  /** Where `mark` next stands unescaped, or `Infinity`. */
  next(mark: string, from: number): number {
    const known = this.#found.get(mark)
    if (known && known.from <= from && from <= known.at) return known.at
    let at = this.text.indexOf(mark, from)
    while (at >= 0 && mark[0] !== '\n' && isEscaped(this.text, at)) at = this.text.indexOf(mark, at + 1)
    this.#found.set(mark, { from, at: at < 0 ? Infinity : at })
    return at < 0 ? Infinity : at
  }

  /** The TeX of what `opening` starts, and where its closing ends, if that is before `limit`. */
  of(opening: string, start: number, limit: number): { tex: string; end: number } | undefined {
    const isEnvironment = opening.startsWith('\\begin')
    const closing = opening.replace('begin', 'end').replace('(', ')').replace('[', ']')
    const from = start + opening.length
    let close = this.next(closing, from)
    // An array may stand within an array.
    for (let inner = from, depth = 0; isEnvironment && close < limit && depth < DEEPEST; depth++) {
      inner = this.next(opening, inner) + 1
      if (inner > close) break
      close = this.next(closing, close + 1)
    }
    const end = close + closing.length
    if (end > limit) return undefined
    return { tex: isEnvironment ? this.text.slice(start, end) : this.text.slice(from, close), end }
  }
}
