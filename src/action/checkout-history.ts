import { ask, gitIn } from './checkout-state.ts'

/** How a checkout came to its HEAD, by git's own records. */
export interface CheckoutHistory {
  /** HEAD, then back through the commits that the workflow made, to the one that it checked out. */
  commits: string[]
  /** The one that it checked out. */
  start: string
  /** The tags and remote refs that are at one of `commits`, by full name. */
  refs: Map<string, string>
}

// The reflog's words for a move to a commit that existed already.
const JUMP = /^(?:(?:checkout|reset|clone): |[^:]*(?:: fast-forward|\(start\): )|initial pull$|$)/i

/**
 * Ancestry cannot tell the workflow's own commit on `main` from a pull request's, since both descend from `main`.
 * The reflog can.
 */
export async function readCheckoutHistory(root: string, head: string): Promise<CheckoutHistory> {
  const git = gitIn(root)
  const [reflog, listing] = await Promise.all([
    ask(git, 'log', '--walk-reflogs', '--no-show-signature', '--max-count=500', '--format=%H %gs', 'HEAD'),
    ask(git, 'for-each-ref', '--format=%(refname) %(*objectname) %(objectname)', 'refs/remotes', 'refs/tags'),
  ])
  const moves = [...reflog.matchAll(/^(\w+) (.*)/gm)].map(([, to = '', how = '']) => ({ to, how }))
  // An annotated tag lists its commit first, and any other ref has only that.
  const refs = [...listing.matchAll(/^(\S+) +(\w+)/gm)].map(([, name = '', commit = '']) => [name, commit] as const)
  // A self-hosted runner's reflog has earlier jobs too, and what one of them committed may be a pull request by now.
  const isPull = (commit: string) => refs.some(([name, at]) => at === commit && name.startsWith('refs/remotes/pull/'))
  const commits = [head]
  while (!isPull(commits.at(-1)!)) {
    // HEAD may have left a commit and come back. Its first move there says whether the workflow made it.
    const index = moves.findLastIndex(({ to }) => to === commits.at(-1))
    const from = moves[index + 1]?.to
    if (index < 0 || from === undefined || JUMP.test(moves[index]!.how)) break
    commits.push(from)
  }
  return { commits, start: commits.at(-1)!, refs: new Map(refs.filter(([, commit]) => commits.includes(commit))) }
}
