import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { BuildResult } from '../pipeline/types.ts'
import type { Diagnostic } from '../source/diagnostic.ts'
import { groupBy } from '../source/groups.ts'
import { remembered } from '../source/remembered.ts'

type Side = Pick<BuildResult, 'diagnostics' | 'root' | 'levels'>

export interface KnownProblems {
  /** Those of `head.diagnostics` that the base has too. */
  notNew: Set<Diagnostic>
  /** How many of the base's are gone. Zero where the head has an error, which may have kept a check from running. */
  cured: number
}

/** Matches problems one to one, so a second copy of an old broken link is new. */
export function knownProblems(base: Side, head: Side): KnownProblems {
  const notNew = new Set<Diagnostic>()
  const unmatched = new Set(base.diagnostics)
  const isInBoth = remembered((file: string) => [base, head].every(({ root }) => existsSync(join(root, file))))
  const lineOf = ({ excerpt }: Diagnostic) => [excerpt?.text, excerpt?.start]
  const likenesses: ((each: Diagnostic) => unknown[])[] = [
    (each) => [each.file, each.cause, lineOf(each)],
    (each) => [each.file, each.cause],
    (each) => [each.file, gistOf(each.cause)],
    // A file that only one side has may have been renamed.
    (each) => [isInBoth(each.file) && each.file, gistOf(each.cause), lineOf(each)],
  ]
  for (const likeness of likenesses) {
    const keyOf = (each: Diagnostic) => JSON.stringify([each.code, likeness(each)])
    const waiting = groupBy(unmatched, keyOf)
    for (const each of head.diagnostics) {
      const twin = notNew.has(each) ? undefined : waiting.get(keyOf(each))?.pop()
      if (!twin) continue
      notNew.add(each)
      unmatched.delete(twin)
    }
  }
  const wasChecked = head.diagnostics.every(
    ({ severity, code }) => severity !== 'error' || head.levels[code] === 'error',
  )
  return { notNew, cured: wasChecked ? [...unmatched].filter(({ code }) => head.levels[code] !== 'off').length : 0 }
}

/** A cause less the paths, lines and counts that it names, which change when something else does. Quotations stay. */
function gistOf(cause: string): string {
  return cause
    .replace(/, like [\d,]+ other .*/, '')
    .replace(/`[^`]*`|[^\s`]+/g, (word) =>
      word[0] === '`' ? word : /[\d/]|\.\w/.test(word) ? '' : word.replace(/s$/, ''),
    )
}
