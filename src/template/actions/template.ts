import type { Place } from '../../source/source-file.ts'
import type { Parser } from '../parser.ts'
import type { Node } from '../run.ts'

/** `{{ template BODY }}` */
export function template(parser: Parser, place: Place): Node {
  const { nodes } = parser.body(false)
  return { place, render: (run, scope) => run.render(nodes, scope) }
}
