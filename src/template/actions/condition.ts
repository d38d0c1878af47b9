import type { Place } from '../../source/source-file.ts'
import { isTrue } from '../compare.ts'
import { SyntaxFault } from '../cursor.ts'
import { evaluate } from '../evaluate.ts'
import { FILTERS } from '../filters/filters.ts'
import { outerKeyCheck } from '../outer-key.ts'
import type { Parser } from '../parser.ts'
import type { Node } from '../run.ts'
import type { Expression } from '../syntax.ts'

/** `{{ if TEST BODY {{ else }} BODY }}`, and `unless` where `wanted` is false. */
export function condition(wanted: boolean) {
  return (parser: Parser, place: Place): Node => {
    parser.cursor.skipSpace()
    const test = readHead(parser)
    const isNot = test.kind === 'path' && test.text === 'not'
    if (parser.cursor.peek(isNot ? / +[\w.(]/y : / +(?:and|or) +(?:not +)?\w+\.\w/y)) {
      parser.cursor.fail(
        '`not`, `and` and `or` need parentheses',
        'Write it as in `{{ if (post.author and not post.guest) … }}`.',
        test.place,
      )
    }
    if (parser.cursor.peek(/\s*\}\}/y)) {
      parser.cursor.fail(
        'This condition has no body',
        'The body goes inside the braces: `{{ if post.author <p>…</p> }}`.',
        place,
      )
    }
    // Only a warning, since a body may start with `>`.
    let mayCompare = test.kind === 'path' && parser.cursor.peek(/ +[<>] +(?:-?\d[\d.]*|\w+\.\w[\w.]*)\s+[^\s}]/y)
    const { nodes, otherwise } = parser.body(true)
    const check = outerKeyCheck(test, 'condition')
    return {
      place,
      render(run, scope) {
        check(run, scope)
        const value = evaluate(test, run, scope, 'may be missing')
        if (mayCompare && value?.kind === 'scalar' && /\d/.test(value.text)) {
          const cause = 'This comparison has no parentheses, so it is written to the page as text'
          run.problems.warn('stray-placeholder', test.place, cause, 'Write it as in `{{ if (price > 100) … }}`.')
          mayCompare = false
        }
        if (value?.kind !== 'broken') run.render(isTrue(value) === wanted ? nodes : otherwise, scope)
      },
    }
  }
}

/** The head of a condition or loop. A comparison or filter outside parentheses would silently become the body. */
export function readHead(parser: Parser): Expression {
  const { cursor } = parser
  const head = parser.expressions.head()
  const after = cursor.peek(/ *(?:[=!<>]= *["'\w]|\| *[a-z]+)/y)?.trim()
  if (after && (after[0] !== '|' || FILTERS.has(after.slice(1).trim()))) {
    const hint = 'Write it as in `{{ if (post.kind == "talk") … }}` or `{{ loop (items | sort name) … }}`.'
    parser.report(new SyntaxFault('bad-action', head.place, 'A comparison or filter here needs parentheses', hint))
  }
  return head
}
