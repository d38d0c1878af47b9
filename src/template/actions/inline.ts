import { applyFilters } from '../evaluate.ts'
import type { Parser } from '../parser.ts'
import type { Node } from '../run.ts'
import { readName } from './partial.ts'

/** `{{ inline FILE }}` and `{{ inline FILE | datauri }}` */
export function inline(parser: Parser): Node {
  const name = readName(parser, 'A file', '{{ inline static/logo.svg }}')
  const filters = parser.expressions.filterCalls()
  parser.close()
  parser.inlined.push(name)
  return {
    place: name.place,
    render: (run, scope) => run.print(applyFilters(run.linked.inline!(name), filters, run, scope), name.place),
  }
}
