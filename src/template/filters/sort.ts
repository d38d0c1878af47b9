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

/** Orders the values, by index, as what most of them are: numbers, dates or text. */
function comparison(values: Scalar[], key: string, context: Context): (a: number, b: number) => number {
  const { calendar } = context.run.host
  const areMost = (readings: unknown[]) => readings.filter((each) => each !== undefined).length * 2 > values.length
  let numbers = numbersOf(
    values.map(({ text }) => text),
    calendar.language,
  )
  if (!areMost(numbers)) {
    // Among dates, one that cannot be read is a mistake, and must not quietly turn them all into text.
    const areDates =
      key === 'date' ||
      areMost(values.map(({ text }) => readDate(text, calendar)).map((reading) => reading.date ?? reading.isAmbiguous))
    numbers = areDates ? values.map((value) => dateOf(value, context)?.toMillis()) : []
  }
  return (a, b) => {
    const [first = Infinity, second = Infinity] = [numbers[a], numbers[b]]
    if (first !== second) return first - second
    return first === Infinity ? textOrder(calendar.language)(values[a]!.text, values[b]!.text) : 0
  }
}

/** A column of numbers as a spreadsheet writes them: `1,200.5` or `1.200,5`. Where both fit, the language decides. */
function numbersOf(texts: string[], language: string): (number | undefined)[] {
  if (!texts.some((text) => /\d[,\s'’]\d/.test(text))) return texts.map(numberOf)
  const withPoint = texts.map((text) => numberOf(text.replace(/(?<=\d)[,\s'’](?=\d{3}\b)/g, '')))
  const withComma = texts.map((text) => numberOf(text.replace(/(?<=\d)[.\s'’](?=\d{3}\b)/g, '').replace(',', '.')))
  const failures = (numbers: unknown[]) => numbers.filter((each) => each === undefined).length
  const lead = failures(withPoint) - failures(withComma)
  return lead > 0 || (lead === 0 && (0.5).toLocaleString(language).includes(',')) ? withComma : withPoint
}
