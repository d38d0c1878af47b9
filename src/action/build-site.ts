import { resolve } from 'node:path'
import { build } from '../pipeline/build.ts'
import { bytesOf, sizeOf } from '../output/output-file.ts'
import type { BuildOptions, BuildResult } from '../pipeline/types.ts'
import type { SiteFolder } from '../publish/types.ts'
import { requireCheckout } from './checkout.ts'
import type { Job } from './job-resources.ts'
import { withInertOutput } from './log.ts'

export function buildOptions({ inputs, context: { workspace, tempDir } }: Job, safe: boolean): BuildOptions {
  const inWorkspace = (path: string) => resolve(workspace, path.replaceAll('\\', '/'))
  const config = inWorkspace(inputs.config)
  requireCheckout(workspace, config)
  return {
    config,
    output: inputs.output && inWorkspace(inputs.output),
    draft: inputs.draft,
    baseUrl: inputs.baseUrl,
    strict: inputs.strict,
    safe,
    // Fixed, so that a preview and the build that it is compared by agree.
    now: new Date(),
    confine: { read: workspace, write: [workspace, tempDir] },
  }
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
