import { distance } from 'fastest-levenshtein'
import { isTypo } from './typo.ts'

// Comparing more than this would make many faults among many names take quadratic time.
const MOST_COMPARED = 2000
const LONGEST = 300

/** The candidate that `name` is most likely a typo of, if any is near. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  return search(name, candidates).best
}

/** The candidate that a fix may put for `name`: no other is as near, and `name` is a typo of it. */
export function onlyNearest(name: string, candidates: Iterable<string>): string | undefined {
  const { best, isAlone } = search(name, candidates)
  return isAlone && isTypo(name, best!) ? best : undefined
}

function search(name: string, candidates: Iterable<string>): { best?: string; isAlone?: boolean } {
  if (name.length < 2 || name.length > LONGEST) return {}
  const wanted = name.toLowerCase()
  const letters = [...wanted].sort().join('')
  let best: string | undefined
  let bestDistance = Math.max(1, Math.floor(name.replace(/\.\w{2,5}$/, '').length / 3)) + 1
  let isAlone = false
  let compared = 0
  for (const candidate of candidates) {
    if (++compared > MOST_COMPARED) return { best }
    if (candidate === name || Math.abs(candidate.length - name.length) > bestDistance) continue
    const lower = candidate.toLowerCase()
    let apart = distance(wanted, lower)
    // Two swapped letters are one typo, though they are two edits.
    if (apart === 2 && lower.length === wanted.length && [...lower].sort().join('') === letters) apart = 1
    if (apart < bestDistance) [best, bestDistance, isAlone] = [candidate, apart, true]
    else if (apart === bestDistance && candidate !== best) isAlone = false
  }
  return { best, isAlone }
}

/** "Did you mean `x`?", or `otherwise` where nothing is near. */
export function suggest(name: string, candidates: Iterable<string>, otherwise: string): string {
  const near = nearest(name, candidates)
  return near === undefined ? otherwise : `Did you mean \`${near}\`?`
}

/** The first few names in backticks, for a message. */
export function listNames(names: Iterable<string>, most = 12): string {
  const shown: string[] = []
  for (const name of names) {
    if (shown.length === most) return `${shown.join(', ')} and more`
    shown.push(`\`${name}\``)
  }
  return shown.join(', ')
}
