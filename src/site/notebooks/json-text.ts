// A notebook keeps each text as a JSON string, or as a list of them with one for each line.
import { sourceOf, type Place } from '../../source/source-file.ts'
import { oneOrMany, type Scalar, type Value } from '../../source/value.ts'

/** Text, and the JSON that spells it. */
export interface Piece {
  place: Place
  text: string
}

export function stringsOf(value: Value | undefined): Scalar[] {
  return oneOrMany(value).filter((item) => item.kind === 'scalar')
}

export const textOf = (value: Value | undefined): string =>
  stringsOf(value)
    .map(({ text }) => text)
    .join('')

/** A string in pieces, each an escape or a run without any, so that every character keeps its column. */
export function piecesOf({ place, text, bare }: Scalar): Piece[] {
  if (bare) return [{ place: place!, text }]
  return Array.from(
    sourceOf(place!)
      .slice(1, -1)
      .matchAll(/\\r\\n|\\u....|\\.|[^\\]+/g),
    ({ 0: written, index }) => ({
      place: place!.file.at(place!.offset + 1 + index, written.length),
      text: written[0] !== '\\' ? written : written[1] === 'r' ? '\n' : (JSON.parse(`"${written}"`) as string),
    }),
  )
}

/** The pieces less their first `count` characters. */
export function piecesAfter(pieces: Piece[], count: number): Piece[] {
  return pieces.flatMap(({ place, text }) => {
    const cut = Math.max(0, count)
    count -= text.length
    return cut < text.length
      ? { place: place.file.at(place.offset + cut, place.length - cut), text: text.slice(cut) }
      : []
  })
}
