import type { BuildResult } from '../pipeline/types.ts'
import { createCache } from '../source/cache.ts'
import { buildOptions, buildSite, withChanges, type BuiltSite } from './build-site.ts'
import { completeContext } from './complete-context.ts'
import { deliveryFor } from './deliver/choose-delivery.ts'
import type { Delivered } from './deliver/delivered.ts'
import type { Delivery } from './deliver/delivery.ts'
import { uploadPack } from './deliver/to-artifact.ts'
import { readGitHubContext } from './github-context.ts'
import { checkVersionInputs, readInputs } from './inputs.ts'
import { Job } from './job-resources.ts'
import { fail, log, reportCrash } from './log.ts'
import { planRun, type Plan } from './plan.ts'
import { History } from './pull-request/history.ts'
import { annotate } from './report/annotations.ts'
import { postCheckRun } from './report/check-run.ts'
import { findingsOf } from './report/findings.ts'
import { logBuild, type Outcome } from './report/outcome.ts'
import { setOutputs } from './report/outputs.ts'
import { writeSummary } from './report/summary.ts'
import { hideSecrets } from './secrets.ts'
import { buildFailure } from './verdict.ts'

/** Inputs → plan → build → review → publish → report. */
export async function run(): Promise<void> {
  const inputs = readInputs()
  const job = new Job(inputs, readGitHubContext(inputs.productionBranch))
  hideSecrets()
  try {
    await completeContext(job)
    if (!job.context.proposal) checkVersionInputs(inputs)
    const plan = planRun(job.context, inputs)
    if (plan.reason && plan.reason !== plan.warning) log.info(plan.reason)
    if (plan.warning) log.warning(plan.warning)
    if (plan.safe && !inputs.safe) log.info(`\`safe\` is on, as always under ${job.context.event}.`)
    await report(job, plan, await runPlan(job, plan))
  } finally {
    job.cleanUp()
  }
}

async function runPlan(job: Job, plan: Plan): Promise<Outcome> {
  if (plan.to === 'skip') return { delivered: { notes: [] }, findings: [] }
  const history = new History(job)
  if (plan.to === 'remove-preview') {
    const { Preview } = await import('./deliver/to-preview.ts')
    return { delivered: await new Preview(job, history, plan).remove(), findings: [] }
  }
  const delivery = await deliveryFor(job, history, plan)
  const { site, outcome } = await buildAndReview(job, history, plan, delivery)
  const comparison = outcome.review?.comparison
  try {
    if (outcome.failure === undefined) {
      outcome.delivered = await delivery.publish(site, comparison)
      if (job.context.proposal && plan.to !== 'preview' && outcome.delivered.url) {
        const { vouchedUrl } = await import('./pull-request/vouched-url.ts')
        outcome.delivered.url = await vouchedUrl(job, history, outcome.delivered.url)
      }
      if (job.inputs.pack)
        outcome.delivered = await withPack(job, withChanges(site.result, comparison), outcome.delivered)
    }
  } catch (error) {
    outcome.failure = reportCrash(error)
  }
  await delivery.afterwards?.(outcome)
  return outcome
}

async function buildAndReview(job: Job, history: History, plan: Plan, delivery: Delivery) {
  const options = { ...(await buildOptions(job, plan.safe)), ...delivery.buildOptions }
  if (plan.compare || plan.comment) options.cache = createCache()
  // The base arrives while the head is built. Whoever needs it reports a fault.
  if (plan.compare) history.commits().catch(() => {})
  const started = performance.now()
  let site: BuiltSite = { result: await buildSite(options), options }
  const seconds = (performance.now() - started) / 1000
  if (site.result.ok) site = (await delivery.adjust?.(site)) ?? site
  const { result } = site
  const review = plan.compare
    ? await (
        await import('./pull-request/review.ts')
      ).reviewAgainstBase(job, history, site, await delivery.dropsUnderscores?.())
    : undefined
  const diagnostics = [...result.diagnostics, ...(review?.comparison?.lostUrls ?? [])]
  const findings = await findingsOf(job, history, { root: result.root, diagnostics, notNew: review?.notNew })
  const failure = buildFailure({ result, findings, review, failsOnNew: plan.failsOnNew })
  const build = { result: { ...result, ok: failure === undefined }, seconds }
  logBuild(build, findings, review)
  const outcome: Outcome = { build, findings, review, failure, delivered: { notes: [] } }
  return { site, outcome }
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
  if (plan.suggest && outcome.findings.some(({ fix }) => fix)) {
    await (await import('./report/suggestions.ts')).postSuggestions(job, outcome.findings)
  }
  if (outcome.failure !== undefined) fail([outcome.failure, howManyMore].filter(Boolean).join(' '))
  else if (howManyMore) log.info(howManyMore)
}
