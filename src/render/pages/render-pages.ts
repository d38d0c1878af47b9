import type { Claim, Outputs } from '../../output/outputs.ts'
import type { SiteUrl } from '../../output/site-url.ts'
import type { PluginHost } from '../../plugins/host.ts'
import type { Post } from '../../site/types.ts'
import { cacheTable, type BuildCache } from '../../source/cache.ts'
import { LIMITS } from '../../source/limits.ts'
import type { Problems } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { SourceFile } from '../../source/source-file.ts'
import { BROKEN, type Value } from '../../source/value.ts'
import { Engine } from '../../template/engine.ts'
import type { Joined, Rendered } from '../../template/run.ts'
import type { Links } from '../links.ts'
import { placeOfOffset } from '../origins.ts'
import type { Catalog } from '../posts/catalog.ts'
import type { SiteMarkdown } from '../posts/render-posts.ts'
import { Names } from './names.ts'
import { planPages, type PagePlan } from './plan-pages.ts'
import { templateHost } from './template-host.ts'

export interface RenderedPage {
  path: string
  title: string
  post?: Post
}

const earlierBuilds = cacheTable(() => new Map<string, Joined>())

interface Parts {
  files: SiteFiles
  url: SiteUrl
  outputs: Outputs
  cache?: BuildCache
  plugins: PluginHost
  links: Links
  markdown: SiteMarkdown
}

/** Renders every page into the outputs. `isWhole` says that every file that the site should have is known. */
export async function renderPages(
  catalog: Catalog,
  { files, url, outputs, cache, plugins, links, markdown }: Parts,
): Promise<{ pages: RenderedPage[]; isWhole: boolean }> {
  const { site, problems } = catalog
  const engine = new Engine(templateHost(site, files, plugins, markdown))
  // A template is checked even where no post uses it yet.
  for (const entry of [...site.pages, ...site.collections, ...site.collections.flatMap(({ tags }) => tags ?? [])])
    engine.load(entry.template)
  const plans = withinPageLimit(planPages(catalog, new Names(catalog, url, plugins.data)), problems)

  const earlier = earlierBuilds(cache)
  const pages: RenderedPage[] = []
  let length = 0
  let isStopped = plans === undefined
  for (const plan of plans ?? []) {
    const { path, place, noun, group, post } = plan
    const template = engine.load(plan.template)
    const render = async () =>
      template &&
      engine.render(
        template,
        { path, group, names: plan.names(), content: post && contentOf(post, catalog) },
        earlier?.get(path),
      )
    const isClaimed = outputs.claim(path, { kind: 'page', noun, place, trace: tracer(path, render) })
    if (!template) continue
    const rendered = await render()
    length += rendered?.text.length ?? 0
    // The pages after one that passed a limit would each take as long to fail in the same way.
    isStopped = !rendered || !withinSiteLength(length, plan, problems)
    if (!rendered || isStopped) break
    if (!isClaimed) continue
    earlier?.set(path, { text: rendered.text, pieces: rendered.pieces })
    links.addPage(path, rendered, post && catalog.body(post))
    outputs.files.set(path, { path, content: rendered.text })
    pages.push({ path, title: plan.title.kind === 'scalar' ? plan.title.text : '', post })
  }
  engine.finish()
  return { pages, isWhole: site.isWhole && plugins.isWhole && !isStopped }
}

/** Origins take much memory and are seldom wanted, so a page is rendered again to trace one of its lines. */
function tracer(path: string, render: () => Promise<Rendered | undefined>): Claim['trace'] {
  return async (line, column) => {
    const again = await render()
    return again && placeOfOffset(again, new SourceFile(path, again.text).offsetOf(line, column))
  }
}

function withinSiteLength(length: number, { path, place }: PagePlan, problems: Problems): boolean {
  const cause = `With ${path}, the pages pass ${LIMITS.siteLength / 2 ** 20} MiB together`
  if (length > LIMITS.siteLength)
    problems.error('too-large', place, cause, 'Split the site, or list less on each page.')
  return length <= LIMITS.siteLength
}

function contentOf(post: Post, catalog: Catalog): Value {
  const body = catalog.body(post)
  return body
    ? { kind: 'scalar', text: body.html, markup: 'html', isPostContent: true, place: post.file.at(post.bodyStart) }
    : BROKEN
}

function withinPageLimit(plans: Iterable<PagePlan>, problems: Problems): PagePlan[] | undefined {
  const all: PagePlan[] = []
  for (const plan of plans) {
    if (all.push(plan) <= LIMITS.pages) continue
    return problems.error(
      'too-many',
      plan.place,
      `The site has more than ${count(LIMITS.pages, 'page')}`,
      'Split it, or raise the `size` of its paginated pages.',
    )
  }
  return all
}
