import type { ChangedRedirect } from '../types.ts'
import type { ComparedSite } from './compared-site.ts'
import type { Pairing } from './pairs.ts'

/** The redirects that came, went or lead elsewhere. One that a moved or removed page explains is told there. */
export function changedRedirects(
  base: ComparedSite,
  head: ComparedSite,
  { pairs, removed }: Pairing,
): ChangedRedirect[] {
  const successors = new Map(pairs.map((pair) => [pair.old.path, pair.new.path]))
  const gone = new Set(removed.map(({ path }) => path))
  return [...new Set([...base.redirects.keys(), ...head.redirects.keys()])].sort().flatMap((path) => {
    const [from, to] = [base.redirects.get(path), head.redirects.get(path)]
    const isExplained = to === undefined ? gone.has(from!) : gone.has(path) || successors.get(from ?? path) === to
    return from === to || isExplained ? [] : { path, from, to }
  })
}
