// The files of the index, as the build writes them and the browser reads them. docs/search.md describes them.

export const FOLDER = 'goo-search'

/** index.json. It names every other file by the hash of its content, so files of two builds are never mixed. */
export interface Manifest {
  /** The first term in each file of terms, in order, and the file. */
  terms: [first: string, file: string][]
  /** The file of the commonest words, in which a typo is looked up. */
  words: string
  /** Each page's files of text, and how many sections each holds. Sections are numbered in this order, from 1. */
  pages: [file: string, sections: number][][]
  /** For a section with the address of an earlier one, the first that has it. */
  sameAddress: Record<number, number>
  /** Whether there is a stemmer.js for the site's language. */
  hasStemmer: boolean
}

/** Terms in order, and the postings of each. */
export type TermsFile = [terms: string[], postings: string[]]

export interface TextFile {
  /** From the site's root. */
  url: string
  title: string
  sections: Section[]
}

export type Section = [id: string, heading: string, text: string]

/** Words in order, each as a digit for the letters that it shares with the one before, and the rest. */
export function packWords(words: string[]): string[] {
  return words.map((word, at) => {
    let shared = 0
    while (shared < 9 && shared < word.length && word[shared] === words[at - 1]?.[shared]) shared++
    return shared + word.slice(shared)
  })
}

export function unpackWords(packed: string[]): string[] {
  let word = ''
  return packed.map((each) => (word = word.slice(0, Number(each[0])) + each.slice(1)))
}

export const pathOf = (file: string): string => `index/${file}.json`

/**
 * A posting says how well a term fits a section, as a level: each band's lowest is given here. At `page` the term is
 * only in the title of the section's page.
 */
export const LEVELS = { page: 0, text: 1, heading: 12, title: 23, end: 34 } as const

// A posting is its distance from the section before, in digits that are left out for 1, then its level, then
// two characters for its neighbours. All of these are characters that JSON writes as they are.
const FIRST_DIGIT = 35
const FIRST_LEVEL = 93
const BASE = 57

/** Writes one posting into `bytes`, and gives its end. */
export function writePosting(
  bytes: Uint8Array,
  at: number,
  distance: number,
  level: number,
  neighbours: number,
): number {
  for (let rest = distance - 1; rest > 0; rest = Math.floor(rest / BASE)) bytes[at++] = FIRST_DIGIT + (rest % BASE)
  bytes[at] = FIRST_LEVEL + level
  bytes[at + 1] = codeOf(neighbours >> 6)
  bytes[at + 2] = codeOf(neighbours & 63)
  return at + SHORTEST_POSTING
}

const codeOf = (value: number) => FIRST_DIGIT + value + Number(value >= BASE)
const valueOf = (code: number) => code - FIRST_DIGIT - Number(code >= FIRST_LEVEL)

export const SHORTEST_POSTING = 3
export const LONGEST_POSTING = 8

export function readPostings(
  postings: string,
  visit: (section: number, level: number, neighbours: number) => void,
): void {
  for (let at = 0, section = 0, unit = 1; at < postings.length; at++) {
    const code = postings.charCodeAt(at)
    if (code < FIRST_LEVEL) {
      section += (code - FIRST_DIGIT) * unit
      unit *= BASE
    } else {
      visit(
        ++section,
        code - FIRST_LEVEL,
        (valueOf(postings.charCodeAt(++at)) << 6) | valueOf(postings.charCodeAt(++at)),
      )
      unit = 1
    }
  }
}
