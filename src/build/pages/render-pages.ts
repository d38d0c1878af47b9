import type { Post } from '../../site/types.ts'
import { LIMITS } from '../../source/limits.ts'
import { count } from '../../source/quantities.ts'
import { SourceFile } from '../../source/source-file.ts'
import { BROKEN, type Value } from '../../source/value.ts'
import { Engine } from '../../template/engine.ts'
import type { Build } from '../context.ts'
import type { Links } from '../links/links.ts'
import { placeOfOffset } from '../links/origins.ts'
import type { PluginHost } from '../plugins/host.ts'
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

interface Parts {
  catalog: Catalog
  plugins: PluginHost
  links: Links
  markdown: SiteMarkdown
}

/** Renders every page into the outputs. `isWhole` says that every file that the site should have is known. */
export async function renderPages(
  build: Build,
  { catalog, plugins, links, markdown }: Parts,
): Promise<{ pages: RenderedPage[]; isWhole: boolean }> {
  const { site, problems, outputs } = build
  const engine = new Engine(templateHost(build, plugins, markdown))
  // A template is checked even where no post uses it yet.
  for (const entry of [...site.pages, ...site.collections, ...site.collections.flatMap(({ tags }) => tags ?? [])])
    engine.load(entry.template)
  const plans = withinPageLimit(planPages(build, catalog, new Names(build, catalog, plugins.data)), build)

  const pages: RenderedPage[] = []
  let length = 0
  let isStopped = plans === undefined
  for (const plan of plans ?? []) {
    const { path, place, noun, post } = plan
    const template = engine.load(plan.template)
    const render = async () =>
      template &&
      engine.render(template, {
        path,
        names: plan.names(),
        group: plan.group,
        content: post && contentOf(post, catalog),
      })
    // Origins take much memory and are seldom wanted, so a page is rendered again to trace one of its lines.
    const trace = async (line: number, column: number) => {
      const again = await render()
      return again && placeOfOffset(again, new SourceFile(path, again.text).offsetOf(line, column))
    }
    const isClaimed = outputs.claim(path, { kind: 'page', noun, place, trace })
    const rendered = await render()
    if (rendered && (length += rendered.text.length) > LIMITS.siteLength) {
      problems.error(
        'too-large',
        place,
        `With ${path}, the pages pass ${LIMITS.siteLength / 2 ** 20} MiB together`,
        'Split the site, or list less on each page.',
      )
    }
    // The pages after one that passed a limit would each take as long to fail in the same way.
    if ((isStopped = (template && !rendered) || length > LIMITS.siteLength)) break
    if (!rendered || !isClaimed) continue
    links.addPage(path, rendered, post && catalog.body(post))
    outputs.files.set(path, { path, content: rendered.text })
    pages.push({ path, title: plan.title.kind === 'scalar' ? plan.title.text : '', post })
  }
  engine.finish()
  return { pages, isWhole: site.isWhole && plugins.isWhole && !isStopped }
}

function contentOf(post: Post, catalog: Catalog): Value {
  const body = catalog.body(post)
  return body
    ? { kind: 'scalar', text: body.html, markup: 'html', isPostContent: true, place: post.file.at(post.bodyStart) }
    : BROKEN
}

function withinPageLimit(plans: Iterable<PagePlan>, { problems }: Build): PagePlan[] | undefined {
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
