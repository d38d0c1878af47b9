import { remembered } from '../../../source/remembered.ts'
import { fold, isUnspaced, WORD } from '../words.ts'
import type { Mark } from './passage.ts'

const LETTER = '[\\p{L}\\p{N}]'
const LONGEST_QUERY = 300

const plainLetter = remembered((letter: string) => (fold(letter).length === 1 ? fold(letter) : letter))

/** A text without its accents, and with one form of each Arabic letter. No offset changes. */
const plain = (text: string): string => text.replace(/[\xc0-\u06ff\u1e00-\u1fff]/g, plainLetter)

/** A keyboard has only the straight quotes. */
export const patternOf = (text: string): string =>
  text
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replace(/['‘’]/g, "['‘’]")
    .replace(/["“”]/g, '["“”]')

/** Where a word begins, unless the text is of a script that does not show that. */
export const startOfWord = (text: string): string =>
  new RegExp(`^${LETTER}`, 'u').test(text) && !isUnspaced(text) ? `(?<!${LETTER})` : ''

/**
 * The ways in which a text may hold a query, closest first: as it was typed, and as its words in order with other
 * punctuation. In either, the last word may go on.
 */
export function exactPatterns(query: string): RegExp[] {
  const typed = plain(query.slice(0, LONGEST_QUERY))
  const words = typed.match(WORD) ?? []
  const patterns = [startOfWord(typed) + patternOf(typed)]
  if (words.length > 1) patterns.push(startOfWord(words[0]!) + words.map(patternOf).join('[^\\p{L}\\p{N}]{1,9}'))
  const rest = (pattern: string, last = '') =>
    isUnspaced(last) || !last ? pattern : `${pattern}(?:(?<=${LETTER})${LETTER}+)?`
  return patterns.map((pattern) => new RegExp(rest(pattern, words.at(-1)), 'giu'))
}

export const holdsExact = (text: string, pattern: RegExp): boolean => plain(text).search(pattern) >= 0

export const exactMarks = (text: string, pattern: RegExp): Mark[] =>
  [...plain(text).matchAll(pattern)].map(({ 0: found, index }) => ({
    start: index,
    end: index + found.length,
    word: 0,
  }))
