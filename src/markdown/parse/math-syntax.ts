// Math for micromark, the parser within remark. remark-math knows neither prices nor a `$$` that ends a line of TeX.
import type { CompileContext, Extension as FromMarkdown } from 'mdast-util-from-markdown'
import { factorySpace } from 'micromark-factory-space'
import type { Code, Construct, Extension, State, Token } from 'micromark-util-types'
import type { BlockMath, InlineMath } from '../nodes.ts'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    gooBlockMath: 'gooBlockMath'
    gooInlineMath: 'gooInlineMath'
    gooMathFence: 'gooMathFence'
    gooMathData: 'gooMathData'
  }
}

const DOLLAR = 36
const BACKSLASH = 92

// micromark gives line endings codes below -2, a tab -2, the rest of a tab's width -1, and the end of the text null.
const isLineEnd = (code: Code) => code === null || code < -2
const isSpace = (code: Code) => code === 32 || code === -1 || code === -2
const matches = (pattern: RegExp, code: Code) => code !== null && code > 0 && pattern.test(String.fromCharCode(code))

/** `$x$` and `$$x$$`: closed by the next run of as many dollars, as a code span is by backticks. */
const inlineMath: Construct = {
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
    const open: State = (code) => {
      if (code === DOLLAR) {
        opening++
        effects.consume(code)
        return open
      }
      effects.exit('gooMathFence')
      mayBePrice = opening === 1 && matches(/\d/, code)
      return between(code)
    }
    const between: State = (code) => {
      if (code === null) return nok(code)
      if (isLineEnd(code)) {
        effects.enter('lineEnding')
        effects.consume(code)
        effects.exit('lineEnding')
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
    return (code) => {
      effects.enter('gooInlineMath')
      effects.enter('gooMathFence')
      return open(code)
    }
  },
}

/** A line ending, unless the next line has left the quote or list item that the block is in. */
const sameContainer: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      if (code === null) return nok(code)
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next))
    }
  },
}

/** From a line that starts with `$$` and has no other dollar, to one that ends with `$$`. */
const blockMath: Construct = {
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
    const open: State = (code) => {
      if (code === DOLLAR) {
        opening++
        effects.consume(code)
        return open
      }
      effects.exit('gooMathFence')
      return opening < 2 ? nok(code) : factorySpace(effects, lineStart, 'whitespace')(code)
    }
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
    return (code) => {
      effects.enter('gooBlockMath')
      effects.enter('gooMathFence')
      return open(code)
    }
  },
}

export const mathSyntax: Extension = { flow: { [DOLLAR]: blockMath }, text: { [DOLLAR]: inlineMath } }

function finish(context: CompileContext, token: Token, tidy: (written: string) => string): void {
  const value = tidy(context.resume())
  ;(context.stack.at(-1) as BlockMath | InlineMath).value = value
  context.exit(token)
}

export const mathFromMarkdown: FromMarkdown = {
  enter: {
    gooBlockMath(token) {
      this.enter({ type: 'math', meta: null, value: '' }, token)
      this.buffer()
    },
    gooInlineMath(token) {
      this.enter({ type: 'inlineMath', value: '' }, token)
      this.buffer()
    },
  },
  exit: {
    gooBlockMath(token) {
      finish(this, token, (tex) => withoutClosingFence(tex).replace(/^\n|\n$/g, ''))
    },
    gooInlineMath(token) {
      const isPadded = (tex: string) => /^[ \n]/.test(tex) && /[ \n]$/.test(tex) && /[^ \n]/.test(tex)
      finish(this, token, (tex) => (isPadded(tex) ? tex.slice(1, -1) : tex))
    },
    gooMathData(token) {
      this.config.enter.data!.call(this, token)
      this.config.exit.data!.call(this, token)
    },
  },
}

function withoutClosingFence(tex: string): string {
  let end = tex.trimEnd().length
  if (!tex.endsWith('$$', end) || tex.includes('\n', end)) return tex
  while (tex[end - 1] === '$') end--
  while (tex[end - 1] === ' ' || tex[end - 1] === '\t') end--
  return tex.slice(0, end)
}
