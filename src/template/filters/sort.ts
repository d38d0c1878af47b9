import { readDate } from '../../source/dates.ts'
import { quote } from '../../source/problems.ts'
import { describeValue, isEmpty, type Scalar, type Value } from '../../source/value.ts'
import { numberOf, textOrder } from '../compare.ts'
import { dateOf } from './date.ts'
import { FilterFault, listFilter, textArgument, type Context } from './filter.ts'
import { keyReader, pick, requireKey } from './lists.ts'

/** `sort [KEY] [desc]`. It is stable, and items without the key come last. */
export const sort = listFilter(
  [
    { name: 'KEY', is: 'key', optional: true },
    { name: 'desc', is: 'key', optional: true },
  ],
  (from, args, context) => {
    const words = args.map((_, index) => textArgument(args, index)!)
    const isOnlyDirection =
      words.length === 1 && /^(asc|desc)$/.test(words[0]!) && from.items.every(({ kind }) => kind === 'scalar')
    const [key = '.', direction = 'asc'] = isOnlyDirection ? ['.', ...words] : words
    if (direction !== 'asc' && direction !== 'desc')
      throw new FilterFault(`${quote(direction)} is not a direction`, 'Write `desc` or `asc`.', 1)
    requireKey(from, key)
    const read = keyReader(key)
    const keyed: { item: Value; by: Scalar }[] = []
    const unkeyed: Value[] = []
    for (const item of from.items) {
      const by = read(item)
      if (!by || isEmpty(by) || by.kind === 'broken') unkeyed.push(item)
      else if (by.kind === 'scalar') keyed.push({ item, by })
      else
        throw new FilterFault(
          `\`sort\` cannot order by ${describeValue(by)}`,
          'Name a key that holds text, a number or a date, as in `| sort title`.',
          0,
        )
    }
    context.run.spend(keyed.length * 5, context.call.place)
    const compare = comparison(
      keyed.map(({ by }) => by),
      key,
      context,
    )
    const sign = direction === 'desc' ? -1 : 1
    const indexes = [...keyed.keys()].sort((a, b) => sign * compare(a, b))
    return pick(from, [...indexes.map((index) => keyed[index]!.item), ...unkeyed])
  },
)

/** Orders the values, by index, all in one way: as numbers, as dates or as text. */
function comparison(values: Scalar[], key: string, context: Context): (a: number, b: number) => number {
  const { calendar } = context.run.engine.host
  let numbers = values.map(({ text }) => numberOf(text))
  if (numbers.includes(undefined)) {
    const dates = values.filter(({ text }) => readDate(text, calendar).date).length
    // Among dates, one that cannot be read is a mistake, and must not quietly turn them all into text.
    if (dates * 2 <= values.length && key !== 'date') {
      const order = textOrder(calendar.language)
      return (a, b) => order(values[a]!.text, values[b]!.text)
    }
    numbers = values.map((value) => dateOf(value, context)?.toMillis() ?? 0)
  }
  return (a, b) => numbers[a]! - numbers[b]!
}
