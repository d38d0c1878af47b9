import { isSameName } from '../publish/repository.ts'

/** Work that has not been merged, and so must not reach production: most often a pull request. */
export interface Proposal {
  /** The pull request's, where there is one and it is known. */
  number?: number
  headSha?: string
  headRepository?: string
  headBranch?: string
  baseBranch?: string
  isClosed?: boolean
  closedAt?: string
  fromFork?: boolean
  byDependabot?: boolean
  /** `workflow_run` does not say whether `headBranch` is a branch or a tag. */
  mayBeTag?: boolean
}

type Named = { full_name?: string; fork?: boolean } | null

/** A pull request as events and the REST API give it. Any part may be missing. */
export interface PullRequest {
  number?: number
  state?: string
  closed_at?: string | null
  updated_at?: string
  user?: { login?: string } | null
  head?: { sha?: string; ref?: string; repo?: Named }
  base?: { ref?: string; repo?: { id?: number; url?: string; full_name?: string } | null }
}

export interface Payload {
  action?: string
  number?: number
  repository?: { id?: number; full_name?: string; default_branch?: string; private?: boolean }
  pull_request?: PullRequest
  issue?: { number?: number; state?: string; pull_request?: object }
  workflow_run?: {
    id?: number
    event?: string
    conclusion?: string | null
    head_sha?: string
    head_branch?: string
    head_repository?: Named
    pull_requests?: PullRequest[]
  }
}

interface Trigger {
  event: string
  ref: string
  repository: string
  actor?: string
  productionBranch?: string
}

const DEPENDABOT = 'dependabot[bot]'

// Only people with write access can start these.
const TRUSTED_EVENTS = ['push', 'schedule', 'workflow_dispatch', 'repository_dispatch', 'release']

export function proposalIn(payload: Payload, trigger: Trigger): Proposal | undefined {
  const { event, ref, repository, actor } = trigger
  if (event === 'workflow_run') return proposalOfRun(payload, trigger)
  const numberInRef = /^refs\/pull\/(\d+)\//.exec(ref)?.[1]
  if (payload.pull_request || numberInRef || event.startsWith('pull_request')) {
    const proposal = proposalOf(payload.pull_request ?? {}, repository)
    return {
      ...proposal,
      number: proposal.number ?? asNumber(payload.number) ?? asNumber(numberInRef),
      isClosed: payload.action === 'closed' || proposal.isClosed,
      byDependabot: proposal.byDependabot || actor === DEPENDABOT,
    }
  }
  // A workflow that answers a comment on a pull request commonly checks it out.
  if (payload.issue?.pull_request) return proposalOf(payload.issue, repository)
  if (event === 'merge_group' || ref.startsWith('refs/heads/gh-readonly-queue/')) return {}
  return actor === DEPENDABOT && ref.startsWith('refs/heads/dependabot/') ? { byDependabot: true } : undefined
}

export function proposalOf(pullRequest: PullRequest, repository: string): Proposal {
  const { number, state, closed_at, user, head, base } = pullRequest
  const headRepository = head?.repo?.full_name
  return {
    number: asNumber(number),
    headSha: head?.sha,
    headRepository,
    headBranch: head?.ref,
    baseBranch: base?.ref,
    isClosed: state === 'closed',
    closedAt: closed_at ?? undefined,
    // `repo` is null once a fork has been deleted.
    fromFork: headRepository ? !isSameName(headRepository, repository) : head?.repo === null || head?.repo?.fork,
    byDependabot: user?.login === DEPENDABOT,
  }
}

/** Only a run of the repository's own default or production branch, or of a release, counts as merged work. */
function proposalOfRun(payload: Payload, { ref, repository, productionBranch }: Trigger): Proposal | undefined {
  const { event = '', head_sha, head_branch, head_repository, pull_requests } = payload.workflow_run ?? {}
  const proposal = proposalOf({ head: { sha: head_sha, ref: head_branch, repo: head_repository } }, repository)
  const defaultBranch = payload.repository?.default_branch ?? ref.replace('refs/heads/', '')
  const isMerged = event === 'release' || [defaultBranch, productionBranch].includes(head_branch ?? defaultBranch)
  const isTrusted = TRUSTED_EVENTS.includes(event) && !proposal.fromFork
  if (isTrusted && isMerged) return undefined
  // For a fork, what is listed can be a stranger's pull request that only shares a branch name.
  const listed = proposal.fromFork ? [] : (pull_requests ?? [])
  const own = listed.find(
    ({ head, base }) => (head?.sha ?? head_sha) === head_sha && isInto(base, repository, payload.repository?.id),
  )
  return { ...proposal, number: asNumber(own?.number), baseBranch: own?.base?.ref, mayBeTag: isTrusted }
}

/** A run also lists the pull requests that others have opened from our branch into their forks. */
function isInto(base: PullRequest['base'], repository: string, id: number | undefined): boolean {
  if (!base?.repo) return true
  if (base.repo.id !== undefined && id !== undefined) return base.repo.id === id
  return isSameName(base.repo.full_name ?? base.repo.url?.split('/').slice(-2).join('/'), repository)
}

function asNumber(value: unknown): number | undefined {
  return /^[1-9]\d*$/.test(String(value)) ? Number(value) : undefined
}
