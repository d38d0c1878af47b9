import type { GitHubContext } from './github-context.ts'
import type { Inputs } from './inputs.ts'

export type Destination =
  | { to: 'none' | 'artifact' | 'pages' | 'branch' }
  | { to: 'preview' | 'remove-preview'; pullRequest: number }
  /** Not even a build. */
  | { to: 'skip' }

type ExplainedDestination = Destination & {
  /** Why the site does not go where `publish` says. */
  reason?: string
  warning?: string
}

export type Plan = ExplainedDestination & {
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

type RunFacts = Pick<
  GitHubContext,
  'event' | 'proposal' | 'branch' | 'tag' | 'defaultBranch' | 'conclusion' | 'wrongCheckout'
>
type PlanInputs = Pick<
  Inputs,
  | 'publish'
  | 'preview'
  | 'comment'
  | 'safe'
  | 'dryRun'
  | 'productionBranch'
  | 'compare'
  | 'suggest'
  | 'strict'
  | 'version'
>

/** All that a run may do. */
export function planRun(facts: RunFacts, inputs: PlanInputs): Plan {
  const { event, proposal, wrongCheckout } = facts
  const destination = forCheckout(facts, afterEarlierRun(facts, destinationOf(facts, inputs)))
  // What is wrong in other files is not the pull request's to hear of.
  const mayWrite = !inputs.dryRun && !readOnlyBecause(facts) && !(proposal && wrongCheckout)
  const isOpenPullRequest = proposal?.number !== undefined && !proposal.isClosed
  return {
    ...destination,
    safe: inputs.safe || PRIVILEGED_EVENTS.includes(event),
    comment: inputs.comment && !inputs.dryRun && 'pullRequest' in destination,
    // With no head known, it would land on the default branch.
    checkRun: mayWrite && !(event === 'issue_comment' && proposal && !proposal.headSha),
    compare: inputs.compare && isOpenPullRequest,
    suggest: inputs.suggest && inputs.comment && mayWrite && isOpenPullRequest,
    failsOnNew: inputs.strict === 'new' && isOpenPullRequest,
  }
}

/** A commit goes live, or into a preview, only if it belongs there. */
function forCheckout({ event, wrongCheckout }: RunFacts, destination: ExplainedDestination): ExplainedDestination {
  if (!wrongCheckout || !['branch', 'pages', 'preview'].includes(destination.to)) return destination
  const isPreview = destination.to === 'preview'
  const to = isPreview || event === 'workflow_run' ? 'none' : 'artifact'
  const outcome = isPreview ? 'No preview' : to === 'none' ? 'Nothing is published' : 'The live site stays'
  const reason = `${outcome}: ${wrongCheckout}`
  return { to, reason, warning: reason }
}

/** `workflow_run` fires however the run before it ended. */
function afterEarlierRun({ conclusion }: RunFacts, destination: ExplainedDestination): ExplainedDestination {
  if (conclusion === undefined || conclusion === 'success') return destination
  const staysPrivate = destination.to === 'artifact' && !destination.reason
  if (staysPrivate || ['none', 'remove-preview'].includes(destination.to)) return destination
  const how = conclusion === null ? 'has not finished' : `ended in \`${conclusion}\`, not in success`
  return { to: 'none', reason: `Nothing is published: the run that started this one ${how}.` }
}

function destinationOf(
  facts: RunFacts,
  { publish, preview, productionBranch, version }: PlanInputs,
): ExplainedDestination {
  const { proposal } = facts
  if (publish === 'none' || publish === 'artifact') return { to: publish }
  if (!proposal && facts.wrongCheckout) return { to: publish }
  // A version has a folder of its own, so a tag's replaces no other site.
  if (!proposal && version !== undefined && (facts.tag !== undefined || !productionBranch)) return { to: publish }
  if (!proposal) return productionDestination(facts, publish, productionBranch)
  if (publish === 'pages') {
    return { to: 'artifact', reason: 'Nothing is deployed: a pull request never writes to the production site.' }
  }
  if (!preview) {
    return {
      to: 'none',
      reason: 'Nothing is published: `preview` is off, and a pull request never writes to production.',
    }
  }
  const readOnly = readOnlyBecause(facts)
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
  { branch, defaultBranch }: RunFacts,
  to: 'branch' | 'pages',
  wanted?: string,
): ExplainedDestination {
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
function readOnlyBecause({ event, proposal }: RunFacts): string | undefined {
  if (event === 'workflow_run' || event === 'issue_comment') return undefined
  // `permissions` can let Dependabot write, but its branch holds code that nobody has read.
  if (proposal?.byDependabot)
    return 'a pull request from Dependabot gets a read-only token. `permissions` can raise it, but this Action never writes for Dependabot'
  return proposal?.fromFork && event !== 'pull_request_target'
    ? 'a pull request from a fork gets a read-only token'
    : undefined
}
