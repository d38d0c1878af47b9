// The event says what a run is about. What it builds is whatever the workflow checked out.
import { GitError } from '../publish/git.ts'
import { readCheckoutHistory, type CheckoutHistory } from './checkout-history.ts'
import { gitIn, readParents } from './checkout-state.ts'
import type { GitHubContext } from './github-context.ts'
import type { Job } from './job-resources.ts'
import type { Proposal } from './proposal.ts'
import { holdsProposedFiles } from './proposed-files.ts'
import { commitsSince } from './server-history.ts'
import type { SourceRepository } from './source-repository.ts'

type Checkout = SourceRepository & CheckoutHistory
type Identity = Pick<GitHubContext, 'sha'> & Partial<GitHubContext>

const short = (commit: string) => commit.slice(0, 7)
const giveRef = (ref: string) => `Give actions/checkout \`ref: ${ref}\`.`
const RUN_HEAD = '${{ github.event.workflow_run.head_sha }}'

/** Which commit is built, and whose it is: a branch's, a tag's, the pull request's, or not one to publish. */
export async function identifyCheckout(job: Job, source: SourceRepository, head: string): Promise<Identity> {
  const { context } = job
  const checkout = { ...source, ...(await readCheckoutHistory(source.root, head)) }
  // A tag may publish its version, whatever started the run.
  const release = job.inputs.version === undefined ? undefined : asTag(checkout)
  const identity = context.proposal
    ? await inPullRequest(job, context.proposal, checkout)
    : (release ?? (context.event === 'workflow_run' ? afterRun(context, checkout) : await inRepository(job, checkout)))
  return { ...identity, localCommit: identity.sha === head ? undefined : head }
}

/** A checkout that is at a tag, and on no branch. */
function asTag({ branch, refs, start }: Checkout): Identity | undefined {
  const ref = [...refs].find(([name, commit]) => name.startsWith('refs/tags/') && commit === start)?.[0]
  return ref && !branch ? { sha: start, branch: undefined, tag: ref.slice('refs/tags/'.length) } : undefined
}

/** Only the commit that the earlier run tested. */
function afterRun({ sha }: GitHubContext, { commits, start }: Checkout): Identity {
  if (commits.includes(sha)) return { sha }
  const why = `the run that started this one was of ${short(sha)}, but the checkout is ${short(start)}`
  return { sha: start, wrongCheckout: `${why}. ${giveRef(RUN_HEAD)}` }
}

/** The pull request's head, a merge of that, or its files on another commit. */
async function inPullRequest(job: Job, proposal: Proposal, checkout: Checkout): Promise<Identity> {
  const { event, eventSha, ref, defaultBranch } = job.context
  const { number, headSha, headBranch, fromFork } = proposal
  const { commits, start, refs } = checkout
  const merged = (await readParents(gitIn(checkout.root), start))[1]
  // Under the other events GITHUB_SHA is the default branch's.
  const isEventsOwn = !['pull_request_target', 'workflow_run', 'issue_comment'].includes(event)
  if (isEventsOwn && commits.includes(eventSha) && (ref.startsWith('refs/pull/') || !headSha)) return { sha: eventSha }
  if (headSha && (commits.includes(headSha) || checkout.parents[1] === headSha || merged === headSha))
    return { sha: headSha }

  // A ref can have moved since the event. After `workflow_run`, that would be a commit which nothing has tested.
  const movedHead =
    refs.get(`refs/remotes/pull/${number}/head`) ??
    (refs.has(`refs/remotes/pull/${number}/merge`) ? merged : undefined) ??
    (fromFork ? undefined : refs.get(`refs/remotes/origin/${headBranch}`))
  // Where GitHub names no head, all that can be ruled out is the default branch.
  const isDefault = start === eventSha || refs.has(`refs/remotes/origin/${defaultBranch}`)
  const head = event === 'workflow_run' ? undefined : (movedHead ?? (headSha || isDefault ? undefined : start))
  if (head) return { sha: head, proposal: { ...proposal, headSha: head } }
  if (headSha && !proposal.isClosed && (await holdsProposedFiles(job, checkout.root, start, headSha)))
    return { sha: headSha }

  const wanted =
    event === 'workflow_run'
      ? RUN_HEAD
      : event === 'issue_comment'
        ? 'refs/pull/${{ github.event.issue.number }}/head'
        : '${{ github.event.pull_request.head.sha }}'
  const what = checkout.branch ? `\`${checkout.branch}\` at ${short(start)}` : short(start)
  return { sha: start, wrongCheckout: `the checkout is ${what}, not the pull request's head. ${giveRef(wanted)}` }
}

/** A branch's commit or a tag's. Any other may be work that nobody has merged. */
async function inRepository(job: Job, checkout: Checkout): Promise<Identity> {
  const { eventSha, branch: eventBranch, defaultBranch } = job.context
  const { commits, start, refs } = checkout
  const ofBranch = (branch: string, sha: string) => ({ sha, branch, tag: undefined })
  const tipOf = (branch: string | undefined) => branch && refs.get(`refs/remotes/origin/${branch}`)

  const tracked = tipOf(checkout.branch)
  if (tracked) return ofBranch(checkout.branch!, tracked)
  if (commits.includes(eventSha)) return { sha: eventSha }
  const branch = checkout.branch ?? job.inputs.productionBranch ?? eventBranch ?? defaultBranch
  const tip = tipOf(branch)
  if (tip) return ofBranch(branch!, tip)
  // A run of the production branch may publish any commit in its history, by a tag's name too.
  const tag = asTag(checkout)
  if (tag && (eventBranch === undefined || eventBranch !== job.inputs.productionBranch)) return tag

  let why = `is not on \`${branch}\``
  try {
    if (branch === undefined) why = 'is of no branch or tag'
    else if (await commitsSince(job, branch, start)) return ofBranch(branch, start)
  } catch (error) {
    if (!(error instanceof GitError)) throw error
    why = `could not be looked for on \`${branch}\``
  }
  if (tag) return tag
  const pull = [...refs.keys()].find((name) => name.startsWith('refs/remotes/pull/'))?.replace('remotes/', '')
  const what = pull ? `\`${pull}\` (${short(start)})` : short(start)
  const wrongCheckout = `the checkout, ${what}, ${why}. To publish, give actions/checkout a branch or a tag as its \`ref\`.`
  return { sha: start, branch: undefined, tag: undefined, wrongCheckout }
}
