import type { BuildResult } from '../pipeline/types.ts'
import { readGitHubContext } from './github-context.ts'
import { uploadPack } from './deliver/to-artifact.ts'
import { deliveryFor } from './deliver/choose-delivery.ts'
import type { Delivered } from './deliver/delivered.ts'
import type { Delivery } from './deliver/delivery.ts'
import { readInputs } from './inputs.ts'
import { Job } from './job-resources.ts'
import { fail, log, reportCrash } from './log.ts'
import { planRun, type Plan } from './plan.ts'
import { findPullRequest } from './pull-request-api.ts'
import { annotate } from './report/annotations.ts'
import { postCheckRun } from './report/check-run.ts'
import { findingsOf } from './report/findings.ts'
import { describeFailure, logBuild, type Outcome } from './report/outcome.ts'
import { setOutputs } from './report/outputs.ts'
import { writeSummary } from './report/summary.ts'
import { hideSecrets } from './secrets.ts'
import { buildOptions, buildSite } from './build-site.ts'

/** Inputs → plan → build → publish → report. */
export async function run(): Promise<void> {
  const job = new Job(readInputs(), readGitHubContext())
  hideSecrets()
  try {
    const { context, inputs } = job
    if (context.event === 'workflow_run' && context.proposal && context.proposal.number === undefined) {
      context.proposal = (await findPullRequest(job, context.proposal)) ?? context.proposal
    }
    const plan = planRun(context, inputs)
    if (plan.reason) log.info(plan.reason)
    if (plan.safe && !inputs.safe) log.info(`\`safe\` is on, as always under ${context.event}.`)
    if (plan.to === 'skip') await report(job, plan, { delivered: { notes: [] }, findings: [] })
    else if (plan.to === 'remove-preview') await removePreview(job, plan)
    else await buildAndPublish(job, plan, await deliveryFor(job, plan))
  } finally {
    job.cleanUp()
  }
}

async function removePreview(job: Job, plan: Plan & { pullRequest: number }): Promise<void> {
  const { Preview } = await import('./deliver/to-preview.ts')
  await report(job, plan, { delivered: await new Preview(job, plan).remove(), findings: [] })
}

async function buildAndPublish(job: Job, plan: Plan, delivery: Delivery): Promise<void> {
  const options = { ...buildOptions(job, plan.safe), ...delivery.buildOptions }
  const started = performance.now()
  const result = await buildSite(options)
  const build = { result, seconds: (performance.now() - started) / 1000 }
  const outcome: Outcome = { build, findings: await findingsOf(job, result), delivered: { notes: [] } }
  logBuild(build, outcome.findings)
  if (!result.ok) outcome.failure = describeFailure(outcome.findings)
  else {
    try {
      outcome.delivered = await delivery.publish(result, options)
      if (job.inputs.pack) outcome.delivered = await withPack(job, result, outcome.delivered)
    } catch (error) {
      outcome.failure = reportCrash(error)
    }
  }
  await delivery.afterwards?.(outcome)
  await report(job, plan, outcome)
}

async function withPack(job: Job, result: BuildResult, delivered: Delivered): Promise<Delivered> {
  const pack = await uploadPack(job, result)
  return { ...delivered, pack: pack.artifact, notes: [...delivered.notes, ...pack.notes] }
}

async function report(job: Job, plan: Plan, outcome: Outcome): Promise<void> {
  for (const note of outcome.delivered.notes) log.info(note)
  setOutputs(outcome)
  await writeSummary(outcome, plan.reason)
  const { left, howManyMore } = annotate(outcome.findings, outcome.failure !== undefined)
  if (left.length > 0 && plan.checkRun) await postCheckRun(job, left, outcome)
  if (outcome.failure !== undefined) fail([outcome.failure, howManyMore].filter(Boolean).join(' '))
  else if (howManyMore) log.info(howManyMore)
}
