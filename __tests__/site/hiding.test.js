import { BLOG, buildSite, post } from '../support/build.js'

const blog = (text, path = 'posts/a.md') => buildSite({ 'site.yaml': BLOG, 'post.tmpl': '{{ content }}', [path]: text })
const warned = async (...args) =>
  (await blog(...args)).diagnostics
    .filter(({ code }) => code === 'unread-draft')
    .map(({ line, column }) => `${line}:${column}`)

test.each([
  'published: false',
  'Published: "no"',
  'pubished: false',
  'publish: false',
  'show: false',
  'unlock_at: 2099-01-01',
  'hidden: true',
  'private: yes',
  'is_draft: true',
  'status: Draft',
  'visibility: private',
  'pubish_at: 2020-01-01',
  'expire_at: 2020-01-01',
  'publishDate: 2099-01-01',
  'published: 2099-01-01',
  'published_at: 2099-01-01',
  'expiryDate: 2020-01-01',
])('the front matter %j earns a warning', async (line) => {
  expect(await warned(post(line))).toEqual(['2:1'])
})

test.each([
  'published: true',
  'published: 2020-01-01',
  'published_at: 2020-01-01',
  'publisher: 2020-01-01',
  'publisher: no',
  'expiryDate: 2099-01-01',
  'hidden: false',
  'drift: 1',
  'hide: [toc]',
  'status: accepted',
  'title: Draft',
  'date: 2099-01-01',
  'comments: false',
  '# draft: true',
])('the front matter %j earns none', async (line) => {
  expect(await warned(post(line))).toEqual([])
})

test.each([
  [post('params:\n  draft: true'), '3:3'],
  ['+++\ntitle = "A"\n# a\n# b\n# c\n# d\n\ndraft = true\n+++\n', '8:1'],
  ['+++\npublishDate = 2099-01-01\n+++\n', '2:1'],
  [`<!--\nA\nlong\nlicence\nin\nlines\n-->\n\n${post('title: A\n\ndraft: yes')}`, '12:1'],
  [`# Title\n\n${post('publish_at: 2099-01-01')}`, '4:1'],
  ['title: A\ndraft: true\n---\nText.', '2:1'],
  ['Title: A\nStatus: draft\n\nText.', '2:1'],
  ['{\n    "title": "A",\n    "draft": true\n}\nText.', '3:6'],
  ['—\ndraft: true\n—\n', '2:1'],
  [post('title: A', 'draft: true\n---'), '4:1'],
  ['<!-- draft: true -->', '1:6'],
])('the misplaced front matter in %j earns one at %s', async (text, place) => {
  expect(await warned(text)).toEqual([place])
})

test.each([
  '{% comment %}A{% endcomment %}',
  '{%- comment -%}\nA\n\n{%- endcomment -%}',
  '{% if false %}A{% endif %}',
  '{::comment}\nA\n{:/comment}',
  '{{< comment >}}A{{< /comment >}}',
  '{{/* A */}}',
  '{/* A */}',
  '{# A #}',
  '%% A %%',
  '%%a private note%%',
  '{{ comment A }}',
])('the comment %j earns one, but not as code', async (comment) => {
  expect(await warned(`Text.\n\n${comment}`)).toEqual(['3:1'])
  expect(await warned(`1. Text.\n\n    ${comment}`)).toEqual(['3:5'])
  const indented = comment.replace(/^/gm, '    ')
  const asCode = [
    `\`${comment.replace(/\n+/g, ' ')}\``,
    `~~~~\n~~~\n${comment}\n~~~~`,
    indented,
    `- \`\`\`\n${indented}\n  \`\`\``,
    `<pre>\n${comment}</pre>`,
  ]
  expect(await warned(`Text.\n\n${asCode.join('\n\n')}`)).toEqual([])
})

test.each([
  'Write this:\n\n```yaml\n---\ndraft: true\n---\n```',
  'Write this:\n\n    ---\n    draft: true\n    ---',
  'Write this:\n\n{{< code-toggle >}}\ndraft = true\n{{< /code-toggle >}}',
  '<div class="mermaid">\n%% a\ngraph TD\n%% b\n</div>',
  '1. Write:\n\n       {% comment %} x {% endcomment %}',
  '# Proposal 12\n\nStatus: Draft',
  '---\ntitle: A\n---\nPrivate: yes',
  'title: A\npublish_at: 2020-01-01\n---',
  '## Heading {#id}\n\nIn R, 7 %% 2 is 1 and 8 %% 2 is 0. <!-- a remark -->',
])('%j earns none', async (text) => {
  expect(await warned(text)).toEqual([])
})

test("a post in Jekyll's _drafts earns one", async () => {
  expect(await warned('Text.', 'posts/_drafts/a.md')).toEqual(['1:1'])
})

test('a slip has a fix, unless the key is there too', async () => {
  const fixes = async (lines) => (await blog(post(lines))).diagnostics.map(({ fix }) => fix)
  expect(await fixes('pubish_at: 2099-01-01')).toEqual([
    { line: 2, column: 1, endLine: 2, endColumn: 10, text: 'publish_at' },
  ])
  expect(await fixes('darft: true\ndraft: false')).toEqual([undefined])
})

test('a comment in an included file or a template earns one there', async () => {
  const comment = '{% comment %}A{% endcomment %}'
  const { found } = await buildSite({
    'site.yaml': 'collections: [{ path: /, posts: docs, tree: true, template: t.html }]',
    't.html': `${comment}{{ content }}`,
    'docs/README.md': `${comment}\n\n{{#include ../part.md}}`,
    'part.md': `Text.\n${comment}`,
  })
  expect(found).toEqual(['docs/README.md:1:1', 'part.md:2:1', 't.html:1:1'].map((at) => `${at} unread-draft`))
})

test('with drafts shown, a page with an include earns none, as any other', async () => {
  const files = {
    'site.yaml': 'collections: [{ path: /, posts: docs, tree: true, template: t.html }]',
    't.html': '{{ content }}',
    'docs/README.md': '{% comment %}A{% endcomment %}\n\n{{#include ../part.md}}',
    'part.md': 'Text.',
  }
  expect((await buildSite(files, { draft: true })).found).toEqual([])
})
