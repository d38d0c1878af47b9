import { factorySpace } from 'micromark-factory-space'
import type { Construct, State } from 'micromark-util-types'
import { consumeLineEnd, DOLLAR, isLineEnd, isSpace, openingFence } from './math-tokens.ts'

/** A line ending, unless the next line has left the quote or list item that the block is in. */
const sameContainer: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      if (code === null) return nok(code)
      consumeLineEnd(effects, code)
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next))
    }
  },
}

/** From a line that starts with `$$` and has no other dollar, to one that ends with `$$`. */
export const blockMath: Construct = {
  name: 'gooBlockMath',
  concrete: true,
  tokenize(effects, ok, nok) {
    const prefix = this.events.at(-1)
    const indent = prefix?.[1].type === 'linePrefix' ? prefix[2].sliceSerialize(prefix[1], true).length : 0
    let opening = 0
    let isFirstLine = true
    /** The dollars that the line ends with so far, and whether spaces follow them. */
    let closing = 0
    let afterSpace = false
    const lineStart: State = (code) => {
      closing = 0
      if (isLineEnd(code)) return lineEnd(code)
      effects.enter('gooMathData')
      return data(code)
    }
    const data: State = (code) => {
      if (isLineEnd(code)) {
        effects.exit('gooMathData')
        return lineEnd(code)
      }
      if (code === DOLLAR && isFirstLine) return nok(code)
      if (!isSpace(code)) closing = code === DOLLAR ? (afterSpace ? 0 : closing) + 1 : 0
      afterSpace = isSpace(code)
      effects.consume(code)
      return data
    }
    const lineEnd: State = (code) => {
      if (this.interrupt) return ok(code)
      isFirstLine = false
      const nextLine = indent ? factorySpace(effects, lineStart, 'linePrefix', indent + 1) : lineStart
      return closing >= opening ? end(code) : effects.attempt(sameContainer, nextLine, end)(code)
    }
    const end: State = (code) => {
      effects.exit('gooBlockMath')
      return ok(code)
    }
    return openingFence(effects, 'gooBlockMath', (dollars, code) => {
      opening = dollars
      return opening < 2 ? nok(code) : factorySpace(effects, lineStart, 'whitespace')(code)
    })
  },
}
