import { join } from 'node:path'
import type { BuildResult } from '../../pipeline/types.ts'
import type { RemoteBranch } from '../../publish/branch/remote-branch.ts'
import { withRetries } from '../../publish/branch/retry.ts'
import { Failure } from '../../publish/failure.ts'
import { isSameName } from '../../publish/repository.ts'
import { isWithin, realPath } from '../../source/boundary.ts'
import { checkedOutBranch, checkoutRoot } from '../checkout.ts'
import { branchOf } from '../github-context.ts'
import type { Job } from '../job-resources.ts'
import { log } from '../log.ts'

/** Fails where publishing would replace the site's sources, or their history. */
export async function protectSources({ inputs, context }: Job, remote: RemoteBranch, result?: BuildResult) {
  const { repository, name } = remote.address
  if (!isSameName(repository.name, context.repository.name)) return
  const { proposal, workspace } = context
  const root = checkoutRoot(workspace, result?.root ?? workspace)
  const built = [
    branchOf(context.ref),
    proposal?.baseBranch,
    // A fork's branch names say nothing about this repository's.
    ...(proposal?.fromFork ? [] : [proposal?.headBranch, context.branch, checkedOutBranch(root)]),
  ]
  let role = 'the branch being built'
  if (!built.includes(name)) {
    const defaultBranch =
      context.defaultBranch ?? (await withRetries(remote.address, log, () => remote.defaultBranch()))
    if (name !== defaultBranch) return
    role = "the repository's default branch"
  }
  const refuse = (what: string, cure: string) =>
    new Failure(`Refusing to replace ${what} \`${name}\`, ${role}. ${cure}`)
  const otherBranch = 'Set `branch` to one that holds only the built site, such as `gh-pages`'
  if (inputs.targetDir === '') throw refuse('the root of', `${otherBranch}, or set \`target-dir\`.`)
  if (inputs.singleCommit) throw refuse('the history of', `${otherBranch}, or turn \`single-commit\` off.`)
  const target = join(root, inputs.targetDir)
  const sources = result ? [result.root, ...result.sources] : []
  if (sources.some((source) => isWithin(target, realPath(source)))) {
    throw refuse(
      `the site's sources in \`${inputs.targetDir}\` on`,
      `${otherBranch}, or choose another \`target-dir\`.`,
    )
  }
}
