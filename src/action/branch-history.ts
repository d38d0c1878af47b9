import { createRepository, type GitOptions } from '../publish/git.ts'
import { urlOf } from '../publish/repository.ts'
import type { Job } from './job-resources.ts'

const DEPTHS = [50, 10_000]
const COMMITS_ONLY: GitOptions['settings'] = [
  ['remote.origin.promisor', 'true'],
  ['remote.origin.partialCloneFilter', 'tree:0'],
]

/** The commits that `branch` has gained since `commit`, newest first. `undefined` where it does not hold `commit`. */
export async function commitsSince(job: Job, branch: string, commit: string): Promise<string[] | undefined> {
  const git = await createRepository(job.scratch(), `${urlOf(job.context.repository)}.git`, job.inputs.token)
  const list = async (range: string) => (await git(['rev-list', range])).toString().split('\n').filter(Boolean)
  for (const depth of DEPTHS) {
    const args = ['fetch', '--quiet', '--no-tags', `--depth=${depth}`, 'origin', `+refs/heads/${branch}:refs/tip`]
    const fetch = () => git(args, { settings: COMMITS_ONLY })
    await fetch().catch(fetch)
    const commits = await list('refs/tip')
    if (commits.includes(commit)) return list(`${commit}..refs/tip`)
    if (commits.length < depth) break
  }
  return undefined
}
