import { replacing } from '../../source/fix.ts'
import { onlyNearest } from '../../source/nearest.ts'
import { quote } from '../../source/problems.ts'
import { describeValue, isEmpty, type Scalar, type Value } from '../../source/value.ts'
import { comparison, costOfReading } from '../order.ts'
import { dateOf } from './date.ts'
import { FilterFault, listFilter, sizeOf, textArgument } from './filter.ts'
import { keyReader, pick, requireKey } from './lists.ts'

/** `sort [KEY] [desc]`. It is stable, and items without the key come last. */
export const sort = listFilter(
  [
    { name: 'KEY', is: 'key', optional: true },
    { name: 'desc', is: 'key', optional: true },
  ],
  (from, args, context) => {
    const { run, call } = context
    const words = args.map((_, index) => textArgument(args, index)!)
    const isOnlyDirection =
      words.length === 1 && /^(asc|desc)$/.test(words[0]!) && from.items.every(({ kind }) => kind === 'scalar')
    const [key = '.', direction = 'asc'] = isOnlyDirection ? ['.', ...words] : words
    if (direction !== 'asc' && direction !== 'desc')
      throw new FilterFault(
        `${quote(direction)} is not a direction`,
        'Write `desc` or `asc`.',
        1,
        'bad-argument',
        replacing(
          call.args[1]!.place,
          direction,
          /^(asc|desc)/i.exec(direction)?.[0].toLowerCase() ?? onlyNearest(direction, ['asc', 'desc']),
        ),
      )
    requireKey(from, key, context)
    const read = keyReader(key, context)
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
    const values = keyed.map(({ by }) => by)
    run.spend(values.length * 5, call.place)
    const rounds = Math.ceil(Math.log2(values.length + 1))
    const costs = values.map((value) => costOfReading(value, run.host.calendar) + rounds * (1 + sizeOf(value)))
    run.chargeSite(
      costs.reduce((sum, cost) => sum + cost, 0),
      call.place,
    )
    const compare = comparison(
      values,
      run.host.calendar,
      (value) => dateOf(value, run, call.place),
      key.toLowerCase() === 'date',
    )
    const sign = direction === 'desc' ? -1 : 1
    const indexes = [...keyed.keys()].sort((a, b) => sign * compare(a, b))
    return pick(from, [...indexes.map((index) => keyed[index]!.item), ...unkeyed])
  },
)
