import type { Place } from '../../source/source-file.ts'
import { SyntaxFault } from '../cursor.ts'
import type { Parser } from '../parser.ts'
import type { Node } from '../run.ts'

/** `{{ comment … }}`. Braces pair up inside it, so it can hold actions, which are not read. */
export function comment({ cursor, syntax }: Parser, place: Place): Node {
  // Where other tools' `{{ … }}` are kept, `{{ comment }}` and `{{ comment | upper }}` are theirs.
  if (syntax.keepUnknown && !cursor.peek(/\s+(?:[\p{L}\p{N}`"']|<\S|\{\{)/uy)) cursor.fail('', '')
  for (let braces = 0; ;) {
    cursor.take(/[^{}]*/y)
    if (cursor.closesBody(braces)) return { place, render() {} }
    const mark = cursor.take(/[{}]/y)
    if (!mark)
      throw new SyntaxFault(
        'unclosed-action',
        place,
        'This comment is never closed',
        'End it with `}}`, and close each `{` in it.',
      )
    braces = Math.max(0, braces + (mark === '{' ? 1 : -1))
  }
}
