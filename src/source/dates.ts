import { DateTime, FixedOffsetZone, IANAZone, Info } from 'luxon'
import { readClock } from './clock.ts'
import { inGregorian, readDay } from './days.ts'
import { orUndefined } from './or-undefined.ts'
import type { DayOrder } from './value.ts'

/** How a site reads and writes dates. */
export interface Calendar {
  timezone: string
  language: string
}

/** A date, or what is wrong with its text: `fault` continues a sentence that begins with the text. */
export type DateReading =
  { date: DateTime<true>; fault?: undefined } | { date?: undefined; fault: string; hint: string; isMeantAsDate?: true }

const ZONE_NAME = /(?: \(?|\[)([a-z]+(?:\/[a-z][\w+-]*){1,2}|[ecmp][sd]t|[cew]es?t|jst)[\])]?$/i
const HINT = 'Write it as 2027-01-31, or with a time as 2027-01-31 09:00.'
const UNREADABLE = { fault: 'cannot be read as a date', hint: HINT }
const refusal = (fault: string, hint = HINT): DateReading => ({ fault, hint, isMeantAsDate: true })

/**
 * Reads a date as people type it. One with an offset or zone keeps it, so it prints as the day that was typed. `order` is
 * what the dates around it show, which counts for more than the site's language.
 */
export function readDate(typed: string, calendar: Calendar, order?: DayOrder): DateReading {
  if (typed.length > 100) return UNREADABLE
  let known = readings.get(calendar)
  if (!known || known.size > 100_000) readings.set(calendar, (known = new Map<string, DateReading>()))
  const key = `${order}:${typed}`
  if (!known.has(key)) known.set(key, read(typed, calendar, order))
  return known.get(key)!
}

/** Whether `readDate` has the answer at hand. */
export const wasRead = (typed: string, calendar: Calendar, order?: DayOrder): boolean =>
  readings.get(calendar)?.has(`${order}:${typed}`) ?? false

// One date is read for its post, each listing that shows it, the feed and the sitemap.
const readings = new WeakMap<Calendar, Map<string, DateReading>>()

const tidy = (typed: string) => typed.normalize('NFKC').trim().replace(/\s+/g, ' ')

function read(typed: string, { timezone, language }: Calendar, order?: DayOrder): DateReading {
  const whole = tidy(typed)
  const named = ZONE_NAME.exec(whole)
  const text = whole.slice(0, named?.index).toLowerCase()
  const clock = readClock(text)
  const day = readDay(text.slice(0, clock?.index), language, order)
  if (!day) return UNREADABLE
  if (day === 'ambiguous') {
    const hint = `${HINT} Or set a \`language\` that settles the order, such as \`en-GB\` or \`en-US\`.`
    return refusal('is ambiguous: the day and the month could be either way round', hint)
  }
  if (clock && !clock.time) return refusal(UNREADABLE.fault)
  const offset = clock?.offset
  const zone = offset !== undefined ? FixedOffsetZone.instance(offset) : named ? zoneNamed(named[1]!) : timezone
  if (!zone)
    return refusal(
      'cannot be read as a date: its time zone is unknown or could be several',
      'Write an offset such as `-06:00`, or a zone such as `America/Chicago`.',
    )
  const date = DateTime.fromObject({ ...day, ...clock?.time }, { zone, ...inGregorian(language) })
  return date.isValid ? { date } : refusal('is not a day or time that exists')
}

/** A short name will not do: `CST` is several countries', and people write `EST` in summer too. */
function zoneNamed(name: string): string | undefined {
  // Asking Intl is slow, and Luxon remembers each zone that it has made.
  return name.includes('/') && IANAZone.create(name).isValid ? name : undefined
}

/** What is less than a date, and can still be put in order: `March 2024`, `Mar 4` or `1:30 PM`. */
export function readPartOfDate(
  typed: string,
  calendar: Calendar,
): { kind: 'date' | 'day of a year' | 'time of day'; rank: number } | undefined {
  if (typed.length > 40) return undefined
  const text = tidy(typed).toLowerCase()
  const clock = readClock(text)
  const time = clock?.index === 0 && clock.time
  if (time) return { kind: 'time of day', rank: time.hour * 3600 + time.minute * 60 + time.second }
  const hasYear = /\d{4}/.test(text)
  if (!/\p{L}{3}|^\d{4}-\d\d$/u.test(text)) return undefined
  // The year 2000 had a 29 February.
  const { date } = readDate(!hasYear ? `${text} 2000` : /^\d{4}/.test(text) ? `${text} 1` : `1 ${text}`, calendar)
  return date && { kind: hasYear ? 'date' : 'day of a year', rank: date.toMillis() }
}

/** A moment as ISO 8601 in the site's zone. */
export function isoInZone(moment: Date, { timezone }: Calendar): string {
  return DateTime.fromJSDate(moment, { zone: timezone }).startOf('second').toISO({ suppressMilliseconds: true }) ?? ''
}

export const isTimezone = (name: string): boolean => Info.isValidIANAZone(name)

/** Where Node has no names for a language it would use the machine's, so such a language is refused. */
export function isLanguage(tag: string): boolean {
  return tag === 'en' || (orUndefined(() => Intl.DateTimeFormat.supportedLocalesOf(tag)) ?? []).length > 0
}
