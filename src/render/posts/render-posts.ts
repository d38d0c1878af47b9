import { createMarkdown } from '../../markdown/markdown.ts'
import {
  RemarkPluginError,
  type MarkdownInput,
  type MarkdownOptions,
  type RenderedMarkdown,
} from '../../markdown/types.ts'
import type { PluginHost } from '../../plugins/host.ts'
import { settled } from '../../plugins/settled.ts'
import type { Post } from '../../site/types.ts'
import { warnOfForeignComments } from '../../site/unread/unread-markers.ts'
import type { Budget } from '../../source/budget.ts'
import { cacheTable, type BuildCache } from '../../source/cache.ts'
import { LIMITS } from '../../source/limits.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { sourceOf, type SourceFile } from '../../source/source-file.ts'
import { expanding } from './calls/expand.ts'
import type { Catalog } from './catalog.ts'
import { markdownOptionsOf } from './markdown-options.ts'
import { renderInPool, workersFor } from './markdown-pool.ts'
import { inputOf, reportProblems } from './post-input.ts'
import { postSources } from './post-source.ts'
import type { PlacedBody } from './resolve-links.ts'
import { bodyOf, type Spliced } from './spliced.ts'

/** Renders Markdown with the site's settings and plugins. Nothing comes back where a plugin failed, which is reported. */
export type SiteMarkdown = (input: MarkdownInput) => Promise<RenderedMarkdown | undefined>

export interface RenderOptions {
  cache?: BuildCache
  workers?: number
  onProgress?: (done: number, posts: number) => void
}

// Colours and MathML make HTML many times as long as its source. Past that, it is repetition, and counts as work.
const USUAL_GROWTH = 50
const CHARACTERS_A_STEP = 4

const earlierBuilds = cacheTable(
  () => new WeakMap<SourceFile, { setting: string; text: string; rendered: RenderedMarkdown }>(),
)

/** Renders the Markdown of the published posts. One that a plugin failed on is left out. */
export async function renderPosts(
  catalog: Catalog,
  files: SiteFiles,
  plugins: PluginHost,
  markdown: SiteMarkdown,
  options: RenderOptions,
): Promise<Map<Post, PlacedBody>> {
  const { site, problems } = catalog
  const markdownOptions = markdownOptionsOf(site)
  const shared = JSON.stringify([markdownOptions, site.escape, plugins.remarkStamp()])
  const earlier = earlierBuilds(options.cache)
  const sourceOfPost = await expanding(site, files, await postSources(catalog, files))
  const pluginNames = [...plugins.data.keys()]
  const jobs = site.posts.map((post) => {
    const source = sourceOfPost(post)
    const input = inputOf(post, source.text, catalog, pluginNames)
    const setting = shared + JSON.stringify([input.dialect, input.names])
    const known = earlier?.get(post.file)
    const rendered = known?.setting === setting && known.text === input.text ? known.rendered : undefined
    return { post, source, input, setting, rendered }
  })

  const fresh = jobs.filter(({ rendered }) => !rendered)
  const inputs = fresh.map(({ input }) => input)
  let done = jobs.length - fresh.length
  for (const { post, input, rendered } of jobs) if (rendered) charge(post, input, rendered, files.budget)
  await renderInPool({
    inputs,
    options: markdownOptions,
    // A plugin's functions cannot be sent to another thread.
    workers: plugins.remark.length > 0 ? 0 : (options.workers ?? workersFor(inputs)),
    render: markdown,
    receive(index, rendered, seconds) {
      const { post, input, setting } = Object.assign(fresh[index]!, { rendered })
      charge(post, input, rendered, files.budget)
      // A plugin is trusted code, and may take as long as it needs.
      if (plugins.remark.length === 0) files.budget.markdown(seconds, input.text.length, post.file.at(0))
      earlier?.set(post.file, { setting, text: input.text, rendered })
      options.onProgress?.(++done, jobs.length)
    },
  })

  const bodies = new Map<Post, PlacedBody>()
  for (const { post, source, input, rendered } of jobs) {
    if (!rendered) continue
    reportProblems(post, source, rendered, problems)
    // The post's own text was looked through as it was loaded, but not what it includes.
    if (input.dialect && !site.conventions.readsComments && !site.showDrafts && source.text !== sourceOf(bodyOf(post)))
      warnOfForeignComments(source.text, (at, length) => source.placeOf(at, length), markdownOptions.actions, problems)
    bodies.set(post, { rendered, calls: source.calls, placeOf: placesIn(source) })
  }
  return bodies
}

/** Made out here, since a closure would keep every job of `renderPosts` in memory. */
const placesIn =
  (source: Spliced): PlacedBody['placeOf'] =>
  ({ offset, length }) =>
    source.placeOf(offset, length)

function charge({ file }: Post, { text }: MarkdownInput, { html, links }: RenderedMarkdown, budget: Budget): void {
  budget.work((-Buffer.byteLength(file.text) / 2 ** 20) * LIMITS.siteStepsPerMiB, file.at(0))
  budget.hold(html, file.at(0))
  budget.values(links.length, file.at(0))
  budget.work(Math.max(0, html.length - USUAL_GROWTH * text.length) / CHARACTERS_A_STEP, file.at(0))
}

export function siteMarkdown(options: MarkdownOptions, plugins: PluginHost): SiteMarkdown {
  if (plugins.remark.length === 0) return createMarkdown(options)
  let render: SiteMarkdown | undefined
  return async (input) => {
    try {
      return await settled((render ??= createMarkdown(options, plugins.remark))(input))
    } catch (error) {
      const [owner, cause] = error instanceof RemarkPluginError ? [error.owner, error.cause] : [undefined, error]
      return plugins.remarkFailed(owner, cause, `rendering ${input.path}`)
    }
  }
}
