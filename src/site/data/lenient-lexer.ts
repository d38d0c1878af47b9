import { Lexer } from 'yaml'

/** The parts of the lexer that hold lines to their indentation. They are private, so a test guards each upgrade. */
interface Internals {
  indentNext: number
  parseQuotedScalar: () => Generator<string>
  parseFlowCollection: () => Generator<string>
}

/** Like the Go program's parser, and against the spec, lets lines inside quotes and brackets have any indentation. */
export function lenientLexer(): Lexer {
  const lexer = new Lexer()
  const internals = lexer as unknown as Internals
  for (const name of ['parseQuotedScalar', 'parseFlowCollection'] as const) {
    const strict = internals[name].bind(lexer)
    internals[name] = function* () {
      const { indentNext } = internals
      internals.indentNext = 0
      const state: unknown = yield* strict()
      internals.indentNext = indentNext
      return state
    }
  }
  return lexer
}
