// Both versions of a page have the same kept characters, so counting those gives a place that means the same in each.
import { countUpTo } from '../../source/source-file.ts'
import type { Piece } from '../page/passages.ts'
import { partOf, piecesIn } from '../page/ranges.ts'
import { writtenOf } from '../page/tags.ts'
import { elementsIn, type Element } from '../page/tree.ts'
import type { Work } from '../work.ts'
import type { PageDiff } from './page-diff.ts'

export interface PlacedTag {
  element: Element
  written: string
  /** How many kept characters come before its start, and before its end. */
  from: number
  to: number
  /** Some of its text went or came, or it is the block of a passage that changed. */
  isReworded: boolean
  /** The first text in or after it. */
  piece?: Piece
}

const lengthOf = (text: string) => text.replace(/\s+/g, '').length

export function placeTags(diff: PageDiff, side: 'old' | 'new', work: Work): Map<Element, PlacedTag> {
  const page = diff[side]
  const changed = new Map<Piece, number>()
  const blocks = new Set<Element>()
  for (const { [side]: passage, hunks } of diff.steps) {
    if (!passage) continue
    if (hunks?.length) blocks.add(passage.block)
    for (const [from, to] of hunks?.map((hunk) => hunk[side]) ?? [[0, passage.text.length] as const])
      for (const piece of piecesIn(passage, from, to))
        changed.set(piece, (changed.get(piece) ?? 0) + lengthOf(partOf(piece, from, to)))
  }
  const pieces = page.passages.flatMap((passage) => passage.pieces).filter(({ text }) => text.trim())
  const ends = pieces.map(({ node }) => node.end)
  const [kept, reworded] = [[0], [0]]
  for (const piece of pieces) {
    const amount = changed.get(piece) ?? 0
    kept.push(kept.at(-1)! + lengthOf(piece.text) - amount)
    reworded.push(reworded.at(-1)! + amount)
  }
  const elements = elementsIn(page.root).slice(1)
  work.charge(2 * pieces.length + 4 * elements.length)
  return new Map(
    elements.map((element) => {
      const [first, past] = [countUpTo(ends, element.start), countUpTo(ends, element.end)]
      const [from, to, isReworded] = [
        kept[first]!,
        kept[past]!,
        reworded[past]! > reworded[first]! || blocks.has(element),
      ]
      return [element, { element, written: writtenOf(element, page), from, to, isReworded, piece: pieces[first] }]
    }),
  )
}
