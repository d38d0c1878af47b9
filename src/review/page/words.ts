import { remembered } from '../../source/remembered.ts'

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u
// The segmenter's time grows with the square of a text's length, so a word is at most 200 characters.
const WORD = String.raw`[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_]|['’](?=\p{L})|(?<=\d)[.,](?=\d)){0,199}`
const SIGN = String.raw`\p{RI}{2}|[^](?:[\p{M}\p{Emoji_Modifier}]|\u200d\p{Extended_Pictographic}){0,20}`
// MathJax finds no formula that has a mark inside it.
const TEX = String.raw`\\\((?:(?!\\\()[^\ufffc])*?\\\)|\\\[(?:(?!(?<!\\)\\\[)[^\ufffc])*?\\\]|\$\$[^\ufffc$]+\$\$`

const IN_CODE = new RegExp(String.raw`\n|[^\S\n]+|\ufffc|${WORD}|${SIGN}`, 'gu')
const IN_PROSE = new RegExp(String.raw`${TEX}|\s+|\ufffc|${WORD}|${SIGN}`, 'gu')
const WORDS = new RegExp(WORD, 'gu')

const segmenter = remembered(() => new Intl.Segmenter('en', { granularity: 'word' }))

function split(text: string, pattern: RegExp): string[] {
  const tokens = text.match(pattern) ?? []
  if (!UNSPACED.test(text)) return tokens
  return tokens.flatMap((token) =>
    UNSPACED.test(token) && /^[\p{L}\p{N}_]/u.test(token)
      ? Array.from(segmenter().segment(token), ({ segment }) => segment)
      : token,
  )
}

/** Words, signs, formulas and runs of white space, which together are the whole text. */
export const tokensOf = (text: string, isCode: boolean): string[] => split(text, isCode ? IN_CODE : IN_PROSE)

export const wordsOf = (text: string): string[] => split(text, WORDS)

/** The steps that splitting a text takes. */
export const costOfSplitting = (text: string): number => text.length * (UNSPACED.test(text) ? 8 : 0.5)
