import { LIMITS } from '../../source/limits.ts'
import { quote, type Problems } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import type { Place } from '../../source/source-file.ts'
import type { Dict, Value } from '../../source/value.ts'

export const emptyMap = (place: Place): Dict & { place: Place } => ({
  kind: 'map',
  entries: new Map(),
  keyPlaces: new Map(),
  place,
})

/** Sets a key that a file spells out. Of a repeated key the last wins, with a warning. */
export function setEntry(map: Dict, typed: string, keyPlace: Place, value: Value, problems: Problems): void {
  const key = typed.normalize()
  const earlier = map.keyPlaces?.get(key)
  if (earlier) {
    const cause = `The key ${quote(key)} is repeated; it is also on line ${earlier.file.position(earlier.offset).line}`
    problems.warn('duplicate-key', keyPlace, cause, 'The last one wins. Remove or rename the other.')
  }
  map.entries.set(key, value)
  map.keyPlaces?.set(key, keyPlace)
}

export function tooDeep(place: Place, problems: Problems): undefined {
  return problems.error('too-deep', place, `The data nests more than ${LIMITS.dataDepth} deep`, 'Flatten it.')
}

export function tooLarge(place: Place, problems: Problems): undefined {
  const cause = `The data has more than ${count(LIMITS.dataTokens, 'token')}, the limit for one file`
  return problems.error('too-large', place, cause, 'Split it into several files.')
}
