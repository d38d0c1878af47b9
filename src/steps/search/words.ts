// What a word is, for the build and the browser alike. The ranges are spelled out because `\p{L}` and `Intl.Segmenter`
// change with each version of Unicode, and an index must not.

/* eslint-disable no-misleading-character-class -- Combining marks are meant one by one here. */

/** Thai, Lao, Burmese, Khmer, kana, Chinese characters and Hangul: written without spaces, or with endings joined on. */
const UNSPACED =
  '\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17d3\\u3005-\\u3007\\u3041-\\u309f\\u30a1-\\u30fa\\u30fc-\\u30ff\\u3400-\\u9fff' +
  '\\uac00-\\ud7a3\\uf900-\\ufaff\\uff66-\\uff9f\\u{20000}-\\u{3ffff}'
/** The letters and digits of other scripts, less their punctuation. */
const LETTER =
  'a-zA-Z0-9\\xad\\xb5\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02af\\u0300-\\u037d\\u0386\\u0388-\\u0556\\u0561-\\u0587\\u0591-\\u05bd' +
  '\\u05bf-\\u05f2\\u0620-\\u0669\\u066e-\\u06d3\\u06d5-\\u0963\\u0966-\\u0dff\\u0f40-\\u0fbc\\u10a0-\\u135f\\u1369-\\u177f' +
  '\\u1e00-\\u1ffc\\u2d30-\\u2d67\\ufb00-\\ufb06\\uff10-\\uff19\\uff21-\\uff3a\\uff41-\\uff5a'

/** Finds each word, or run of unspaced text. `snake_case`, `C++` and `C#` are one word each. */
export const WORD = new RegExp(`[${LETTER}][${LETTER}_]{0,999}(?:\\+\\+|#(?!\\w))?|[${UNSPACED}]{1,999}`, 'gu')
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u')
/** Those whose case and accents were settled long ago. */
const FOLDED = /[A-Z\xad-\u0556\u1e00-\u1ffc\ufb00-\ufb06\uff10-\uff5a]+/g
const IGNORED = /[\xad\u0300-\u036f\u0591-\u05c7\u0640\u064b-\u0652]|_+$/g
const PLAINER: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' }
const LONGEST_TERM = 40

export const isUnspaced = (word: string): boolean => STARTS_UNSPACED.test(word)

/** A word without its case and accents. */
export function fold(word: string): string {
  if (/^[a-z\d]+$/i.test(word)) return word.slice(0, LONGEST_TERM).toLowerCase()
  return word
    .replace(FOLDED, (letters) => letters.normalize('NFKD').toLowerCase())
    .replace(IGNORED, '')
    .replace(/[ßæœøłđıς]/g, (letter) => PLAINER[letter]!)
    .slice(0, LONGEST_TERM)
}

/** Each character of unspaced text with the next, and the last alone. So any stretch is found without a dictionary. */
export function pairsOf(run: string): string[] {
  const characters = [...run.normalize('NFKC')]
  return characters.map((character, index) => character + (characters[index + 1] ?? ''))
}

/** The terms that a word is found by: itself, and the parts of `snake_case`, `camelCase` and `utf8`. */
export function termsOf(word: string): string[] {
  if (isUnspaced(word)) return pairsOf(word)
  const parts = word.split(/_+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=^[a-zA-Z]{3,40})(?=\d+$)/)
  return (parts.length > 1 && word.length <= LONGEST_TERM ? [word, ...parts] : [word]).map(fold).filter(Boolean)
}
