import type { Place } from '../../source/source-file.ts'
import { evaluate } from '../evaluate.ts'
import type { Parser } from '../parse.ts'
import { itemPassedThrough } from '../scope.ts'
import type { Expression, Node } from '../syntax.ts'

/** `{{ data a.b | filter }}` */
export function data(parser: Parser): Node {
  const expression = parser.expressions.printed()
  parser.close()
  return printNode(expression)
}

/** `{{ title }}`. In a loop whose items have titles it is the item's, as in the Go program. */
export function title(parser: Parser, place: Place): Node {
  const expression = parser.expressions.piped({ kind: 'path', keys: ['title'], fromItem: false, text: 'title', place })
  parser.close()
  return printNode(expression)
}

export function printNode(expression: Expression): Node {
  const { place } = expression
  return { place, render: (run, scope) => run.print(itemPassedThrough(scope, evaluate(expression, run, scope)), place) }
}
