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

/** ASCII's punctuation, less a comma or full stop that ends a word, and `_` within one. */
const SYMBOL = /[!-+\-/:-@[-^`{-~]|[.,](?=[^ ])|_(?<!\w_)/g
const SPACE = 32

/**
 * Visits each symbol as one code for itself and the next character, so `&mut` is `&m`, and `..=` is `..`, `.=` and `= `.
 * Codes are below `SYMBOL_CODES`.
 */
export function visitSymbols(text: string, visit: (code: number, at: number) => void): void {
  for (SYMBOL.lastIndex = 0; SYMBOL.test(text);) {
    const at = SYMBOL.lastIndex - 1
    const next = at + 1 < text.length ? text.charCodeAt(at + 1) : SPACE
    const lower = next >= 65 && next <= 90 ? next + 32 : next
    visit(text.charCodeAt(at) * 128 + (lower < 128 ? lower : SPACE), at)
  }
}

export const SYMBOL_CODES = 128 * 128

export const symbolTerm = (code: number): string => String.fromCharCode(code >> 7, code & 127)
