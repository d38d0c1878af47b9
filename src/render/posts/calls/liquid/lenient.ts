// Jekyll builds a post whose code holds another language's `{{ … }}`, and LiquidJS by itself would not.
import { type Liquid, Parser, type Template, type Token, Tokenizer, type TopLevelToken, TypeGuards } from 'liquidjs'

type Parsed = ReturnType<Parser['parseToken']>

/** As in Ruby, the first `}}` ends a value, even after a lone quote. */
export class LenientTokenizer extends Tokenizer {
  override readToDelimiter(delimiter: string): number {
    return super.readToDelimiter(delimiter, false)
  }
}

/** A value that cannot be read hides nothing, so it stays as it was typed. A tag that cannot be read is an error. */
export class LenientParser extends Parser {
  constructor(
    liquid: Liquid,
    private readonly onUnread: (token: Token) => void,
  ) {
    super(liquid)
  }

  override parseToken(token: TopLevelToken, rest: TopLevelToken[]): Parsed {
    try {
      return super.parseToken(token, rest)
    } catch (error) {
      if (!TypeGuards.isOutputToken(token)) throw error
      this.onUnread(token)
      const typed: Template = { token, render: (_, emitter) => emitter.write(token.getText()) }
      return typed as Parsed
    }
  }
}
