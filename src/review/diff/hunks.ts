import { WHOLE, type Passage } from '../page/passages.ts'
import { piecesIn } from '../page/ranges.ts'
import { costOfSplitting, tokensOf } from '../page/words.ts'
import type { Work } from '../work.ts'
import { equalMatches, walk, type Match } from './sequence.ts'

/** A range of the old passage's text that became one of the new. Either may be empty. */
export interface Hunk {
  old: [from: number, to: number]
  new: [from: number, to: number]
}

// A word or two that a rewritten sentence kept by chance would only cut it into pieces.
const LONGEST_CHANCE = 12

/** The tokens of a passage, less the white space at its ends. `starts` has one more, for the end. */
function tokenize(passage: Passage, isCode: boolean, work: Work) {
  const { text } = passage
  work.charge(30 + costOfSplitting(text))
  let at = isCode ? /^\n*/.exec(text)![0].length : text.length - text.trimStart().length
  const starts = [at]
  const keys = tokensOf(text.slice(at).trimEnd(), isCode).map((token) => {
    starts.push((at += token.length))
    if (token === WHOLE) return WHOLE + piecesIn(passage, at - 1, at)[0]!.whole!.key
    return isCode ? token : token.replace(/\s+/g, ' ')
  })
  work.charge(2 * keys.length)
  return { keys, starts }
}

/** The indexes of the tokens of each line. */
function linesOf(keys: string[], isCode: boolean): number[][] {
  const lines: number[][] = [[]]
  keys.forEach((key, index) => (isCode && key === '\n' ? lines.push([]) : lines.at(-1)!.push(index)))
  return lines
}

/** The tokens that stay: in code whole lines first, and then words. Spaces would match anywhere, and are left out. */
function anchorsOf(olds: string[], news: string[], isCode: boolean, work: Work): Match[] {
  const anchors: Match[] = []
  const matchWords = (oldLines: number[][], newLines: number[][]) => {
    const [a, b] = [oldLines.flat().filter((at) => olds[at]!.trim()), newLines.flat().filter((at) => news[at]!.trim())]
    const matches = equalMatches(
      a.map((at) => olds[at]!),
      b.map((at) => news[at]!),
      work,
    )
    for (const [x, y] of matches) anchors.push([a[x]!, b[y]!])
  }
  const [a, b] = [linesOf(olds, isCode), linesOf(news, isCode)]
  const textsOf = (lines: number[][], keys: string[]) => lines.map((line) => line.map((at) => keys[at]).join('\0'))
  const keepLine = (old: number[], current: number[]) => old.forEach((at, index) => anchors.push([at, current[index]!]))
  walk(a, b, isCode ? equalMatches(textsOf(a, olds), textsOf(b, news), work) : [], keepLine, matchWords)
  return anchors
}

export function hunksBetween(old: Passage, current: Passage, work: Work): Hunk[] {
  const isCode = old.isCode && current.isCode
  const [a, b] = [tokenize(old, isCode, work), tokenize(current, isCode, work)]
  const anchors = anchorsOf(a.keys, b.keys, isCode, work)
  const hunks: Hunk[] = []
  let [x, y] = [0, 0]
  for (const anchor of [...anchors, [a.keys.length, b.keys.length] as const]) {
    let [xEnd, yEnd] = anchor
    while (x < xEnd && y < yEnd && a.keys[x] === b.keys[y]) [x, y] = [x + 1, y + 1]
    while (x < xEnd && y < yEnd && a.keys[xEnd - 1] === b.keys[yEnd - 1]) [xEnd, yEnd] = [xEnd - 1, yEnd - 1]
    if (x < xEnd || y < yEnd) add(hunks, { old: [a.starts[x]!, a.starts[xEnd]!], new: [b.starts[y]!, b.starts[yEnd]!] })
    ;[x, y] = [anchor[0] + 1, anchor[1] + 1]
  }
  return hunks
}

const sizeOf = (hunk: Hunk) => Math.max(hunk.old[1] - hunk.old[0], hunk.new[1] - hunk.new[0])

function add(hunks: Hunk[], hunk: Hunk): void {
  for (let last = hunks.at(-1); last; last = hunks.at(-1)) {
    const kept = hunk.new[0] - last.new[1]
    if (kept > LONGEST_CHANCE || kept >= Math.min(sizeOf(last), sizeOf(hunk))) break
    hunk = { old: [last.old[0], hunk.old[1]], new: [last.new[0], hunk.new[1]] }
    hunks.pop()
  }
  hunks.push(hunk)
}
