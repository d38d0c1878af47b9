import type { Heading, Root } from 'mdast'
import { checkPost } from './checks/check-post.ts'
import { extendProse } from './extend.ts'
import type { MarkedText } from './extensions/actions.ts'
import { alert } from './extensions/alerts.ts'
import { headingIds, slugsFor, type Slugs } from './extensions/heading-ids.ts'
import { leadToHeadings } from './extensions/wiki-links.ts'
import { finish } from './finish.ts'
import { checkShape } from './limits.ts'
import { readWithMath } from './math/read-math.ts'
import { mathFences } from './math/write-math.ts'
import { parserFor, type Parse } from './parse/parser.ts'
import type { RemarkPlugins } from './plugins.ts'
import { Post, Refusal } from './post.ts'
import { Survey } from './survey.ts'
import type { MarkdownInput, MarkdownOptions, RemarkExtension, RenderedMarkdown, RenderMarkdown } from './types.ts'

interface Pipeline {
  options: MarkdownOptions
  parse: Parse
  slugs: Slugs
  plugins?: RemarkPlugins
}

/** Nothing is loaded, and no plugin attached, until the first post is rendered. */
export function createMarkdown(options: MarkdownOptions, extensions: RemarkExtension[] = []): RenderMarkdown {
  let loading: Promise<Pipeline> | undefined
  return async (input) => {
    const pipeline = await (loading ??= loadPipeline(options, extensions))
    try {
      return await (options.actions ? renderWithActions : render)(input, pipeline)
    } catch (error) {
      return refused(error)
    }
  }
}

function refused(error: unknown): RenderedMarkdown {
  const problems = [refusalFor(error).problem]
  return { html: '', links: [], headings: [], summary: '', words: 0, unknownKeys: [], actions: [], problems }
}

function refusalFor(error: unknown): Refusal {
  if (error instanceof Refusal) return error
  // The stack, or a string or list, has outgrown what JavaScript allows.
  if ((error as Error).name !== 'RangeError') throw error
  return new Refusal(
    'too-complex',
    { offset: 0, length: 1 },
    'This post is too large to render',
    'Split it into several.',
  )
}

async function loadPipeline(options: MarkdownOptions, extensions: RemarkExtension[]): Promise<Pipeline> {
  const plugins = extensions.length > 0 ? new (await import('./plugins.ts')).RemarkPlugins(extensions) : undefined
  const parse = plugins?.parse ?? (await parserFor(options.parser))
  return { options, parse, slugs: await slugsFor(options.headingIds), plugins }
}

function read(post: Post, { path, inTree }: MarkdownInput, { options, parse }: Pipeline): Promise<Root> {
  checkShape(post)
  return readWithMath(post, { inTree, ...options }, (text) => parse(text, path))
}

async function renderWithActions(input: MarkdownInput, pipeline: Pipeline): Promise<RenderedMarkdown> {
  const post = new Post(input.text)
  const { markActions } = await import('./extensions/actions.ts')
  const marked = await markActions(post, (text) => read(text, input, pipeline))
  if (!marked) return render(input, pipeline)
  const rendered = await render({ ...input, text: marked.text }, pipeline, marked).catch(refused)
  const links = rendered.links.map((link) => marked.inSource(link))
  const problems = [...post.problems, ...rendered.problems.map((problem) => marked.inSource(problem))]
  return { ...rendered, links, problems, actions: marked.actions }
}

async function render(input: MarkdownInput, pipeline: Pipeline, marked?: MarkedText): Promise<RenderedMarkdown> {
  const { text, path, values, names, inTree } = input
  const { options, slugs, plugins } = pipeline
  const dialect = { inTree, ...options }
  const isCorrected = options.edition > 1
  const post = new Post(text)
  let tree = await read(post, input, pipeline)
  marked?.unwrap(tree)
  let survey = new Survey(tree, text)
  const wikiLinks = await extendProse(survey, post, dialect, options.actions ? undefined : values)
  const slugOf = (heading: Heading) => {
    const title = slugs.read(heading, text)
    return slugs.slug(marked ? marked.withValues(title, values) : title)
  }
  headingIds(survey.headings, slugOf)
  if (isCorrected) leadToHeadings(wikiLinks, survey.headings, slugs.slug, text)
  if (plugins) {
    tree = await plugins.run(tree, post, path)
    survey = new Survey(tree, text)
    headingIds(survey.headings, slugOf)
  }
  // These come after the plugins, which may have drawn them in their own way.
  if (isCorrected) for (const quote of survey.quotes) alert(quote, text)
  if ((isCorrected && options.math !== 'off' && mathFences(survey.code)) || post.isEdited)
    survey = new Survey(tree, text)
  checkPost(tree, survey, post, dialect, names)
  return finish(tree, survey, post, options, !!plugins)
}
