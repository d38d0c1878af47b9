import type { Heading } from 'mdast'
import { remembered } from '../source/remembered.ts'
import { checkDocument } from './checks/check-document.ts'
import { loadDialect } from './dialects/dialects.ts'
import type { Extension } from './dialects/types.ts'
import { Refusal } from './document.ts'
import { applyExtensions, commonExtensions } from './extend.ts'
import { alert } from './extensions/alerts.ts'
import { headingIds, slugsFor, type Slugs } from './extensions/heading-ids.ts'
import { leadToHeadings } from './extensions/wiki-links.ts'
import { finish } from './finish.ts'
import { unwrapMarkers, withValues } from './markers.ts'
import { mathFences } from './math/write-math.ts'
import { parserFor, type Parse } from './parse/parser.ts'
import type { RemarkPlugins } from './plugins.ts'
import { readDocument, type Reading } from './read.ts'
import { Survey } from './survey.ts'
import type {
  MarkdownInput,
  MarkdownOptions,
  RemarkExtension,
  RenderedMarkdown,
  RenderMarkdown,
  Settings,
} from './types.ts'

/** What renders the posts of one dialect. */
interface Pipeline {
  settings: Settings
  extensions: Extension[]
  common: Extension[]
  parse: Parse
  slugs: Slugs
  plugins?: RemarkPlugins
}

/** Nothing is loaded, and no plugin attached, until the first post is rendered. */
export function createMarkdown(options: MarkdownOptions, remark: RemarkExtension[] = []): RenderMarkdown {
  const loadParser = remembered(async () => {
    const plugins = remark.length > 0 ? new (await import('./plugins.ts')).RemarkPlugins(remark) : undefined
    return { plugins, parse: plugins?.parse ?? (await parserFor(options.parser)) }
  })
  const pipelineFor = remembered(async (dialect: MarkdownOptions['dialect']) => ({
    ...(await loadParser()),
    ...(await loadSettings({ ...options, dialect })),
  }))
  return async (input) => {
    const pipeline = await pipelineFor(input.dialect ?? options.dialect)
    const { settings, extensions, parse } = pipeline
    try {
      const reading = await readDocument(
        input.text,
        settings,
        extensions,
        (doc) => parse(doc, input.path),
        !!input.fillsActions,
      )
      return inOriginal(await render(reading, input, pipeline).catch(refused), reading)
    } catch (error) {
      return refused(error)
    }
  }
}

/** What site.yaml says wins over the dialect. */
async function loadSettings(options: MarkdownOptions): Promise<Omit<Pipeline, 'parse' | 'plugins'>> {
  const dialect = await loadDialect(options)
  const settings: Settings = {
    ...options,
    math: dialect.math || options.isMathChosen ? options.math : 'off',
    mathBrackets: dialect.mathBrackets,
    needsTwoDollars: dialect.needsTwoDollars,
    emoji: options.emoji ?? dialect.emoji,
    hashtags: options.hashtags ?? dialect.hashtags,
    wikiLinks: options.wikiLinks ?? dialect.wikiLinks,
    prefersReferences: dialect.prefersReferences,
  }
  const own = options.headingIds ? undefined : dialect.slugs
  const slugs =
    own ?? (await slugsFor(options.headingIds ?? (options.edition > 1 || isForeign(options) ? 'github' : 'goo')))
  return { settings, slugs, extensions: dialect.extensions, common: commonExtensions(settings) }
}

const isForeign = ({ dialect }: MarkdownOptions) => dialect !== undefined && dialect !== 'mdbook'

async function render(
  { source, doc, tree }: Reading,
  input: MarkdownInput,
  pipeline: Pipeline,
): Promise<RenderedMarkdown> {
  const { settings, slugs, plugins } = pipeline
  const isCorrected = settings.edition > 1
  if (source.actions.length > 0) unwrapMarkers(tree, new RegExp(`${source.prefix}n\\d+x`, 'g'))
  if (!settings.actions) doc.values = input.values
  let survey = await applyExtensions(tree, doc, settings, pipeline.extensions, pipeline.common)
  const slugOf = (heading: Heading) => slugs.slug(withValues(slugs.read(heading, doc.source), source, input.values))
  headingIds(survey.headings, slugOf, slugs.numbered)
  if (isCorrected) leadToHeadings(doc.wikiLinks, survey.headings, slugs.slug, doc.source)
  if (plugins) {
    tree = await plugins.run(tree, doc, input.path)
    survey = new Survey(tree, doc.source)
    headingIds(survey.headings, slugOf, slugs.numbered)
  }
  for (const extension of pipeline.extensions) extension.finish?.(survey, doc)
  // These come after the plugins, which may have drawn them in their own way.
  if (isCorrected) for (const quote of survey.quotes) alert(quote, doc, settings)
  if ((isCorrected && settings.math !== 'off' && mathFences(survey.code)) || doc.isEdited)
    survey = new Survey(tree, doc.source)
  checkDocument(tree, survey, doc, settings, input.names)
  return finish(tree, survey, doc, settings, !!plugins)
}

function inOriginal(rendered: RenderedMarkdown, { source }: Reading): RenderedMarkdown {
  if (source.text === source.original && source.problems.length === 0) return rendered
  return {
    ...rendered,
    links: rendered.links.map((link) => source.inOriginal(link)),
    unknownKeys: rendered.unknownKeys.map((key) => source.inOriginal(key)),
    problems: [...source.problems, ...rendered.problems.map((problem) => source.inOriginal(problem))],
    actions: source.actions,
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
  const span = { offset: 0, length: 1 }
  return new Refusal('too-complex', span, 'This post is too large to render', 'Split it into several.')
}
