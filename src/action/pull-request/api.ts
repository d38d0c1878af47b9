import { describeApiError, explainApiError } from '../../publish/api-error.ts'
import { isSameName, ownerAndRepo } from '../../publish/repository.ts'
import { remembered } from '../../source/remembered.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'
import { proposalOf, type Proposal, type PullRequest } from '../proposal.ts'

/** The pull request whose head is this very commit of this very repository, if there is one. */
export async function findPullRequest(job: Job, proposal: Proposal): Promise<Proposal | undefined> {
  const { repository } = job.context
  const { headRepository, headBranch, headSha } = proposal
  if (!headRepository || !headSha) return undefined
  try {
    const api = await job.api()
    const head = headBranch && `${headRepository.split('/')[0]}:${headBranch}`
    const query = { ...ownerAndRepo(repository), state: 'all' as const, head, per_page: 100 }
    const listed: PullRequest[] = await api.paginate(api.rest.pulls.list, query)
    const matches = listed
      .map((pullRequest) => proposalOf(pullRequest, repository.name))
      .filter((each) => each.headSha === headSha && isSameName(each.headRepository, headRepository))
    return matches.find(({ isClosed }) => !isClosed) ?? matches[0]
  } catch (error) {
    log.warning(explainApiError("look for this commit's pull request", error, 'pull-requests: read'))
    return undefined
  }
}

/** A pull request as it is now, not as it was when the run began. Nothing where GitHub does not say. */
export async function currentPullRequest(
  job: Job,
  number: number,
  purpose = 'ask whether the pull request is still open',
): Promise<PullRequest | undefined> {
  try {
    const api = await job.api()
    return (await api.rest.pulls.get({ ...ownerAndRepo(job.context.repository), pull_number: number })).data
  } catch (error) {
    log.warning(explainApiError(purpose, error, 'pull-requests: read'))
    return undefined
  }
}

/** The files that the job's pull request changes, each with its diff if GitHub gives one. Empty where it does not say. */
export const changedFiles = remembered(async (job: Job): Promise<Map<string, string | undefined>> => {
  const number = job.context.proposal?.number
  if (number === undefined) return new Map()
  try {
    const api = await job.api()
    const query = { ...ownerAndRepo(job.context.repository), pull_number: number, per_page: 100 }
    return new Map(
      (await api.paginate(api.rest.pulls.listFiles, query)).map(({ filename, patch }) => [filename, patch]),
    )
  } catch (error) {
    log.info(`Could not list the pull request's files (${describeApiError(error)}), so they do not come first.`)
    return new Map()
  }
})
