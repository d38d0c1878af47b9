import type { GitHubContext } from './github-context.ts'
import type { Inputs } from './inputs.ts'

export type Destination =
  | { to: 'none' | 'artifact' | 'pages' | 'branch' }
  | { to: 'preview' | 'remove-preview'; pullRequest: number }
  /** Not even a build. */
  | { to: 'skip' }

type Explained = Destination & {
  /** Why the site does not go where `publish` says. */
  reason?: string
  warning?: string
}

export type Plan = Explained & {
  safe: boolean
  comment: boolean
  /** Whether the run may put diagnostics in a check run. */
  checkRun: boolean
  /** Whether to build a pull request's base too. */
  compare: boolean
  suggest: boolean
  /** Warnings that the base does not have fail the run. */
  failsOnNew: boolean
}

// These run with a token that can write, on files that a stranger may have written.
const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run', 'issue_comment']

type Situation = Pick<GitHubContext, 'event' | 'proposal' | 'branch' | 'defaultBranch' | 'conclusion'>
type Wishes = Pick<
  Inputs,
  'publish' | 'preview' | 'comment' | 'safe' | 'dryRun' | 'productionBranch' | 'compare' | 'suggest' | 'strict'
>

/** All that a run may do. */
export function planRun(situation: Situation, wishes: Wishes): Plan {
  const { event, proposal } = situation
  const destination = afterEarlierRun(situation, destinationOf(situation, wishes))
  const mayWrite = !wishes.dryRun && !readOnlyBecause(situation)
  const isOpenPullRequest = proposal?.number !== undefined && !proposal.isClosed
  return {
    ...destination,
    safe: wishes.safe || PRIVILEGED_EVENTS.includes(event),
    comment: wishes.comment && !wishes.dryRun && 'pullRequest' in destination,
    // With no head known, it would land on the default branch.
    checkRun: mayWrite && !(event === 'issue_comment' && proposal && !proposal.headSha),
    compare: wishes.compare && isOpenPullRequest,
    suggest: wishes.suggest && wishes.comment && mayWrite && isOpenPullRequest,
    failsOnNew: wishes.strict === 'new' && isOpenPullRequest,
  }
}

/** `workflow_run` fires however the run before it ended. */
function afterEarlierRun({ conclusion }: Situation, destination: Explained): Explained {
  if (conclusion === undefined || conclusion === 'success') return destination
  const staysPrivate = destination.to === 'artifact' && !destination.reason
  if (staysPrivate || ['none', 'remove-preview'].includes(destination.to)) return destination
  const how = conclusion === null ? 'has not finished' : `ended in \`${conclusion}\`, not in success`
  return { to: 'none', reason: `Nothing is published: the run that started this one ${how}.` }
}

function destinationOf(situation: Situation, { publish, preview, productionBranch }: Wishes): Explained {
  const { proposal } = situation
  if (publish === 'none' || publish === 'artifact') return { to: publish }
  if (!proposal) return productionDestination(situation, publish, productionBranch)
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
  if (readOnly) return { to: 'artifact', reason: `No preview: ${readOnly}.` }
  if (proposal.number === undefined) {
    return {
      to: 'none',
      reason: 'Nothing is published: this commit is not merged, and no pull request was found for it.',
    }
  }
  return { to: proposal.isClosed ? 'remove-preview' : 'preview', pullRequest: proposal.number }
}

function productionDestination(
  { branch, defaultBranch }: Situation,
  to: 'branch' | 'pages',
  wanted?: string,
): Explained {
  if (wanted !== undefined && branch !== wanted) {
    const source = branch === undefined ? 'a tag' : `\`${branch}\``
    return {
      to: 'artifact',
      reason: `The live site stays: \`production-branch\` is \`${wanted}\`, and this run is of ${source}.`,
    }
  }
  if (wanted !== undefined || !branch || !defaultBranch || branch === defaultBranch) return { to }
  const warning =
    `This run replaces the live site with \`${branch}\`, which is not the default branch. ` +
    `Set \`production-branch\` to the branch that should be live, such as \`${defaultBranch}\`.`
  return { to, warning }
}

/** Why the run writes nothing to the repository. */
function readOnlyBecause({ event, proposal }: Situation): string | undefined {
  if (event === 'workflow_run' || event === 'issue_comment') return undefined
  // `permissions` can let Dependabot write, but its branch holds code that nobody has read.
  if (proposal?.byDependabot)
    return 'a pull request from Dependabot gets a read-only token. `permissions` can raise it, but this Action never writes for Dependabot'
  return proposal?.fromFork && event !== 'pull_request_target'
    ? 'a pull request from a fork gets a read-only token'
    : undefined
}
