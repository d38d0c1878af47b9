import { onlyNearest } from './nearest.ts'
import { sourceOf, type Place } from './source-file.ts'

/** The one sensible correction of a problem: `text` replaces what stands at `place`. */
export interface Fix {
  place: Place
  text: string
}

/** Replaces `typed`, where it stands exactly once in `within`. An escape or a fold can keep it from standing there at all. */
export function replacing(within: Place, typed: string, text: string | undefined): Fix | undefined {
  const source = sourceOf(within)
  const at = source.indexOf(typed)
  if (text === undefined || text === typed || at < 0 || at !== source.lastIndexOf(typed)) return undefined
  return { place: within.file.at(within.offset + at, typed.length), text }
}

/** Replaces a mistyped name with the candidate that is nearer than any other. */
export function respelling(within: Place, typed: string, candidates: Iterable<string>): Fix | undefined {
  return replacing(within, typed, onlyNearest(typed, candidates))
}
