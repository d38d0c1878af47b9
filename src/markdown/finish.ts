import type { Root } from 'mdast'
import { highlight } from './extensions/highlight.ts'
import { mermaid } from './extensions/mermaid.ts'
import { linksOfClosedHtml, markdownLinks, placeLinks } from './links.ts'
import { writeMath } from './math/write-math.ts'
import type { Document } from './document.ts'
import { quotable } from './quotable.ts'
import type { Survey } from './survey.ts'
import type { MarkdownOptions, RenderedMarkdown, Settings } from './types.ts'
import { withPlainBlocksWritten } from './write/plain-blocks.ts'

/** Reads off the tree what listings and the link check need, and writes it. */
export async function finish(
  tree: Root,
  survey: Survey,
  doc: Document,
  options: Settings,
  hasPlugins: boolean,
): Promise<RenderedMarkdown> {
  const quoted = await quotable(tree, survey, doc, options.macros)
  const written = markdownLinks(survey, doc).concat(mermaid(tree, survey.code))
  const hasEquationLinks = await writeMath(survey, options, doc)
  highlight(survey.code, options.highlight)
  const html = await writeHtml(tree, survey, options)

  const isPlain = !hasPlugins && !hasEquationLinks && survey.footnotes + survey.extraCells.length === 0
  const raw = isPlain ? linksOfClosedHtml(survey.html, doc.source) : undefined
  const links = raw ? written.concat(raw) : placeLinks(html, written, survey.html, survey.withAttributes, doc)
  const unknownKeys = doc.unknownKeys.sort((a, b) => a.offset - b.offset)
  return { html, links, ...quoted(), words: survey.counter.words, unknownKeys, actions: [], problems: doc.problems }
}

/** remark-html is loaded only once a post needs it. */
async function writeHtml(
  tree: Root,
  { definitions }: Survey,
  { parser, footnotesLabel }: MarkdownOptions,
): Promise<string> {
  const rest = parser === 'fast' ? withPlainBlocksWritten(tree, definitions) : tree
  return typeof rest === 'string' ? rest : (await import('./write/html.ts')).writeHtml(rest, footnotesLabel)
}
