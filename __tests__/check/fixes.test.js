import { BLOG, HOME, buildSite, post } from '../support/build.js'

const SITE = {
  'site.yaml': `edition: 2\nstatic_src: s\nglobal: { d: d.yaml }\n${HOME}${BLOG}`,
  'home.tmpl': '',
  'post.tmpl': '{{ content }}',
  'd.yaml': 'l: []',
  'posts/publishing.md': post('aliases: [/old]', '# Next steps\n\n## Step 1\n\n## Größe'),
  'posts/from.md': '',
  'posts/deep/er.md': '',
  'posts/my notes.md': '',
  'posts/überblick.md': '',
  'posts/cart.md': '',
  'posts/card.md': '',
  'posts/homework1.md': '',
  'posts/solutions.md': post('draft: true'),
  'posts/solution-set.md': '',
  'posts/exams.md': '',
  'posts/exam.md': post('publish_at: 2099-01-01'),
  's/img/Map.png': '',
  's/guide/index.html': '',
}

function applied(text, diagnostics) {
  const offsetOf = (line, column) => text.split('\n', line - 1).join('\n').length + (line > 1 ? column : column - 1)
  return diagnostics.reduceRight(
    (rest, { fix }) =>
      fix
        ? rest.slice(0, offsetOf(fix.line, fix.column)) + fix.text + rest.slice(offsetOf(fix.endLine, fix.endColumn))
        : rest,
    text,
  )
}

/** `file` holds `typed`; its fixes must make that `wanted`, which must leave nothing to report. */
async function expectFix(file, typed, wanted, files = {}) {
  const { diagnostics } = await buildSite({ ...SITE, ...files, [file]: typed })
  expect(
    applied(
      typed,
      diagnostics.filter((each) => each.file === file),
    ),
  ).toBe(wanted)
  expect((await buildSite({ ...SITE, ...files, [file]: wanted })).messages).toEqual([])
}

async function expectNoFix(files) {
  const { diagnostics, messages } = await buildSite({ ...SITE, ...files })
  expect(diagnostics.map(({ fix }) => fix)).toEqual([undefined])
  return messages[0]
}

describe('a link', () => {
  test.each([
    ['[publishng.md](publishng.md)', '[publishng.md](publishing.md)'],
    ['😀 [a](./publishng.md?x=1#next-steps "T")', '😀 [a](./publishing.md?x=1#next-steps "T")'],
    ['[a](publishng.md#next-stps)', '[a](publishing.md#next-steps)'],
    ['[a](publishing.md#Next-Steps)', '[a](publishing.md#next-steps)'],
    ['[a](publishing.md#grße)', '[a](publishing.md#größe)'],
    ['[a](/old#next-stps)', '[a](/old#next-steps)'],
    ['[a](/posts/publishng.md)', '[a](/posts/publishing.md)'],
    ['[a](Publishing.MD)', '[a](publishing.md)'],
    ['[a](publishng)', '[a](publishing)'],
    ['[a](../blog/publishng.html)', '[a](../blog/publishing.html)'],
    ['[a](/blgo/publishing)', '[a](/blog/publishing)'],
    ['[a](dep/er.md)', '[a](deep/er.md)'],
    ['[a](/giude/) [b](/giude)', '[a](/guide/) [b](/guide)'],
    ['![a](/img/map.png)', '![a](/img/Map.png)'],
    ['![a](img/Map.png)', '![a](../img/Map.png)'],
    ['![a](/img/Map.jpg)', '![a](/img/Map.png)'],
    ['[a](my%20ntes.md) [b](<my ntes.md>)', '[a](my%20notes.md) [b](<my notes.md>)'],
    ['[a](überblik.md) [b](%C3%BCberblik.md)', '[a](überblick.md) [b](%C3%BCberblick.md)'],
    ['[[publishng|publishng]] [[mynotes]]', '[[publishing|publishng]] [[my notes]]'],
    ['[a][r] [b][r]\n\n[r]: publishng.md', '[a][r] [b][r]\n\n[r]: publishing.md'],
    ['> <p>\n> <a href="publishng.html?a&amp;b">', '> <p>\n> <a href="publishing.html?a&amp;b">'],
    ['[a](example.com/a#b) [b](www.example.de)', '[a](https://example.com/a#b) [b](https://www.example.de)'],
    ['[a](https//example.com) [b](me@example.com)', '[a](https://example.com) [b](mailto:me@example.com)'],
  ])('%j in a post becomes %j', (typed, wanted) =>
    expectFix('posts/from.md', post('a: 1', typed), post('a: 1', wanted)),
  )

  test('in edition 1, where a link to a Markdown file leads nowhere, is to the page', () =>
    expectFix('posts/from.md', '[a](publishng.md) [b](deep/er.md)', '[a](publishing.html) [b](deep/er.html)', {
      'site.yaml': BLOG,
    }))

  test('keeps a prefix that its author wrote', () =>
    expectFix('home.tmpl', '<a href="/r/blog/publishng">', '<a href="/r/blog/publishing">', {
      'site.yaml': `url: /r\n${SITE['site.yaml']}`,
    }))

  test("is mended in a template's part of it", () =>
    expectFix(
      'home.tmpl',
      '{{ loop global.d <a href="/blgo/${.}.html"> }}',
      '{{ loop global.d <a href="/blog/${.}.html"> }}',
      { 'd.yaml': '[from, publishing]' },
    ))

  test.each([
    ['${.}', '- /blog/from\n- "/blog/publishng"', '- /blog/from\n- "/blog/publishing"'],
    ['/blog/${.}.html', '[form, publishng]', '[from, publishing]'],
  ])('is mended in the data of %s', (url, typed, wanted) =>
    expectFix('d.yaml', typed, wanted, { 'home.tmpl': `{{ loop global.d <a href="${url}"> }}` }),
  )

  test.each([
    'carx.md',
    'carx',
    'homework2.md',
    'publishing.md#last-steps',
    'publishers.md',
    'publishing.md#step-2',
    'nothing-like-it.md',
    '/img/Map.pdf',
  ])('%s has no one correction', (url) => expectNoFix({ 'posts/from.md': `[a](${url})` }))

  test.each(['solutons.md', 'solutons.html', 'Solutions', 'examz.md', 'examz'])(
    '%s, which is near a hidden post, has none and does not name it',
    async (url) => {
      expect(await expectNoFix({ 'posts/from.md': `[a](${url})` })).not.toMatch(/solutions|exam\b/)
    },
  )

  test('has none where the same text makes a link that works', async () => {
    await expectNoFix({ 'post.tmpl': '<a href="../img/Map.png">' })
    await expectNoFix({
      'd.yaml': '[form]',
      's/form.png': '',
      'home.tmpl': '{{ loop global.d <a href="/blog/${.}"><img src="/${.}.png"> }}',
    })
  })
})

