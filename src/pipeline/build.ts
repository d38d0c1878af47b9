import { resolve } from 'node:path'
import { checkHasPages } from '../check/no-pages.ts'
import { Outputs } from '../output/outputs.ts'
import { findSiteUrl } from '../output/site-url.ts'
import { checkEarlierBuild } from '../output/write/earlier-build.ts'
import { checkTarget, targetOf } from '../output/write/target.ts'
import { writeSite } from '../output/write/write-output.ts'
import { loadSite, type LoadOptions } from '../site/load-site.ts'
import { realPath } from '../source/boundary.ts'
import { unlessOverBudget } from '../source/meter.ts'
import type { Problems } from '../source/problems.ts'
import { withSmallHeap } from './heap.ts'
import { makeFiles } from './make-files.ts'
import { openSite } from './open-site.ts'
import { siteFacts, outputFacts } from './result.ts'
import type { BuildOptions, BuildResult } from './types.ts'

/** Builds a site. Faults in the site come back as diagnostics, and then nothing is written. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  const { files, config } = openSite(options)
  const { problems } = files
  const site =
    config === undefined
      ? undefined
      : await loadSite(config, files, loadOptions(options, problems)).catch(unlessOverBudget)
  const url = site && (await findSiteUrl(site, files, options).catch(unlessOverBudget))
  const outputs = new Outputs(problems, files.budget)
  const { pages = [], withheld } =
    (url &&
      (await withSmallHeap(site, () => makeFiles({ site, files, url, outputs }, options)).catch(unlessOverBudget))) ??
    {}

  const target = targetOf(options, files, site?.settings)
  if (site) checkTarget(target, files, options)
  // Both need every file of the site.
  if (site && problems.errorCount === 0) checkHasPages(site, outputs, files)
  if (site && problems.errorCount === 0) checkEarlierBuild(target, outputs, site, files)
  const made = outputs.sorted()
  const written =
    problems.passes(options.strict) && options.write !== false ? writeSite(made, target, problems) : { leftBehind: 0 }

  const ok = problems.passes(options.strict)
  return {
    ok,
    diagnostics: problems.diagnostics(),
    levels: Object.fromEntries(problems.levels),
    root: files.root,
    config: files.nameOf(config ?? resolve(options.config)),
    sources: [...files.touched].sort(),
    outputDir: target.folder,
    ...written,
    ...siteFacts(site, url, withheld),
    ...(ok
      ? outputFacts(
          made,
          pages.filter(({ path }) => outputs.has(path)),
        )
      : outputFacts([], [])),
  }
}

function loadOptions({ draft, now = new Date(), repository, output }: BuildOptions, problems: Problems): LoadOptions {
  return {
    draft,
    now,
    repository,
    outputDir: output === undefined ? undefined : realPath(resolve(output)),
    readOutline: async (file) => (await import('../render/tree/outline.ts')).readOutline(file, problems),
  }
}
