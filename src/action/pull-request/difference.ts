import { dirname, join } from 'node:path'
import { Failure } from '../../publish/failure.ts'
import { MODES, readBlobs, readTree, type TreeEntry } from '../../publish/git-objects.ts'
import { entersGit } from '../../source/boundary.ts'
import type { Job } from '../job-resources.ts'
import { besideCheckout, fetchCommits } from './fetch.ts'
import type { Commits } from './history.ts'

/** How the base differs from the checkout, by absolute paths in the workspace. */
export interface Difference {
  /** What the pull request touches, with the base's version where it has one. */
  touched: Map<string, { bytes: Buffer; isLink: boolean } | undefined>
  /** Folders that hold files of the base. */
  tracked: Set<string>
  /** Folders that git knows only as a whole. */
  submodules: Set<string>
}

export function addFoldersAbove(path: string, folders: Set<string>): void {
  for (let above = dirname(path); !folders.has(above); above = dirname(above)) folders.add(above)
}

export async function findDifference(
  job: Job,
  commits: Omit<Commits, 'head'>,
  difference: Difference = { touched: new Map(), tracked: new Set(), submodules: new Set() },
): Promise<Difference> {
  const { git, checkout, base, built } = commits
  const [before, after] = await Promise.all([readTree(git, base), readTree(git, built)])
  const restored: [string, TreeEntry][] = []
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    if (entersGit(name) || name.split(/[/\\]/).includes('..')) continue
    const path = join(checkout.root, name)
    const [old, now] = [before.get(name), after.get(name)]
    if (old) addFoldersAbove(path, difference.tracked)
    if (old?.mode === MODES.submodule && now?.mode === old.mode) {
      difference.submodules.add(path)
      if (old.id !== now.id) await findInSubmodule(job, path, old.id, difference)
    } else if (old?.id !== now?.id || old?.mode !== now?.mode) {
      difference.touched.set(path, undefined)
      if (old && old.mode !== MODES.submodule) restored.push([path, old])
    }
  }
  const blobs = await readBlobs(
    git,
    restored.map(([, { id }]) => id),
  )
  for (const [index, [path, { mode }]] of restored.entries()) {
    difference.touched.set(path, { bytes: blobs[index]!, isLink: mode === MODES.link })
  }
  return difference
}

/** For a submodule that the pull request moves from the commit `base`. */
async function findInSubmodule(job: Job, root: string, base: string, difference: Difference): Promise<void> {
  const checkout = await job.repositoryOf(root)
  if (checkout.root !== root || !checkout.commit) return
  if (!checkout.url) throw new Failure('the pull request moves a submodule whose address is not known')
  const git = await besideCheckout(job, checkout.url, checkout)
  await fetchCommits(git, checkout.objects ? [base] : [base, checkout.commit])
  await findDifference(job, { git, checkout, base, built: checkout.commit }, difference)
}
