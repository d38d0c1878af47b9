import { LEVELS, readPostings } from '../format.ts'
import { isUnspaced } from '../words.ts'
import { candidatesAmong } from './candidates.ts'
import type { SiteIndex } from './site-index.ts'
import { matchesOf, symbolMatchesOf, wordsOf, type Match } from './terms.ts'

export interface Ranking {
  /** Best first. */
  hits: { section: number; score: number }[]
  /** Each word of the query, with the terms that it matched. */
  terms: Set<string>[]
  /** The hits that may hold the query as it was typed, likeliest first. Only their text can tell. */
  candidates: number[]
}

/** What is left of a section's score for each better section of the same page. */
const SAME_PAGE = 0.8
const FEW = 6

/** A term in a title outweighs one in a heading, and that any number in the text. */
function weightOf(level: number): number {
  const within = (lowest: number) => (level - lowest) / (LEVELS.title - LEVELS.heading)
  if (level >= LEVELS.title) return 3.5 + 2.5 * within(LEVELS.title)
  if (level >= LEVELS.heading) return 1.5 + 2 * within(LEVELS.heading)
  return level >= LEVELS.text ? 0.1 + within(LEVELS.text) : 0.4
}

/** The sections that hold every word. Where none does, those that lack the fewest, up to a third of them. */
export async function rank(query: string, index: SiteIndex): Promise<Ranking> {
  const [all, symbols] = await Promise.all([
    Promise.all(wordsOf(query).map(async (word) => ({ ...word, matches: await matchesOf(word, index) }))),
    symbolMatchesOf(query, index),
  ])
  const typed = all.filter(({ isFiller }) => !isFiller)
  const words = typed.length > 0 ? typed.map(({ matches }) => matches) : symbols
  const tallies = new Map<number, { words: number; score: number; own: number; named: number }>()
  for (const matches of words) {
    const fits = bestFits(matches)
    const rarity = Math.log(1 + (index.sections.length - fits.size + 0.5) / (fits.size + 0.5)) + 0.1
    for (const [section, { weight, level }] of fits) {
      const tally = tallies.get(section) ?? { words: 0, score: 0, own: 0, named: 0 }
      tallies.set(section, tally)
      tally.words++
      tally.score += rarity * weight
      if (level > LEVELS.page) tally.own++
      if (level >= LEVELS.heading) tally.named++
    }
  }

  const found = [...tallies].filter(([, { own }]) => own > 0)
  const needed = found.reduce((most, [, tally]) => Math.max(most, tally.words), Math.ceil((words.length * 2) / 3))
  const isScarce =
    typed.some(({ term }) => isUnspaced(term)) && found.filter(([, tally]) => tally.words >= needed).length < FEW
  // Unspaced text is in pairs, and those that span two of its words may well be missing.
  const enough = isScarce ? Math.min(needed, Math.max(2, Math.ceil(words.length / 2))) : needed
  const byScore = (a: Ranking['hits'][number], b: typeof a) => b.score - a.score || a.section - b.section
  const hits = found
    .filter(([, tally]) => tally.words >= enough)
    .map(([section, { score, named, words: held }]) => ({
      section,
      score: score * (named === words.length ? 1.5 : held < needed ? 0.25 : 1),
    }))
    .sort(byScore)
  const shares = new Map<number, number>()
  for (const hit of hits) {
    const { page } = index.sections[hit.section]!
    const share = shares.get(page) ?? 1
    hit.score *= share
    shares.set(page, Math.max(0.5, share * SAME_PAGE))
  }
  const terms = typed.map((word, at) => new Set([word.term, ...words[at]!.map(({ term }) => term)]))
  hits.sort(byScore)

  const sections = hits.map(({ section }) => section)
  return { hits, terms, candidates: candidatesAmong(sections, query, all, symbols) }
}

/** For each section, the best that any of one word's terms fits it. */
function bestFits(matches: Match[]): Map<number, { weight: number; level: number }> {
  const fits = new Map<number, { weight: number; level: number }>()
  for (const { postings, closeness } of matches) {
    readPostings(postings, (section, level) => {
      const weight = closeness * weightOf(level)
      if (weight > (fits.get(section)?.weight ?? 0)) fits.set(section, { weight, level })
    })
  }
  return fits
}
