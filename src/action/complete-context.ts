import { GitError } from '../publish/git.ts'
import { siteRoot } from './build-site.ts'
import { identifyCheckout } from './identify-checkout.ts'
import type { Job } from './job-resources.ts'
import { log } from './log.ts'
import { proposalOf } from './proposal.ts'
import { currentPullRequest, findPullRequest } from './pull-request/api.ts'
import { isTagAt } from './server-history.ts'
import { ownAround } from './source-repository.ts'

/** Adds to the job's context what the event leaves out: from GitHub, and from the checkout. */
export async function completeContext(job: Job): Promise<void> {
  const { context } = job
  const { event, proposal } = context
  if (await followsTag(job)) {
    Object.assign(context, { proposal: undefined, branch: undefined, tag: context.branch })
  } else if (proposal && event === 'workflow_run' && proposal.number === undefined) {
    context.proposal = (await findPullRequest(job, proposal)) ?? proposal
  } else if (event === 'issue_comment' && proposal?.number !== undefined) {
    // The event names no commit, and GITHUB_SHA is the default branch's.
    const pullRequest = await currentPullRequest(job, proposal.number, "ask for the pull request's head")
    if (pullRequest) context.proposal = proposalOf(pullRequest, context.repository.name)
    context.sha = context.proposal?.headSha ?? context.sha
  }
  // Where the site is in no checkout of this repository, the event is all there is to go by.
  const checkout = ownAround(await job.repositoryOf(siteRoot(job)))
  if (checkout?.commit) Object.assign(context, await identifyCheckout(job, checkout, checkout.commit))
}

/** Whether this `workflow_run` follows the run of a tag, whose version it may then publish. */
async function followsTag(job: Job): Promise<boolean> {
  const { proposal, branch, sha } = job.context
  if (job.inputs.version === undefined || !proposal?.mayBeTag || !branch) return false
  return isTagAt(job, branch, sha).catch((error: unknown) => {
    if (!(error instanceof GitError)) throw error
    log.warning(`Could not ask GitHub whether \`${branch}\` is a tag, so no version is published. Re-run this job.`)
    return false
  })
}
