// Math for micromark, the parser within remark. remark-math knows neither prices nor a `$$` that ends a line of TeX.
import type { CompileContext, Extension as FromMarkdown } from 'mdast-util-from-markdown'
import type { Extension, Token } from 'micromark-util-types'
import type { BlockMath, InlineMath } from '../nodes.ts'
import { blockMath } from './block-math.ts'
import { inlineMath } from './inline-math.ts'
import { DOLLAR } from './math-tokens.ts'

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
