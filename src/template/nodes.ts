import { type Place, sourceOf } from '../source/source-file.ts'
import { evaluate } from './evaluate.ts'
import type { Node } from './run.ts'
import { itemPassedThrough } from './scope.ts'
import type { Expression } from './syntax.ts'

export function textNode(place: Place): Node {
  const text = sourceOf(place)
  const origin = { place, kind: 'template' } as const
  return { place, render: (run) => run.write(text, origin) }
}

export function printNode(expression: Expression): Node {
  const { place } = expression
  return { place, render: (run, scope) => run.print(itemPassedThrough(scope, evaluate(expression, run, scope)), place) }
}
