import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import remarkHtml from 'remark-html'
import type { MarkdownOptions, RemarkExtension, RenderMarkdown } from './types.ts'

export function createMarkdown(_options: MarkdownOptions, extensions: RemarkExtension[] = []): RenderMarkdown {
  const pluggables = extensions.map(({ pluggable }) => pluggable)
  const processor = remark().use(remarkGfm).use(pluggables).use(remarkHtml, { sanitize: false })
  return async ({ text }) => {
    const html = String(await processor.process(text))
    return { html, links: [], headings: [], summary: '', words: 0, unknownKeys: [], problems: [] }
  }
}
