import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { Failure } from '../../publish/failure.ts'
import { MODES, readBlobs } from '../../publish/git-objects.ts'
import type { Difference } from '../../review/base/base-folder.ts'
import { sparseCheckoutOf } from '../../review/base/sparse.ts'
import { entersGit } from '../../source/boundary.ts'
import { ask, gitIn } from '../checkout-state.ts'
import type { Job } from '../job-resources.ts'
import { besideCheckout, fetchBlobs, fetchCommits } from './fetch.ts'
import type { Commits } from './history.ts'
import { lfsFetcher } from './lfs.ts'

const CHANGE = /:(\d+) (\d+) (\w+) \w+ \w\0([^\0]*)\0/g

/** How the base differs from the checkout. `hasLfs` says that the checkout has the files that LFS pointers stand for. */
export async function findDifference(
  job: Job,
  { git, checkout, base, built }: Omit<Commits, 'head'>,
  hasLfs: boolean,
  difference: Difference = new Map(),
): Promise<Difference> {
  const { root } = checkout
  const [listing, isInCheckout] = await Promise.all([
    git(['diff-tree', '-r', '-z', '--no-renames', base, built]),
    sparseCheckoutOf(root, (...args) => ask(gitIn(root), ...args)),
  ])
  const restored: { path: string; id: string; isLink: boolean }[] = []
  for (const [, mode = '', newMode, id = '', name = ''] of listing.toString().matchAll(CHANGE)) {
    const path = join(root, name)
    if (entersGit(name) || name.split(/[/\\]/).includes('..') || !(isInCheckout(name) || existsSync(path))) continue
    if (mode === MODES.submodule && newMode === mode) await findInSubmodule(job, path, id, hasLfs, difference)
    else {
      difference.set(path, undefined)
      if (Number(mode) !== 0 && mode !== MODES.submodule) restored.push({ path, id, isLink: mode === MODES.link })
    }
  }
  const ids = restored.map(({ id }) => id)
  if (!checkout.objects) await fetchBlobs(git, ids)
  const blobs = await readBlobs(git, ids)
  for (const [index, { path, isLink }] of restored.entries()) {
    const bytes = blobs[index]!
    difference.set(path, { bytes, isLink, fetch: hasLfs ? lfsFetcher(job, checkout, bytes) : undefined })
  }
  return difference
}

/** For a submodule that the pull request moves from the commit `base`. */
async function findInSubmodule(job: Job, root: string, base: string, hasLfs: boolean, difference: Difference) {
  const checkout = await job.repositoryOf(root)
  if (checkout.root !== root || !checkout.commit) return
  if (!checkout.url) throw new Failure('the pull request moves a submodule whose address is not known')
  const git = await besideCheckout(job, checkout.url, checkout)
  await fetchCommits(git, [base])
  await findDifference(job, { git, checkout, base, built: checkout.commit }, hasLfs, difference)
}
