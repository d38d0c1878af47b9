// The sections that may hold a query as it was typed, by what the index says of each word's neighbours.
import { LEVELS, readPostings } from '../format.ts'
import { isUnspaced } from '../words.ts'
import type { Match, QueryWord } from './terms.ts'

type Word = QueryWord & { matches: Match[] }

/** One word puts its own sections before those of its other forms only if they are this few. */
const RARE = 3
/** So many keep their rank, for a phrase that many sections hold. */
const BEST = 6

/** `sections` are best first, and the result is in the order in which to read them. */
export function candidatesAmong(sections: number[], query: string, words: Word[], symbols: Match[][]): number[] {
  const isOneWord = words.length === 1 && words[0]!.typed === query
  // A filler at the end may be the start of any word.
  const known = words.filter(({ isFiller, isLast }) => !(isFiller && isLast))
  const inOrder = known.map((word) => chancesOf(asTyped(word, isOneWord), word.neighbours))
  const withSymbols = symbols.map((matches) => chancesOf(matches, 0))
  const candidates = sections
    .filter((section) => inOrder.every((chances) => chances.has(section)))
    .map((section) => ({
      section,
      lacked: withSymbols.filter((holders) => !holders.has(section)).length,
      chance: inOrder.reduce((product, chances) => product * chances.get(section)!, 1),
    }))
    .sort((a, b) => a.lacked - b.lacked)
  if (isOneWord && candidates.length > RARE) return []
  // A section that repeats the words ranks high, and is also the likeliest to have the right neighbours by chance.
  const rest = candidates.splice(BEST).sort((a, b) => a.lacked - b.lacked || a.chance - b.chance)
  return [...candidates, ...rest].map(({ section }) => section)
}

/** The last of several words may be half typed. */
function asTyped({ term, isLast, matches }: Word, isOneWord: boolean): Match[] {
  const mayGoOn = (isLast && !isOneWord) || isUnspaced(term)
  return matches.filter((match) => (mayGoOn ? match.term.startsWith(term) : match.term === term))
}

/** The sections that hold one of the terms with those neighbours among others, and how likely that is by chance. */
function chancesOf(matches: Match[], wanted: number): Map<number, number> {
  const chances = new Map<number, number>()
  const share = (bits: number) => (bits & 63).toString(2).replaceAll('0', '').length / 6
  for (const { postings } of matches) {
    readPostings(postings, (section, level, neighbours) => {
      if (level === LEVELS.page || (neighbours & wanted) !== wanted) return
      chances.set(section, (wanted >> 6 ? share(neighbours >> 6) : 1) * (wanted & 63 ? share(neighbours) : 1))
    })
  }
  return chances
}
