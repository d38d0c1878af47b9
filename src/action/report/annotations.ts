import * as core from '@actions/core'
import { inert, warningsLogged } from '../log.ts'
import { messageOfFinding, ofSeverity, type Finding } from './findings.ts'
import { tally } from './outcome.ts'

/** Of each severity, in one step. */
const GITHUB_SHOWS = 10

/** Annotates as many findings as GitHub will show beside the Action's own messages, and gives back the others. */
export function annotate(findings: Finding[], willFail: boolean): { left: Finding[]; howManyMore?: string } {
  const room = { error: GITHUB_SHOWS - (willFail ? 1 : 0), warning: Math.max(0, GITHUB_SHOWS - warningsLogged()) }
  const left = (['error', 'warning'] as const).flatMap((severity) => {
    const all = ofSeverity(findings, severity)
    for (const finding of all.slice(0, room[severity])) {
      const { path, line, column, code } = finding
      core[severity](inert(messageOfFinding(finding)), {
        title: code,
        file: path,
        startLine: line,
        startColumn: column,
      })
    }
    return all.slice(room[severity])
  })
  if (left.length === 0) return { left }
  return { left, howManyMore: `GitHub shows only some annotations: see the job summary for ${tally(left, 'more ')}.` }
}
