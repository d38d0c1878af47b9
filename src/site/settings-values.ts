// For settings that are made from another tool's.
import type { Place } from '../source/source-file.ts'
import { child, entriesOf, type Dict, type Value } from '../source/value.ts'

type Draft = Value | string | boolean | undefined | Draft[] | { [key: string]: Draft; kind?: undefined }

/** A map of settings. What is a value already keeps its own place, and what is `undefined` is left out. */
export function settingsAt(place: Place, draft: Record<string, Draft>): Dict {
  const entries = Object.entries(draft).flatMap(([key, each]) =>
    valuesAt(place, each).map((value) => [key, value] as const),
  )
  return { kind: 'map', entries: new Map(entries), place }
}

export const textAt = (place: Place, text: string): Value => ({ kind: 'scalar', text, place })

function valuesAt(place: Place, draft: Draft): Value[] {
  if (draft === undefined) return []
  if (typeof draft !== 'object')
    return [{ kind: 'scalar', text: String(draft), bare: typeof draft === 'boolean', place }]
  if (Array.isArray(draft)) return [{ kind: 'list', items: draft.flatMap((item) => valuesAt(place, item)), place }]
  return [draft.kind === undefined ? settingsAt(place, draft) : draft]
}

/** Maps merge key by key, and anything else in `over` replaces what is under it, unless `isUnset` says that it is no value. */
export function layOver(under: Dict, over: Dict, isUnset: (value: Value) => boolean = () => false): Dict {
  const entries = new Map(under.entries)
  for (const [key, value] of entriesOf(over)) {
    const earlier = child(under, key)
    if (earlier && isUnset(value)) continue
    entries.set(key, earlier?.kind === 'map' && value.kind === 'map' ? layOver(earlier, value, isUnset) : value)
  }
  return { ...over, entries, keyPlaces: new Map([...(under.keyPlaces ?? []), ...(over.keyPlaces ?? [])]) }
}

export const isNull = (value: Value | undefined): boolean =>
  value === undefined || (value.kind === 'scalar' && value.bare === true && value.text === '')

/** A map with its keys rewritten, each still at its place. */
export function withKeys(map: Value | undefined, rewrite: (key: string) => string): Value | undefined {
  if (map?.kind !== 'map') return map
  const moved = <T>(entries: Iterable<[string, T]>) => new Map([...entries].map(([key, each]) => [rewrite(key), each]))
  return { ...map, entries: moved(map.entries), keyPlaces: moved(map.keyPlaces ?? []) }
}
