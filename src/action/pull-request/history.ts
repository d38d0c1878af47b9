import { Failure, messageOf } from '../../publish/failure.ts'
import { GitError, type Git } from '../../publish/git.ts'
import { urlOf } from '../../publish/repository.ts'
import { remembered } from '../../source/remembered.ts'
import { siteRoot } from '../build-site.ts'
import type { Job } from '../job-resources.ts'
import { ownAround, type SourceRepository } from '../source-repository.ts'
import { besideCheckout, fetchCommits, findMergeBase } from './fetch.ts'

/** A pull request's commits, in a temporary repository. */
export interface Commits {
  git: Git
  checkout: SourceRepository
  /** What is checked out: the head, or its merge onto the base. */
  built: string
  head: string
  base: string
}

/** Fetches what a run needs of its pull request when first asked, and once. The checkout is only read. */
export class History {
  private readonly url: string
  readonly checkout = remembered(async () => ownAround(await this.job.repositoryOf(siteRoot(this.job))))
  private readonly git = remembered(async () => besideCheckout(this.job, this.url, await this.checkout()))
  readonly commits = remembered(() => this.fetch())

  constructor(private readonly job: Job) {
    this.url = urlOf(job.context.repository)
  }

  /** The checkout is not the pull request's head, but the merge of that onto its base. */
  async isMerge(): Promise<boolean> {
    const { commit, parents = [] } = (await this.checkout()) ?? {}
    const head = this.job.context.proposal?.headSha
    return (
      head !== undefined &&
      parents.length === 2 &&
      commit !== head &&
      (parents[1] === head || (await this.isGitHubsMerge()))
    )
  }

  /** A commit of the base branch that the pull request's author cannot have chosen. */
  async trustedBase(): Promise<{ git: Git; base: string }> {
    if ((await this.isMerge()) && (await this.isGitHubsMerge())) return this.commits()
    // Two fetches cannot share a repository at once.
    await this.commits().catch(() => {})
    const git = await this.git()
    await fetchCommits(git, [`+refs/heads/${this.baseBranch()}:refs/base`])
    return { git, base: 'refs/base' }
  }

  private async isGitHubsMerge(): Promise<boolean> {
    const { ref, eventSha } = this.job.context
    return /^refs\/pull\/\d+\/merge$/.test(ref) && (await this.checkout())?.commit === eventSha
  }

  private baseBranch(): string {
    const { proposal, defaultBranch } = this.job.context
    const branch = proposal?.baseBranch ?? defaultBranch
    if (branch === undefined) throw new Failure('the event names no base branch')
    return branch
  }

  private async fetch(): Promise<Commits> {
    const checkout = await this.checkout()
    const head = this.job.context.proposal?.headSha
    if (!checkout?.commit) throw new Failure('the site is not in a git checkout of this repository')
    const built = checkout.commit
    const isMerge = await this.isMerge()
    if (!head || (!isMerge && built !== head)) throw new Failure("the checkout is not the pull request's head or merge")
    const base = isMerge ? checkout.parents[0]! : await findMergeBase(this.job, this.url, this.baseBranch(), head)
    const git = await this.git()
    const wanted = new Set([base, head])
    wanted.delete(built)
    if (wanted.size > 0) await fetchCommits(git, [...wanted])
    return { git, checkout, built, head, base }
  }
}

/** Why something could not be had from the history, as part of one line. */
export function describeFault(error: unknown): string {
  if (!(error instanceof GitError)) return messageOf(error).split('\n', 1)[0]!
  const said = /^(?:fatal|error): (.*)/m.exec(error.message)?.[1] ?? error.message.split('\n', 1)[0]!
  return `git said: ${said.trim().slice(0, 200)}`
}
