import { diffArrays } from 'diff'
import type { Work } from '../work.ts'

/** An index in the old list, and one in the new. */
export type Match = [old: number, new: number]

// Finding the fewest edits takes the square of their number.
const MOST_EDITS = 1500

/** The most items that can be matched in order. None, where that would take more than `MOST_EDITS`. */
export function matchesBy<T>(olds: T[], news: T[], isMatch: (a: T, b: T) => boolean, work: Work): Match[] {
  if (olds.length === 0 || news.length === 0) return []
  const comparator = (a: T, b: T) => (work.charge(1), isMatch(a, b))
  const matches: Match[] = []
  let [a, b] = [0, 0]
  for (const { added, removed, count } of diffArrays(olds, news, { comparator, maxEditLength: MOST_EDITS }) ?? []) {
    if (added) b += count
    else if (removed) a += count
    else for (let n = 0; n < count; n++) matches.push([a++, b++])
  }
  return matches
}

/** As `matchesBy`, for equal keys. What only one side has is set aside first, so that a rewrite costs little. */
export function equalMatches(olds: string[], news: string[], work: Work): Match[] {
  const shortest = Math.min(olds.length, news.length)
  let [head, tail] = [0, 0]
  while (head < shortest && olds[head] === news[head]) head++
  while (tail < shortest - head && olds.at(-1 - tail) === news.at(-1 - tail)) tail++
  const [a, b] = [olds.slice(head, olds.length - tail), news.slice(head, news.length - tail)]
  work.charge(2 * (a.length + b.length))
  const numbers = new Map(a.map((key, index) => [key, index]))
  const numbered = (keys: string[]) => keys.map((key, index) => ({ index: head + index, number: numbers.get(key) }))
  const right = numbered(b).filter(({ number }) => number !== undefined)
  const shared = new Set(right.map(({ number }) => number))
  const left = numbered(a).filter(({ number }) => shared.has(number))
  return [
    ...Array.from({ length: head }, (_, n): Match => [n, n]),
    ...matchesBy(left, right, (x, y) => x.number === y.number, work).map(([x, y]): Match => [
      left[x]!.index,
      right[y]!.index,
    ]),
    ...Array.from({ length: tail }, (_, n): Match => [olds.length - tail + n, news.length - tail + n]),
  ]
}

/** Visits, in order, each matched pair and each range of the two lists that lies between pairs. */
export function walk<T>(
  olds: T[],
  news: T[],
  matches: Match[],
  onMatch: (old: T, current: T) => void,
  onGap: (olds: T[], news: T[]) => void,
): void {
  let [a, b] = [0, 0]
  for (const [x, y] of matches) {
    if (a < x || b < y) onGap(olds.slice(a, x), news.slice(b, y))
    onMatch(olds[x]!, news[y]!)
    ;[a, b] = [x + 1, y + 1]
  }
  if (a < olds.length || b < news.length) onGap(olds.slice(a), news.slice(b))
}
