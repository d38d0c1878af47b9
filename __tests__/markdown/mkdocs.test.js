import { buildSite } from '../support/build.js'
import { html, render, written } from './render.js'

const usual = {
  dialect: 'mkdocs',
  edition: 2,
  highlight: 'classes',
  headingIds: undefined,
  emoji: undefined,
  wikiLinks: undefined,
}
const only = (extensions) => ({ ...usual, mkdocsExtensions: extensions })
const brief = async (text, options = usual) =>
  (await html(text, options)).replace(/\n+(?=<)|markdown-alert[ -]|goo-| tabindex="0"/g, '')
const box = (kind, title, body) => `<div class="${kind}"><p class="title">${title}</p>${body}</div>`
const tab = (name, body, more = '') => `<div class="tab"${more}><p class="tab-label">${name}</p>${body}</div>`
const code = (text) => `<pre><code>${text}</code></pre>`

test.each([
  ['!!! note\n    a\nb', `${box('note', 'Note', '<p>a</p>')}<p>b</p>`],
  ['!!! tip inline "A *b*"\n\n\ta\n\n\t\tb', box('tip inline', 'A <em>b</em>', `<p>a</p>${code('b')}`)],
  ['!!! error ""\n    a', '<div class="danger"><p>a</p></div>'],
  ['???+ "T"\n    a', '<details class="details" open><summary class="title">T</summary><p>a</p></details>'],
  [
    '1. a\n\n    !!! note\n        b\n2. c',
    `<ol><li><p>a</p>${box('note', 'Note', '<p>b</p>')}</li><li><p>c</p></li></ol>`,
  ],
  ['> !!! note\n>     a', `<blockquote>${box('note', 'Note', '<p>a</p>')}</blockquote>`],
  ['T\n:   !!! note\n\n        a', `<dl><dt>T</dt><dd>${box('note', 'Note', '<p>a</p>')}</dd></dl>`],
  ['!!! note\n    ```\n    \ta\n    !!! b\n    ```', box('note', 'Note', code('\ta\n!!! b'))],
  ['!!! note\n    ```\n    a\n\n!!! tip', box('note', 'Note', code('a')) + box('tip', 'Tip', '')],
  [
    '=== "A"\n    !!! note\n        a\n===+ "B"\n    b\n\n===! "C"',
    `<div class="tabs">${tab('A', box('note', 'Note', '<p>a</p>'))}${tab('B', '<p>b</p>', ' data-default=""')}</div>` +
      `<div class="tabs">${tab('C', '')}</div>`,
  ],
  ['//// tab | A\n/// tip\na\n///\n////', `<div class="tabs">${tab('A', box('tip', 'Tip', '<p>a</p>'))}</div>`],
  ['/// admonition | T\n    type: warning\n\na\n///', box('warning', 'T', '<p>a</p>')],
  ['![](a)\n/// caption\nb\n///', '<figure><p><img src="a" alt=""></p><figcaption><p>b</p></figcaption></figure>'],
  ['/// html | div.a[lang="de"]\nb\n///', '<div class="a" lang="de"><p>b</p></div>'],
  ['/// define\nA\n\n- b\n///', '<dl><dt>A</dt><dd><p>b</p></dd></dl>'],
  ['<div class="a" markdown>\n*b*\n</div>\n*c*', '<div class="a"><p><em>b</em></p></div><p><em>c</em></p>'],
  ['<p markdown="1">*a*</p>', '<p><span><em>a</em></span></p>'],
  [
    '[TOC]\n\n# a\n## b',
    '<nav class="toc"><ul><li><a href="#a">a</a><ul><li><a href="#b">b</a></li></ul></li></ul></nav><h1 id="a">a</h1><h2 id="b">b</h2>',
  ],
  ['A W3C `W3C` W3Cs\n*[W3C]: "Web"', '<p>A <abbr title="&quot;Web&quot;">W3C</abbr> <code>W3C</code> W3Cs</p>'],
  ['++ctrl+"<"++ C++', '<p><span class="keys"><kbd>Ctrl</kbd><span>+</span><kbd>&lt;</kbd></span> C++</p>'],
  ['==a *b*== ^^c^^ x^2^ a == b == c', '<p><mark>a <em>b</em></mark> <ins>c</ins> x<sup>2</sup> a == b == c</p>'],
  ['H~2~O ~~a~~ ~b c~', '<p>H<sub>2</sub>O <del>a</del> <span>~b c~</span></p>'],
  [
    '`#!py if a<b`',
    '<p><code class="language-py"><span class="token keyword">if</span> a<span class="token operator">&lt;</span>b</code></p>',
  ],
  ['`#!none a`', '<p><code class="language-none">a</code></p>'],
  ['## a ## {: #b }\n## C# {#c}', '<h2 id="b">a</h2><h2 id="c">C#</h2>'],
  ['!!! note\n    <!-- a --> *b*', box('note', 'Note', '<!-- a --><p><em>b</em></p>')],
  [
    ':material-check:{ .a } b :octicons-gear-16:',
    '<p><span class="twemoji a">✓</span> b <span class="twemoji"></span></p>',
  ],
  [':man_raising_hand: :no_such:', '<p>🙋‍♂️ :no_such:</p>'],
  ['#tag [[a]]', '<h1 id="tag-a">tag [[a]]</h1>'],
])('the usual set reads %j', async (text, expected) => expect(await brief(text)).toBe(expected))

