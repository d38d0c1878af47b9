import { quote } from '../source/problems.ts'
import { sourceOf } from '../source/source-file.ts'
import { child } from '../source/value.ts'
import type { Run } from './run.ts'
import { type Scope, resolve } from './scope.ts'
import type { Expression, Path } from './syntax.ts'

/**
 * Inside `{{ loop children … }}`, `children` finds the list itself where no item has that key. As a condition that is
 * always true, and as a list it repeats the item's siblings. Gives the check for an action's head, to run before it.
 */
export function outerKeyCheck(head: Expression, action: 'condition' | 'loop'): (run: Run, scope: Scope) => void {
  let paths = bareNames(head)
  return (run, scope) => {
    const { loop } = scope
    if (!loop || loop.isImplied || loop.item.kind !== 'map') return
    for (const path of paths) {
      const name = path.keys[0]!
      const found = resolve(scope, path)
      if (found.kind !== 'list' || (found.whole ?? found) !== (loop.list.whole ?? loop.list)) continue
      // To go through one of the page's lists twice, for each pair of items, is a fair thing to do.
      if (child(loop.item, name) || (action === 'loop' && found === child(run.page.names, name))) continue
      const cause = `This item has no ${quote(name)}, so the name falls back to the list that is being looped over`
      const text = `.${path.text}`
      const hint = `Write ${quote(action === 'loop' ? `{{ if ${text} {{ loop ${text} … }} }}` : text)} for the item's own key.`
      run.problems.warn(
        'outer-key',
        path.place,
        cause,
        hint,
        action === 'loop' ? undefined : { place: path.place, text },
      )
      paths = paths.filter((other) => other !== path)
    }
  }
}

/** The single names that a head tests or goes through whole. */
function bareNames(head: Expression): Path[] {
  if (head.kind === 'path') return head.keys.length === 1 && !head.fromItem ? [head] : []
  if (head.kind === 'pipe')
    return head.filters.every(({ name }) => /^(sort|reverse|limit|length|default)$/.test(name))
      ? bareNames(head.input)
      : []
  if (head.kind === 'compare') return sourceOf(head.right.place) === '0' ? bareNames(head.left) : []
  return head.kind === 'literal' ? [] : head.operands.flatMap(bareNames)
}
