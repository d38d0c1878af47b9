import { Info } from 'luxon'
import { remembered } from './remembered.ts'
import type { DayOrder } from './value.ts'

type Day = { year: number; month: number; day: number }

const ENGLISH_MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
)
const ENGLISH_WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?$/
const FILLERS = new Set(['', 'of', 'the', 'de', 'del', 'den', 'г', 'р'])

/** Luxon's options for a language. Days and years are Gregorian, so months must be, whichever calendar it prefers. */
export const inGregorian = (language: string) => ({ locale: language.split(/-u-/i)[0]!, outputCalendar: 'gregory' })

/** Reads the part of a date that names the day, in lower case. */
export function readDay(text: string, language: string, order?: DayOrder): Day | 'ambiguous' | undefined {
  const parts = text
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1 $2 $3')
    .replace(/(\d)(?:st|nd|rd|th|er|o)\b/, '$1')
    .replace(/-feira|(?<=\d)[年月日년월일]/g, ' ')
    .split(/[-/.,() ]+/)
    .filter((part) => !FILLERS.has(part))
  if (parts.length === 4 && isWeekday(parts[0]!, language)) parts.shift()
  else if (parts.length === 4 && isWeekday(parts[3]!, language)) parts.pop()
  if (parts.length !== 3) return undefined
  const yearAt = [0, 2].find((index) => /^\d{4}$/.test(parts[index]!))
  const typedYear = parts.splice(yearAt ?? 2, 1)[0]!
  if (yearAt === undefined && !/^\d\d$/.test(typedYear)) return undefined
  // Two digits stand for 1969 to 2068, as in POSIX.
  const year = Number(typedYear) + (yearAt !== undefined ? 0 : Number(typedYear) < 69 ? 2000 : 1900)
  const [first, second] = parts.map((part) => (/^\d\d?$/.test(part) ? Number(part) : undefined))
  if (first === undefined || second === undefined) {
    const month = monthNamed(parts[first === undefined ? 0 : 1]!, language)
    const day = first ?? second
    return month && day !== undefined ? { year, month, day } : undefined
  }
  if (yearAt === 0) return { year, month: first, day: second }
  const usual = orderOfLanguage(language)
  // Nobody who writes dots puts the month first.
  const isDotted = /\d\. ?\d/.test(text)
  const settled = order ?? (isDotted && usual === 'month first' ? undefined : usual)
  // With no full year, `1.10.12` may be a version, and `24-03-15` may start with the year.
  const mayEndInYear = isDotted
    ? settled === 'day first' && /\d\d\.\d\d\./.test(text)
    : /\//.test(text) && usual !== 'year first'
  if (yearAt === undefined && !mayEndInYear) return undefined
  if (second > 12 || first === second) return { year, month: first, day: second }
  if (first > 12 || settled === 'day first') return { year, month: second, day: first }
  return settled === 'month first' ? { year, month: first, day: second } : 'ambiguous'
}

/** The order that dates such as `2/20/2024` show among these texts. */
export function dayOrderOf(texts: Iterable<string>): DayOrder | undefined {
  let order: DayOrder | undefined
  for (const text of texts) {
    const [, first, , second] =
      /^(?:\p{L}{2,12}[.,]* )?(\d\d?)(?:([/.-]) ?(\d\d?)\2 ?(?:\d{4}|(?<=[/.])\d\d))\b/u.exec(text) ?? []
    if (Number(first) > 12 === Number(second) > 12) continue
    const shown = Number(first) > 12 ? 'day first' : 'month first'
    if (order && order !== shown) return 'mixed'
    order = shown
  }
  return order
}

const orderOfLanguage = remembered((language: string): DayOrder | 'year first' | undefined => {
  if (language === 'en') return undefined
  const format = new Intl.DateTimeFormat(language, { calendar: 'gregory' })
  const start = format.formatToParts(0).find(({ type }) => /^(day|month|year)$/.test(type))?.type
  if (start !== 'month') return start === 'day' ? 'day first' : 'year first'
  // English of a region that Intl knows nothing of gets America's order too.
  const locale = new Intl.Locale(language)
  return locale.language !== 'en' || /^(US|PH|PR)$/.test(locale.region ?? '') ? 'month first' : undefined
})

const namesIn = remembered((language: string) => {
  const options = inGregorian(language)
  const tidy = (names: string[]) =>
    names.map((name) =>
      name
        .normalize('NFKC')
        .toLowerCase()
        .replace(/\.$|-feira$/, ''),
    )
  return {
    months: [Info.monthsFormat('long', options), Info.months('long', options), Info.monthsFormat('short', options)].map(
      tidy,
    ),
    weekdays: tidy([...Info.weekdaysFormat('long', options), ...Info.weekdaysFormat('short', options)]),
  }
})

function isWeekday(word: string, language: string): boolean {
  return ENGLISH_WEEKDAY.test(word) || namesIn(language).weekdays.includes(word)
}

function monthNamed(word: string, language: string): number | undefined {
  const among = (names: string[]) => {
    const matches = names.filter((name) => word.length >= 3 && name.startsWith(word))
    return matches.length === 1 ? names.indexOf(matches[0]!) + 1 : undefined
  }
  return among(ENGLISH_MONTHS) ?? namesIn(language).months.map(among).find(Boolean)
}
