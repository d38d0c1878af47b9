import { remembered } from './remembered.ts'
import type { Scalar } from './value.ts'

export type DecimalMark = '.' | ','

/** A number as it was typed. */
export interface TypedNumber {
  /** Its digits as a program reads them: `-1250.50`. */
  plain: string
  /** It has a currency or `%`. */
  hasUnit: boolean
}

const FULL_WIDTH = /[０-９]/
const CODE = 'USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|BRL|MXN'
const UNIT = `(?:[A-Z]{0,2}\\p{Sc}|${CODE}|kr\\.?|zł|Kč|Ft|円|元|%)`
const PARTS = new RegExp(
  `^([+−-]?)(${UNIT}\\s?)?([+−-]?)([\\d.,][\\d.,_\\s'’]*?(?:[eE][+-]?\\d+)?)(\\s?${UNIT})?$`,
  'u',
)

// Thousands, or lakhs, with one kind of separator; then the decimals.
const digits = (separators: string, mark: string) =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}([${separators}\\s'’])(?:\\d{3}\\2|\\d\\d(?=,)\\2)*\\d{3})(?:[${mark}](\\d*))?(e[+-]?\\d+)?$`,
    'i',
  )
const DIGITS = { '.': digits(',', '.'), ',': digits('.', ',') }

/** Reads `1,250.5`, `$9`, `12 %`, `1_000` and their kin, given what stands before the decimals. */
export function parseNumber(typed: string, mark: DecimalMark): TypedNumber | undefined {
  if (typed.length > 100) return undefined
  if (FULL_WIDTH.test(typed)) return parseNumber(typed.normalize('NFKC'), mark)
  if (/^-?\d+$/.test(typed)) return { plain: typed, hasUnit: false }
  // Accounts put a negative sum in parentheses. A plain `(1)` is a label.
  const owed = /^\((.*[^\d].*)\)$/.exec(typed.trim())?.[1]
  const [, before, prefix, after, body, suffix] = PARTS.exec(owed ?? typed.trim()) ?? []
  if (!body || (before && after) || !/^[.,]?\d/.test(body)) return undefined
  const [, whole, , decimals, exponent = ''] = DIGITS[mark].exec(withoutUnderscores(body)) ?? []
  if (whole === undefined) return undefined
  const sign = owed || /[−-]/.test(before! + after!) ? '-' : ''
  const plain = sign + (whole.replace(/\D/g, '') || '0') + (decimals ? `.${decimals}` : '') + exponent
  return { plain, hasUnit: Boolean(prefix ?? suffix) }
}

// Only between thousands, since `2024_01` is a name.
const withoutUnderscores = (body: string) => (/^\d{1,3}(_\d{3})+(?![\d_])/.test(body) ? body.replaceAll('_', '') : body)

/** The decimal mark with which more of these texts are numbers. */
export function decimalMarkOf(texts: Iterable<string>): DecimalMark | undefined {
  let lead = 0
  for (const text of texts)
    if (/[.,]/.test(text)) lead += Number(!parseNumber(text, ',')) - Number(!parseNumber(text, '.'))
  return lead === 0 ? undefined : lead > 0 ? '.' : ','
}

const markOfLanguage = remembered((language: string): DecimalMark =>
  language !== 'en' && (0.5).toLocaleString(language).includes(',') ? ',' : '.',
)

/** The mark to expect in a value where both would do, as in `1,200` or `1.200`. */
export function usualMark({ text, bare, column }: Scalar, language: string): DecimalMark {
  if (column && column.decimalMark !== 'language') return column.decimalMark
  // YAML and TOML say what an unquoted `1.200` is; and no price has three decimals after a comma.
  if ((bare && /^[+-]?\d*\.\d*$/.test(text)) || (/\p{Sc}/u.test(text) && /,\d{3}/.test(text))) return '.'
  return markOfLanguage(language)
}

/** A value as the number that a person would take it for. */
export function numberOf(value: Scalar, language: string, mark?: DecimalMark): number | undefined {
  if (value.number !== undefined) return Number(value.number)
  if (!/[\d０-９]/.test(value.text.slice(0, 100))) return undefined
  const first = mark ?? usualMark(value, language)
  const typed = parseNumber(value.text, first) ?? parseNumber(value.text, first === '.' ? ',' : '.')
  return typed && Number(typed.plain)
}