test.each([
  ['a\n    ```\n    b\n    ```', `<p>a</p>${code('b')}`],
  ['- a\n\n      b', '<ul><li><p>a</p><p>b</p></li></ul>'],
  ['<div>\n\n    <b>a</b>\n\n</div>\n\n    b', `<div>\n    <b>a</b></div>${code('b')}`],
  ['<img src="a">\n## b', '<img src="a"><h2 id="b">b</h2>'],
  [
    'a|b\n-|-\n`c|d`|e',
    '<table><thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td><code>c|d</code></td><td>e</td></tr></tbody></table>',
  ],
  ['[a](b c.md) `[a](b c.md)`', '<p><a href="b%20c.md">a</a> <code>[a](b c.md)</code></p>'],
  ['[aa]\n[b]\n[b]: c', '<p><a href="c">aa</a></p>'],
  ['<!-- a\nb --> <!-- c --> *d*', '<!-- a\nb --> <!-- c --><p><em>d</em></p>'],
  ['    <!-- a --> b', code('&lt;!-- a --> b')],
  ['<div>a</div> *b*', '<div>a</div><p><em>b</em></p>'],
  ['a\nb\n---\nc\n---', '<p>a\nb</p><hr><h2 id="c">c</h2>'],
  ['##1. a\n##\u00a0b\n#12', '<h2 id="1-a">1. a</h2><h2 id="b">b</h2><p>#12</p>'],
  ['**注意：**这 **a: **b ** c **', '<p><strong>注意：</strong>这 <strong>a: </strong>b ** c **</p>'],
  ['```\n<p>\na\n<b>\n\n    c\n```', code('&lt;p>\na\n&lt;b>\n\n    c')],
  ['- a\n\n        b\n\n          c', `<ul><li><p>a</p>${code('b\n\n  c')}</li></ul>`],
  ['<style>\n\n#a {}\n</style>', '<style>\n\n#a {}</style>'],
])('as Python-Markdown does, with no extension it reads %j', async (text, expected) => {
  expect(await brief(text, only({}))).toBe(expected)
})

test('`<div markdown>` is warned of only without its extension', async () => {
  const codes = async (options) => (await render('<div markdown>\na\n</div>', options)).problems.map(({ code }) => code)
  expect([await codes(usual), await codes(only({}))]).toEqual([[], ['foreign-syntax']])
})

test('only what is listed is on', async () => {
  const text = '!!! note\n\n==a== ++b++ $c$ :joy: (c)'
  expect(await brief(text, only({}))).toBe('<p>!!! note</p><p>==a== ++b++ $c$ :joy: (c)</p>')
  const listed = only({ 'markdown.extensions.admonition': {}, 'pymdownx.emoji': {}, 'pymdownx.smartsymbols': {} })
  expect(await brief(text, listed)).toBe(`${box('note', 'Note', '')}<p>==a== ++b++ $c$ 😂 ©</p>`)
})

test.each([
  [{ smarty: {} }, `"*a*" it's '80s 'b' -- c---d... \\"`, '<p>“<em>a</em>” it’s ’80s ‘b’ – c—d… "</p>'],
  [
    { smarty: {} },
    '`"--"` <http://a.b/c--d>',
    '<p><code>"--"</code> <a href="http://a.b/c--d">http://a.b/c--d</a></p>',
  ],
  [{ smarty: { smart_quotes: false } }, '"a" --', '<p>"a" –</p>'],
  [{ 'pymdownx.striphtml': {} }, '<!-- a -->\n\nb<!-- c --> `<!-- d -->`', '<p>b <code>&lt;!-- d --></code></p>'],
  [{ 'pymdownx.betterem': {} }, '**a, **b', '<p>**a, **b</p>'],
])('with %j it reads %j', async (extensions, text, expected) => {
  expect(await brief(text, only(extensions))).toBe(expected)
})

