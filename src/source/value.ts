import type { Place } from './source-file.ts'

/** Site data. Each value read from a file knows its place there. */
export type Value = (Scalar | List | Dict | Broken) & {
  /** Its YAML tag, such as `!ENV`. Nothing is run for it. */
  tag?: string
}

export interface Scalar {
  kind: 'scalar'
  /** As it was typed; empty for null. */
  text: string
  place?: Place
  /** Typed without quotes, so that in JSON it may be a number, a boolean or null. */
  bare?: boolean
  /** `html` is never escaped and `text` always is. Without either, site.yaml's `escape` decides. */
  markup?: 'html' | 'text'
  /** A post's HTML, whose links are checked at the post. */
  isPostContent?: boolean
  /** Its digits as JSON has them, where the file's format says that it is a number however it is spelt. */
  number?: string
  /** For a table's cell. */
  column?: Column
}

/** A table's column. A program wrote its cells in one way, so some of them show how the others are to be read. */
export interface Column {
  name: string
  /** What stands before the decimals of its numbers. `language` leaves that to the site's. */
  decimalMark: '.' | ',' | 'language'
  /** Most cells are numbers, and none starts with a zero that a number would lose. */
  holdsNumbers: boolean
  dayOrder?: DayOrder
}

/** Which comes first in a date such as `3/4/2024`. */
export type DayOrder = 'day first' | 'month first' | 'mixed'

export interface List {
  kind: 'list'
  items: Value[]
  place?: Place
  /** The list that a filter picked these items from. */
  whole?: List
  /** What the list prints as, where it can be printed. It is read only to print it, so it may be a getter. */
  readonly html?: string
  /** As for a scalar: the link check does not scan `html`. */
  isPostContent?: boolean
}

export interface Dict {
  kind: 'map'
  /** A function stands for a value that is worked out when first asked for. */
  entries: Map<string, Value | (() => Value)>
  place?: Place
  keyPlaces?: Map<string, Place>
  /** It is a post's front matter. */
  isPost?: boolean
  /** For a table's row. It answers in place of `entries`, which is the header and is shared by all rows. */
  cell?(key: string): Scalar | undefined
}

/** What a file that failed to load gives. Its fault is reported already, so using it reports nothing more. */
export interface Broken {
  kind: 'broken'
  place?: undefined
}

export const BROKEN: Broken = { kind: 'broken' }

export const text = (content: string): Scalar => ({ kind: 'scalar', text: content, markup: 'text' })
export const html = (content: string): Scalar => ({ kind: 'scalar', text: content, markup: 'html' })
export const literal = (content: number | boolean): Scalar => ({ kind: 'scalar', text: String(content), bare: true })
export const list = (items: Value[]): List => ({ kind: 'list', items })

/** A map of the entries that are not `undefined`. */
export function dict(entries: Record<string, Value | (() => Value) | undefined>): Dict {
  const map: Dict['entries'] = new Map()
  for (const key in entries) if (entries[key]) map.set(key, entries[key])
  return { kind: 'map', entries: map }
}

/** A map's value or a list's item. */
export function child(value: Value | undefined, key: string): Value | undefined {
  if (value?.kind === 'list') return /^\d+$/.test(key) ? value.items[Number(key)] : undefined
  if (value?.kind !== 'map') return value?.kind === 'broken' ? value : undefined
  if (value.cell) return value.cell(key)
  const entry = value.entries.get(key)
  if (typeof entry !== 'function') return entry
  const worked = entry()
  value.entries.set(key, worked)
  return worked
}

/** The value that a row of keys leads to. */
export function descend(from: Value, keys: readonly PropertyKey[]): Value | undefined {
  return keys.reduce<Value | undefined>((value, key) => child(value, String(key)), from)
}

export function entriesOf(map: Dict): [string, Value][] {
  return [...map.entries.keys()].map((key) => [key, child(map, key)!])
}

/** A scalar's text, which may be empty; `undefined` for anything else. */
export const scalarText = (value: Value | undefined): string | undefined =>
  value?.kind === 'scalar' ? value.text : undefined

/** A list's items; none for anything else. */
export const itemsOf = (value: Value | undefined): Value[] => (value?.kind === 'list' ? value.items : [])

/** A list's items, or a lone value as the only one. */
export const oneOrMany = (value: Value | undefined): Value[] =>
  value?.kind === 'list' ? value.items : value ? [value] : []

export function isEmpty(value: Value | undefined): boolean {
  return value === undefined || (value.kind === 'scalar' && value.text === '')
}

/** What a yes-or-no word says; nothing for any other text. */
export function yesOrNo(word: string): boolean | undefined {
  if (/^\s*(true|yes|on|1)\s*$/i.test(word)) return true
  return /^\s*(false|no|off|0)\s*$/i.test(word) ? false : undefined
}

/** What a value holds, for a message. */
export function describeValue(value: Value): string {
  if (value.kind === 'list') return 'a list'
  if (value.kind === 'map') return 'a map'
  return isEmpty(value) ? 'empty' : 'text'
}

/** The values in a loaded file, as a measure of its memory. Four of a table's cells take as much as one. */
export function countValues(value: Value): number {
  if (value.kind === 'list') return value.items.reduce((sum, item) => sum + countValues(item), 1)
  if (value.kind !== 'map') return 1
  if (value.cell) return 1 + (value.entries.size >> 2)
  let count = 2
  for (const entry of value.entries.values()) count += typeof entry === 'function' ? 1 : countValues(entry)
  return count
}
