import { buildBook, urlsIn } from '../render/tree/book.js'
import { post } from '../support/build.js'
import { render, written } from './render.js'

const OPTIONS = { edition: 2, dialect: 'vitepress', highlight: 'classes', headingIds: undefined, wikiLinks: undefined }

/** The HTML on one line, and the text that each problem is at. */
async function read(text) {
  const { html, problems } = await render(text, OPTIONS)
  return [html.replaceAll('\n', ''), ...problems.map((problem) => written(text, problem))]
}

const build = (docs, files) =>
  buildBook(docs, { settings: 'markdown: { dialect: vitepress, highlight: classes }', files }, { safe: true })
const code = (lines) => `<pre tabindex="0"><code>${lines}</code></pre>`

test.each([
  [
    '::: details A {open}\nb\n:::',
    '<details class="markdown-alert markdown-alert-details" open><summary class="markdown-alert-title">A</summary><p>b</p></details>',
  ],
  ['::: tip {no-title}\nb\n:::', '<div class="markdown-alert markdown-alert-tip"><p>b</p></div>'],
  [
    '> [!INFO] A\n> b',
    '<div class="markdown-alert markdown-alert-info"><p class="markdown-alert-title">A</p><p>b</p></div>',
  ],
  [
    '::: code-group\n```[a b]\nc\n```\n:::',
    `<div class="goo-tabs"><div class="goo-tab"><p class="goo-tab-label">a b</p>${code('c')}</div></div>`,
  ],
  [
    '```{2}:line-numbers=5\na\nb\n```',
    code('<span class="line" data-line="5">a</span><mark class="line" data-line="6">b</mark>'),
  ],
  [
    '```\na // [!code ++]\n# [!code --:2]\nb\nc\nd // e [!code focus]\n[!code ++]\n```',
    code(
      '<mark class="line added">a</mark><mark class="line removed">b</mark><mark class="line removed">c</mark><mark class="line">d // e</mark>[!code ++]',
    ),
  ],
  [
    '## 1. Café_au `a.b()` :tada: <Badge text="new" />\n[x](#Set_up)',
    '<h2 id="_1-cafe-au-a-b">1. Café_au <code>a.b()</code> 🎉 <small class="badge">new</small></h2><p><a href="#set-up">x</a></p>',
  ],
  [
    '[[toc]]\n# A\n## B {#c}',
    '<nav class="goo-toc"><ul><li><a href="#c">B</a></li></ul></nav><h1 id="a">A</h1><h2 id="c">B</h2>',
  ],
  ['[a](b){target="_self"} c {.d}', '<p class="d"><a href="b" target="_self">a</a> c</p>'],
  ['<script setup>\nconst a = "<B />"\n</script>\n<style scoped>p {}</style>\n\nc<!-- d -->', '<p>c<!----></p>'],
  ['<span v-pre>{{ a }}</span>\n\n::: v-pre\n{{ b }}\n:::', '<p><span>{{ a }}</span></p><p>{{ b }}</p>'],
  ['a<b v-if="false">c</b>\n\n    <D />', `<p>a</p>${code('&lt;D />')}`],
  ['```text twoslash\nimport a\n// ---cut---\n// @noErrors\nb\n//  ^?\n```', expect.stringMatching(/>b<\/code>/)],
  ['$a$ #b [[c]]', '<p>$a$ #b [[c]]</p>'],
])('%j', async (text, html) => {
  expect(await read(text)).toEqual([html])
})

test.each([
  ['<Card\n  @x="a > b">\n  <template #c>d</template>\n</Card>', '<div>  <div>d</div></div>', '<Card'],
  ['<a :href="b">c {{ d }}</a>', '<p><a>c </a></p>', ':href="b"', '{{ d }}'],
  ['List<T>', '<p>List</p>', '<T'],
])('%j has a warning', async (text, ...expected) => {
  expect(await read(text)).toEqual(expected)
})

test('`<<<` shows a file or a region of it, outside code and comments', async () => {
  const { out, found } = await build({
    'a/b.md': '- x\n\n  <<< @/c.txt#one{2} [Label]\n\n```\n<<< ./no\n```\n<!--\n<<< ./no\n-->',
    'c.txt': 'out\n  // #region one\n  ```\n  // #region two\n  in\n  // #endregion\n  // #endregion\nout',
  })
  expect(found).toEqual([])
  expect(out['a/b.html']).toMatch(/<li>[^]*<figcaption>Label<.*>```\n<mark class="line">in\n<\/mark><\/code>[^]*<\/li>/)
})

test.each([
  ['{2,2}', 'one'],
  ['#b', 'two three'],
  ['#r', 'four five'],
  ['#r{2,}', 'five'],
])('@include with %s', async (choice, words) => {
  const part = '## A\none\n## B\ntwo\n### C\nthree\n## D\n<!-- #region r -->\nfour\nfive\n<!-- #endregion r -->\n'
  const { out } = await build({ 'index.md': `<!--@include: ../part.md${choice}-->` }, { 'part.md': part })
  expect(out['index.html'].match(/one|two|three|four|five/g).join(' ')).toBe(words)
})

test.each([
  ['<<< ./draft.md', 'draft-source'],
  ['<!--@include: @/draft.md-->', 'draft-source'],
  ['<<< @/../../a.txt', 'outside-root'],
  ['<<< ./index.md#no', 'bad-include'],
])('%s is refused', async (include, code) => {
  const { found } = await build({ 'index.md': `a\n\n${include}`, 'draft.md': post('draft: true') })
  expect(found).toEqual([expect.stringMatching(new RegExp(`docs/index.md:3:1.*${code}`))])
})

test('a home page shows its hero and features, and a broken link is at its line', async () => {
  const home = ['layout: home', 'hero:', '  name: Tea', '  actions:', '    - { text: Go, link: /a }']
  home.push('features:', '  - { title: Hot, details: Very, link: /b }')
  const { out, found } = await build({ 'index.md': `---\n${home.join('\n')}\n---\n`, 'a.md': 'a' })
  expect(out['index.html']).toMatch(/<h1 id="tea">Tea[^]*Go[^]*<h2 id="hot">[^]*Very/)
  expect(urlsIn(out['index.html'])).toEqual([expect.stringMatching(/a(\.html)?$/), '/b'])
  expect(found).toEqual([expect.stringMatching(/docs\/index.md:8:.*broken-link/)])
})

test('a heading may have its id in percent signs', async () => {
  expect(await read('## A `b` %{#c}%')).toEqual(['<h2 id="c">A <code>b</code></h2>'])
})

test('a value in a fence gets a warning only where Vue would fill it in', async () => {
  const [, ...found] = await read('```text\n{{ a }}\n```\n\n```text-vue\nv{{ b }}\n```')
  expect(found).toEqual(['{{ b }}'])
})