test('captions are numbered by their kind', async () => {
  const blocks = ['figure-caption', 'table-caption', 'figure-caption | 5', 'figure-caption']
  const text = await brief(blocks.map((name) => `a\n/// ${name}\n==b==\n///\n`).join('\n'))
  expect(text.match(/\w+ \d\.(?=<\/span> <mark>b)/g)).toEqual(['Figure 1.', 'Table 1.', 'Figure 5.', 'Figure 6.'])
})

test('an icon is no part of an id', async () => {
  const options = only({ toc: { slugify: 'pymdownx.slugs.slugify' } })
  expect((await render('# A :material-heart:', options)).headings[0].id).toBe('a')
})

test("heading ids are Python-Markdown's, or those of the `slugify` that is named", async () => {
  const text = '# Café -- `a.b` & c_d\n# A\n# A\n# 中文\n# 中文'
  const ids = async (options) => (await render(text, options)).headings.map(({ id }) => id)
  expect(await ids(usual)).toEqual(['cafe-ab-c_d', 'a', 'a_1', '_1', '_2'])
  expect(await ids(only({ toc: { slugify: 'pymdownx.slugs.slugify' } }))).toEqual([
    'café----ab--c_d',
    'a',
    'a_1',
    '中文',
    '中文_1',
  ])
})

test("a plugin's cross-references are warned of once", async () => {
  const text = 'x[i][j.k] [d][p.d] [`A`][p.A], [b c][p.b]\n\n[p.d]: d'
  expect((await render(text, usual)).problems.map((each) => written(text, each))).toEqual(['][p.A]'])
})

describe('in a site', () => {
  const build = (files) =>
    buildSite(
      {
        'site.yaml': 'markdown: { dialect: mkdocs }\ncollections: [{ path: /, template: t.tmpl, posts: docs }]',
        't.tmpl': '{{ content }}',
        ...files,
      },
      { safe: true },
    )
  const source = 'one\n# --8<-- [start:s]\ntwo\n# --8<-- [end:s]\nthree\n'

  test.each([
    ['--8<-- "a.txt"', 'one\ntwo\nthree'],
    ['--8<-- "a.txt:s"', 'two'],
    ["--8<-- 'a.txt:1:1,-1'", 'one\nthree'],
    ['--8<--\na.txt::1\n; b.txt\na.txt:s\n--8<--', 'one\n\ntwo'],
    [';--8<-- "a.txt"', '--8&lt;-- "a.txt"'],
  ])('a snippet %j is filled in, within a tab too', async (snippet, lines) => {
    const page = `=== "T"\n${`\`\`\`\n${snippet}\n\`\`\``.replace(/^/gm, '    ')}`
    const { found, out } = await build({ 'docs/a.md': page, 'a.txt': source })
    expect([found, /<code>([^]*)\n<\/code>/.exec(out['a.html'])[1]]).toEqual([[], lines])
  })

  test.each([
    ['../outside.txt', 'outside-root'],
    ['.env', 'secret-file'],
    ['hidden.md', 'draft-source'],
    ['https://example.com/a.md', 'bad-include'],
    ['none.md', 'missing-file'],
  ])('a snippet of %s is %s', async (name, expected) => {
    const files = { 'docs/a.md': `a\n\n--8<-- "${name}"`, '.env': 'KEY', 'hidden.md': '---\ndraft: true\n---\nKEY' }
    const { found, out } = await build(files)
    expect(found).toEqual([`docs/a.md:3:1 ${expected}`])
    expect(JSON.stringify(out)).not.toContain('KEY')
  })

  test('a fault in a callout in a tab is on its own line and column, with its fix', async () => {
    const page = '=== "T"\n\n    !!! note "[t](non.md)"\n\n        See [b](bananna.md).'
    const { found, diagnostics } = await build({ 'docs/a.md': page, 'docs/banana.md': 'b' })
    expect(found).toEqual(['docs/a.md:3:19 broken-link', 'docs/a.md:5:17 broken-link'])
    expect(JSON.stringify(diagnostics[1].fix)).toContain('banana')
  })
})
