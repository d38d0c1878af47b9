import type { DateTime } from 'luxon'
import { readDate } from '../../source/dates.ts'
import { replacing } from '../../source/fix.ts'
import { quote } from '../../source/problems.ts'
import { describePlace, type Place } from '../../source/source-file.ts'
import { BROKEN, isEmpty, type Scalar } from '../../source/value.ts'
import { costOfReading } from '../order.ts'
import type { FilterCall } from '../syntax.ts'
import { DIAGNOSTIC_BYTES, type Writer } from '../writer.ts'
import { FilterFault, textArgument, textFilter } from './filter.ts'

const two = (number: number) => String(number).padStart(2, '0')
const twelve = ({ hour }: DateTime) => hour % 12 || 12
const ordinal = (day: number) => `${day}${(day < 11 || day > 13 ? ['', 'st', 'nd', 'rd'][day % 10] : '') || 'th'}`

/** Beside a day, many languages inflect the month. */
const monthName = (date: DateTime<true>, month: 'long' | 'short', besideDay: boolean) => {
  // Luxon has the English names, which spares starting Intl.
  if (date.locale === 'en') return month === 'long' ? date.monthLong : date.monthShort
  const name = besideDay
    ? date.toLocaleParts({ month, day: 'numeric' }).find(({ type }) => type === 'month')?.value
    : undefined
  return name && !/^\d+$/.test(name) ? name : date.toLocaleString({ month })
}

const TOKENS: Record<string, (date: DateTime<true>, hasDay: boolean) => string | number> = {
  YYYY: ({ year }) => String(year).padStart(4, '0'),
  YY: ({ year }) => two(year % 100),
  MMMM: (date, hasDay) => monthName(date, 'long', hasDay),
  MMM: (date, hasDay) => monthName(date, 'short', hasDay),
  MM: ({ month }) => two(month),
  M: ({ month }) => month,
  DD: ({ day }) => two(day),
  Do: ({ day }) => ordinal(day),
  D: ({ day }) => day,
  dddd: (date) => date.weekdayLong,
  ddd: (date) => date.weekdayShort,
  HH: ({ hour }) => two(hour),
  H: ({ hour }) => hour,
  hh: (date) => two(twelve(date)),
  h: twelve,
  mm: ({ minute }) => two(minute),
  ss: ({ second }) => two(second),
  A: ({ hour }) => (hour < 12 ? 'AM' : 'PM'),
  a: ({ hour }) => (hour < 12 ? 'am' : 'pm'),
  ZZ: (date) => date.toFormat('ZZZ'),
  Z: (date) => date.toFormat('ZZ'),
}
const TOKEN = new RegExp(Object.keys(TOKENS).join('|'), 'g')
const TOKEN_OR_T = new RegExp(`${TOKEN.source}|T`, 'g')
// Other tools' patterns would otherwise print as nonsense.
const FOREIGN = /%[a-zA-Z]|\b(?:yyyy|yy|dd)\b/

type Format = (date: DateTime<true>, run: Writer) => string
const formats = new WeakMap<FilterCall, { text: string; write: Format }>()

export const date = textFilter([{ name: 'FORMAT', is: 'value', optional: true }], (value, args, context) => {
  const text = textArgument(args, 0) ?? 'YYYY-MM-DD'
  if (formats.get(context.call)?.text !== text) {
    context.run.chargeSite(20 + 2 * text.length, context.call.place)
    formats.set(context.call, { text, write: readFormat(text, context.call) })
  }
  if (isEmpty(value)) return value
  const moment = dateOf(value, context.run, context.call.place)
  context.run.spend(20 + text.length, context.call.place)
  return moment ? { kind: 'scalar', text: formats.get(context.call)!.write(moment, context.run) } : BROKEN
})

function readFormat(format: string, call: FilterCall): Format {
  const pieces = format.match(/\[[^[\]]*\]|\p{Script=Latin}+|[^]/gu) ?? []
  const foreign = FOREIGN.exec(pieces.filter((piece) => !isBracketed(piece)).join(''))
  if (foreign) {
    const hint = 'Write it as in "D MMMM YYYY" or "YYYY-MM-DD HH:mm", with other words in [brackets].'
    const upper = format.replace(/\b(?:yyyy|yy|dd)\b/g, (token) => token.toUpperCase())
    // A lone `d`, `mm` or `E` would stay wrong in silence.
    const fix = /[%[]|\b(?:d|E+)\b|(?<!:)mm/.test(format) ? undefined : replacing(call.args[0]!.place, format, upper)
    throw new FilterFault(`${quote(foreign[0])} is not part of a date format`, hint, 0, 'bad-argument', fix)
  }
  const hasDay = pieces.some((piece) => isTokens(piece) && piece.includes('D'))
  const parts = pieces.flatMap((piece) => {
    if (!isTokens(piece)) return isBracketed(piece) ? piece.slice(1, -1) : piece
    return piece.match(TOKEN_OR_T)!.map((token) => TOKENS[token] ?? token)
  })
  // Names in another language come from Intl, which is slow, and a sidebar writes the same dates on every page.
  const written = new WeakMap<DateTime, string>()
  const names = format.match(/MMM+|ddd+|Z+/g)?.length ?? 0
  return (moment, run) => {
    if (!written.has(moment)) {
      run.chargeSite(parts.length + 60 * names, call.place)
      run.keep(100 + 4 * format.length, call.place)
      written.set(moment, parts.map((part) => (typeof part === 'string' ? part : part(moment, hasDay))).join(''))
    }
    return written.get(moment)!
  }
}

const isBracketed = (piece: string) => piece.length > 1 && piece[0] === '['

/** A word is formatted only if it is all tokens, so `at` and `de` stay words. */
const isTokens = (word: string) => /^T?$/.test(word.replace(TOKEN, ''))

/** A value that must be a date. One that is not is reported where it is written. */
export function dateOf(value: Scalar, run: Writer, neededAt: Place): DateTime<true> | undefined {
  run.chargeSite(costOfReading(value, run.host.calendar), neededAt)
  const reading = readDate(value.text, run.host.calendar, value.column?.dayOrder)
  if (reading.date) return reading.date
  const cause = `${quote(value.text)} ${reading.fault}`
  const before = run.problems.errorCount
  if (value.place)
    run.problems.error(
      'bad-date',
      value.place,
      cause,
      `${reading.hint} It is needed as a date at ${describePlace(neededAt)}.`,
    )
  else run.fault(neededAt, 'bad-date', cause, reading.hint)
  run.keep((run.problems.errorCount - before) * DIAGNOSTIC_BYTES, neededAt)
  return undefined
}
