import type { Code, Effects, State, TokenType } from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    gooBlockMath: 'gooBlockMath'
    gooInlineMath: 'gooInlineMath'
    gooMathFence: 'gooMathFence'
    gooMathData: 'gooMathData'
  }
}

export const DOLLAR = 36

// micromark gives line endings codes below -2, a tab -2, the rest of a tab's width -1, and the end of the text null.
export const isLineEnd = (code: Code) => code === null || code < -2
export const isSpace = (code: Code) => code === 32 || code === -1 || code === -2

/** Starts a token of `type` and reads the run of dollars that opens it. `after` is told how many there were. */
export function openingFence(
  effects: Effects,
  type: TokenType,
  after: (dollars: number, code: Code) => State | undefined,
): State {
  let dollars = 0
  const inside: State = (code) => {
    if (code === DOLLAR) {
      dollars++
      effects.consume(code)
      return inside
    }
    effects.exit('gooMathFence')
    return after(dollars, code)
  }
  return (code) => {
    effects.enter(type)
    effects.enter('gooMathFence')
    return inside(code)
  }
}

export function consumeLineEnd(effects: Effects, code: Code): void {
  effects.enter('lineEnding')
  effects.consume(code)
  effects.exit('lineEnding')
}
