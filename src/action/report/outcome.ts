import type { BuildResult } from '../../pipeline/types.ts'
import { formatDiagnostic } from '../../source/diagnostic.ts'
import { count, formatBytes } from '../../source/quantities.ts'
import type { Delivered } from '../deliver/delivered.ts'
import { log } from '../log.ts'
import { ofSeverity, type Finding } from './findings.ts'

export interface TimedBuild {
  result: BuildResult
  seconds: number
}

/** All that there is to report of a run. */
export interface Outcome {
  /** Absent where the run needed none. */
  build?: TimedBuild
  findings: Finding[]
  delivered: Delivered
  /** Why the run fails, if it does. */
  failure?: string
}

/** "2 errors and 1 warning". */
export function tally(findings: Finding[], adjective = ''): string {
  const counts = (['error', 'warning'] as const).map((kind) => ({ kind, amount: ofSeverity(findings, kind).length }))
  return counts.flatMap(({ kind, amount }) => (amount ? count(amount, `${adjective}${kind}`) : [])).join(' and ')
}

export function describeFailure(findings: Finding[]): string {
  const underStrict = ofSeverity(findings, 'error').length === 0 ? ', and `strict` is on' : ''
  return `The build failed: the site has ${tally(findings)}${underStrict}. Nothing was published.`
}

export function logBuild({ result, seconds }: TimedBuild, findings: Finding[]): void {
  if (findings.length > 0) log.info(findings.map((each) => `${formatDiagnostic(each, each.path)}\n`).join('\n'))
  if (!result.ok) return
  const size = `${count(result.files.length, 'file')}, ${formatBytes(result.bytes)}`
  log.info(`Built ${count(result.pages.length, 'page')} (${size}) in ${seconds.toFixed(1)} s.`)
}
