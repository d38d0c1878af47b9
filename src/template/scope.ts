import {
  child,
  dict,
  entriesOf,
  isEmpty,
  literal,
  type Dict,
  type List,
  type Scalar,
  type Value,
} from '../source/value.ts'
import { keysOfItems } from './item-keys.ts'
import type { Path } from './syntax.ts'

/** The names that an action can see: the page's or a partial's arguments, under those of the loops around it. */
export interface Scope {
  names: Dict
  loop?: Turn
  /** For arguments, the scope that gave them. Its loops lie under `names`. */
  outer?: Scope
}

/** One turn of a loop. */
export interface Turn {
  list: List
  item: Value
  index: number
  /** The loop names no list; its placeholders do. */
  isImplied: boolean
  outer?: Turn
  /** How many loops are open, this one included. */
  depth: number
}

/** Where a path stopped: `holder` lacks `path.keys[index]`. With no holder, the scope lacks the first key. */
export interface Missing {
  kind: 'missing'
  index: number
  holder?: Value
  /** Other items of the list have the key. */
  othersHaveIt?: boolean
}

export function resolve(scope: Scope, path: Path): Value | Missing {
  const { keys, fromItem } = path
  let value = fromItem ? (scope.loop?.item ?? NO_NAME) : lookUp(scope, keys[0]!, path)
  for (let index = fromItem ? 0 : 1; index < keys.length && value.kind !== 'missing'; index++) {
    const key = keys[index]!
    let turn: Turn | undefined = value.kind === 'list' && !/^\d+$/.test(key) ? turnOver(scope, value) : undefined
    const holder: Value = turn?.item ?? value
    if (index === 0) turn ??= scope.loop
    value = child(holder, key) ?? {
      kind: 'missing',
      index,
      holder,
      othersHaveIt: turn && keysOfItems(turn.list).has(key),
    }
  }
  return value
}

const NO_NAME: Missing = { kind: 'missing', index: 0 }

function lookUp(scope: Scope, name: string, path?: Path): Value | Missing {
  /** The nearest cell whose column has this name in another letter case. */
  let cell: Scalar | undefined
  for (let layer: Scope | undefined = scope; layer; layer = layer.outer) {
    for (let turn = layer.loop; turn && turn !== layer.outer?.loop; turn = turn.outer) {
      const own = child(turn.item, name)
      if (own?.kind === 'scalar' && own.column && !keysOfItems(turn.list).has(name)) cell ??= own
      else if (own) return either(cell, own, path)
      else if (keysOfItems(turn.list).has(name))
        return cell ?? { kind: 'missing', index: 0, holder: turn.item, othersHaveIt: true }
    }
    const named = child(layer.names, name)
    if (named) return either(cell, named, path)
  }
  return name === 'loop' && scope.loop ? either(cell, describeTurn(scope.loop), path) : (cell ?? NO_NAME)
}

/** An outer name that is spelt exactly wins where a cell makes no sense, or the template spells the column too. */
function either(cell: Scalar | undefined, outer: Value, path?: Path): Value {
  if (!cell || !path) return outer
  const isData = outer.kind !== 'scalar' && outer.place !== undefined
  return path.keys.length > 1 || isData || path.keysInFile.has(cell.column!.name) ? outer : cell
}

/** The steps that it may take to look for a name through the loops around it. */
export const costOfName = ({ loop }: Scope): number => (loop?.depth ?? 0) >> 2

export function isInScope(scope: Scope, name: string): boolean {
  const found = lookUp(scope, name)
  return found.kind !== 'missing' || found.holder !== undefined
}

function describeTurn({ index, list }: Turn): Dict {
  return dict({
    index: literal(index + 1),
    first: literal(index === 0),
    last: literal(index === list.items.length - 1),
  })
}

function turnOver({ loop }: Scope, list: List): Turn | undefined {
  for (let turn = loop; turn; turn = turn.outer) if (turn.list === list) return turn
  return undefined
}

/** In a loop that names no list, the list stands for its current item. */
export function itemPassedThrough(scope: Scope, value: Value | undefined): Value | undefined {
  const turn = value?.kind === 'list' ? turnOver(scope, value) : undefined
  return turn?.isImplied ? turn.item : value
}

/** The list or empty value that a path runs into or ends at, where no loop is on it yet. */
export function listPassedThrough(
  scope: Scope,
  path: Path,
): { value: Exclude<Value, Dict>; isEnd: boolean } | undefined {
  const found = resolve(scope, path)
  const value = found.kind === 'missing' ? found.holder : found
  if (!value || value.kind === 'map' || (value.kind === 'scalar' && !isEmpty(value))) return undefined
  return value.kind === 'list' && turnOver(scope, value) ? undefined : { value, isEnd: found.kind !== 'missing' }
}

/** Every first key that would be found, for suggestions. */
export function* visibleNames(scope: Scope): Generator<string> {
  for (let turn = scope.loop; turn; turn = turn.outer) yield* keysOfItems(turn.list)
  for (let layer: Scope | undefined = scope; layer; layer = layer.outer) yield* layer.names.entries.keys()
  if (scope.loop) yield 'loop'
}

/** Whether two scopes are at the same item, with the same arguments. */
export function isSameData(a: Scope, b: Scope): boolean {
  const meaning = (value?: Value) => (value?.kind === 'scalar' ? value.text : value)
  return (
    meaning(a.loop?.item) === meaning(b.loop?.item) &&
    (a.names === b.names || entriesOf(a.names).every(([key, value]) => meaning(value) === meaning(child(b.names, key))))
  )
}
