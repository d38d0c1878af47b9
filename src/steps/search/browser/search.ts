import type { Manifest } from '../format.ts'
import type { Stemmer } from '../words.ts'
import { exactMarks, exactPatterns, holdsExact } from './exact.ts'
import { marked, marksIn, passageOf, type Marked } from './passage.ts'
import { rank, type Ranking } from './rank.ts'
import { SiteIndex } from './site-index.ts'

export interface Result {
  /** From the site's root, with the section's fragment. */
  url: string
  title: Marked
  /** Empty at the top of a page. */
  heading: Marked
  passage: Marked
  /** What to highlight on the page, as it is written there. */
  matches: string[]
}

export interface Results {
  results: Result[]
  total: number
}

/** Results are read this many at a time, since each costs a file. */
export const BATCH = 6
/** How many sections are read in search of a first exact match, for each result that is asked for. */
const READ_FOR_FIRST = 4
const MOST_MATCHES = 8

/** Searches the index whose files `fetchJson` and `importStemmer` give, for the best `count` results. */
export function searcher(
  fetchJson: (path: string) => Promise<unknown>,
  importStemmer: () => Promise<{ stemmer: Stemmer }>,
) {
  let index: Promise<SiteIndex> | undefined
  const open = async () => {
    const manifest = (await fetchJson('index.json')) as Manifest
    const module = manifest.hasStemmer ? await importStemmer() : undefined
    return new SiteIndex(manifest, fetchJson, module?.stemmer)
  }
  const attempt = async (query: string, count: number) => {
    try {
      return await search(await (index ??= open()), query.trim().replace(/\s+/g, ' ').normalize(), count)
    } catch (error) {
      index = undefined
      throw error
    }
  }
  // A file is gone if the site has been published again since the page was opened.
  return (query: string, count = BATCH): Promise<Results> => attempt(query, count).catch(() => attempt(query, count))
}

async function search(index: SiteIndex, query: string, count: number): Promise<Results> {
  const { hits, terms, candidates } = await rank(query, index)
  const exact = await exactAmong(candidates, exactPatterns(query), index, count)
  const byAddress = new Map<number, Ranking['hits'][number]>()
  const tierOf = ({ section }: Ranking['hits'][number]) => exact.get(section)?.tier ?? Number.MAX_SAFE_INTEGER
  for (const hit of hits.sort((a, b) => tierOf(a) - tierOf(b))) {
    const address = index.addressOf(hit.section)
    if (!byAddress.has(address)) byAddress.set(address, hit)
  }

  const read = [...byAddress.values()].slice(0, count).map(async (hit, at) => {
    const { result, isPhrase } = await resultOf(hit.section, terms, exact.get(hit.section)?.pattern, index)
    // Other forms of the words, side by side, count only among the results that are read together.
    return { result, tier: tierOf(hit), batch: Math.floor(at / BATCH), score: isPhrase ? hit.score * 1.4 : hit.score }
  })
  const sorted = (await Promise.all(read)).sort((a, b) => a.tier - b.tier || a.batch - b.batch || b.score - a.score)
  return { results: sorted.map(({ result }) => result), total: byAddress.size }
}

/** Reads candidates until enough of them fit a pattern. A closer pattern has a lower tier, as has a heading. */
async function exactAmong(candidates: number[], patterns: RegExp[], index: SiteIndex, count: number) {
  const exact = new Map<number, { tier: number; pattern: RegExp }>()
  let closest = 0
  for (let from = 0; from < candidates.length && closest < count; from += BATCH) {
    if (from >= (closest > 0 ? count + BATCH : count * READ_FOR_FIRST)) break
    const read = candidates.slice(from, from + BATCH).map(async (number) => {
      const { title, section } = await index.text(number)
      const texts = [section[1] || title, section[2]]
      const tiers = patterns.flatMap((pattern) => texts.map((text) => ({ pattern, text })))
      const tier = tiers.findIndex(({ pattern, text }) => holdsExact(text, pattern))
      if (tier < 0) return
      const { pattern } = tiers[tier]!
      exact.set(number, { tier, pattern })
      if (pattern === patterns[0]) closest++
    })
    await Promise.all(read)
  }
  return exact
}

async function resultOf(number: number, terms: Set<string>[], exact: RegExp | undefined, index: SiteIndex) {
  const { url, title, section } = await index.text(number)
  const [id, ownHeading, text] = section
  const marksOf = (each: string) => {
    const marks = exact ? exactMarks(each, exact) : []
    return marks.length > 0 ? marks : marksIn(each, terms, index.stem)
  }
  const { passage, isPhrase } = passageOf(text, marksOf(text), terms.length)
  const name = ownHeading || title
  const nameMarks = marksOf(name)
  // Where the heading is the match, the reader starts there.
  const isNamed = exact ? holdsExact(name, exact) : new Set(nameMarks.map(({ word }) => word)).size === terms.length
  const matches = (isNamed ? marked(name, nameMarks) : passage).filter((_, at) => at % 2 === 1)
  const result: Result = {
    url: id ? `${url}#${encodeURIComponent(id)}` : url,
    title: marked(title, marksOf(title)),
    heading: marked(ownHeading, marksOf(ownHeading)),
    passage,
    matches: [...new Set(matches)].slice(0, MOST_MATCHES),
  }
  return { result, isPhrase: isPhrase || passageOf(name, nameMarks, terms.length).isPhrase }
}
