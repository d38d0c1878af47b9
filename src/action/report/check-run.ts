import { explainApiError } from '../../publish/api-error.ts'
import { ownerAndRepo } from '../../publish/repository.ts'
import { sourceCommit } from '../github-context.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'
import { redact } from '../secrets.ts'
import { messageOfFinding, type Finding } from './findings.ts'
import { tally, type Outcome } from './outcome.ts'

const PER_REQUEST = 50
// GitHub asks for a second between writes, so each 50 cost that much.
const MOST_ANNOTATED = 2000

/** Annotates `findings` in a check run, which has no limit of 10. Never fails. */
export async function postCheckRun(job: Job, findings: Finding[], outcome: Outcome): Promise<void> {
  const annotations = findings.slice(0, MOST_ANNOTATED).map(annotationOf)
  const output = (start: number) => ({
    title: tally(findings, 'more '),
    summary: `What did not fit among the step's own annotations. The [job summary](${job.runUrl}) lists everything.`,
    annotations: annotations.slice(start, start + PER_REQUEST),
  })
  try {
    const { checks } = (await job.api()).rest
    const repository = ownerAndRepo(job.context.repository)
    const { data } = await checks.create({
      ...repository,
      name: job.inputs.config === 'site.yaml' ? 'Goo' : `Goo (${job.inputs.config})`,
      head_sha: sourceCommit(job.context),
      status: 'completed',
      conclusion: outcome.build?.result.ok ? 'neutral' : 'failure',
      output: output(0),
    })
    for (let start = PER_REQUEST; start < annotations.length; start += PER_REQUEST) {
      await checks.update({ ...repository, check_run_id: data.id, output: output(start) })
    }
    log.info(`Put ${annotations.length} of the annotations in a check run.`)
  } catch (error) {
    // No warning: most workflows do not grant this, and the step has no room for one more.
    log.info(explainApiError('put the other annotations in a check run', error, 'checks: write'))
  }
}

function annotationOf(finding: Finding) {
  const { path, line, column, severity, code } = finding
  return {
    path,
    start_line: line,
    end_line: line,
    start_column: column,
    end_column: column,
    annotation_level: severity === 'error' ? ('failure' as const) : ('warning' as const),
    title: code,
    message: redact(messageOfFinding(finding)).slice(0, 4096),
  }
}
