// What the server knows of the workflow's repository, and a shallow checkout does not.
import { createRepository, type Git } from '../publish/git.ts'
import { readTree, type Tree } from '../publish/git-objects.ts'
import { urlOf } from '../publish/repository.ts'
import type { Job } from './job-resources.ts'

const DEPTHS = [50, 10_000]

const connect = (job: Job) => createRepository(job.scratch(), `${urlOf(job.context.repository)}.git`, job.inputs.token)
const withOneRetry = (ask: () => Promise<Buffer>) => ask().catch(ask)

/** `filter` names the objects to leave out. */
function fetchPart(git: Git, wanted: string, depth: number, filter: string): Promise<Buffer> {
  return withOneRetry(() =>
    git(['fetch', '--quiet', '--no-tags', `--depth=${depth}`, 'origin', '--', `+${wanted}:refs/tip`], {
      settings: [
        ['remote.origin.promisor', 'true'],
        ['remote.origin.partialCloneFilter', filter],
      ],
    }),
  )
}

/** The commits that `branch` has gained since `commit`, newest first. `undefined` where it does not hold `commit`. */
export async function commitsSince(job: Job, branch: string, commit: string): Promise<string[] | undefined> {
  const git = await connect(job)
  const list = async (range: string) => (await git(['rev-list', range])).toString().split('\n').filter(Boolean)
  for (const depth of DEPTHS) {
    await fetchPart(git, `refs/heads/${branch}`, depth, 'tree:0')
    const commits = await list('refs/tip')
    if (commits.includes(commit)) return list(`${commit}..refs/tip`)
    if (commits.length < depth) break
  }
  return undefined
}

/** A commit's files, without their contents. */
export async function treeOnServer(job: Job, commit: string): Promise<Tree> {
  const git = await connect(job)
  await fetchPart(git, commit, 1, 'blob:none')
  return readTree(git, 'refs/tip')
}

export async function isTagAt(job: Job, tag: string, commit: string): Promise<boolean> {
  const git = await connect(job)
  // The second name is that of an annotated tag's commit.
  const names = [`refs/tags/${tag}`, `refs/tags/${tag}^{}`]
  const lines = (await withOneRetry(() => git(['ls-remote', '--tags', 'origin', ...names]))).toString().split('\n')
  return names.some((name) => lines.includes(`${commit}\t${name}`))
}
