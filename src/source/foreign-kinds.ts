// The kinds of other generators' syntax that are looked for.

export interface ForeignKind {
  /** Far quicker to look for than the pattern. */
  trigger: string
  pattern: RegExp
  name: string
  /** What to write instead. A kind is looked for only where it has an answer. */
  post: string
  template?: string
  /** What reads it: these dialects, this extension of MkDocs, `markdown.containers`. */
  dialects?: string[]
  extension?: string
  isContainer?: boolean
  /** Whether to look for it under the site's dialect. */
  isFor?: (dialect?: string) => boolean
}

const PARTIAL = '`{{ partial NAME key="value" }}`'
const ALERT = 'Write a quote that starts with a line such as `> [!NOTE]`, which edition 2 draws as an alert'
const BOX = 'Write the box in HTML'
const DETAILS = 'Write `<details>` with a `<summary>`'
const INCLUDE = 'Write `{{#include FILE}}`, in a collection with `tree: true`'

/** A kind whose trigger starts a line, and is followed by `rest`. */
function atLineStart(trigger: string, rest: RegExp): Pick<ForeignKind, 'trigger' | 'pattern'> {
  const mark = trigger.replace(/[?[\]{]/g, '\\$&')
  return { trigger, pattern: new RegExp(String.raw`${mark}(?<=^[ \t>]{0,40}${mark})${rest.source}`, 'gim') }
}

const mkdocs = (extension: string) => ({ dialects: ['mkdocs'], extension })

export const FOREIGN_KINDS: ForeignKind[] = [
  {
    trigger: '{%',
    pattern:
      /(?<!\{)\{%[-+]?\s*(?!(?:end)?(?:hint|raw|tabs?|code|content-ref|embed)\b)[a-z_]\w*(?:\s[^]{0,500}?)?[-+]?%\}/g,
    name: 'a Liquid, Jinja or Nunjucks tag',
    dialects: ['jekyll'],
    post: `Set \`markdown.actions: true\` and move it into a partial, for ${PARTIAL}`,
    template: 'Write `{{ loop LIST … }}`, `{{ if KEY … }}` or `{{ partial NAME }}`',
  },
  {
    trigger: '{%',
    pattern: /\{%-?\s*raw\s*-?%\}/g,
    name: "Liquid's `raw`",
    dialects: ['jekyll'],
    post: 'Delete it and its `endraw`: code needs none',
    template: 'Delete it and its `endraw`',
  },
  {
    trigger: '{%',
    pattern: /\{%\s*hint\b[^\n%]{0,99}%\}/g,
    name: 'a GitBook hint',
    dialects: ['gitbook'],
    post: ALERT,
    template: BOX,
  },
  {
    trigger: '{{',
    pattern: /\{\{-?\s*(?:(?:site|page)\.[a-z_][^\n{}]{0,200}|[^\n{}|]{1,200}\|\s*(?:relative|absolute)_url\s*)\}\}/g,
    name: 'a Liquid value',
    dialects: ['jekyll'],
    post: 'Start an address with `/`, and Goo adds the prefix. Write a value of the front matter as `{{ data post.KEY }}`',
  },
  {
    trigger: '{{',
    pattern: /\{\{[<%]\s*\/?[a-z][^]{0,500}?[>%]\}\}/gi,
    name: 'a Hugo shortcode',
    dialects: ['hugo'],
    post: `Write HTML, or set \`markdown.actions: true\` and write ${PARTIAL}`,
    template: `Write ${PARTIAL}`,
  },
  {
    trigger: '{{',
    pattern: /\{\{ ?#(?:include|rustdoc_include|playground|title)\s[^\n}]{1,500}\}\}/g,
    name: "one of mdBook's commands",
    post: 'Give the collection `tree: true`, where it works, or paste the text in',
    template: 'Write `{{ partial NAME }}`',
  },
  {
    ...atLineStart('!!! ', /[a-z][\w-]{0,40}(?: inline(?: end)?)?(?: "[^\n]{0,200}")?[ \t]*$/),
    name: 'a MkDocs admonition',
    ...mkdocs('admonition'),
    post: ALERT,
    template: BOX,
  },
  {
    ...atLineStart('???', /\+? [a-z][\w-]{0,40}(?: "[^\n]{0,200}")?[ \t]*$(?=\n+[ \t>]* {4})/),
    name: 'a collapsible MkDocs admonition',
    ...mkdocs('pymdownx.details'),
    post: DETAILS,
    template: DETAILS,
  },
  {
    ...atLineStart('=== "', /[^\n]{1,200}"[ \t]*$/),
    name: 'a MkDocs tab',
    ...mkdocs('pymdownx.tabbed'),
    post: 'Write a heading, and unindent its text',
  },
  {
    ...atLineStart('--8<--', /(?: "[^\n]{1,200}"|$)/),
    name: 'a MkDocs snippet',
    ...mkdocs('pymdownx.snippets'),
    post: INCLUDE,
  },
  {
    ...atLineStart('[TOC]', /[ \t]*$/),
    name: "MkDocs' table of contents",
    dialects: ['mkdocs'],
    post: 'Write `{{ data page.toc }}` in the template',
  },
  {
    ...atLineStart('::: ', /\w{1,99}\.[\w.]{1,200}$/),
    name: 'a mkdocstrings reference',
    isFor: (dialect) => dialect !== 'mkdocs',
    post: 'Generate the Markdown before the build',
  },
  {
    ...atLineStart(':::', /:{0,6} ?(?:\{[ .#]{0,2})?[a-z][\w-]{0,40}(?![\w.-])\}?/),
    name: 'a Docusaurus, VitePress or Pandoc block',
    dialects: ['docusaurus', 'vitepress'],
    isContainer: true,
    isFor: (dialect) => dialect !== 'mkdocs',
    post: ALERT,
    template: BOX,
  },
  {
    trigger: '{',
    pattern:
      /\{(?::(?: ?[.#][a-z]| ?[a-z-]+=|toc\b)|(?<=\]\([^\n()]{1,500}\)\{) ?(?:[.#][a-z]|[a-z-]+=))[^\n{}]{0,200}\}/gi,
    name: 'a kramdown or MkDocs attribute list',
    dialects: ['jekyll', 'mkdocs'],
    extension: 'attr_list',
    isContainer: true,
    post: 'Write the element in HTML. A heading takes `{#id .class}`',
  },
  {
    trigger: '{%',
    pattern: /\{%\s*(?:tabs?|code|content-ref|embed)(?![\w-])[^\n]{0,500}?%\}/g,
    name: 'a GitBook block',
    dialects: ['gitbook'],
    post: 'Write it as Markdown or HTML',
    template: BOX,
  },
  {
    ...atLineStart(':::', / ?[a-z_][\w.:-]{0,200}/),
    name: 'a reference for a plugin such as mkdocstrings to write',
    isFor: (dialect) => dialect === 'mkdocs',
    post: 'Generate the Markdown before the build',
  },
  {
    ...atLineStart(
      '///',
      /\/{0,6} ?(?:note|tip|info|hint|warning|caution|danger|important|check|admonition|details|tab|caption|html|define)[ \t]{0,9}(?:\|[^\n]{0,200})?$/,
    ),
    name: 'a MkDocs block',
    ...mkdocs('pymdownx.blocks.NAME'),
    post: ALERT,
  },
  {
    ...atLineStart('{', /(?:\* [^\s*][^\n]{0,300} \*|!\+?>? ?[^\s!]{1,300}\.\w{1,9}[^\n]{0,200}!)\}[ \t]*$/),
    name: "a MkDocs plugin's include",
    post: 'Write `--8<-- "FILE"` within a code fence, which `markdown.dialect: mkdocs` reads',
  },
  {
    ...atLineStart('<<< ', /[@.\w][^\s]{0,300}\.\w/),
    name: 'a VitePress snippet',
    dialects: ['vitepress'],
    post: INCLUDE,
  },
  {
    trigger: ' markdown',
    pattern:
      /<[a-z][a-z\d]{0,20}(?: (?:[^<>"\n]|"[^"<>\n]{0,300}"){0,300}?)? markdown(?:=(["']?)(?:1|block|span)\1)?(?=[ >])/gi,
    name: 'HTML that asks for the Markdown in it to be read',
    dialects: ['mkdocs'],
    extension: 'md_in_html',
    post: 'Delete `markdown`, and put blank lines around the Markdown in the element',
  },
  {
    trigger: '][',
    // The label is a dotted name, or the text before it is code.
    pattern: /\]\[(?:(?<=`\]\[)[\w.-]{0,300}|(?<!\w\[\w{1,40}\]\[)[a-z_][\w-]{0,99}\.[\w.-]{1,300})\]/gi,
    name: 'a cross-reference for a plugin such as autorefs to link',
    isFor: (dialect) => dialect === 'mkdocs',
    post: 'Write the address in parentheses, or define the label as `[label]: ADDRESS`',
  },
]
