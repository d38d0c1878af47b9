import { isUnspaced, pairsOf, termsOf, WORD, type Stemmer } from '../words.ts'

/** Text in pieces, of which every second is a match. */
export type Marked = string[]

export interface Mark {
  start: number
  end: number
  /** Which word of the query. */
  word: number
}

const LENGTH = 170
const LEAD = 40

export const marked = (text: string, marks: Mark[]): Marked => cut(text, marks, 0, text.length)

/** The range of a text that holds most of the query, and whether the words stand together there. */
export function passageOf(text: string, marks: Mark[], words: number): { passage: Marked; isPhrase: boolean } {
  // Unspaced text is about twice as wide.
  const scale = isUnspaced(text.slice(marks[0]?.start)) ? 0.5 : 1
  let best = { at: 0, score: 0, isPhrase: false }
  marks.forEach(({ start }, first) => {
    const near = marks.slice(first, first + 40).filter(({ end }) => end <= start + (LENGTH - LEAD) * scale)
    const follows = (_: unknown, word: number) =>
      near[word]?.word === word && (word === 0 || near[word].start - near[word - 1]!.end <= 2)
    const isPhrase = words > 1 && Array.from({ length: words }).every(follows)
    const score = new Set(near.map(({ word }) => word)).size + Number(isPhrase)
    if (score > best.score) best = { at: start, score, isPhrase }
  })

  const earliest = Math.max(0, Math.min(best.at - LEAD * scale, text.length - LENGTH * scale))
  const space = text.slice(earliest, best.at).indexOf(' ')
  const start = earliest === 0 ? 0 : whole(text, earliest + space + 1)
  const latest = Math.max(start + LENGTH * scale, (marks.find((mark) => mark.start === best.at)?.end ?? 0) + 20)
  const lastSpace = text.lastIndexOf(' ', latest)
  const end = latest >= text.length ? text.length : whole(text, lastSpace > latest - 20 ? lastSpace : latest)
  const passage = cut(text, marks, start, end)
  if (start > 0) passage[0] = `… ${passage[0]}`
  if (end < text.length) passage[passage.length - 1] += ' …'
  return { passage, isPhrase: best.isPhrase }
}

/** An offset that splits no character. */
const whole = (text: string, at: number) => (/[\udc00-\udfff]/.test(text[at] ?? '') ? at - 1 : at)

export function marksIn(text: string, terms: Set<string>[], stem?: Stemmer): Mark[] {
  const marks: Mark[] = []
  const mark = (found: string[], start: number, length: number) => {
    const word = terms.findIndex((each) => found.some((term) => each.has(term)))
    if (word >= 0) marks.push({ start, end: start + length, word })
  }
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!isUnspaced(word)) mark(termsOf(word, stem), index, word.length)
    else {
      let at = index
      for (const pair of pairsOf(word)) {
        const [first = ''] = pair
        // A query of one character matches each pair that it begins.
        const isAlone = terms.some((each) => each.has(first))
        mark([pair], at, isAlone ? first.length : pair.length)
        at += first.length
      }
    }
  }
  return marks
}

function cut(text: string, marks: Mark[], from: number, to: number): Marked {
  const pieces: Marked = []
  let at = from
  for (const { start, end } of marks) {
    if (start < from || end > to) continue
    if (pieces.length > 0 && start <= at) pieces[pieces.length - 1] += text.slice(at, end)
    else pieces.push(text.slice(at, start), text.slice(start, end))
    at = Math.max(at, end)
  }
  return [...pieces, text.slice(at, to)]
}
