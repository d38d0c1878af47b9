import { parseBaseUrl } from '../html/base-url.ts'
import { targetOf } from '../output/write/target.ts'
import { readSiteSettings } from '../site/site-settings.ts'
import { openSite } from './open-site.ts'
import type { BuildOptions, BuildResult } from './types.ts'

type Location = Pick<BuildResult, 'ok' | 'diagnostics' | 'root' | 'outputDir' | 'basePath'> & {
  /** site.yaml's own `url`, as it is written. */
  url?: string
}

/** Where a site's output lies and is served, from its settings alone. `ok` says that they could be read. */
export async function findOutput(options: BuildOptions): Promise<Location> {
  const { files, config } = openSite(options)
  const settings = config === undefined ? undefined : await readSiteSettings(config, files)
  return {
    ok: settings !== undefined,
    diagnostics: files.problems.diagnostics(),
    root: files.root,
    outputDir: targetOf(options, files, settings).folder,
    url: settings?.valid.url,
    basePath: parseBaseUrl(options.baseUrl ?? settings?.valid.url ?? '/')?.path ?? '/',
  }
}
