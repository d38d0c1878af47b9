// From the words of a query to the terms of the index that they may mean.
import { fold, isUnspaced, pairsOf, WORD } from '../words.ts'
import type { SiteIndex } from './site-index.ts'

export interface Match {
  term: string
  postings: string
  /** 1 for the very word. */
  closeness: number
}

const MOST_WORDS = 24
const MOST_CORRECTIONS = 5
/** What makes a question of a query, in English. */
const FILLER = /^(a|an|the|to|of|and|how|what|why|is|are|do|does|can|i|my)$/

/** A query's words, folded, with unspaced text in pairs. */
export function wordsOf(query: string): string[] {
  const typed = (query.match(WORD) ?? []).flatMap((word) => {
    if (!isUnspaced(word)) return fold(word)
    const pairs = pairsOf(word)
    return pairs.length > 1 ? pairs.slice(0, -1) : pairs
  })
  const words = [...new Set(typed)].filter(Boolean).slice(0, MOST_WORDS)
  const telling = words.filter((word) => !FILLER.test(word))
  return words.length > 2 && telling.length > 0 ? telling : words
}

/** The word, what it begins and its other forms; failing those, what it may be a typo of. */
export async function matchesOf(word: string, index: SiteIndex): Promise<Match[]> {
  const spelled = async (text: string, trust: number) => {
    const begun = index.lookUp(text, text.length > 1 || isUnspaced(text))
    const found = await Promise.all([begun, ...formsOf(text).map((form) => index.lookUp(form, false))])
    return found.flat().map(([term, postings]) => ({ term, postings, closeness: trust * closenessOf(text, term) }))
  }
  const matches = await spelled(word, 1)
  if (matches.length > 0 || word.length < 4 || isUnspaced(word) || /^\d+$/.test(word)) return matches
  const meant = nearestWords(word, await index.words())
  return (await Promise.all(meant.map((each) => spelled(each, 0.8)))).flat()
}

function closenessOf(word: string, term: string): number {
  if (term === word || isUnspaced(word)) return 1
  if (term === `${word}s` || word === `${term}s`) return 0.95
  if (!term.startsWith(word)) return 0.7
  return /^(es|e?d|ing)$/.test(term.slice(word.length)) ? 0.85 : 0.3 + (0.5 * word.length) / term.length
}

/** What an English word may be with another ending. In other languages these are seldom words. */
function formsOf(word: string): string[] {
  if (!/^[a-z]{4,}$/.test(word) || word.endsWith('ss')) return []
  const less = (letters: number) => word.slice(0, -letters)
  if (word.endsWith('ies')) return [less(1), `${less(3)}y`]
  if (word.endsWith('s')) return /(?:[sxz]|[cs]h)es$/.test(word) ? [less(1), less(2)] : [less(1)]
  if (word.endsWith('y')) return [`${less(1)}ies`]
  if (word.endsWith('e')) return [`${less(1)}ing`]
  const stem = /^(.{3,})(?:ing|ed)$/.exec(word)?.[1]
  return stem ? [stem, `${stem}e`, `${stem}s`, `${stem}es`, stem.replace(/(.)\1$/, '$1')] : []
}

/** The words one slip away, or two for a long word. Failing those, the words that begin one slip away. */
function nearestWords(typed: string, words: string[]): string[] {
  const most = typed.length < 8 ? 1 : 2
  const near = words.flatMap((word) => {
    if (word.length < typed.length - most) return []
    const { whole, start } = slips(typed, word.slice(0, typed.length + most + 1))
    const rank = Math.min(whole <= most ? whole : Infinity, start <= 1 && typed.length > 4 ? 1.5 : Infinity)
    return rank < Infinity ? [{ word, rank }] : []
  })
  const best = Math.min(...near.map(({ rank }) => rank))
  // The same letters in another order are the likeliest slip, and a wrong first letter the least likely.
  const letters = (word: string) => [...word].sort().join('')
  const doubt = (word: string) =>
    (letters(word) === letters(typed) ? 0 : word[0] === typed[0] ? 100 : 200) + word.length
  return near
    .filter(({ rank }) => rank === best)
    .map(({ word }) => word)
    .sort((a, b) => doubt(a) - doubt(b))
    .slice(0, MOST_CORRECTIONS)
}

/** Letters to add, drop, change or swap, to get from `typed` to the whole word and to its nearest start. */
function slips(typed: string, word: string): { whole: number; start: number } {
  let older: number[] = []
  let last = Array.from({ length: word.length + 1 }, (_, at) => at)
  for (let i = 0; i < typed.length; i++) {
    const row = [i + 1]
    for (let j = 0; j < word.length; j++) {
      const isSwap = i > 0 && j > 0 && typed[i] === word[j - 1] && typed[i - 1] === word[j]
      const changed = isSwap ? older[j - 1]! + 1 : last[j]! + Number(typed[i] !== word[j])
      row.push(Math.min(changed, last[j + 1]! + 1, row[j]! + 1))
    }
    older = last
    last = row
  }
  return { whole: last[word.length]!, start: Math.min(...last) }
}
