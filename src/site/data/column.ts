import { dayOrderOf } from '../../source/days.ts'
import { decimalMarkOf, parseNumber } from '../../source/numbers.ts'
import { remembered } from '../../source/remembered.ts'
import type { Column } from '../../source/value.ts'

const NUMBERS_SAMPLED = 2000
/** Columns in which `912 345 678` and `1.10` are no amounts. */
const CODES = /phone|version|\b(?:tel|fax|mobile)\b/i

/** What a column's filled cells show. Most columns are only printed, so each fact is worked out when asked for. */
export function columnOf(name: string, texts: () => string[], separator: string): Column {
  const sample = () => texts().slice(0, NUMBERS_SAMPLED)
  const decimalMark = remembered(() => markOf(sample(), separator))
  const holdsNumbers = remembered(() => !CODES.test(name) && areNumbers(sample()))
  const dayOrder = remembered(() => dayOrderOf(texts()))
  return {
    name,
    get decimalMark() {
      return decimalMark()
    },
    get holdsNumbers() {
      return holdsNumbers()
    },
    get dayOrder() {
      return dayOrder()
    },
  }
}

function markOf(texts: string[], separator: string): Column['decimalMark'] {
  const shown = decimalMarkOf(texts)
  // A spreadsheet that writes decimal commas mostly separates cells with something else.
  if (separator !== ',' || shown === '.') return shown ?? 'language'
  if (!texts.some((text) => text.includes(','))) return '.'
  // `"1,50"` is a price, but `"1,2"` may be a list.
  return shown && texts.some((text) => /,\d\d\D*$/.test(text.slice(0, 100))) ? shown : 'language'
}

function areNumbers(texts: string[]): boolean {
  const numbers = texts.filter((text) => parseNumber(text, '.') ?? parseNumber(text, ','))
  return numbers.length * 2 > texts.length && !numbers.some((text) => /^0\d|\d{16}/.test(text))
}
