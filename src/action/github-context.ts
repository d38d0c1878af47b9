import { readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import type { WorkflowRun } from '../publish/branch/record.ts'
import { Failure, messageOf } from '../publish/failure.ts'
import type { Repository } from '../publish/types.ts'
import { realPath } from '../source/boundary.ts'
import { proposalIn, type Payload, type Proposal } from './proposal.ts'

/** What the runner says of this run. */
export interface GitHubContext {
  event: string
  repository: Repository
  apiUrl: string
  ref: string
  /** The branch whose files are built. Absent for a tag. */
  branch?: string
  /** The tag whose files are built. */
  tag?: string
  /** The commit whose files are built, and which GitHub has. */
  sha: string
  /** The checkout's HEAD, where that is another: a merge of `sha`, or what the workflow committed on it. */
  localCommit?: string
  /** GITHUB_SHA, whatever is checked out. */
  eventSha: string
  /** Why the checkout is not one that this run may publish, and the way out. */
  wrongCheckout?: string
  defaultBranch?: string
  isPrivate?: boolean
  /** Under `workflow_run`, how the run before this one ended; `null` if it has not. */
  conclusion?: string | null
  run: WorkflowRun
  workspace: string
  tempDir: string
  /** Present when what is built has not been merged. */
  proposal?: Proposal
}

export function readGitHubContext(productionBranch: string | undefined, env = process.env): GitHubContext {
  const payload = readPayload(env.GITHUB_EVENT_PATH)
  const event = env.GITHUB_EVENT_NAME ?? ''
  const ref = env.GITHUB_REF ?? ''
  const name = env.GITHUB_REPOSITORY ?? payload.repository?.full_name ?? ''
  const proposal = proposalIn(payload, { event, ref, repository: name, actor: env.GITHUB_ACTOR, productionBranch })
  const earlierRun = payload.workflow_run
  // Under these two events GITHUB_SHA is the default branch's, and the workflow checks out the other commit.
  const otherSha = event === 'pull_request_target' ? proposal?.headSha : earlierRun?.head_sha
  return {
    event,
    repository: { serverUrl: env.GITHUB_SERVER_URL?.replace(/\/+$/, '') ?? '', name },
    apiUrl: env.GITHUB_API_URL?.replace(/\/+$/, '') ?? '',
    ref,
    branch: earlierRun?.event === 'release' ? undefined : (earlierRun?.head_branch ?? branchOf(ref)),
    tag: earlierRun?.event === 'release' ? (earlierRun.head_branch ?? '') : /^refs\/tags\/(.+)/.exec(ref)?.[1],
    sha: otherSha ?? env.GITHUB_SHA ?? '',
    eventSha: env.GITHUB_SHA ?? '',
    defaultBranch: payload.repository?.default_branch,
    isPrivate: payload.repository?.private,
    conclusion: earlierRun?.conclusion,
    run: workflowRun(payload, env),
    workspace: realPath(env.GITHUB_WORKSPACE || process.cwd()),
    tempDir: realPath(env.RUNNER_TEMP || tmpdir()),
    proposal,
  }
}

/**
 * Under `workflow_run`, runs start in the order that the earlier ones end. So a run's own id says how new its commit is
 * only while that is still the tip, which GITHUB_SHA names. Otherwise the earlier run's id does.
 */
function workflowRun({ workflow_run: earlier }: Payload, env: NodeJS.ProcessEnv): WorkflowRun {
  const asId = (text = '') => BigInt(/^\d+$/.exec(text)?.[0] ?? 0)
  const id = asId(env.GITHUB_RUN_ID)
  const order = earlier?.head_sha === env.GITHUB_SHA ? id : asId(earlier?.id?.toString()) || id
  return { id, order, isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1 }
}

/** The commit that people know the build by: for a pull request its head, not GitHub's trial merge. */
export function sourceCommit({ proposal, sha, wrongCheckout }: GitHubContext): string {
  return wrongCheckout ? sha : (proposal?.headSha ?? sha)
}

export function branchOf(ref: string): string | undefined {
  return /^refs\/heads\/(.+)/.exec(ref)?.[1]
}

function readPayload(file: string | undefined): Payload {
  try {
    return (file ? (JSON.parse(readFileSync(file, 'utf8') || '{}') as Payload | null) : null) ?? {}
  } catch (error) {
    throw new Failure(`The event file that GITHUB_EVENT_PATH names cannot be read (${messageOf(error)}).`)
  }
}
