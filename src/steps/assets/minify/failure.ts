/** Text that a minifier cannot read. `line` and `column` count from 1. */
export class ParseFailure extends Error {
  constructor(
    reason: string,
    readonly line = 1,
    readonly column = 1,
  ) {
    super(reason)
  }
}

/** Whatever a minifier throws, a stack overflow included, costs only that file its minifying. */
export function asFailure(error: unknown): ParseFailure {
  if (error instanceof ParseFailure) return error
  const { reason, message, line, column, col } = error as Partial<LibraryError>
  return new ParseFailure(reason ?? message ?? String(error), line, col === undefined ? column : col + 1)
}

/** PostCSS and SVGO give `reason` and `column`. Terser gives `col`, from 0. */
interface LibraryError extends Error {
  reason: string
  line: number
  column: number
  col: number
}
