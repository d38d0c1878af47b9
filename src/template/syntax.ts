import type { Named } from '../source/site-files.ts'
import type { Place } from '../source/source-file.ts'
import type { Scalar } from '../source/value.ts'

export interface Syntax {
  /** `\{{` and `\${` give the characters themselves. */
  escapes: boolean
  /** An unknown action is text. */
  keepUnknown: boolean
}

/** `a.b.c`. The keys of `.`, the item of a loop, are none; those of `.a` follow the item. */
export interface Path {
  kind: 'path'
  keys: string[]
  keyPlaces: Place[]
  fromItem: boolean
  /** Its keys may hold spaces without quotes. */
  isSpaced?: boolean
  /** Every key that a path of the same template spells. */
  keysInFile: ReadonlySet<string>
  text: string
  place: Place
}

export interface Literal {
  kind: 'literal'
  value: Scalar
  place: Place
}

export type Operand = Path | Literal

export interface FilterCall {
  name: string
  args: Operand[]
  place: Place
}

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>='

export type Expression =
  | Operand
  | { kind: 'pipe'; input: Expression; filters: FilterCall[]; place: Place }
  | { kind: 'compare'; operator: Comparison; left: Expression; right: Expression; place: Place }
  | { kind: 'and' | 'or' | 'not'; operands: Expression[]; place: Place }

/** A `{{ partial }}`. */
export interface PartialUse extends Named {
  /** It is inside a condition or a loop, so data can decide that it is not reached. */
  isGuarded: boolean
}
