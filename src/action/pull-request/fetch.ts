import { mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Failure } from '../../publish/failure.ts'
import { createRepository, gitDirIn, GitError, type Git } from '../../publish/git.ts'
import { ask, gitIn } from '../checkout-state.ts'
import type { Job } from '../job-resources.ts'
import type { SourceRepository } from '../source-repository.ts'

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules']
// How far back to look for the commit that a branch left from.
const DEPTHS = [50, 2000]

const partialClone = (filter: string): [string, string][] => [
  ['remote.origin.promisor', 'true'],
  ['remote.origin.partialCloneFilter', filter],
]

/** A temporary repository that can read the commit which `checkout` is at, and whose `origin` is `url`. */
export async function besideCheckout(job: Job, url: string, checkout: SourceRepository | undefined): Promise<Git> {
  // The token goes nowhere else.
  if (!url.startsWith(`${job.context.repository.serverUrl}/`)) throw new Failure(`${url} is on another host`)
  const folder = job.scratch()
  const git = await createRepository(folder, `${url}.git`, job.inputs.token, checkout?.format)
  if (!checkout?.commit) return git
  // The checkout's objects are read where they lie, so the server sends only what differs from them.
  const { root, commit } = checkout
  const objects =
    checkout.objects ?? resolve(root, (await ask(gitIn(root), 'rev-parse', '--git-path', 'objects')).trim())
  const gitDir = gitDirIn(folder)
  mkdirSync(join(gitDir, 'objects/info'), { recursive: true })
  writeFileSync(join(gitDir, 'objects/info/alternates'), `${objects}\n`)
  writeFileSync(join(gitDir, 'shallow'), `${commit}\n`)
  writeFileSync(join(gitDir, 'refs/checkout'), `${commit}\n`)
  // Beside a partial clone, such as a sparse checkout, a file is fetched only when it is read.
  return checkout.objects
    ? git
    : (args, options) =>
        git(args, { ...options, settings: [...partialClone('blob:none'), ...(options?.settings ?? [])] })
}

/** Fetches files by id in one request, where a partial clone would make one for each. */
export async function fetchBlobs(git: Git, ids: string[]): Promise<void> {
  if (ids.length === 0) return
  await git([...FETCH, '--no-write-fetch-head', '--stdin', 'origin'], {
    input: [`${ids.join('\n')}\n`],
    settings: [['fetch.negotiationAlgorithm', 'noop']],
  })
}

/** Fetches commits by id, or refs, with no history. */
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
  const settings = partialClone('tree:0')
  for (const depth of DEPTHS) {
    await git([...FETCH, `--depth=${depth}`, 'origin', '--', `+refs/heads/${branch}:refs/base`, head], { settings })
    const found = await git(['merge-base', 'refs/base', head]).catch(() => undefined)
    if (found) return found.toString().trim()
  }
  throw new Failure(`the pull request shares none of its last ${DEPTHS.at(-1)} commits with \`${branch}\``)
}
