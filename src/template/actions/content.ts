import type { Place } from '../../source/source-file.ts'
import { applyFilters } from '../evaluate.ts'
import type { Parser } from '../parser.ts'
import type { Node } from '../run.ts'

/** `{{ content }}` */
export function content(parser: Parser, place: Place): Node {
  const filters = parser.expressions.filterCalls()
  parser.close()
  return {
    place,
    render(run, scope) {
      if (run.page.content) return run.print(applyFilters(run.page.content, filters, run, scope), place)
      const hint = 'Only the posts of a collection have content. Remove it, or give this page another template.'
      run.fault(place, 'no-content', `\`{{ content }}\` has nothing to write in the page ${run.page.path}`, hint)
    },
  }
}
