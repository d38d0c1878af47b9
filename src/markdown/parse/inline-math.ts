import type { Code, Construct, State, Token } from 'micromark-util-types'
import { consumeLineEnd, DOLLAR, isLineEnd, isSpace, openingFence } from './math-tokens.ts'

const BACKSLASH = 92

const matches = (pattern: RegExp, code: Code) => code !== null && code > 0 && pattern.test(String.fromCharCode(code))

/** `$x$` and `$$x$$`: closed by the next run of as many dollars, as a code span is by backticks. */
export const inlineMath: Construct = {
  name: 'gooInlineMath',
  previous(code) {
    return code !== DOLLAR || this.events.at(-1)?.[1].type === 'characterEscape'
  },
  tokenize(effects, ok, nok) {
    let opening = 0
    let closing = 0
    let mayBePrice = false
    let afterSpace = false
    let run: Token
    const between: State = (code) => {
      if (code === null) return nok(code)
      if (isLineEnd(code)) {
        consumeLineEnd(effects, code)
        afterSpace = true
        return between
      }
      closing = 0
      run = effects.enter(code === DOLLAR ? 'gooMathFence' : 'gooMathData')
      return code === DOLLAR ? close(code) : data(code)
    }
    const data: State = (code) => {
      if (code === DOLLAR || isLineEnd(code)) {
        effects.exit('gooMathData')
        return between(code)
      }
      afterSpace = isSpace(code)
      effects.consume(code)
      return code === BACKSLASH ? escaped : data
    }
    const escaped: State = (code) => {
      if (code !== DOLLAR && code !== BACKSLASH) return data(code)
      effects.consume(code)
      return data
    }
    const close: State = (code) => {
      if (code === DOLLAR) {
        closing++
        effects.consume(code)
        return close
      }
      if (closing !== opening) {
        run.type = 'gooMathData'
        afterSpace = false
        return data(code)
      }
      // Such a dollar starts something of its own: the second price in `$5 and $10`, or the math in `$5 for $x$`.
      if (opening === 1 && matches(mayBePrice && afterSpace ? /[\da-z\\]/i : /\d/, code)) return nok(code)
      effects.exit('gooMathFence')
      effects.exit('gooInlineMath')
      return ok(code)
    }
    return openingFence(effects, 'gooInlineMath', (dollars, code) => {
      opening = dollars
      mayBePrice = opening === 1 && matches(/\d/, code)
      return between(code)
    })
  },
}
