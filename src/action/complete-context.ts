import { siteRoot } from './build-site.ts'
import type { Job } from './job-resources.ts'
import { proposalOf } from './proposal.ts'
import { currentPullRequest, findPullRequest } from './pull-request/api.ts'
import { ownAround } from './source-repository.ts'

/** Adds to the job's context what the event leaves out: from the checkout, and from GitHub. */
export async function completeContext(job: Job): Promise<void> {
  const { context } = job
  const { event, proposal } = context
  const checkout = async () => ownAround(await job.repositoryOf(siteRoot(job)))
  if (!proposal) {
    // A schedule always runs on the default branch, and names the branch to build in the checkout's `ref`.
    const mayNameAnother = context.branch === undefined || context.branch === context.defaultBranch
    if (mayNameAnother) context.branch = (await checkout())?.branch ?? context.branch
  } else if (event === 'workflow_run' && proposal.number === undefined) {
    context.proposal = (await findPullRequest(job, proposal)) ?? proposal
  } else if (event === 'issue_comment' && proposal.number !== undefined) {
    // The event names no commit, and GITHUB_SHA is the default branch's.
    const pullRequest = await currentPullRequest(job, proposal.number, "ask for the pull request's head")
    const checkedOut = (await checkout())?.commit
    context.proposal = pullRequest
      ? proposalOf(pullRequest, context.repository.name)
      : { ...proposal, headSha: checkedOut === context.sha ? undefined : checkedOut }
    context.sha = context.proposal.headSha ?? context.sha
  }
}
