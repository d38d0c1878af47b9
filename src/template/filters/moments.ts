import { readClock } from '../../source/clock.ts'
import { quote } from '../../source/problems.ts'
import { BROKEN, isEmpty } from '../../source/value.ts'
import { dateOf } from './date.ts'
import { FilterFault, textArgument, textFilter } from './filter.ts'

/** A day at a time of day, as a schedule has them in two columns. */
export const at = textFilter(
  [{ name: 'TIME', is: 'value' }],
  (value, args, { run, call }) => {
    const typed = textArgument(args, 0)!.trim()
    if (isEmpty(value) || typed === '') return value
    const clock = readClock(typed.toLowerCase().replace(/\s+/g, ' '))
    if (clock?.index !== 0 || !clock.time || clock.time.hour > 23 || clock.time.minute > 59 || clock.time.second > 59)
      throw new FilterFault(`${quote(typed)} is not a time of day`, 'Write it as `14:30` or `2:30 pm`.', 0, 'bad-date')
    const day = dateOf(value, run, call.place)
    if (!day) return BROKEN
    const zoned = clock.offset === undefined ? day : day.toUTC(clock.offset, { keepLocalTime: true })
    return { kind: 'scalar', text: zoned.set(clock.time).toISO({ suppressMilliseconds: true }), place: value.place }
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
