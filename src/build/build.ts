import type { BuildOptions, BuildResult } from './types.ts'

export function build(options: BuildOptions): Promise<BuildResult> {
  return Promise.reject(new Error(`Building ${options.config} is not written yet`))
}
