import type { Place } from '../../source/source-file.ts'
import { printNode } from '../nodes.ts'
import type { Parser } from '../parser.ts'
import type { Node } from '../run.ts'
import type { Path } from '../syntax.ts'

/** `{{ data a.b | filter }}` */
export function data(parser: Parser): Node {
  const expression = parser.expressions.printed()
  parser.close()
  return printNode(expression)
}

/** `{{ title }}`. In a loop whose items have titles it is the item's, as in the Go program. */
export function title(parser: Parser, place: Place): Node {
  const keysInFile = parser.expressions.keys
  const path: Path = {
    kind: 'path',
    keys: ['title'],
    keyPlaces: [place],
    fromItem: false,
    keysInFile,
    text: 'title',
    place,
  }
  const expression = parser.expressions.piped(path)
  parser.close()
  return printNode(expression)
}
