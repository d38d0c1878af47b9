import type { BuildResult } from '../../pipeline/types.ts'
import { listPaths } from '../../publish/paths.ts'
import type { KnownProblems } from '../../review/known-problems.ts'
import type { Comparison } from '../../review/types.ts'
import { formatDiagnostic } from '../../source/diagnostic.ts'
import { count, formatBytes } from '../../source/quantities.ts'
import type { Delivered } from '../deliver/delivered.ts'
import { log } from '../log.ts'
import { ofSeverity, type Finding } from './findings.ts'

export interface TimedBuild {
  result: BuildResult
  seconds: number
}

/** What a pull request's base shows of it. Parts are absent as far as either build failed. */
export interface Review extends Partial<KnownProblems> {
  comparison?: Comparison
  /** Why there is no comparison. */
  note?: string
}

/** All that there is to report of a run. */
export interface Outcome {
  /** Absent where the run needed none. */
  build?: TimedBuild
  findings: Finding[]
  review?: Review
  delivered: Delivered
  /** Why the run fails, if it does. */
  failure?: string
}

/** "2 errors and 1 warning". */
export function tally(findings: Finding[], adjective = ''): string {
  const counts = (['error', 'warning'] as const).map((kind) => ({ kind, amount: ofSeverity(findings, kind).length }))
  return counts.flatMap(({ kind, amount }) => (amount ? count(amount, `${adjective}${kind}`) : [])).join(' and ')
}

/** How a pull request's problems compare with its base's, where there are any. */
export function problemsText({ findings, review }: Outcome): string {
  if (!review?.notNew) return ''
  const fresh = findings.filter(({ isOld }) => !isOld)
  const old = findings.length - fresh.length
  return [
    findings.length > 0 && `New in this pull request: ${tally(fresh) || 'no problem'}.`,
    old > 0 && `Not new: ${count(old, 'problem')}.`,
    review.cured && `Cured: ${count(review.cured, 'problem')}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

export function logBuild({ result, seconds }: TimedBuild, findings: Finding[], review?: Review): void {
  if (review?.note) log.info(review.note)
  if (findings.length > 0) log.info(findings.map((each) => `${formatDiagnostic(each, each.path)}\n`).join('\n'))
  if (result.replaced) {
    const { files, folder } = result.replaced
    const what = `${count(files.length, 'file')} that no build is known to have written (${listPaths(files)})`
    log.info(`Moved ${what} from ${result.outputDir} to ${folder}.`)
  }
  if (!result.ok) return
  const size = `${count(result.files.length, 'file')}, ${formatBytes(result.bytes)}`
  log.info(`Built ${count(result.pages.length, 'page')} (${size}) in ${seconds.toFixed(1)} s.`)
}
