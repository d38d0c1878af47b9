import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Failure } from '../../publish/failure.ts'
import { createRepository, gitDirIn, GitError, type Git } from '../../publish/git.ts'
import type { Job } from '../job-resources.ts'
import type { SourceRepository } from '../source-repository.ts'

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules']
// How far back to look for the commit that a branch left from.
const DEPTHS = [50, 2000]

/** A temporary repository that can read the commit which `checkout` is at, and whose `origin` is `url`. */
export async function besideCheckout(job: Job, url: string, checkout: SourceRepository | undefined): Promise<Git> {
  // The token goes nowhere else.
  if (!url.startsWith(`${job.context.repository.serverUrl}/`)) throw new Failure(`${url} is on another host`)
  const folder = job.scratch()
  const git = await createRepository(folder, `${url}.git`, job.inputs.token, checkout?.format)
  if (checkout?.objects && checkout.commit) {
    // The checkout's objects are read where they lie, so the server sends only what differs from them.
    const gitDir = gitDirIn(folder)
    mkdirSync(join(gitDir, 'objects/info'), { recursive: true })
    writeFileSync(join(gitDir, 'objects/info/alternates'), `${checkout.objects}\n`)
    writeFileSync(join(gitDir, 'shallow'), `${checkout.commit}\n`)
    writeFileSync(join(gitDir, 'refs/checkout'), `${checkout.commit}\n`)
  }
  return git
}

/** Fetches commits by id, or refs, with their files and no history. */
export async function fetchCommits(git: Git, wanted: string[]): Promise<void> {
  const fetch = () => git([...FETCH, '--depth=1', 'origin', '--', ...wanted])
  await fetch().catch((error: unknown) => {
    if (!(error instanceof GitError)) throw error
    return fetch()
  })
}

/** The commit of `branch` that `head` was branched from, or last merged. */
export async function findMergeBase(job: Job, url: string, branch: string, head: string): Promise<string> {
  const git = await createRepository(job.scratch(), `${url}.git`, job.inputs.token)
  const settings: [string, string][] = [
    ['remote.origin.promisor', 'true'],
    ['remote.origin.partialCloneFilter', 'tree:0'],
  ]
  for (const depth of DEPTHS) {
    await git([...FETCH, `--depth=${depth}`, 'origin', '--', `+refs/heads/${branch}:refs/base`, head], { settings })
    const found = await git(['merge-base', 'refs/base', head]).catch(() => undefined)
    if (found) return found.toString().trim()
  }
  throw new Failure(`the pull request shares none of its last ${DEPTHS.at(-1)} commits with \`${branch}\``)
}
