import { type List, child } from '../source/value.ts'

const itemKeys = new WeakMap<List, Set<string>>()

/** The keys that any item has, counting the items that a filter left out. */
export function keysOfItems(list: List): Set<string> {
  const whole = list.whole ?? list
  let keys = itemKeys.get(whole)
  if (keys) return keys
  itemKeys.set(whole, (keys = new Set()))
  let previous: unknown
  for (const item of whole.items) {
    // A table's rows share their entries.
    if (item.kind !== 'map' || item.entries === previous) continue
    previous = item.entries
    for (const key of item.entries.keys()) keys.add(key)
  }
  return keys
}

/** Whether any item has the key, or a column that answers to it. */
export function someItemHas(list: List, key: string): boolean {
  return keysOfItems(list).has(key) || child((list.whole ?? list).items[0], key) !== undefined
}
