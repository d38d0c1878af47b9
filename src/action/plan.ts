import type { GitHubContext } from './github-context.ts'
import type { Inputs } from './inputs.ts'

export type Destination =
  | { to: 'none' | 'artifact' | 'pages' | 'branch' }
  | { to: 'preview' | 'remove-preview'; pullRequest: number }
  /** Not even a build. */
  | { to: 'skip' }

export type Plan = Destination & {
  /** Why the site does not go where `publish` says. */
  reason?: string
  safe: boolean
  comment: boolean
  /** Whether the run may put diagnostics in a check run. */
  checkRun: boolean
}

// These run with a token that can write, on files that a stranger may have written.
const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run', 'issue_comment']

type Situation = Pick<GitHubContext, 'event' | 'proposal'>
type Wishes = Pick<Inputs, 'publish' | 'preview' | 'comment' | 'safe' | 'dryRun'>

/** All that a run may do. */
export function planRun(situation: Situation, wishes: Wishes): Plan {
  const destination = destinationOf(situation, wishes)
  return {
    ...destination,
    safe: wishes.safe || PRIVILEGED_EVENTS.includes(situation.event),
    comment: wishes.comment && !wishes.dryRun && 'pullRequest' in destination,
    checkRun: !wishes.dryRun && !readOnlyBecause(situation),
  }
}

function destinationOf(situation: Situation, { publish, preview }: Wishes): Destination & { reason?: string } {
  const { proposal } = situation
  if (!proposal || publish === 'none' || publish === 'artifact') return { to: publish }
  if (publish === 'pages') {
    return { to: 'artifact', reason: 'Nothing is deployed: a pull request never writes to the production site.' }
  }
  if (!preview) {
    return {
      to: 'none',
      reason: 'Nothing is published: `preview` is off, and a pull request never writes to production.',
    }
  }
  const readOnly = readOnlyBecause(situation)
  if (readOnly && proposal.isClosed) return { to: 'skip', reason: 'The pull request is closed, and had no preview.' }
  if (readOnly) return { to: 'artifact', reason: `No preview: ${readOnly} gets a read-only token.` }
  if (proposal.number === undefined) {
    return {
      to: 'none',
      reason: 'Nothing is published: this commit is not merged, and no pull request was found for it.',
    }
  }
  return { to: proposal.isClosed ? 'remove-preview' : 'preview', pullRequest: proposal.number }
}

function readOnlyBecause({ event, proposal }: Situation): string | undefined {
  if (event === 'workflow_run' || event === 'issue_comment') return undefined
  if (proposal?.byDependabot) return 'a pull request from Dependabot'
  return proposal?.fromFork && event !== 'pull_request_target' ? 'a pull request from a fork' : undefined
}
