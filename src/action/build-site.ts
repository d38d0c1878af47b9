import { dirname, resolve } from 'node:path'
import { build } from '../pipeline/build.ts'
import { bytesOf } from '../output/file-bytes.ts'
import { sizeOf } from '../output/output-file.ts'
import type { BuildOptions, BuildResult } from '../pipeline/types.ts'
import type { SiteFolder } from '../publish/types.ts'
import type { Comparison } from '../review/types.ts'
import { realPath } from '../source/boundary.ts'
import { isFolder } from '../source/disk.ts'
import { pathInRepository, requireCheckout } from './checkout.ts'
import type { Job } from './job-resources.ts'
import { log, withInertOutput } from './log.ts'

/** A build, and the options that it was made with. */
export interface BuiltSite {
  result: BuildResult
  options: BuildOptions
}

export const inWorkspace = ({ context }: Job, path: string) => resolve(context.workspace, path.replaceAll('\\', '/'))

/** The folder of the site's settings. */
export function siteRoot(job: Job): string {
  const config = inWorkspace(job, job.inputs.config)
  return realPath(isFolder(config) ? config : dirname(config))
}

export async function buildOptions(job: Job, safe: boolean): Promise<BuildOptions> {
  const { inputs } = job
  const { workspace, tempDir } = job.context
  const config = inWorkspace(job, inputs.config)
  requireCheckout(workspace, config)
  return {
    config,
    output: inputs.output && inWorkspace(job, inputs.output),
    draft: inputs.draft,
    baseUrl: inputs.baseUrl,
    repository: await repositoryOption(job),
    strict: inputs.strict === true,
    safe,
    onProgress: imageProgress(),
    // Fixed, so that a build and the one that it is compared with agree.
    now: new Date(),
    confine: { read: workspace, write: [workspace, tempDir] },
  }
}

/** Resizing can take a minute, which would look like a hang. */
function imageProgress(): BuildOptions['onProgress'] {
  let loggedAt = performance.now()
  return (done, total, what) => {
    if (what !== 'images' || (done < total && performance.now() - loggedAt < 5000)) return
    loggedAt = performance.now()
    log.info(`Resizing images: ${done} of ${total}`)
  }
}

/** Edit links need a branch that lasts, so a pull request's lead to its base, and a tag's to the default branch. */
async function repositoryOption(job: Job): Promise<BuildOptions['repository']> {
  const { proposal, branch, defaultBranch } = job.context
  const folder = siteRoot(job)
  const source = await job.repositoryOf(folder)
  const own = (proposal ? proposal.baseBranch : branch) ?? job.inputs.productionBranch ?? defaultBranch
  if (!source.url) return undefined
  return { url: source.url, branch: source.isOwn ? own : source.branch, folder: pathInRepository(source.root, folder) }
}

export function buildSite(options: BuildOptions): Promise<BuildResult> {
  return withInertOutput(() => build(options))
}

/** The files that a build made, and none of the others in its output folder. */
export function siteFolderOf({ outputDir, files }: BuildResult): SiteFolder {
  return {
    folder: outputDir,
    files: files.map((file) => ({ path: file.path, size: sizeOf(file), read: () => bytesOf(file) })),
  }
}

/** A pull request's site with its `_changes/`. */
export function withChanges(result: BuildResult, comparison: Comparison | undefined): BuildResult {
  return comparison ? { ...result, files: [...result.files, ...comparison.changesFiles()] } : result
}
