import { siteRoot } from '../build-site.ts'
import { sourceCommit } from '../github-context.ts'
import type { Job } from '../job-resources.ts'

/** What was built, as `owner/name@commit`, for the message of a commit on the branch. */
export async function describeSource(job: Job): Promise<string> {
  const { repository, proposal, localCommit } = job.context
  const source = await job.repositoryOf(siteRoot(job))
  const isOther = !source.isOwn && !source.isSubmodule && source.url && source.commit
  if (isOther) return `${source.url!.split('/').slice(-2).join('/')}@${source.commit}`
  const own = `${repository.name}@${sourceCommit(job.context)}`
  return localCommit && !proposal ? `${own} and the workflow's own commit ${localCommit}` : own
}
