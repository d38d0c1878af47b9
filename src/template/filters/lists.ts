import { nearest, suggest } from '../../source/nearest.ts'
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
import { equals, isTrue } from '../compare.ts'
import { keysOfItems } from '../scope.ts'
import { countArgument, FilterFault, listFilter, textArgument } from './filter.ts'

/** Items picked from a list. They still own every key that any item of the whole list has. */
export const pick = (from: List, items: Value[]): List => ({ kind: 'list', items, whole: from.whole ?? from })

/** Reads a dotted key of an item. `.` is the item itself. */
export function keyReader(key: string): (item: Value) => Value | undefined {
  const keys = key.normalize().split('.').filter(Boolean)
  return (item) => descend(item, keys)
}

/** Refuses a key that no item has, since that is a typo more often than not. */
export function requireKey(from: List, key: string): void {
  const [first] = key.normalize().split('.').filter(Boolean)
  const keys = keysOfItems(from)
  if (first === undefined || from.items.length === 0 || keys.has(first) || /^\d+$/.test(first)) return
  throw new FilterFault(
    `No item of this list has the key ${quote(first)}`,
    suggest(first, keys, 'Name a key of the items.'),
    0,
    'unknown-key',
  )
}

const itemsOf = (value: Value | undefined) => (value?.kind === 'list' ? value.items : [value])

export const where = listFilter(
  [
    { name: 'KEY', is: 'key' },
    { name: 'VALUE', is: 'value', optional: true },
  ],
  (from, args, { run, call }) => {
    const key = textArgument(args, 0)!
    // That no item has the key yet is a fair answer, unless it looks like a typo.
    const near = key.includes('.') || keysOfItems(from).has(key) ? undefined : nearest(key, keysOfItems(from))
    if (near !== undefined)
      run.problems.warn(
        'unknown-key',
        call.args[0]!.place,
        `No item of this list has the key ${quote(key)}`,
        `Did you mean ${quote(near)}?`,
      )
    const read = keyReader(key)
    const wanted = args[1]
    const matches = (item: Value) =>
      wanted
        ? itemsOf(read(item)).some((each) => equals(each, wanted, call.args[1]!.kind === 'literal'))
        : isTrue(read(item))
    return pick(from, from.items.filter(matches))
  },
)

export const reverse = listFilter([], (from) => pick(from, from.items.toReversed()))

export const limit = listFilter([{ name: 'COUNT', is: 'count' }], (from, args) =>
  pick(from, from.items.slice(0, countArgument(args, 0))),
)

/** Groups in order of first appearance. An item whose key holds a list is in a group for each. */
export const group = listFilter([{ name: 'KEY', is: 'key' }], (from, args) => {
  const key = textArgument(args, 0)!
  requireKey(from, key)
  const read = keyReader(key)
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
  return list([...groups.values()].map(({ key, members }) => dict({ key, items: pick(from, [...members]) })))
})

export const join = listFilter(
  [{ name: 'SEPARATOR', is: 'value', optional: true }],
  ({ items }, args, { run, call }) => {
    const separator = (args[0] as Scalar | undefined) ?? { kind: 'scalar', text: ', ' }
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
    return { kind: 'scalar', text: parts.map((part) => run.asHtml(part)).join(run.asHtml(separator)), markup: 'html' }
  },
)
