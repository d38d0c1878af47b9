// Other generators' syntax, which Goo would publish as text.

export interface ForeignSyntax {
  offset: number
  length: number
  cause: string
  hint: string
}

interface Kind {
  /** Far quicker to look for than the pattern. */
  trigger: string
  pattern: RegExp
  name: string
  /** What to write instead. A kind is looked for only where it has an answer. */
  post: string
  template?: string
}

const PARTIAL = '`{{ partial NAME key="value" }}`'
const ALERT = 'Write a quote that starts with a line such as `> [!NOTE]`, which edition 2 draws as an alert'
const BOX = 'Write the box in HTML'
const DETAILS = 'Write `<details>` with a `<summary>`'
const INCLUDE = 'Write `{{#include FILE}}`, in a collection with `tree: true`'

/** A kind whose trigger starts a line, and is followed by `rest`. */
function atLineStart(trigger: string, rest: RegExp): Pick<Kind, 'trigger' | 'pattern'> {
  const mark = trigger.replace(/[?[\]{]/g, '\\$&')
  return { trigger, pattern: new RegExp(String.raw`${mark}(?<=^[ \t>]{0,40}${mark})${rest.source}`, 'gim') }
}

const KINDS: Kind[] = [
  {
    trigger: '{%',
    pattern: /(?<!\{)\{%[-+]?\s*(?!(?:end)?(?:hint|raw)\b)[a-z_]\w*(?:\s[^]{0,500}?)?[-+]?%\}/g,
    name: 'a Liquid, Jinja or Nunjucks tag',
    post: `Set \`markdown.actions: true\` and move it into a partial, for ${PARTIAL}`,
    template: 'Write `{{ loop LIST … }}`, `{{ if KEY … }}` or `{{ partial NAME }}`',
  },
  {
    trigger: '{%',
    pattern: /\{%-?\s*raw\s*-?%\}/g,
    name: "Liquid's `raw`",
    post: 'Delete it and its `endraw`: code needs none',
    template: 'Delete it and its `endraw`',
  },
  { trigger: '{%', pattern: /\{%\s*hint\b[^\n%]{0,99}%\}/g, name: 'a GitBook hint', post: ALERT, template: BOX },
  {
    trigger: '{{',
    pattern: /\{\{-?\s*(?:(?:site|page)\.[a-z_][^\n{}]{0,200}|[^\n{}|]{1,200}\|\s*(?:relative|absolute)_url\s*)\}\}/g,
    name: 'a Liquid value',
    post: 'Start an address with `/`, and Goo adds the prefix. Write a value of the front matter as `{{ data post.KEY }}`',
  },
  {
    trigger: '{{',
    pattern: /\{\{[<%]\s*\/?[a-z][^]{0,500}?[>%]\}\}/gi,
    name: 'a Hugo shortcode',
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
    post: ALERT,
    template: BOX,
  },
  {
    ...atLineStart('???', /\+? [a-z][\w-]{0,40}(?: "[^\n]{0,200}")?[ \t]*$(?=\n+[ \t>]* {4})/),
    name: 'a collapsible MkDocs admonition',
    post: DETAILS,
    template: DETAILS,
  },
  {
    ...atLineStart('=== "', /[^\n]{1,200}"[ \t]*$/),
    name: 'a MkDocs tab',
    post: 'Write a heading, and unindent its text',
  },
  { ...atLineStart('--8<--', /(?: "[^\n]{1,200}"|$)/), name: 'a MkDocs snippet', post: INCLUDE },
  {
    ...atLineStart('[TOC]', /[ \t]*$/),
    name: "MkDocs' table of contents",
    post: 'Write `{{ data page.toc }}` in the template',
  },
  {
    ...atLineStart('::: ', /\w{1,99}\.[\w.]{1,200}$/),
    name: 'a mkdocstrings reference',
    post: 'Generate the Markdown before the build',
  },
  {
    ...atLineStart(':::', /:{0,6} ?(?:\{[ .#]{0,2})?[a-z][\w-]{0,40}(?![\w.-])\}?/),
    name: 'a Docusaurus, VitePress or Pandoc block',
    post: ALERT,
    template: BOX,
  },
  {
    trigger: '{',
    pattern:
      /\{(?::(?: ?[.#][a-z]| ?[a-z-]+=|toc\b)|(?<=\]\([^\n()]{1,500}\)\{) ?(?:[.#][a-z]|[a-z-]+=))[^\n{}]{0,200}\}/gi,
    name: 'a kramdown or MkDocs attribute list',
    post: 'Write the element in HTML. A heading takes `{#id .class}`',
  },
]

/** These have a warning of their own. */
const COMMENT = { post: /^\W+(?:end)?comment\b/, template: /^\{%-?\s*(?:end)?comment\s*-?%\}/ }

/** The first use of each kind. `isShown` says whether the text at an offset is published outside code. */
export function findForeignSyntax(
  text: string,
  where: 'post' | 'template',
  isShown: (offset: number) => boolean,
): ForeignSyntax[] {
  const found: ForeignSyntax[] = []
  for (const { trigger, pattern, name, [where]: instead } of KINDS) {
    if (!instead || !text.includes(trigger)) continue
    for (const { 0: written, index: offset } of text.matchAll(pattern)) {
      if (COMMENT[where].test(written) || !isShown(offset)) continue
      const cause = `This is ${name}, which Goo publishes as text`
      const hint = `${instead}. To show it as it is, put it in ${where === 'post' ? 'backticks' : '`<code>`'}.`
      found.push({ offset, length: written.split('\n', 1)[0]!.length, cause, hint })
      break
    }
  }
  return found
}
