import type { Passage } from '../page/passages.ts'
import { costOfSplitting, wordsOf } from '../page/words.ts'
import type { Work } from '../work.ts'
import { hunksBetween, type Hunk } from './hunks.ts'
import { equalMatches, matchesBy, walk } from './sequence.ts'

/** One passage's fate: removed, added, or kept with or without changed words. */
export type Step =
  | { old: Passage; new?: undefined; hunks?: undefined }
  | { old?: undefined; new: Passage; hunks?: undefined }
  | { old: Passage; new: Passage; hunks: Hunk[] }

/** A passage, or those of one row or list item, which are matched together so that a table keeps its shape. */
interface Unit {
  passages: Passage[]
  key: string
  /** Its distinct words, and their letters in all. */
  vocabulary?: { words: Set<string>; size: number }
}

// Looking for a passage's new version among many others takes the square of their number.
const MOST_PAIRS = 40_000

/** The steps from one page's passages to the other's, in order. */
export function align(olds: Passage[], news: Passage[], work: Work): Step[] {
  const steps: Step[] = []

  function alignUnits(a: Unit[], b: Unit[]): void {
    const keysOf = (units: Unit[]) => units.map(({ key }) => key)
    walk(a, b, equalMatches(keysOf(a), keysOf(b), work), pair, (a, b) => {
      const isAlike = (x: Unit, y: Unit) => sortOf(x.passages) === sortOf(y.passages) && likeness(x, y, work) >= 0.5
      const isFew = a.length * b.length <= MOST_PAIRS
      walk(a, b, isFew && a.length + b.length > 2 ? matchesBy(a, b, isAlike, work) : [], pair, (a, b) => {
        const isInPlace = a.length === b.length && a.every((unit, index) => areOfAKind(unit, b[index]!))
        if (isInPlace || (a.length === 1 && b.length === 1 && isAlike(a[0]!, b[0]!))) {
          return a.forEach((unit, index) => pair(unit, b[index]!))
        }
        for (const { passages } of a) for (const old of passages) steps.push({ old })
        for (const { passages } of b) for (const passage of passages) steps.push({ new: passage })
      })
    })
  }

  function pair({ passages: a }: Unit, { passages: b }: Unit): void {
    const isCellByCell = a.length === b.length && (a.length === 1 || isTableRow(a))
    if (!isCellByCell) return alignUnits(a.map(unitOf), b.map(unitOf))
    a.forEach((old, index) => {
      const current = b[index]!
      steps.push({ old, new: current, hunks: old.key === current.key ? [] : hunksBetween(old, current, work) })
    })
  }

  alignUnits(unitsOf(olds), unitsOf(news))
  return steps
}

const unitOf = (passage: Passage): Unit => ({ passages: [passage], key: passage.key })

const isTableRow = ([first]: Passage[]) => first!.row?.name === 'tr'

/** A row is only ever matched with a row, or its cells would end up in others. Nor is a title matched with a menu's entry. */
const sortOf = (passages: Passage[]) =>
  (isTableRow(passages) ? '\0' : '') + (passages[0]!.landmark === 'nav' ? '\x01' : '')

function unitsOf(passages: Passage[]): Unit[] {
  const units: Unit[] = []
  for (const passage of passages) {
    const last = units.at(-1)
    if (passage.row && passage.row === last?.passages[0]!.row) {
      last.passages.push(passage)
      last.key += `\0${passage.key}`
    } else units.push({ passages: [passage], key: sortOf([passage]) + passage.key })
  }
  return units
}

function areOfAKind(a: Unit, b: Unit): boolean {
  const kindOf = ({ passages: [first] }: Unit) => (first!.row ?? first!.block).name
  return kindOf(a) === kindOf(b)
}

/** From 0 to 1. A long word counts for more than a short one, which any two texts share. */
function likeness(a: Unit, b: Unit, work: Work): number {
  const [x, y] = [vocabularyOf(a, work), vocabularyOf(b, work)]
  const [fewer, more] = x.words.size < y.words.size ? [x, y] : [y, x]
  work.charge(fewer.words.size / 4)
  let shared = 0
  for (const word of fewer.words) if (more.words.has(word)) shared += word.length
  // A paragraph that has grown to three times its length is still the same one.
  return shared && shared / Math.max(Math.min(x.size, y.size), Math.max(x.size, y.size) / 2)
}

function vocabularyOf(unit: Unit, work: Work) {
  if (unit.vocabulary) return unit.vocabulary
  work.charge(costOfSplitting(unit.key))
  const words = new Set(wordsOf(unit.key.toLowerCase()))
  return (unit.vocabulary = { words, size: [...words].join('').length })
}
