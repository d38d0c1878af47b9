import type { Manifest } from '../format.ts'
import { marked, passageOf, type Marked } from './passage.ts'
import { rank } from './rank.ts'
import { SiteIndex } from './site-index.ts'

export interface Result {
  /** From the site's root, with the section's fragment. */
  url: string
  title: Marked
  /** Empty at the top of a page. */
  heading: Marked
  passage: Marked
}

export interface Results {
  results: Result[]
  total: number
}

/** Results are read this many at a time, since each costs a file. */
export const BATCH = 6

/** Searches the index whose files `fetchJson` gives, for the best `count` results. */
export function searcher(fetchJson: (path: string) => Promise<unknown>) {
  let index: Promise<SiteIndex> | undefined
  const attempt = async (query: string, count: number) => {
    index ??= fetchJson('index.json').then((manifest) => new SiteIndex(manifest as Manifest, fetchJson))
    try {
      return await search(await index, query, count)
    } catch (error) {
      index = undefined
      throw error
    }
  }
  // A file is gone if the site has been published again since the page was opened.
  return (query: string, count = BATCH): Promise<Results> => attempt(query, count).catch(() => attempt(query, count))
}

async function search(index: SiteIndex, query: string, count: number): Promise<Results> {
  const { hits, terms } = await rank(query, index)
  const read = hits.slice(0, count).map(async ({ section: number, score }, at) => {
    const { url, title, section } = await index.text(number)
    const [id, heading, text] = section
    const { passage, isPhrase } = passageOf(text, terms)
    const result = {
      url: id ? `${url}#${encodeURIComponent(id)}` : url,
      title: marked(title, terms),
      heading: marked(heading, terms),
      passage,
    }
    // Word order is not in the index, so it counts only among the results that are read together.
    const isTogether = isPhrase || passageOf(heading || title, terms).isPhrase
    return { result, batch: Math.floor(at / BATCH), score: isTogether ? score * 1.4 : score }
  })
  const sorted = (await Promise.all(read)).sort((a, b) => a.batch - b.batch || b.score - a.score)
  return { results: sorted.map(({ result }) => result), total: hits.length }
}
