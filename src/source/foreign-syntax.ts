// Other generators' syntax, which Goo would publish as text.

export interface ForeignSyntax {
  offset: number
  length: number
  cause: string
  hint: string
}

type Where = 'post' | 'template'

interface Kind {
  /** Far quicker to look for than the pattern. */
  trigger: string
  pattern: RegExp
  name: string
  instead: Record<Where, string>
}

const PARTIAL = '`{{ partial NAME key="value" }}`'
const ALERT = 'Write a quote that starts with a line such as `> [!NOTE]`, which edition 2 draws as an alert'
const BOX = 'Write the box in HTML'

const KINDS: Kind[] = [
  {
    trigger: '{%',
    pattern: /\{%[-+]?\s*[a-z_]\w*(?:\s[^]{0,500}?)?[-+]?%\}/g,
    name: 'a Liquid, Jinja or Nunjucks tag',
    instead: {
      post: `Set \`markdown.actions: true\` and move it into a partial, for ${PARTIAL}`,
      template: 'Write `{{ loop LIST … }}`, `{{ if KEY … }}` or `{{ partial NAME }}`',
    },
  },
  {
    trigger: '{{',
    pattern: /\{\{[<%]\s*\/?[a-z][^]{0,500}?[>%]\}\}/gi,
    name: 'a Hugo shortcode',
    instead: {
      post: `Write HTML, or set \`markdown.actions: true\` and write ${PARTIAL}`,
      template: `Write ${PARTIAL}`,
    },
  },
  {
    trigger: '{{',
    pattern: /\{\{ ?#(?:include|rustdoc_include|playground|title)\s[^\n}]{1,500}\}\}/g,
    name: "one of mdBook's commands",
    instead: {
      post: 'Give the collection `tree: true`, where `{{#include FILE}}` works, or paste the text in',
      template: 'Write `{{ partial NAME }}`',
    },
  },
  {
    trigger: '!!! ',
    pattern: /!!! (?<=^[ \t>]{0,40}!!! )[a-z][\w-]{0,40}(?: inline(?: end)?)?(?: "[^\n]{0,200}")?[ \t]*$/gim,
    name: 'a MkDocs admonition',
    instead: { post: ALERT, template: BOX },
  },
  {
    trigger: '???',
    pattern: /\?\?\?(?<=^[ \t>]{0,40}\?\?\?)\+? [a-z][\w-]{0,40}(?: "[^\n]{0,200}")?[ \t]*$(?=\n+[ \t>]* {4})/gim,
    name: 'a collapsible MkDocs admonition',
    instead: { post: 'Write `<details>` with a `<summary>`', template: 'Write `<details>` with a `<summary>`' },
  },
  {
    trigger: ':::',
    pattern: /:::(?<=^[ \t>]{0,40}:::):{0,6} ?(?:\{[ .#]{0,2})?[a-z][\w-]{0,40}\}?/gim,
    name: 'a Docusaurus, VitePress or Pandoc block',
    instead: { post: ALERT, template: BOX },
  },
]

/** The first use of each kind. `isShown` says whether the text at an offset is published outside code. */
export function findForeignSyntax(text: string, where: Where, isShown: (offset: number) => boolean): ForeignSyntax[] {
  const found: ForeignSyntax[] = []
  for (const { trigger, pattern, name, instead } of KINDS) {
    if (!text.includes(trigger)) continue
    for (const { 0: written, index: offset } of text.matchAll(pattern)) {
      // A shortcode, `{{% note %}}`, holds what looks like a tag. A post's comments have a warning of their own.
      if (where === 'post' && /^\W+(?:end)?comment\b/.test(written)) continue
      if ((trigger === '{%' && text[offset - 1] === '{') || !isShown(offset)) continue
      const cause = `This is ${name}, which Goo publishes as text`
      const hint = `${instead[where]}. To show it as it is, put it in ${where === 'post' ? 'backticks' : '`<code>`'}.`
      found.push({ offset, length: written.split('\n', 1)[0]!.length, cause, hint })
      break
    }
  }
  return found
}
