import { loadSite } from '../site/load-site.ts'
import type { Site } from '../site/types.ts'
import type { Build } from './context.ts'
import { finishOutput } from './finish.ts'
import { addGeneratedFiles } from './generated/generated.ts'
import { checkLinks } from './links/check-links.ts'
import { Links } from './links/links.ts'
import { warnOfPolyfill } from './links/polyfill.ts'
import { respellAccents } from './links/respell.ts'
import { openSite } from './open-site.ts'
import { sizeOf } from './output-file.ts'
import { Outputs } from './outputs.ts'
import { renderPages } from './pages/render-pages.ts'
import type { PluginHost } from './plugins/host.ts'
import { withPlugins } from './plugins/load-plugins.ts'
import { describeSite } from './plugins/plugin-site.ts'
import { Catalog } from './posts/catalog.ts'
import { renderPosts } from './posts/render-posts.ts'
import { findSiteUrl } from './site-url.ts'
import { addCopies } from './copies.ts'
import type { BuildOptions, BuildResult } from './types.ts'
import { checkTarget, targetOf } from './write/target.ts'
import { writeOutput } from './write/write-output.ts'

/** Builds a site. Faults in the site come back as diagnostics, and then nothing is written. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  const { files, config } = openSite(options)
  const { problems } = files
  const site =
    config === undefined
      ? undefined
      : await loadSite(config, files, { draft: options.draft, now: options.now ?? new Date() })
  const current = site && {
    options,
    files,
    problems,
    site,
    url: await findSiteUrl(site, files, options),
    outputs: new Outputs(problems),
  }
  const pages = current ? await withPlugins(current, (plugins) => render(current, plugins)) : []
  const target = targetOf(options, files, site?.settings)
  if (current) checkTarget(target, current)

  const passes = () => (options.strict ? problems.list().length : problems.errorCount) === 0
  const made = current?.outputs.sorted() ?? []
  const leftBehind = passes() && options.write !== false ? writeOutput(made, target, problems) : 0
  const ok = passes()
  return {
    ok,
    diagnostics: problems.diagnostics(),
    root: files.root,
    outputDir: target.folder,
    files: ok ? made : [],
    pages: ok ? pages.filter(({ path }) => current?.outputs.has(path)) : [],
    bytes: ok ? made.reduce((sum, file) => sum + sizeOf(file), 0) : 0,
    leftBehind,
    ...leftOut(site),
    url: current?.url.origin && current.url.absolute,
    basePath: current?.url.path ?? '/',
    sources: [...files.touched].sort(),
  }
}

/** Fills `outputs`, and gives the pages among them. */
async function render(build: Build, plugins: PluginHost): Promise<BuildResult['pages']> {
  addCopies(build)
  const catalog = new Catalog(build)
  await plugins.prepare(() => describeSite(build, catalog))
  const links = new Links(build.options.cache)
  const markdown = await renderPosts(build, catalog, plugins, links)
  const { pages, isWhole } = await renderPages(build, { catalog, plugins, links, markdown })
  respellAccents(build, links)
  await addGeneratedFiles(build, catalog, pages)
  // A plugin that met half a site would report faults that are not its own.
  if (build.problems.errorCount === 0) await plugins.process()
  links.addPluginPages(build.outputs)
  warnOfPolyfill(build, links)
  if (isWhole) checkLinks(build, links)
  if (build.problems.errorCount === 0) await finishOutput(build)
  return pages.map(({ path, title }) => ({ path, title })).sort((a, b) => (a.path < b.path ? -1 : 1))
}

function leftOut(site: Site | undefined): Pick<BuildResult, 'drafts' | 'heldBack' | 'nextChange'> {
  const posts = site?.collections.flatMap((collection) => collection.posts) ?? []
  const next = posts.reduce((soonest, { nextChange }) => Math.min(soonest, nextChange?.getTime() ?? Infinity), Infinity)
  return {
    drafts: posts.filter(({ state }) => state === 'draft').length,
    heldBack: posts.filter(({ state }) => state === 'held back').length,
    nextChange: next < Infinity ? new Date(next) : undefined,
  }
}
