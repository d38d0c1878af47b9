import { join, relative } from 'node:path'
import type { BuildOptions, BuildResult } from '../../pipeline/types.ts'
import { compareBuilds } from '../../review/compare.ts'
import { knownProblems } from '../../review/known-problems.ts'
import { isWithin } from '../../source/boundary.ts'
import { remembered } from '../../source/remembered.ts'
import { buildSite, type BuiltSite } from '../build-site.ts'
import { hasSettingsAt } from '../checkout.ts'
import type { Job } from '../job-resources.ts'
import type { Review } from '../report/outcome.ts'
import { makeBaseFolder } from './base-folder.ts'
import { describeFault, type History } from './history.ts'

/** Builds the pull request's base as its head was built, and compares the two. Never fails. */
export async function reviewAgainstBase(job: Job, history: History, head: BuiltSite): Promise<Review> {
  try {
    const base = await buildBase(job, history, head)
    if (!base) return { note: 'No comparison: the base has no site.' }
    const problems = knownProblems(base, head.result)
    if (!base.ok) return { notNew: problems.notNew, note: `No comparison: the base does not build${firstError(base)}.` }
    if (!head.result.ok) return problems
    const comparison = compareBuilds(base, head.result)
    return { ...problems, comparison: { ...comparison, changesFiles: remembered(() => comparison.changesFiles()) } }
  } catch (error) {
    return { note: `No comparison with the base: ${describeFault(error)}.` }
  }
}

async function buildBase(job: Job, history: History, { result, options }: BuiltSite): Promise<BuildResult | undefined> {
  const { workspace, tempDir } = job.context
  const { folder, packages } = await makeBaseFolder(job, await history.commits(), result)
  const inCopy = (path: string) => (isWithin(workspace, path) ? join(folder, relative(workspace, path)) : path)
  const config = inCopy(options.config)
  if (!hasSettingsAt(config)) return undefined
  const confine: BuildOptions['confine'] = { read: folder, alsoRead: packages, write: [folder, tempDir] }
  const output = options.output && inCopy(options.output)
  return buildSite({ ...options, config, output, confine, strict: false, write: false })
}

function firstError({ diagnostics }: BuildResult): string {
  const error = diagnostics.find(({ severity }) => severity === 'error')
  return error ? ` (${error.code} at \`${error.file}:${error.line}\`)` : ''
}
