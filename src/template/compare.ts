import { readDate, type Calendar } from '../source/dates.ts'
import { remembered } from '../source/remembered.ts'
import { yesOrNo, type Scalar, type Value } from '../source/value.ts'

export function isTrue(value: Value | undefined): boolean {
  if (value?.kind === 'list') return value.items.length > 0
  if (value?.kind === 'map') return value.entries.size > 0
  return value?.kind === 'scalar' && /\S/.test(value.text) && yesOrNo(value.text) !== false
}

export function numberOf(text: string): number | undefined {
  return text.length < 100 && /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : undefined
}

/** Text against text as typed. Against `true`, `false` or a number written without quotes, by what it means. */
export function equals(value: Value | undefined, other: Value | undefined, otherIsLiteral: boolean): boolean {
  if (otherIsLiteral && other?.kind === 'scalar' && other.bare) {
    const number = numberOf(other.text)
    if (number === undefined) return isTrue(value) === isTrue(other)
    return value?.kind === 'scalar' && numberOf(value.text) === number
  }
  const textOf = (each?: Value) => (each ? (each.kind === 'scalar' ? each.text.normalize() : each) : '')
  return textOf(value) === textOf(other)
}

/** Alphabetical in the site's language, with `2` before `10`. */
export const textOrder = remembered((language: string) => {
  const collator = new Intl.Collator([language, 'en'], { numeric: true })
  return (a: string, b: string) => collator.compare(a, b)
})

/** Numbers as numbers, dates as dates, and anything else as text. */
export function order(a: Scalar, b: Scalar, calendar: Calendar): number {
  for (const read of [numberOf, (text: string) => readDate(text, calendar).date?.toMillis()]) {
    const [first, second] = [read(a.text), read(b.text)]
    if (first !== undefined && second !== undefined) return first - second
  }
  return textOrder(calendar.language)(a.text, b.text)
}