describe.each(['files', 'folders'])('a link in a tree, with `urls: %s`', (urls) => {
  const TREE = {
    'site.yaml': `edition: 2\nurl: /r\nrepository: { url: 'https://x.test/a/b' }\nurls: ${urls}\ncollections: [{ path: /, posts: posts, tree: true, template: post.tmpl }]`,
    'posts/guide/README.md': '# Guide\n\n## Install',
    'posts/guide/install.md': '# Install\n\n## Install it',
    'posts/img/unused.png': '',
    'posts/answers.pdf': '',
    'posts/solutions.md': post('draft: true', '[a](answers.pdf)'),
    'posts/hw/index.md': post('draft: true'),
    'posts/hw/marks.pdf': '',
  }

  test.each([
    ['[a](publishng.md)', '[a](publishing.md)'],
    ['[a](publishng.html) [b](publishng)', '[a](publishing.html) [b](publishing)'],
    ['[a](guide/readme.md) [b](giude/)', '[a](guide/README.md) [b](guide/)'],
    ['[a](guide/indxe.html) [b](indxe.html)', '[a](guide/index.html) [b](index.html)'],
    ['[a](/guide/instal.md)', '[a](/guide/install.md)'],
    ['[a](guide/install.md#instal)', '[a](guide/install.md#install)'],
    ['![a](img/Unused.png)', '![a](img/unused.png)'],
    ['![a](img/unsued.png)', '![a](img/unused.png)'],
    ['[a](../publishing.md)', '[a](publishing.md)'],
  ])('%j becomes %j', (typed, wanted) => expectFix('posts/from.md', typed, wanted, TREE))

  test.each(['../guides/index.html', '../other/publishing.html', '../publishng.html', 'other/publishing.md'])(
    '%s, which is more likely for another site, has no fix',
    (url) => expectNoFix({ ...TREE, 'posts/from.md': `[a](${url})` }),
  )

  test('a link to a file of the repository is not led to its namesake', async () => {
    const files = { 'site.yaml': TREE['site.yaml'].replace(/repository.*/, ''), 'publishing.md': '' }
    expect(await expectNoFix({ ...TREE, ...files, 'posts/from.md': '[a](../publishing.md)' })).toContain('`repository`')
  })

  test('a broken anchor is quoted as it was typed', async () => {
    expect(await expectNoFix({ ...TREE, 'posts/from.md': '[a](guide/README.md#x)' })).toContain('`guide/README.md#x`')
  })

  test.each([
    ['a link', { 'posts/from.md': '[a](handout.pdf)', 'posts/handouts.pdf': '' }],
    ['an include', { 'posts/from.md': '{{#include hw/mark.pdf}}' }],
    ['SUMMARY.md', { 'posts/SUMMARY.md': '- [A](from.md)\n- [B](solution-sets.md)' }],
  ])('no fix of %s publishes a file that is not published', (_, files) => expectNoFix({ ...TREE, ...files }))

  test.each(['answrs.pdf', 'hw/mraks.pdf'])("%s is not led to a hidden post's file", async (url) => {
    expect(await expectNoFix({ ...TREE, 'posts/from.md': `[a](${url})` })).not.toMatch(/answers|marks/)
  })
})

