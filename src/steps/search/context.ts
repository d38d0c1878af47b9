// What stands beside a word. With it the index narrows an exact text down to a few sections, without holding positions.
import { fold, isUnspaced } from './words.ts'

/** One of six bits. Only a word's start counts, since the last word of a query may be half typed. */
export function neighbourBit(word: string): number {
  if (isUnspaced(word)) return 1
  const start = fold(word).slice(0, 3)
  let hash = 0
  for (let at = 0; at < start.length; at++) hash = Math.imul(hash + start.charCodeAt(at), 0x9e3779b1)
  return 1 << ((hash >>> 16) % 6)
}

/** A posting has these bits for each place where its term stands in its section. */
export const neighboursOf = (before: number, after: number): number => (before << 6) | after

const IS_PUNCTUATION = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[!-/:-@[-`{-~]/.test(String.fromCharCode(code))),
)
/** Signs, arrows, mathematics, shapes and emoji. Not the quotes and dashes of prose. */
const SIGN = /[\xa2-\xa9\xac\xae\xb0-\xb3\xb6\xb9\xbc-\xbe\xd7\xf7\u2020\u2021\u2030\u2070-\u2bff\u{1d400}-\u{1faff}]/uy
/** Passes quickly over other alphabets, and over the second half of a character. */
const mayBeSign = (code: number) => code < 0x100 || (code >= 0x2020 && code < 0x2c00) || code >> 10 === 0xd800 >> 10
/** The code of a sign is this and its code point. */
const SIGNS = 128 * 128
const [SPACE, COMMA, STOP, UNDERSCORE] = [32, 44, 46, 95]

/**
 * Visits each symbol as one code for itself and the next character, so `&mut` is `&m`, and `..=` is `..`, `.=` and `= `.
 * A symbol is ASCII's punctuation, less a comma or full stop that ends a word, and `_` within one.
 * Beyond ASCII it is a sign such as `≤`, which is rare enough to be a term alone.
 */
export function visitSymbols(text: string, visit: (code: number, at: number) => void): void {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code > 127) {
      SIGN.lastIndex = at
      if (mayBeSign(code) && SIGN.test(text)) visit(SIGNS + text.codePointAt(at)!, at)
      continue
    }
    if (!IS_PUNCTUATION[code]) continue
    const next = at + 1 < text.length ? text.charCodeAt(at + 1) : SPACE
    if ((code === COMMA || code === STOP) && next === SPACE) continue
    if (code === UNDERSCORE && /[a-z\d]/i.test(text.charAt(at - 1))) continue
    const lower = next >= 65 && next <= 90 ? next + 32 : next
    visit(code * 128 + (lower < 128 ? lower : SPACE), at)
  }
}

export const SYMBOL_CODES = SIGNS + 0x1fb00

export const symbolTerm = (code: number): string =>
  code < SIGNS ? String.fromCharCode(code >> 7, code & 127) : String.fromCodePoint(code - SIGNS)
