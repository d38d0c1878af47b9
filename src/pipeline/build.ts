import { resolve } from 'node:path'
import { checkHasPages } from '../check/no-pages.ts'
import { sizeOf } from '../output/output-file.ts'
import { Outputs } from '../output/outputs.ts'
import { findSiteUrl } from '../output/site-url.ts'
import { checkEarlierBuild } from '../output/write/earlier-build.ts'
import { checkTarget, targetOf } from '../output/write/target.ts'
import { writeOutput } from '../output/write/write-output.ts'
import { loadSite } from '../site/load-site.ts'
import { isHidden } from '../site/post.ts'
import type { Site } from '../site/types.ts'
import { realPath } from '../source/boundary.ts'
import { makeFiles } from './make-files.ts'
import { openSite } from './open-site.ts'
import type { BuildOptions, BuildResult } from './types.ts'

/** Builds a site. Faults in the site come back as diagnostics, and then nothing is written. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  const { files, config } = openSite(options)
  const { problems } = files
  const site =
    config === undefined
      ? undefined
      : await loadSite(config, files, {
          draft: options.draft,
          now: options.now ?? new Date(),
          repository: options.repository,
          outputDir: options.output === undefined ? undefined : realPath(resolve(options.output)),
          readOutline: async (file) => (await import('../render/tree/outline.ts')).readOutline(file, problems),
        })
  const url = site && (await findSiteUrl(site, files, options))
  const outputs = new Outputs(problems, files.budget)
  const pages = url ? await makeFiles({ site, files, url, outputs }, options) : []
  const target = targetOf(options, files, site?.settings)
  if (site) checkTarget(target, files, options)
  // Both need every file of the site.
  if (site && problems.errorCount === 0) checkHasPages(site, outputs, files)
  if (site && problems.errorCount === 0) checkEarlierBuild(target, outputs, site, files)

  const passes = () => problems.diagnostics().every(({ severity }) => severity === 'warning' && !options.strict)
  const made = outputs.sorted()
  const leftBehind = passes() && options.write !== false ? writeOutput(made, target, problems) : 0
  const ok = passes()
  const kept = ok ? pages.filter(({ path }) => outputs.has(path)).sort((a, b) => (a.path < b.path ? -1 : 1)) : []
  return {
    ok,
    diagnostics: problems.diagnostics(),
    root: files.root,
    outputDir: target.folder,
    files: ok ? made : [],
    pages: kept.map(({ path, title }) => ({ path, title })),
    posts: kept.flatMap(({ path, post, isRepeat }) => (post && !isRepeat ? { path, file: post.file.path } : [])),
    config: files.nameOf(config ?? resolve(options.config)),
    edition: site?.edition ?? 1,
    levels: Object.fromEntries(problems.levels),
    bytes: ok ? made.reduce((sum, file) => sum + sizeOf(file), 0) : 0,
    leftBehind,
    ...leftOut(site),
    url: url?.origin && url.absolute,
    basePath: url?.path ?? '/',
    sources: [...files.touched].sort(),
  }
}

function leftOut(site: Site | undefined): Pick<BuildResult, 'drafts' | 'heldBack' | 'hidden' | 'nextChange'> {
  const posts = site?.posts ?? []
  const next = posts.reduce((soonest, { nextChange }) => Math.min(soonest, nextChange?.getTime() ?? Infinity), Infinity)
  return {
    hidden: posts.filter(isHidden).map(({ file }) => file.path),
    drafts: posts.filter(({ state }) => state === 'draft').length,
    heldBack: posts.filter(({ state }) => state === 'held back').length,
    nextChange: next < Infinity ? new Date(next) : undefined,
  }
}
