import { quote } from '../source/problems.ts'
import { sourceOf } from '../source/source-file.ts'
import type { Node } from './run.ts'
import { isInScope } from './scope.ts'

const PLACEHOLDER =
  /\$\{ *((\.?)([\p{L}\p{N}_][\p{L}\p{N}_ -]{0,60}?)?(?:\.[\p{L}\p{N}_.-]{1,200})?(?: *\| *[a-z][^{}\n]{0,200}?)?) *\}/gu

/**
 * Outside an action `${name}` is text, for the sake of scripts. This gives a node that writes such text, and warns where
 * a name in it is in scope. Only the page shows whether a partial stands in a script, so that is what is looked at.
 */
export function watchingPlaceholders(text: Node): Node {
  const { place } = text
  const source = sourceOf(place)
  const isEscaped = (index: number) => place.file.text[place.offset + index - 1] === '\\'
  const found = source.includes('${') ? [...source.matchAll(PLACEHOLDER)] : []
  const unjudged = new Set(found.filter(({ index }) => !isEscaped(index)))
  if (unjudged.size === 0) return text
  return {
    place,
    render(run, scope) {
      run.spend(unjudged.size, place)
      for (const match of unjudged) {
        const { 0: written, 1: expression, 2: dot, 3: key, index } = match
        if (!(dot ? scope.loop : key && isInScope(scope, key.normalize()))) continue
        unjudged.delete(match)
        const at = place.file.at(place.offset + index, written.length)
        const action = `{{ data ${expression} }}`
        const cause = `${quote(written)} is outside any action, so it is written as it is`
        run.ifProse(index, () =>
          run.problems.warn('stray-placeholder', at, cause, `Write ${quote(action)}.`, { place: at, text: action }),
        )
      }
      text.render(run, scope)
    },
  }
}
