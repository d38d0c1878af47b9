import { type Fix, respelling } from '../../source/fix.ts'
import { suggest } from '../../source/nearest.ts'
import { quote } from '../../source/problems.ts'
import {
  BROKEN,
  descend,
  describeValue,
  dict,
  isEmpty,
  list,
  type List,
  type Scalar,
  type Value,
} from '../../source/value.ts'
import { keysOfItems, someItemHas } from '../item-keys.ts'
import type { FilterCall } from '../syntax.ts'
import { countArgument, FilterFault, listFilter, sizeOf, textArgument, type Context } from './filter.ts'

/** Items picked from a list. They still own every key that any item of the whole list has. */
export const pick = (from: List, items: Value[]): List => ({ kind: 'list', items, whole: from.whole ?? from })

/** Reads a dotted key of an item, and pays for going through what it holds. `.` is the item itself. */
export function keyReader(key: string, { run, call }: Context): (item: Value) => Value | undefined {
  const keys = key.normalize().split('.').filter(Boolean)
  return (item) => {
    const value = descend(item, keys)
    const held = value?.kind === 'list' ? value.items.reduce((sum, each) => sum + 1 + sizeOf(each), 0) : sizeOf(value)
    run.spend(1, call.place)
    run.chargeSite(1 + (keys.length >> 2) + held, call.place)
    return value
  }
}

/** Refuses a key that no item has, since that is a typo more often than not. */
export function requireKey(from: List, key: string, { call }: Context): void {
  const [first] = key.normalize().split('.').filter(Boolean)
  const keys = keysOfItems(from)
  if (first === undefined || from.items.length === 0 || someItemHas(from, first) || /^\d+$/.test(first)) return
  throw new FilterFault(
    `No item of this list has the key ${quote(first)}`,
    suggest(first, keys, 'Name a key of the items.'),
    0,
    'unknown-key',
    respelledKey(call, first, keys),
  )
}

/** The fix for a KEY argument that starts with `typed`. Without quotes, only a single word can stand there. */
export function respelledKey({ args: [arg] }: FilterCall, typed: string, keys: Iterable<string>): Fix | undefined {
  const fix = arg && respelling(arg.place, typed, keys)
  if (!fix || /^[\p{L}\p{N}_-]+$/u.test(fix.text)) return fix
  if (/[."'\\\n]/.test(fix.text)) return undefined
  return arg.kind === 'literal'
    ? fix
    : fix.place.length === arg.place.length
      ? { ...fix, text: `"${fix.text}"` }
      : undefined
}

/** What a key holds, one value or many. */
export const itemsOf = (value: Value | undefined) => (value?.kind === 'list' ? value.items : [value])

export const reverse = listFilter([], (from, _, { run, call }) => {
  run.spend(from.items.length, call.place)
  return pick(from, from.items.toReversed())
})

export const limit = listFilter([{ name: 'COUNT', is: 'count' }], (from, args, { run, call }) => {
  const items = from.items.slice(0, countArgument(args, 0))
  run.spend(items.length, call.place)
  return pick(from, items)
})

/** Groups in order of first appearance. An item whose key holds a list is in a group for each. */
export const group = listFilter([{ name: 'KEY', is: 'key' }], (from, args, context) => {
  const key = textArgument(args, 0)!
  requireKey(from, key, context)
  const read = keyReader(key, context)
  const groups = new Map<string, { key: Scalar; members: Set<Value> }>()
  for (const item of from.items) {
    for (const value of itemsOf(read(item))) {
      if (value && value.kind !== 'scalar')
        throw new FilterFault(
          `${quote(key)} is ${describeValue(value)}, and cannot name a group`,
          'Name a key that holds text.',
          0,
        )
      const name = value ?? { kind: 'scalar', text: '' }
      if (!groups.has(name.text)) groups.set(name.text, { key: name, members: new Set() })
      groups.get(name.text)!.members.add(item)
    }
  }
  const held = [...groups.values()].reduce((sum, { members }) => sum + 400 + 8 * members.size, 0)
  context.run.chargeSite(groups.size * 10, context.call.place)
  context.run.keep(held, context.call.place)
  return list([...groups.values()].map(({ key, members }) => dict({ key, items: pick(from, [...members]) })))
})

export const join = listFilter(
  [{ name: 'SEPARATOR', is: 'value', optional: true }],
  ({ items }, args, { run, call }) => {
    const separator = (args[0] as Scalar | undefined) ?? { kind: 'scalar', text: ', ' }
    run.spend(items.length, call.place)
    const other = items.find(({ kind }) => kind !== 'scalar')
    if (other?.kind === 'broken') return BROKEN
    if (other)
      throw new FilterFault(
        `\`join\` takes a list of texts, and this one holds ${describeValue(other)}`,
        'Go through it with `loop`.',
      )
    const parts = (items as Scalar[]).filter((item) => !isEmpty(item))
    run.checkLength(
      parts.reduce((sum, { text }) => sum + text.length + separator.text.length, 0),
      call.place,
    )
    if (parts.every(({ markup }) => !markup))
      return { kind: 'scalar', text: parts.map(({ text }) => text).join(separator.text) }
    const text = parts.map((part) => run.asHtml(part)).join(run.asHtml(separator))
    return { kind: 'scalar', text, markup: run.format ? 'text' : 'html' }
  },
)
