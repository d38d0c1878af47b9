import { readDate, readPartOfDate, wasRead, type Calendar } from '../source/dates.ts'
import { decimalMarkOf, numberOf, type DecimalMark } from '../source/numbers.ts'
import { remembered } from '../source/remembered.ts'
import type { Scalar } from '../source/value.ts'

/** What a person would take a value for. A date that cannot be read has no rank. */
type Meaning = { kind: 'number' | 'date' | 'day of a year' | 'time of day' | 'text'; rank?: number; isWhole?: boolean }

/** Is told of a value that stands among dates and cannot be read as one. */
type OnBadDate = (value: Scalar) => void

const MEASURE = /^(\d[\d.,]*) (?:[kmc]?[gml]|[kMGT]B|h|hrs?|hours?|min|m?s|pts?|points?|lbs?|mi|°[CF])$/
/** `Jan 15-17` and `15-17 Jan` count as their first day. */
const END_OF_DAYS =
  /(?<=^(?:\p{L}{3,9}\.?,? ){1,2}\d\d?) ?[-–] ?\d\d?(?=$|,? \d{4}$)|(?<=^\d\d?) ?[-–] ?\d\d?(?= \p{L}{3,9}\.?(?:,? \d{4})?$)/u

/** The steps that it takes to tell what a value means. A date is slow to read, once. */
export function costOfReading(value: Scalar, calendar: Calendar): number {
  const { text, column } = value
  if (text.length > 100 || /^\D*$|^-?\d*\.?\d*$/.test(text)) return 2
  return MEASURE.test(text) || wasRead(text.replace(END_OF_DAYS, ''), calendar, column?.dayOrder) ? 8 : 200
}

function meaningOf(value: Scalar, calendar: Calendar, mark?: DecimalMark): Meaning {
  const amount = value.text.length <= 100 && MEASURE.exec(value.text)?.[1]
  const number = numberOf(amount ? { ...value, text: amount } : value, calendar.language, mark)
  if (number !== undefined) return { kind: 'number', rank: number }
  if (value.text.length > 100 || !/\d/.test(value.text)) return { kind: 'text' }
  const start = value.text.replace(END_OF_DAYS, '')
  const reading = readDate(start, calendar, value.column?.dayOrder)
  if (reading.date) return { kind: 'date', rank: reading.date.toMillis(), isWhole: true }
  return readPartOfDate(start, calendar) ?? { kind: reading.isMeantAsDate ? 'date' : 'text' }
}

/** Text that means no number or date, and does not start with one as `12 seats` does. */
export const isWord = (value: Scalar, calendar: Calendar): boolean =>
  !/^\d/.test(value.text) && meaningOf(value, calendar).kind === 'text'

/** Alphabetical in the site's language, with `2` before `10`. */
const textOrder = remembered((language: string) => {
  const collator = new Intl.Collator([language, 'en'], { numeric: true })
  return (a: string, b: string) => collator.compare(a, b)
})

const ISO_START = /^\d{4}(-\d\d(-\d\d.*)?)?$/

/** For `<` and its kin. Beside a date, what is no date comes later. */
export function compareTwo(a: Scalar, b: Scalar, calendar: Calendar, onBadDate: OnBadDate): number {
  const values = [a, b]
  const meanings = values.map((value) => meaningOf(value, calendar))
  const [first, second] = meanings as [Meaning, Meaning]
  const texts = () => textOrder(calendar.language)(a.text, b.text)
  // `date > "2024"` holds for all of 2024, and `date > "2024-03"` for all of March.
  if (values.every(({ text }) => ISO_START.test(text)) && values.some(({ text }) => text.length < 8)) return texts()
  if (first.kind !== 'date' && second.kind !== 'date')
    return first.kind === second.kind && first.kind !== 'text' ? first.rank! - second.rank! : texts()
  const [from, to] = values.map((value, index) => {
    const rank = dateRank(value, meanings[index]!, calendar)
    if (rank === undefined) onBadDate(value)
    return rank ?? Number.MAX_SAFE_INTEGER
  })
  return from! - to!
}

/** Among dates, a year is its first day. */
function dateRank({ text }: Scalar, { kind, rank }: Meaning, calendar: Calendar): number | undefined {
  return kind === 'date'
    ? rank
    : /^\d{4}$/.test(text)
      ? readDate(`${text}-01-01`, calendar).date?.toMillis()
      : undefined
}

/** Orders the values, by index, as what most of them are, and the others after those. */
export function comparison(
  values: Scalar[],
  calendar: Calendar,
  onBadDate: OnBadDate,
  areDates = false,
): (a: number, b: number) => number {
  const hasComma = values.some(({ text }) => text.length < 100 && /\d,\d/.test(text))
  const mark = hasComma ? decimalMarkOf(values.map(({ text }) => text)) : undefined
  const meanings = values.map((value) => meaningOf(value, calendar, mark))
  const counts = new Map<Meaning['kind'], number>()
  for (const { kind } of meanings) counts.set(kind, (counts.get(kind) ?? 0) + 1)
  const most = [...counts].find(([, count]) => count * 2 > values.length)?.[0] ?? 'text'
  const kind = areDates && most === 'text' ? 'date' : most
  // A word such as `present` may well follow `2023-09` and `2024-02`.
  const areMonths = most === 'date' && !meanings.some(({ isWhole }) => isWhole)
  const ranks = meanings.map((meaning, index) => {
    if (kind !== 'date' || (areMonths && meaning.kind === 'text'))
      return meaning.kind === kind ? meaning.rank : undefined
    // Among dates, one that cannot be read is a mistake, and must not quietly turn them all into text.
    return dateRank(values[index]!, meaning, calendar) ?? void onBadDate(values[index]!)
  })
  return (a, b) => {
    const [first = Infinity, second = Infinity] = [ranks[a], ranks[b]]
    if (first !== second) return first - second
    return first === Infinity ? textOrder(calendar.language)(values[a]!.text, values[b]!.text) : 0
  }
}
