import type { Claim, Outputs } from '../../output/outputs.ts'
import type { Post } from '../../site/types.ts'
import type { Budget } from '../../source/budget.ts'
import { cacheMap, type BuildCache } from '../../source/cache.ts'
import { LIMITS } from '../../source/limits.ts'
import { MARKDOWN, isHtml } from '../../source/paths.ts'
import { quote, type Problems } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import { SourceFile } from '../../source/source-file.ts'
import { Engine } from '../../template/engine.ts'
import type { Joined, Rendered, Template } from '../../template/run.ts'
import type { Links } from '../links.ts'
import { placeOfOffset } from '../origins.ts'
import type { Catalog } from '../posts/catalog.ts'
import type { Relinker } from '../relink.ts'
import { writesTitle } from '../tree/opening.ts'
import { contentOf } from './content.ts'
import { Names, textOfValue } from './names.ts'
import { planPages, type PagePlan } from './plan-pages.ts'

export interface RenderedPage {
  path: string
  title: string
  post?: Post
  /** It shows a post that has a page of its own as well. */
  isRepeat?: boolean
  pagerNumber?: number
}

const earlierBuilds = cacheMap<string, Joined>()

interface Parts {
  engine: Engine
  outputs: Outputs
  relinker: Relinker
  links: Links
  budget: Budget
  cache?: BuildCache
}

/** Renders every page into the outputs. `isWhole` says that no limit stopped it. */
export async function renderPages(
  catalog: Catalog,
  names: Names,
  { engine, outputs, relinker, links, budget, cache }: Parts,
): Promise<{ pages: RenderedPage[]; isWhole: boolean }> {
  const { site, problems } = catalog
  // A template is checked even where no post uses it yet.
  for (const entry of [...site.pages, ...site.collections, ...site.collections.flatMap(({ tags }) => tags ?? [])])
    engine.load(entry.template)
  const plans = withinPageLimit(planPages(catalog, names), problems)

  const earlier = earlierBuilds(cache)
  /** The templates that wrote the title as a heading on their last page, and so will most likely on the next. */
  const titling = new Set<Template>()
  const renderPlan = async (plan: PagePlan, template: Template) => {
    const { path, group, post } = plan
    const render = () =>
      engine.render(
        template,
        { path, group, names: plan.names(), content: contentOf(plan, catalog, titling.has(template)) },
        earlier?.get(path),
      )
    const rendered = await render()
    if (
      !rendered ||
      !post ||
      !catalog.hasOwnTitle(post) ||
      writesTitle(rendered, textOfValue(plan.title)) === titling.has(template)
    )
      return rendered
    if (!titling.delete(template)) titling.add(template)
    return render()
  }

  const pages: RenderedPage[] = []
  for (const plan of plans ?? []) {
    const { path, flatPath, place, noun, post, isRepeat, pagerNumber } = plan
    const template = engine.load(plan.template)
    const render = async () => template && renderPlan(plan, template)
    const isClaimed = outputs.claim(path, { kind: 'page', noun, place, trace: tracer(path, render) })
    if (!template) continue
    warnOfMarkdownTemplate(plan, template, problems)
    const rendered = await render()
    // The pages after one that passed a limit would each take as long to fail in the same way.
    if (!rendered) return { pages, isWhole: false }
    budget.work(rendered.steps, template.file.at(0))
    plan.onRendered?.(rendered)
    // One that is not kept has cost as much to make.
    if (!isClaimed) {
      budget.hold(rendered.text, template.file.at(0))
      continue
    }
    if (!outputs.isLarge) earlier?.set(path, { text: rendered.text, pieces: rendered.pieces })
    const relink = relinker.hasFolders ? (url: string) => relinker.inPage(plan, url) : undefined
    const content = links.addPage(path, rendered, post && catalog.body(post), relink, flatPath)
    outputs.put({ path, content }, (bytes) => charge(bytes, plan, template, budget))
    if (isHtml(path)) links.pages.set(path, outputs.files.get(path)!)
    pages.push({ path, title: textOfValue(plan.title), post, isRepeat, pagerNumber })
  }
  return { pages, isWhole: plans !== undefined }
}

function warnOfMarkdownTemplate({ path, template: name }: PagePlan, { file }: Template, problems: Problems): void {
  if (!MARKDOWN.test(name.text) || !isHtml(path) || /^\s*<(!doctype|html)/i.test(file.text)) return
  const hint = `Write ${quote(`content: ${name.text}`)}, with a \`template\` of HTML that has \`{{ content }}\` in it.`
  problems.warn(
    'foreign-syntax',
    name.place,
    `A template is HTML, so the Markdown in ${quote(name.text)} is published as it is typed`,
    hint,
  )
}

/** Origins take much memory and are seldom wanted, so a page is rendered again to trace one of its lines. */
function tracer(path: string, render: () => Promise<Rendered | undefined>): Claim['trace'] {
  return async (line, column) => {
    const again = await render()
    return again && placeOfOffset(again, new SourceFile(path, again.text).offsetOf(line, column))
  }
}

/** A post answers for its own text on its page, and the template for the rest. */
function charge(bytes: number, { post }: PagePlan, { file }: Template, budget: Budget): void {
  const own = Math.min(bytes, post?.file.text.length ?? 0)
  budget.bytes(bytes - own, file.at(0))
  if (post) budget.bytes(own, post.file.at(0))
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
