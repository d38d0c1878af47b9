import { distance } from 'fastest-levenshtein'

const MOST_EDITS = 2
const ROMAN = /^[ivx]+$/

const lettersOf = (name: string) =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, '')

/** `labB`, `lab-b` and `lab2b` each end in the word `b`. */
const wordsOf = (name: string) =>
  name
    .normalize('NFD')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .split(/[\s\d_/.-]+/)
    .filter(Boolean)

export const numbersIn = (name: string): string | undefined =>
  name
    .match(/\d+/g)
    ?.map((digits) => digits.replace(/^0+/, ''))
    .join()

/**
 * Whether a fix may take `typed` for a misspelling of `name`. `hw2` is none of `hw1`, nor `lab-b` of `lab-a`, nor
 * `decode` of `encode`: each is more likely gone, or still to come.
 */
export function isTypo(typed: string, name: string): boolean {
  if (numbersIn(typed) !== numbersIn(name)) return false
  const edits = distance(lettersOf(typed), lettersOf(name))
  if (edits === 0 || edits > MOST_EDITS) return edits === 0
  const [first, second] = [wordsOf(typed), wordsOf(name)]
  const labelsIn = (words: string[]) => words.filter((word) => /^[a-z]$/.test(word) || ROMAN.test(word)).join()
  if (labelsIn(first) !== labelsIn(second)) return false
  return (
    first.length !== second.length ||
    !first.some((word, at) => isOtherWord(word, second[at]!) || isMostlyOther(word, second[at]!))
  )
}

/** A typo seldom changes how a word starts, and `partb` follows `parta`. */
function isOtherWord(a: string, b: string): boolean {
  const start = (word: string) => [...word.slice(0, 2)].sort().join()
  const step = Math.abs(a.charCodeAt(a.length - 1) - b.charCodeAt(b.length - 1))
  return (a[0] !== b[0] && start(a) !== start(b)) || (a.slice(0, -1) === b.slice(0, -1) && step > 0 && step <= 3)
}

/** In a short word, such as `two` and `ten` or `mar` and `may`, few letters are much of it. Swapped ones are still a typo. */
function isMostlyOther(typed: string, name: string): boolean {
  const [a, b] = [typed.normalize(), name.normalize()]
  const sorted = (word: string) => [...word].sort().join()
  return sorted(a) !== sorted(b) && 3 * distance(a, b) >= Math.max(a.length, b.length)
}
