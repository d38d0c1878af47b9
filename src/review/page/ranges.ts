import { decodeHTML } from 'entities/decode'
import type { Passage, Piece } from './passages.ts'

/** Offsets in the page of a passage's start and end. */
export function spanOf({ pieces, block }: Passage): [number, number] {
  return [pieces[0]?.node.start ?? block.contentStart, pieces.at(-1)?.node.end ?? block.contentStart]
}

/** The pieces that lie in a range of a passage's text, even partly. */
export function piecesIn({ pieces }: Passage, from: number, to: number): Piece[] {
  let first = 0
  for (let past = pieces.length; first < past;) {
    const middle = (first + past) >>> 1
    if (pieces[middle]!.at + pieces[middle]!.text.length <= from) first = middle + 1
    else past = middle
  }
  let past = first
  while (from < to && past < pieces.length && pieces[past]!.at < to) past++
  return pieces.slice(first, past)
}

export const partOf = ({ at, text }: Piece, from: number, to: number): string =>
  text.slice(Math.max(0, from - at), to - at)

/** A range of a passage as plain words on one line. */
export function plainText(passage: Passage, from = 0, to = passage.text.length): string {
  const texts = piecesIn(passage, from, to).map((piece) => piece.whole?.label ?? partOf(piece, from, to))
  return (passage.isCode ? texts.join('').replaceAll('\n', ' ↵ ') : texts.join('')).replace(/\s+/g, ' ')
}

const entityOffsets = new WeakMap<Piece, number[]>()

/** Where a character of a passage is written in the page, kept within one piece. */
export function offsetIn(piece: Piece, index: number, html: string): number {
  const { node, at, text } = piece
  if (index <= at) return node.start
  if (index >= at + text.length) return node.end
  if (text.length === node.end - node.start) return node.start + index - at
  let offsets = entityOffsets.get(piece)
  if (!offsets) {
    entityOffsets.set(piece, (offsets = []))
    for (const { 0: written, index } of html.slice(node.start, node.end).matchAll(/&#?\w*;?|[^&]+/g)) {
      const { length } = decodeHTML(written)
      // Counted from the end, since an entity with no `;` may have letters after it.
      for (let n = 0; n < length; n++) offsets.push(node.start + index + (n && written.length - length + n))
    }
  }
  return offsets[index - at]!
}
