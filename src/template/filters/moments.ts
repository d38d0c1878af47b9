import type { DateTime } from 'luxon'
import { readClock } from '../../source/clock.ts'
import { quote } from '../../source/problems.ts'
import { BROKEN, isEmpty } from '../../source/value.ts'
import { dateOf } from './date.ts'
import { FilterFault, textArgument, textFilter } from './filter.ts'

// An afternoon that is typed without its `pm` makes an event longer than this.
const LONGEST_NIGHT_HOURS = 12

function clockOf(typed: string, argument: number) {
  const clock = readClock(typed.toLowerCase().replace(/\s+/g, ' '))
  if (clock?.index !== 0 || !clock.time || clock.time.hour > 23 || clock.time.minute > 59 || clock.time.second > 59)
    throw new FilterFault(
      `${quote(typed)} is not a time of day`,
      'Write it as `14:30` or `2:30 pm`.',
      argument,
      'bad-date',
    )
  const { time, offset } = clock
  return (day: DateTime) => (offset === undefined ? day : day.toUTC(offset, { keepLocalTime: true })).set(time)
}

/** A day at a time of day, as a schedule has them in two columns. With START, the time is an end, and follows it. */
export const at = textFilter(
  [
    { name: 'TIME', is: 'value' },
    { name: 'START', is: 'value', optional: true },
  ],
  (value, args, { run, call }) => {
    const typed = textArgument(args, 0)!.trim()
    if (isEmpty(value) || typed === '') return value
    const timeOn = clockOf(typed, 0)
    const day = dateOf(value, run, call.place)
    if (!day) return BROKEN
    let moment = timeOn(day)
    const typedStart = textArgument(args, 1)?.trim()
    const start = typedStart ? clockOf(typedStart, 1)(day) : undefined
    if (start && moment < start) {
      moment = timeOn(day.plus({ days: 1 }))
      if (moment.diff(start).as('hours') >= LONGEST_NIGHT_HOURS) {
        const cause = `the end ${quote(typed)} is before the start ${quote(typedStart!)}`
        throw new FilterFault(cause, 'Write an afternoon as `14:30` or `2:30 pm`.', 0, 'bad-date')
      }
    }
    return { kind: 'scalar', text: moment.toISO({ suppressMilliseconds: true })!, place: value.place }
  },
  60,
)

export const utc = textFilter(
  [],
  (value, _, { run, call }) => {
    if (isEmpty(value)) return value
    const text = dateOf(value, run, call.place)?.toUTC().toISO({ suppressMilliseconds: true })
    return text ? { kind: 'scalar', text, place: value.place } : BROKEN
  },
  60,
)