describe('a script from polyfill.io', () => {
  const tag = '<script defer\n src="https://polyfill.io/v3/polyfill.min.js?features=es6&amp;a"></script>'

  test.each([
    ['home.tmpl', `<head>\n  ${tag}\n</head>`, '<head>\n</head>'],
    ['home.tmpl', `<script>a</script>${tag}<p>`, '<script>a</script><p>'],
    ['posts/from.md', `A\n\n${tag}\n`, 'A\n\n'],
    ['s/a.html', tag, ''],
  ])('is removed from %s', (file, typed, wanted) => expectFix(file, typed, wanted))
})

describe('a setting', () => {
  const withSettings = (text) => `${text}\n${SITE['site.yaml']}`

  test.each([
    ['sitemp: true', 'sitemap: true'],
    ['"Name": A', '"name": A'],
    ['markdown: { mth: mathml }', 'markdown: { math: mathml }'],
    ["markdown: { math: 'mathlm' }", "markdown: { math: 'mathml' }"],
    ['sitemap: ture', 'sitemap: true'],
    ['assets: { minify: htlm }', 'assets: { minify: html }'],
    ['assets: { minify: [css, htlm] }', 'assets: { minify: [css, html] }'],
    ['timezone: Europe/Lisbn', 'timezone: Europe/Lisbon'],
    ['drafts: false', 'draft: false'],
  ])('%j becomes %j', (typed, wanted) => expectFix('site.yaml', withSettings(typed), withSettings(wanted)))

  test.each(['drafts: true', 'draft: ture', 'name: A\nnmae: B', 'diagnostics: { unread-draft: of }', 'escape: of'])(
    '%j has no fix',
    (typed) => expectNoFix({ 'site.yaml': withSettings(typed) }),
  )
})

test.each([
  ['lab-b', 'lab-a'],
  ['chapter-two', 'chapter-ten'],
  ['minutes-mar', 'minutes-may'],
  ['section-tue', 'section-thu'],
  ['part-ii', 'part-i'],
  ['uninstall', 'install'],
  ['decode', 'encode'],
  ['async', 'sync'],
])('a link to %s is not led to %s, which is another page', (typed, name) =>
  expectNoFix({ 'posts/from.md': `[a](${typed}.md)`, [`posts/${name}.md`]: '' }),
)

test.each([
  ['{{ comment a }} {{ coment Secret }} `{{ coment b }}`', '{{ comment a }} {{ comment Secret }} `{{ coment b }}`'],
  ['{{ Comment Secret }} {{ content of it }}', '{{ comment Secret }} {{ content of it }}'],
  ['{{ dta site.language }} {{ date }}', '{{ data site.language }} {{ date }}'],
])("a post's mistyped action %j is corrected", (typed, wanted) =>
  expectFix('posts/from.md', typed, wanted, { 'site.yaml': `${SITE['site.yaml']}markdown: { actions: true }` }),
)

describe("an include's anchor", () => {
  const book = (typed, name) => ({
    'site.yaml': SITE['site.yaml'].replace('posts: posts', 'posts: posts, tree: true'),
    'posts/from.md': `{{#include ../a.rs:${typed}}}`,
    'a.rs': `// ANCHOR: ${name}\nlet a\n// ANCHOR_END: ${name}\n`,
  })

  test.each([
    ['exercise2', 'exercise1'],
    ['exercise', 'exercise0'],
    ['exercise_b', 'exercise_a'],
    ['exerciseQ', 'exerciseA'],
    ['exercise1b', 'exercise1a'],
    ['exerciseb', 'exercisea'],
    ['exercise-b', 'exercise'],
    ['exercise_two', 'exercise_one'],
  ])('%s is not changed to %s, the next of a series', async (typed, name) => {
    const { diagnostics } = await buildSite({ ...SITE, ...book(typed, name) })
    const { hint, fix } = diagnostics.find(({ code }) => code === 'bad-include')
    expect([hint, fix]).toEqual([expect.stringContaining(name), undefined])
  })

  test('is corrected where it is mistyped', async () => {
    const { diagnostics } = await buildSite({ ...SITE, ...book('exrecise1', 'exercise1') })
    expect(diagnostics.find(({ code }) => code === 'bad-include').fix.text).toBe('exercise1')
  })
})

test.each(['[licence](LICENSE.md)', '[more](#instal)'])(
  "an included file's %s, which works there, has no fix",
  async (link) => {
    const { diagnostics } = await buildSite({
      'site.yaml': 'edition: 2\ncollections: [{ title: A, path: /, posts: docs, tree: true, template: a.tmpl }]',
      'a.tmpl': '{{ content }}',
      'docs/index.md': '## Install\n\n{{#include ../README.md:1}}',
      'docs/licenses.md': '',
      'README.md': `${link}\n\n## Instal`,
      'LICENSE.md': '',
    })
    expect(diagnostics.map(({ file, fix }) => [file, fix])).toEqual([['README.md', undefined]])
  },
)
