import { DateTime, FixedOffsetZone, Info } from 'luxon'

/** How a site reads and writes dates. */
export interface Calendar {
  timezone: string
  language: string
}

/** A date, or what is wrong with its text: `fault` continues a sentence that begins with the text. */
export type DateReading =
  { date: DateTime<true>; fault?: undefined } | { date?: undefined; fault: string; hint: string; isAmbiguous?: true }

const ENGLISH_MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
)
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /
const CLOCK =
  /(?:t|,? (?:at )?)(\d{1,2})(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\.?)? ?(z|utc|gmt)?(?:([+-])(\d\d?)(?::?(\d\d))?)?$/
const HINT = 'Write it as 2027-01-31, or with a time as 2027-01-31 09:00.'
const UNREADABLE = { fault: 'cannot be read as a date', hint: HINT }

/** Reads a date as people type it. One with an offset keeps it, so it prints as the day that was typed. */
export function readDate(typed: string, calendar: Calendar): DateReading {
  let known = readings.get(calendar)
  if (!known) readings.set(calendar, (known = new Map<string, DateReading>()))
  if (!known.has(typed)) known.set(typed, read(typed, calendar))
  return known.get(typed)!
}

// One date is read for its post, each listing that shows it, the feed and the sitemap.
const readings = new WeakMap<Calendar, Map<string, DateReading>>()

function read(typed: string, { timezone, language }: Calendar): DateReading {
  if (typed.length > 100) return UNREADABLE
  const text = typed.trim().toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '')
  const clock = CLOCK.exec(text)
  const day = readDay(text.slice(0, clock?.index), language)
  if (day === 'ambiguous')
    return { fault: 'is ambiguous: the day and the month could be either way round', hint: HINT, isAmbiguous: true }
  if (!day) return UNREADABLE
  const [, hours = '0', minute = '0', second = '0', fraction = '0', half, utc, sign, zoneHours, zoneMinutes = '0'] =
    clock ?? []
  if ((half && Number(hours) > 12) || Number(zoneHours) > 23 || Number(zoneMinutes) > 59) return UNREADABLE
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours)
  const offset = sign ? Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes)) : utc ? 0 : undefined
  const date = DateTime.fromObject(
    {
      ...day,
      hour,
      minute: Number(minute),
      second: Number(second),
      millisecond: Number(fraction.padEnd(3, '0').slice(0, 3)),
    },
    { zone: offset === undefined ? timezone : FixedOffsetZone.instance(offset), locale: language },
  )
  return date.isValid ? { date } : { fault: 'is not a day or time that exists', hint: HINT }
}

function readDay(
  text: string,
  language: string,
): { year: number; month: number; day: number } | 'ambiguous' | undefined {
  const parts = text
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1 $2 $3')
    .replace(/(\d)(?:st|nd|rd|th|er)\b/, '$1')
    .split(/[-/.,年月日 ]+/)
    .filter((part) => part !== '' && part !== 'of' && part !== 'de')
  const yearAt = [0, 2].find((index) => /^\d{4}$/.test(parts[index] ?? ''))
  if (parts.length !== 3 || yearAt === undefined) return undefined
  const year = Number(parts.splice(yearAt, 1)[0])
  const [first, second] = parts.map((part) => (/^\d\d?$/.test(part) ? Number(part) : undefined))
  if (first === undefined || second === undefined) {
    const month = monthNamed(parts[first === undefined ? 0 : 1]!, language)
    const day = first ?? second
    return month && day !== undefined ? { year, month, day } : undefined
  }
  if (yearAt === 0 || second > 12 || first === second) return { year, month: first, day: second }
  return first > 12 ? { year, month: second, day: first } : 'ambiguous'
}

function monthNamed(word: string, language: string): number | undefined {
  const among = (names: string[]) => {
    const matches = names.filter((name) => word.length >= 3 && name.toLowerCase().startsWith(word))
    return matches.length === 1 ? names.indexOf(matches[0]!) + 1 : undefined
  }
  const locale = { locale: language }
  return among(ENGLISH_MONTHS) ?? among(Info.monthsFormat('long', locale)) ?? among(Info.months('long', locale))
}

/** A moment as ISO 8601 in the site's zone. */
export function isoInZone(moment: Date, { timezone }: Calendar): string {
  return DateTime.fromJSDate(moment, { zone: timezone }).startOf('second').toISO({ suppressMilliseconds: true }) ?? ''
}

export const isTimezone = (name: string): boolean => Info.isValidIANAZone(name)

/** Where Node has no names for a language it would use the machine's, so such a language is refused. */
export function isLanguage(tag: string): boolean {
  if (tag === 'en') return true
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0
  } catch {
    return false
  }
}
