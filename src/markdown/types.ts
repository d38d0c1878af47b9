import type { Pluggable } from 'unified'
import type { Severity } from '../source/diagnostic.ts'

export interface MarkdownOptions {
  /** Edition 1 reads Markdown as the Go program did, and warns where that loses text. */
  edition: number
  /** The tool that the posts were written for. */
  dialect?: 'mdbook' | 'mkdocs' | 'docusaurus' | 'vitepress' | 'gitbook' | 'jekyll' | 'hugo' | 'jupyter'
  /** The `markdown_extensions` of mkdocs.yml, each with its options. Without them, `mkdocs` has the usual set. */
  mkdocsExtensions?: Record<string, Record<string, unknown>>
  containers?: boolean
  /** How math is written. A dialect that has no math reads none, unless the site itself chose this. */
  math: 'mathjax' | 'mathml' | 'off'
  isMathChosen?: boolean
  /** A bundled theme draws only what is marked as math, where a site's own MathJax looks through the whole page. */
  hasBundledTheme?: boolean
  /** The TeX of `markdown.macros`. */
  macros?: string
  /** These four are the dialect's by default. */
  headingIds?: 'goo' | 'github'
  emoji?: boolean
  hashtags?: boolean
  wikiLinks?: boolean
  actions: boolean
  highlight: 'inline' | 'classes'
  footnotesLabel?: string
  /** By kind, the title of a callout that is given none. By default, the kind in English. */
  calloutTitles?: Record<string, string>
  parser: 'fast' | 'remark'
}

/** A remark plugin with its options, and the site's plugin that asked for it. */
export interface RemarkExtension {
  pluggable: Pluggable
  owner: string
}

export interface MarkdownInput {
  /** With `\n` line ends and no front matter. Every offset in the result counts UTF-16 units from its start. */
  text: string
  /** The post's file, for remark plugins. */
  path: string
  /** The HTML to write for each `{{ data post.KEY }}`, by dotted KEY. Without it, every `{{` is text. */
  values?: Map<string, string>
  /** What the post's template can name, such as `global`. Without `actions`, `{{ data NAME }}` earns a warning. */
  names?: string[]
  /** The caller will fill in the result's `actions`. Otherwise they stay as they were written. */
  fillsActions?: boolean
  /** In place of the site's. */
  dialect?: MarkdownOptions['dialect']
}

/** How one post is read: the options, with its dialect's defaults filled in. */
export interface Settings extends MarkdownOptions {
  mathBrackets?: string
  needsTwoDollars?: boolean
  prefersReferences?: boolean
}

export interface Span {
  offset: number
  length: number
}

export interface MarkdownProblem extends Span {
  severity: Severity
  code:
    | 'bad-math'
    | 'too-deep'
    | 'too-complex'
    | 'plugin-message'
    | 'foreign-syntax'
    | 'lost-text'
    | 'stray-placeholder'
    | 'unclosed-action'
    | 'unread-draft'
  cause: string
  hint: string
  /** What was surely meant to stand there. */
  meant?: string
  /** Only the first post with the same cause is told. */
  isOncePerSite?: boolean
  /** The fault is here in the file of macros, and the post only uses it. */
  inMacros?: Span
}

/** Plain data, so that it can cross from a worker thread. */
export interface RenderedMarkdown {
  html: string
  /** Every URL in `html`, raw HTML included, as `scanHtml` would read it, at the source that wrote it. */
  links: (Span & { url: string; tag: string; attribute: string })[]
  /** `text` is plain text. One with math also has `html`: that text, escaped, with the math as the page has it. */
  headings: { level: number; id: string; text: string; html?: string }[]
  /** The plain text before `<!--more-->`, else of the first paragraph that has any. */
  summary: string
  words: number
  /** Each `{{ data post.KEY }}` that `values` lacks. The span covers `post.KEY`. */
  unknownKeys: (Span & { key: string })[]
  /** Each `{{ data … }}` and `{{ partial … }}`, under `actions`. Its marker may be anywhere in the HTML and text above. */
  actions: (Span & { marker: string; template?: string })[]
  problems: MarkdownProblem[]
}

/** Rejects only with a `RemarkPluginError`. A post that is past a limit comes back empty, with that one problem. */
export type RenderMarkdown = (input: MarkdownInput) => Promise<RenderedMarkdown>

/** A remark plugin threw; `cause` is what it threw. `owner` is absent where no one plugin can be told from the rest. */
export class RemarkPluginError extends Error {
  constructor(
    readonly owner: string | undefined,
    cause: unknown,
  ) {
    super('A remark plugin failed', { cause })
  }
}
