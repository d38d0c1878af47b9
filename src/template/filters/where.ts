import { nearest } from '../../source/nearest.ts'
import { quote } from '../../source/problems.ts'
import type { Value, Scalar, List } from '../../source/value.ts'
import { equals, isTrue } from '../compare.ts'
import { someItemHas, keysOfItems } from '../item-keys.ts'
import { tablesByList, listFilter, textArgument, type Context } from './filter.ts'
import { itemsOf, keyReader, pick, respelledKey } from './lists.ts'

const indexes = tablesByList<Map<string, Value[]>>()

/** `where KEY [VALUE]` */
export const where = listFilter(
  [
    { name: 'KEY', is: 'key' },
    { name: 'VALUE', is: 'value', optional: true },
  ],
  (from, args, context) => {
    const { run, call } = context
    const key = textArgument(args, 0)!
    const read = keyReader(key, context)
    const wanted = args[1] as Scalar | undefined
    if (wanted && call.args[1]!.kind === 'path') {
      // Each page may ask for a value of its own, as for related posts, so the list is gone through only once.
      const index = indexes(call, from)
      if (!index.has(key)) {
        warnOfTypo(from, key, context)
        const byText = itemsByText(from.items, read)
        run.chargeSite(from.items.length * 4, call.place)
        run.keep(
          [...byText.values()].reduce((sum, items) => sum + 100 + 8 * items.length, 0),
          call.place,
        )
        index.set(key, byText)
      }
      return pick(from, index.get(key)!.get(wanted.text.normalize()) ?? [])
    }
    warnOfTypo(from, key, context)
    const { calendar } = run.host
    const matches = (value: Value | undefined) =>
      wanted ? itemsOf(value).some((each) => equals(each, wanted, true, calendar)) : isTrue(value)
    return pick(
      from,
      from.items.filter((item) => matches(read(item))),
    )
  },
)

function itemsByText(items: Value[], read: (item: Value) => Value | undefined): Map<string, Value[]> {
  const byText = new Map<string, Value[]>()
  for (const item of items) {
    const texts = itemsOf(read(item)).flatMap((each) =>
      !each ? '' : each.kind === 'scalar' ? each.text.normalize() : [],
    )
    for (const text of texts.length > 1 ? new Set(texts) : texts) {
      if (byText.has(text)) byText.get(text)!.push(item)
      else byText.set(text, [item])
    }
  }
  return byText
}

/** That no item has the key yet is a fair answer, unless it looks like a typo. */
function warnOfTypo(from: List, key: string, { run, call }: Context): void {
  if (key.includes('.') || someItemHas(from, key)) return
  const keys = keysOfItems(from)
  run.chargeSite(Math.min(keys.size, 2000) * 2, call.place)
  const near = nearest(key, keys)
  if (near === undefined) return
  const cause = `No item of this list has the key ${quote(key)}`
  run.problems.warn(
    'unknown-key',
    call.args[0]!.place,
    cause,
    `Did you mean ${quote(near)}?`,
    respelledKey(call, key, keys),
  )
}
