const CLOCK =
  /(?:^|t|,? (?:at |um |à |a las |às |[-–@] )?)(\d{1,2})(?:[:h](\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?:\.(\d\d))?(?= ?(?:[ap]\.?m|uhr)))(?: ?([ap])\.?m\.?| ?uhr)? ?(z|utc|gmt)?(?:([+-])(\d\d?)(?::?(\d\d))?)?$/
const RANGE = /(?<=^|[ t])(\d\d?)((?::\d\d)?)( ?[ap]\.?m\.?)?( ?[-–—] ?| to )(\d\d?)((?::\d\d)?)( ?[ap]\.?m\.?)?$/

/** The time of day that a text in lower case ends in. Its fields are absent where they are out of range. */
export interface TimeOfDay {
  /** Where it starts in the text. */
  index: number
  time?: { hour: number; minute: number; second: number; millisecond: number }
  /** Minutes from UTC. */
  offset?: number
}

export function readClock(text: string): TimeOfDay | undefined {
  const clock = CLOCK.exec(startOfRange(text))
  if (!clock) return undefined
  const { index } = clock
  const [, hours, minutes, second = '0', fraction = '0', minutesAfterDot = '0', half] = clock
  const [utc, sign, zoneHours, zoneMinutes = '0'] = clock.slice(7)
  if ((half && Number(hours) > 12) || Number(zoneHours) > 23 || Number(zoneMinutes) > 59) return { index }
  const time = {
    hour: half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours),
    minute: Number(minutes ?? minutesAfterDot),
    second: Number(second),
    millisecond: Number(fraction.padEnd(3, '0').slice(0, 3)),
  }
  const offset = sign ? Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes)) : utc ? 0 : undefined
  return { index, time, offset }
}

/** A lesson of `9:30–11:00` or `1-3pm` counts by its start. */
function startOfRange(text: string): string {
  return text.replace(RANGE, (range, ...groups: (string | undefined)[]) => {
    const [hour, minutes, half = '', dash = '', endHour, endMinutes, endHalf = ''] = groups
    const isOffset =
      /^ ?-$/.test(dash) && !endHalf && /^(0?\d|1[0-2])(:00)?$|^0[239]:30$/.test(`${endHour}${endMinutes}`)
    if (isOffset || !(minutes || half || endHalf)) return range
    const isMorning = Number(hour) % 12 > Number(endHour) % 12
    return `${hour}${minutes}${half || (endHalf && isMorning ? 'am' : endHalf)}`
  })
}
