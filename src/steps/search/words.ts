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
  '\\u1e00-\\u1ffc\\u2d30-\\u2d67\\ufb00-\\ufb06\\ufb50-\\ufd3d\\ufe70-\\ufefc\\uff10-\\uff19\\uff21-\\uff3a\\uff41-\\uff5a'

/** Finds each word, or run of unspaced text. `snake_case`, `C++` and `C#` are one word each, as is a Persian compound. */
export const WORD = new RegExp(
  `[${LETTER}][${LETTER}_\\u200c\\u200d]{0,999}(?:\\+\\+|#(?!\\w))?|[${UNSPACED}]{1,999}`,
  'gu',
)
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u')
/** Those whose case and accents were settled long ago. */
const FOLDED = /[A-Z\xad-\u0556\u0622-\u0626\u06c0\u1e00-\u1ffc\ufb00-\ufefc\uff10-\uff5a]+/g
const IGNORED = /[_\xad\u0300-\u036f\u0591-\u05c7\u0640\u064b-\u0655\u0670\u200c\u200d]/g
/** Arabic, Persian and Urdu keyboards give different characters for what a reader takes as one letter. */
const ARABIC = { ٱ: 'ا', ى: 'ي', ی: 'ي', ک: 'ك', ة: 'ه', ە: 'ه', ہ: 'ه' }
const PLAINER: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ', ...ARABIC }
const HAS_PLAINER = new RegExp(`[${Object.keys(PLAINER).join('')}]`, 'g')
const ARABIC_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/g
/** "The", with the conjunction and preposition that may be joined on before it. */
const ARABIC_ARTICLE = /^[وف]?(?:[بك]?ال|لل)(?=..)/
const SPELLED_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' }
const BETWEEN_PARTS =
  /[_\u200c]+|(?<=[a-z\d])(?=[A-Z][a-z])|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|(?<=^[a-zA-Z]{3,40})(?=\d+$)/
const LONGEST_TERM = 40
const LONGEST_IDENTIFIER = 100

/** Takes a word in lower case, with its accents. */
export type Stemmer = (word: string) => string

export const isUnspaced = (word: string): boolean => word >= '\u0e00' && STARTS_UNSPACED.test(word)

/** A word without its case, accents and underscores. */
export function fold(word: string): string {
  if (/^[a-z\d]+$/i.test(word)) return word.slice(0, LONGEST_TERM).toLowerCase()
  return word
    .replace(FOLDED, (letters) => letters.normalize('NFKD').toLowerCase())
    .replace(IGNORED, '')
    .replace(HAS_PLAINER, (letter) => PLAINER[letter]!)
    .replace(ARABIC_DIGIT, (digit) => String(digit.charCodeAt(0) % 16))
    .slice(0, LONGEST_TERM)
}

/** Each character of unspaced text with the next, and the last alone. So any range is found without a dictionary. */
export function pairsOf(run: string): string[] {
  const characters = [...run.normalize('NFKC')]
  return characters.map((character, index) => character + (characters[index + 1] ?? ''))
}

/** What a word shares with its other forms and spellings, folded: `groesse` for `Größe`, and its stem. */
export function variantsOf(word: string, stem?: Stemmer): string[] {
  if ((!stem && /^\w+$/.test(word)) || word.length > LONGEST_TERM) return []
  const lower = word.replace(FOLDED, (letters) => letters.normalize('NFKC').toLowerCase())
  const bare = /^[\u0620-\u06ff]/.test(lower) ? fold(lower).replace(ARABIC_ARTICLE, '') : lower
  const spelledOut = bare.replace(/[äöüøå]/g, (letter) => SPELLED_OUT[letter]!)
  return (stem ? [spelledOut, stem(bare), stem(spelledOut)] : [spelledOut]).map(fold)
}

/**
 * The terms that a word is found by: itself, its variants, and the parts of `snake_case`, `camelCase` and `utf8`. A
 * query finds the terms that it begins, so with each run of parts that ends the word, any run is found.
 */
export function termsOf(word: string, stem?: Stemmer): string[] {
  if (isUnspaced(word)) return pairsOf(word)
  if (!stem && /^[a-zA-Z][a-z]*$/.test(word)) return [fold(word)]
  const parts = word.length <= LONGEST_IDENTIFIER ? word.split(BETWEEN_PARTS) : [word]
  const runs = parts.flatMap((part, at) => [part, parts.slice(at).join('')])
  return [...new Set([...runs.map(fold), ...variantsOf(word, stem)])].filter(Boolean)
}
