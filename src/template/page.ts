import type { Place } from '../source/source-file.ts'
import type { Dict, Value, Scalar } from '../source/value.ts'

/** One page to render. */
export interface PageInput {
  path: string
  names: Dict
  /** The same object for the pages of one entry of site.yaml. */
  group: object
  content?: Value
}

/** What wrote a range of a page: a template's own text, or the action at `place` printing a value. */
export type Origin = { kind: 'template'; place: Place } | { kind: 'value'; place: Place; value: Scalar }

export interface Joined {
  text: string
  pieces: string[]
}

/** A page, and for each piece of it, where it starts and what wrote it. */
export interface Rendered extends Joined {
  starts: number[]
  origins: Origin[]
  /** The work that it took. */
  steps: number
}
