import type { Site } from '../site/types.ts'
import type { Problems } from '../source/problems.ts'
import type { SiteFiles } from '../source/site-files.ts'
import type { Outputs } from './outputs.ts'
import type { SiteUrl } from './site-url.ts'
import type { BuildOptions } from './types.ts'

/** What the steps of one build share. */
export interface Build {
  options: BuildOptions
  files: SiteFiles
  problems: Problems
  site: Site
  url: SiteUrl
  outputs: Outputs
}
