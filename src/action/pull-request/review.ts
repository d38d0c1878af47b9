import type { BuildOptions, BuildResult } from '../../pipeline/types.ts'
import { buildBase } from '../../review/base/build-base.ts'
import { compareBuilds } from '../../review/compare.ts'
import { knownProblems } from '../../review/known-problems.ts'
import { remembered } from '../../source/remembered.ts'
import { buildSite, type BuiltSite } from '../build-site.ts'
import { hasSettingsAt } from '../checkout.ts'
import type { Job } from '../job-resources.ts'
import type { Review } from '../report/outcome.ts'
import { findDifference } from './difference.ts'
import { describeFault, type History } from './history.ts'

/** Builds the pull request's base as its head was built, and compares the two. Never fails. */
export async function reviewAgainstBase(
  job: Job,
  history: History,
  head: BuiltSite,
  dropsUnderscores = false,
): Promise<Review> {
  try {
    const base = await baseOf(job, history, head)
    if (!base) return { note: 'No comparison: the base has no site.' }
    const problems = knownProblems(base, head.result)
    if (!base.ok) return { notNew: problems.notNew, note: `No comparison: the base does not build${firstError(base)}.` }
    if (!head.result.ok) return problems
    const comparison = compareBuilds(base, head.result, dropsUnderscores ? 'goo-changes' : undefined)
    return { ...problems, comparison: { ...comparison, changesFiles: remembered(() => comparison.changesFiles()) } }
  } catch (error) {
    return { note: `No comparison with the base: ${describeFault(error)}.` }
  }
}

async function baseOf(job: Job, history: History, { result, options }: BuiltSite): Promise<BuildResult | undefined> {
  const { workspace, tempDir } = job.context
  const isPointer = ({ code }: { code: string }) => code === 'lfs-pointer'
  const hasLfs = !result.diagnostics.some(isPointer)
  const base = await buildBase({
    checkout: workspace,
    difference: await findDifference(job, await history.commits(), hasLfs),
    head: result,
    scratch: () => job.scratch(),
    async build(inBase) {
      const [folder, config] = [inBase(workspace), inBase(options.config)]
      if (!hasSettingsAt(config)) return undefined
      const confine: BuildOptions['confine'] = { read: folder, alsoRead: [workspace], write: [folder, tempDir] }
      const output = options.output && inBase(options.output)
      return buildSite({ ...options, config, output, confine, strict: false, write: false })
    },
  })
  // A pointer that we did not follow is no problem of the base's.
  return base && hasLfs
    ? { ...base, diagnostics: base.diagnostics.filter((each) => !isPointer(each) || each.severity === 'error') }
    : base
}

function firstError({ diagnostics }: BuildResult): string {
  const error = diagnostics.find(({ severity }) => severity === 'error')
  return error ? ` (${error.code} at \`${error.file}:${error.line}\`)` : ''
}
