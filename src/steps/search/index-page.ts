import { createHash } from 'node:crypto'
import type { Budget } from '../../source/budget.ts'
import type { Place } from '../../source/source-file.ts'
import type { Searchable } from './pages.ts'
import { textFilesOf } from './text-files.ts'
import type { Weighed, Weigher } from './weigh.ts'

export interface IndexFile {
  name: string
  /** As bytes, since one `’` would double the size of a string. */
  content: Buffer
}

export interface IndexedPage {
  sources: Searchable['sources']
  texts: (IndexFile & { sections: number })[]
  sections: Weighed[]
  /** Pairs of a section and the first of this page that has its address, from 0. */
  sameAddress: [number, number][]
}

/** What each thing costs in the budget's steps. A new term must be numbered, and later sorted and written. */
const STEPS = { character: 0.02, tag: 2, attribute: 3, term: 1, newTerm: 20 }
/** A page's text is held in pieces while it is read. */
const BYTES_PER_TAG = 100
/** Once by section, and once by term. */
const BYTES_PER_POSTING = 8

/** One page's files of text, and its terms. */
export function indexPage(page: Searchable, weigher: Weigher, budget: Budget, place: Place): IndexedPage {
  const { html } = page
  const tags = occurrences(html, /</g)
  budget.work(STEPS.character * html.length + STEPS.tag * tags, place)
  budget.values(2 * occurrences(html, /<h[1-6]/gi), place)
  budget.reserve(BYTES_PER_TAG * tags, place)
  // A tag's price covers its first attribute.
  const read = page.read(({ attributes: { size } }) => {
    if (size > 1) budget.work(STEPS.attribute * size, place)
  })
  budget.release()

  const files = textFilesOf(read)
  const { terms } = weigher.vocabulary
  const sections: Weighed[] = []
  const firsts = new Map<string, number>()
  const sameAddress: IndexedPage['sameAddress'] = []
  for (const section of files.flatMap((file) => file.sections)) {
    const first = firsts.get(section[0])
    if (first === undefined) firsts.set(section[0], sections.length)
    else sameAddress.push([sections.length, first])
    const [termsRead, termsKnown] = [weigher.termsRead, terms.length]
    const weighed = weigher.weigh(files[0]!.title, section, sections.length === 0)
    const newTerms = terms.length - termsKnown
    sections.push(weighed)
    budget.work(STEPS.term * (weigher.termsRead - termsRead) + STEPS.newTerm * newTerms, place)
    budget.values(newTerms, place)
    budget.bytes(BYTES_PER_POSTING * weighed.levels.length, place)
  }
  const texts = files.map((file) => ({ ...indexFile(file), sections: file.sections.length }))
  return { sources: page.sources, texts, sections, sameAddress }
}

function occurrences(text: string, pattern: RegExp): number {
  let count = 0
  while (pattern.test(text)) count++
  return count
}

export function indexFile(value: unknown): IndexFile {
  const content = Buffer.from(JSON.stringify(value))
  return { name: createHash('sha256').update(content).digest('hex').slice(0, 12), content }
}
