import { LONGEST_POSTING, SHORTEST_POSTING, writePosting, type TermsFile } from './format.ts'
import type { Vocabulary } from './vocabulary.ts'
import type { Weighed } from './weigh.ts'

/** Characters in a file of terms, unless that would make more than `MOST_FILES`. */
const FILE_LENGTH = 8000
const MOST_FILES = 400
const MOST_WORDS = 30_000
/** Neighbours do not compress, and would make a commoner term slow to fetch. */
const MOST_WITH_NEIGHBOURS = 10_000
const ANY_NEIGHBOURS = 0xfff

/** From the terms of each section to the sections of each term. `words` are those that a typo may be meant for. */
export function invert({ terms, numbers }: Vocabulary, sections: Weighed[]): { files: TermsFile[]; words: string[] } {
  const counts = new Uint32Array(terms.length)
  for (const { levels } of sections) for (let index = 0; index < levels.length; index++) counts[levels[index]! >>> 6]!++

  // A term's distances add up to no more than the number of sections, so a common term's are short.
  const starts = new Uint32Array(terms.length + 1)
  for (let term = 0; term < terms.length; term++)
    starts[term + 1] =
      starts[term]! + Math.min(LONGEST_POSTING * counts[term]!, SHORTEST_POSTING * counts[term]! + sections.length)
  const bytes = Buffer.allocUnsafe(starts[terms.length]!)
  const ends = starts.slice()
  const latest = new Uint32Array(terms.length)
  sections.forEach(({ levels, neighbours }, before) => {
    for (let index = 0; index < levels.length; index++) {
      const term = levels[index]! >>> 6
      const beside = counts[term]! > MOST_WITH_NEIGHBOURS ? ANY_NEIGHBOURS : neighbours[index]!
      ends[term] = writePosting(bytes, ends[term]!, before + 1 - latest[term]!, levels[index]! & 63, beside)
      latest[term] = before + 1
    }
  })

  const used = terms
    .filter((_, term) => counts[term]! > 0)
    .sort()
    .map((term) => numbers.get(term)!)
  const lengthOf = (term: number) => terms[term]!.length + ends[term]! - starts[term]! + 6
  const most = Math.max(FILE_LENGTH, used.reduce((sum, term) => sum + lengthOf(term), 0) / MOST_FILES)
  const files: TermsFile[] = []
  let length = Infinity
  for (const term of used) {
    if ((length += lengthOf(term)) > most) {
      files.push([[], []])
      length = lengthOf(term)
    }
    files.at(-1)![0].push(terms[term]!)
    files.at(-1)![1].push(bytes.toString('latin1', starts[term], ends[term]))
  }

  const words = used.filter((term) => /^[^\d]{3,24}$/.test(terms[term]!))
  const commonest =
    words.length > MOST_WORDS && new Set(words.toSorted((a, b) => counts[b]! - counts[a]!).slice(0, MOST_WORDS))
  return { files, words: words.filter((term) => !commonest || commonest.has(term)).map((term) => terms[term]!) }
}
