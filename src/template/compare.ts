import type { Calendar } from '../source/dates.ts'
import { numberOf } from '../source/numbers.ts'
import { yesOrNo, type Scalar, type Value } from '../source/value.ts'

// Long text may be all white space, and a loop may test it a million times.
const truthOfLongText = new WeakMap<Scalar, boolean>()
const saysYes = ({ text }: Scalar) => /\S/.test(text) && yesOrNo(text) !== false

export function isTrue(value: Value | undefined): boolean {
  if (value?.kind === 'list') return value.items.length > 0
  if (value?.kind === 'map') return value.entries.size > 0
  if (value?.kind !== 'scalar') return false
  if (value.text.length < 200) return saysYes(value)
  if (!truthOfLongText.has(value)) truthOfLongText.set(value, saysYes(value))
  return truthOfLongText.get(value)!
}

/** Text against text as typed. Against `true`, `false` or a number written without quotes, by what it means. */
export function equals(
  value: Value | undefined,
  other: Value | undefined,
  otherIsLiteral: boolean,
  { language }: Calendar,
): boolean {
  if (otherIsLiteral && other?.kind === 'scalar' && other.bare) {
    const number = Number(other.text)
    if (Number.isNaN(number)) return isTrue(value) === isTrue(other)
    return value?.kind === 'scalar' && numberOf(value, language) === number
  }
  const textOf = (each?: Value) => (each ? (each.kind === 'scalar' ? each.text.normalize() : each) : '')
  return textOf(value) === textOf(other)
}
