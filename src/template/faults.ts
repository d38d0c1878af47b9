import type { Code } from '../source/codes.ts'
import type { Fix } from '../source/fix.ts'
import { quote, type Problems } from '../source/problems.ts'
import { count } from '../source/quantities.ts'
import type { Named } from '../source/site-files.ts'
import { describePlace, type Place } from '../source/source-file.ts'
import type { Value } from '../source/value.ts'
import { OptionalKeys } from './optional-keys.ts'

/** " Included by …", for a fault inside a partial. `includes` are the `{{ partial }}` actions, outermost first. */
export function includedBy(includes: Named[]): string {
  const places = includes.map(({ place }) => describePlace(place)).reverse()
  const shown = places.length > 4 ? [...places.slice(0, 3), '…', places.at(-1)] : places
  return shown.length > 0 ? ` (Included by ${shown.join(' ← ')}.)` : ''
}

/** `uses` start and end with the same partial. */
export function describeCycle(uses: Named[]): string {
  return `The partial ${quote(uses[0]!.text)} includes itself without end: ${uses.map(({ text }) => text).join(' → ')}`
}

interface Wording {
  cause: string
  hint: string
  fix?: Fix
}

/** A place in a template that did not fit the data of one page or item. */
export interface Fault {
  code: Code
  place: Place
  inTemplate(): Wording
  /** The value that did not fit, and the wording for when it is the one to blame. */
  culprit?: Value
  inData?(): Wording
  /** It is to blame, whatever other pages and items show. */
  isDataFault?: boolean
}

interface Tally {
  fitted: boolean
  inTemplate?: Wording
  culprits?: Map<Place, Wording & { isDataFault?: boolean }>
}

/**
 * Decides who is to blame. What fits no post or item is one fault of the template; what fits some is a fault of each of
 * the others. Posts are compared within their group, so that a partial may serve two collections.
 */
export class Faults {
  readonly optionalKeys = new OptionalKeys()
  private readonly tallies = new Map<Code, Map<Place, Map<object, Tally>>>()

  fitted(code: Code, place: Place, group: object): void {
    this.tally(code, place, group).fitted = true
  }

  /** `context` tells who included the partial that `fault` is in. Gives `true` for a culprit that is new. */
  add(fault: Fault, group: object, context: () => string): boolean {
    const tally = this.tally(fault.code, fault.place, group)
    const culprit = fault.culprit?.place
    if (!tally.inTemplate) {
      const wording = fault.inTemplate()
      tally.inTemplate = { ...wording, hint: wording.hint + context() }
    }
    if (!culprit || !fault.inData) return false
    tally.culprits ??= new Map()
    if (tally.culprits.has(culprit)) return false
    tally.culprits.set(culprit, { ...fault.inData(), isDataFault: fault.isDataFault })
    return true
  }

  report(problems: Problems): void {
    for (const [code, places] of this.tallies) {
      for (const [place, groups] of places) {
        let general: Wording | undefined
        for (const { fitted, inTemplate, culprits = new Map<never, never>() } of groups.values()) {
          const blamed = [...culprits].filter(([, { isDataFault }]) => fitted || isDataFault)
          for (const [at, { cause, hint, fix }] of blamed) problems.error(code, at, cause, hint, fix)
          if (blamed.length > 0 || !inTemplate) continue
          const others = culprits.size > 1 ? ` (the same goes for ${count(culprits.size - 1, 'other')})` : ''
          general ??= { ...inTemplate, cause: inTemplate.cause + others }
        }
        if (!general) continue
        // A correction must not break the pages that the template fits, nor those that want another.
        const { cause, hint, fix } = general
        const suitsAll = [...groups.values()].every((each) => !each.fitted && each.inTemplate?.fix?.text === fix?.text)
        problems.error(code, place, cause, hint, suitsAll ? fix : undefined)
      }
    }
  }

  private tally(code: Code, place: Place, group: object): Tally {
    let places = this.tallies.get(code)
    if (!places) this.tallies.set(code, (places = new Map<Place, Map<object, Tally>>()))
    let groups = places.get(place)
    if (!groups) places.set(place, (groups = new Map<object, Tally>()))
    let tally = groups.get(group)
    if (!tally) groups.set(group, (tally = { fitted: false }))
    return tally
  }
}
