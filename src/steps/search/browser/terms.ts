// From the words of a query to the terms of the index that they may mean.
import { neighbourBit, neighboursOf, symbolTerm, visitSymbols } from '../context.ts'
import { fold, isUnspaced, pairsOf, variantsOf, WORD } from '../words.ts'
import type { SiteIndex } from './site-index.ts'
import { nearestWords } from './typos.ts'

export interface Match {
  term: string
  postings: string
  /** 1 for the very word. */
  closeness: number
}

const MOST_WORDS = 24
const MOST_SYMBOLS = 8
/** What makes a question of a query, in English. */
const FILLER = /^(a|an|the|to|of|and|how|what|why|is|are|do|does|can|i|my)$/

export interface QueryWord {
  /** Folded, or a pair of unspaced characters. */
  term: string
  typed: string
  /** What a posting has if the word stands there as it does in the query. */
  neighbours: number
  isLast: boolean
  /** A section need not hold it, but one that has the exact text does. */
  isFiller?: boolean
}

/** The words of a query that are looked up, with unspaced text in pairs. */
export function wordsOf(query: string): QueryWord[] {
  const all = query.match(WORD) ?? []
  const words = new Map<string, QueryWord>()
  all.forEach((typed, at) => {
    const [before = 0, after = 0] = [all[at - 1], all[at + 1]].map((word) => (word ? neighbourBit(word) : 0))
    const pairs = isUnspaced(typed) && pairsOf(typed)
    for (const term of pairs ? pairs.slice(0, Math.max(1, pairs.length - 1)) : [fold(typed)]) {
      const neighbours = pairs ? 0 : (words.get(term)?.neighbours ?? 0) | neighboursOf(before, after)
      if (term && words.size < MOST_WORDS) words.set(term, { term, typed, neighbours, isLast: at === all.length - 1 })
    }
  })
  const isQuestion = words.size > 2 && [...words.keys()].some((term) => !FILLER.test(term))
  return [...words.values()].map((word) => ({ ...word, isFiller: isQuestion && FILLER.test(word.term) }))
}

/** The word, what it begins and its other forms; failing those, what it may be a typo of. */
export async function matchesOf({ term: word, typed, isFiller }: QueryWord, index: SiteIndex): Promise<Match[]> {
  if (isFiller) return (await index.lookUp(word, false)).map(([term, postings]) => ({ term, postings, closeness: 1 }))
  const spelled = async (text: string, trust: number, variants: string[] = []) => {
    const begun = index.lookUp(text, text.length > 1 || isUnspaced(text))
    const forms = new Set([...variants, ...(index.stem ? [] : englishFormsOf(text))])
    const found = await Promise.all([begun, ...[...forms].map((form) => index.lookUp(form, false))])
    return found.flat().map(([term, postings]) => ({ term, postings, closeness: trust * closenessOf(text, term) }))
  }
  const matches = await spelled(word, 1, isUnspaced(word) ? [] : variantsOf(typed, index.stem))
  if (matches.length > 0 || word.length < 4 || isUnspaced(word) || /^\d+$/.test(word)) return matches
  const meant = nearestWords(word, await index.words())
  return (await Promise.all(meant.map((each) => spelled(each, 0.8)))).flat()
}

/** For each symbol of a query, the terms that it may be in a text. What follows the last one is not known. */
export function symbolMatchesOf(query: string, index: SiteIndex): Promise<Match[][]> {
  const symbols = new Map<string, boolean>()
  visitSymbols(query, (code, at) => {
    if (symbols.size < MOST_SYMBOLS)
      symbols.set(symbolTerm(code), at === query.length - 1 && query.charCodeAt(at) < 128)
  })
  const found = [...symbols].map(async ([symbol, isLast]) =>
    (await index.lookUp(isLast ? symbol[0]! : symbol, isLast)).map(([term, postings]) => ({
      term,
      postings,
      closeness: 1,
    })),
  )
  return Promise.all(found)
}

function closenessOf(word: string, term: string): number {
  if (term === word || isUnspaced(word)) return 1
  if (term === `${word}s` || word === `${term}s`) return 0.95
  if (!term.startsWith(word)) return 0.7
  return /^(es|e?d|ing)$/.test(term.slice(word.length)) ? 0.85 : 0.3 + (0.5 * word.length) / term.length
}

/** What an English word may be with another ending. In other languages these are seldom words. */
function englishFormsOf(word: string): string[] {
  if (!/^[a-z]{4,}$/.test(word) || word.endsWith('ss')) return []
  const less = (letters: number) => word.slice(0, -letters)
  if (word.endsWith('ies')) return [less(1), `${less(3)}y`]
  if (word.endsWith('s')) return /(?:[sxz]|[cs]h)es$/.test(word) ? [less(1), less(2)] : [less(1)]
  if (word.endsWith('y')) return [`${less(1)}ies`]
  if (word.endsWith('e')) return [`${less(1)}ing`]
  const stem = /^(.{3,})(?:ing|ed)$/.exec(word)?.[1]
  return stem ? [stem, `${stem}e`, `${stem}s`, `${stem}es`, stem.replace(/(.)\1$/, '$1')] : []
}
