import type { Root } from 'mdast'
import { extendProse } from './extend.ts'
import { headingIds, idOf, slugFor, type Slug } from './extensions/heading-ids.ts'
import { highlight } from './extensions/highlight.ts'
import { math } from './extensions/math.ts'
import { mermaid } from './extensions/mermaid.ts'
import { checkShape } from './limits.ts'
import { markdownLinks, placeLinks } from './links.ts'
import { parserFor, type Parse } from './parse/parser.ts'
import { oneLine, plainText, summaryOf } from './plain-text.ts'
import type { RemarkPlugins } from './plugins.ts'
import { Post, Refusal } from './post.ts'
import { Survey } from './survey.ts'
import type { MarkdownInput, MarkdownOptions, RemarkExtension, RenderedMarkdown, RenderMarkdown } from './types.ts'
import { writeHtml } from './write/html.ts'
import { withPlainBlocksWritten } from './write/plain-blocks.ts'

interface Pipeline {
  options: MarkdownOptions
  parse: Parse
  slug: Slug
  plugins?: RemarkPlugins
}

/** Nothing is loaded, and no plugin attached, until the first post is rendered. */
export function createMarkdown(options: MarkdownOptions, extensions: RemarkExtension[] = []): RenderMarkdown {
  let loading: Promise<Pipeline> | undefined
  return async (input) => {
    const pipeline = await (loading ??= loadPipeline(options, extensions))
    try {
      return await render(input, pipeline)
    } catch (error) {
      const { problem } = refusalFor(error)
      return {
        html: '',
        links: [],
        headings: [],
        summary: '',
        words: 0,
        unknownKeys: [],
        actions: [],
        problems: [problem],
      }
    }
  }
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
  return { options, parse, slug: await slugFor(options.headingIds), plugins }
}

async function render({ text, path, values }: MarkdownInput, pipeline: Pipeline): Promise<RenderedMarkdown> {
  const { parse, slug, plugins } = pipeline
  const post = new Post(text)
  checkShape(post)
  let tree = await parse(post, path)
  let survey = new Survey(tree, text)
  await extendProse(survey, post, values)
  headingIds(survey.headings, slug, text)
  if (plugins) tree = await plugins.run(tree, post, path)
  if (plugins || survey.prose.length > 0 || text.includes('{{')) survey = new Survey(tree, text)
  if (plugins) headingIds(survey.headings, slug, text)
  return finish(tree, survey, post, pipeline)
}

/** Reads off the tree what listings and the link check need, and then writes it. */
async function finish(tree: Root, survey: Survey, post: Post, pipeline: Pipeline): Promise<RenderedMarkdown> {
  const headings = survey.headings.map((node) => ({
    level: node.depth,
    id: idOf(node),
    text: oneLine(plainText(node)),
  }))
  const summary = summaryOf(tree, survey.html)
  const written = markdownLinks(survey, post).concat(mermaid(tree, survey.code))
  if (survey.math.length > 0) await math(survey.math, pipeline.options.math, post)
  highlight(survey.code)
  const html = writeHtml(pipeline.options.parser === 'fast' ? withPlainBlocksWritten(tree, survey.definitions) : tree)
  const mayDiffer = pipeline.plugins || survey.footnotes > 0 || survey.html.length > 0
  const links = mayDiffer ? placeLinks(html, written, survey.html, survey.withAttributes, post) : written
  const unknownKeys = post.unknownKeys.sort((a, b) => a.offset - b.offset)
  return { html, links, headings, summary, words: survey.words, unknownKeys, actions: [], problems: post.problems }
}
