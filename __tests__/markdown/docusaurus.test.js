import { buildBook } from '../render/tree/book.js'
import { post } from '../support/build.js'
import { render, written } from './render.js'

const OPTIONS = {
  edition: 2,
  dialect: 'docusaurus',
  highlight: 'classes',
  headingIds: undefined,
  wikiLinks: undefined,
}

/** The HTML on one line, and the text that each problem is at. */
async function read(text, options) {
  const { html, problems } = await render(text, { ...OPTIONS, ...options })
  return [html.replaceAll('\n', ''), ...problems.map((problem) => written(text, problem))]
}

const tab = (label, body, more = '') => `<div class="goo-tab"${more}><p class="goo-tab-label">${label}</p>${body}</div>`
const callout = (kind, title, body) =>
  `<div class="markdown-alert markdown-alert-${kind}"><p class="markdown-alert-title">${title}</p>${body}</div>`

test.each([
  [':::tip A *b*\nc\n:::', callout('tip', 'A <em>b</em>', '<p>c</p>')],
  ['::::note[A]\n:::danger\nc\n:::\n::::', callout('note', 'A', callout('danger', 'Danger', '<p>c</p>'))],
  ['<Admonition type="tip" title="*A*">\n  c\n</Admonition>', callout('tip', '*A*', '<p>c</p>')],
  [
    '<Tabs>\n  <TabItem value="a" label="A">*one*</TabItem>\n  <TabItem value="b" default>\n      - two\n  </TabItem>\n</Tabs>',
    `<div class="goo-tabs">${tab('A', '<p><em>one</em></p>')}${tab('b', '<ul><li>two</li></ul>', ' data-default=""')}</div>`,
  ],
  [
    `> <Tabs defaultValue="a"\n>   values={[{label: 'A>', value: 'a'}]}>\n> <TabItem value="a">\n> x\n> </TabItem>\n> </Tabs>`,
    `<blockquote><div class="goo-tabs">${tab('A>', '<p>x</p>', ' data-default=""')}</div></blockquote>`,
  ],
  ["import A from 'a'\nexport const B = () => (\n\n  <p>it's</p>\n)\n\nimport duty rose", '<p>import duty rose</p>'],
  ['export const a = (\n\nText stays.', '<p>Text stays.</p>'],
  ["a{/* x\n\n``` y */}b<!-- z -->{' '}c{\n// w\n} `{/* d */}`", '<p>ab c <code>{/* d */}</code></p>'],
  ['```mdx-code-block\nimport A from "a"\n\n*b*\n```', '<p><em>b</em></p>'],
  ['<head>\n  <title>A</title>\n</head>\n\nb', '<p>b</p>'],
  [
    '## A {/* #x */}\n## B {#y}\n## C \\{#z}\n## D & E',
    '<h2 id="x">A</h2><h2 id="y">B</h2><h2 id="z">C</h2><h2 id="d--e">D &amp; E</h2>',
  ],
  [
    '<TOCInline toc={toc} />\n\n## A',
    '<nav class="goo-toc"><ul><li><a href="#a">A</a></li></ul></nav><h2 id="a">A</h2>',
  ],
  [
    '<details>\n  <summary>`a`</summary>\n    **b**\n</details>',
    '<details><summary><span><code>a</code></span></summary><p><strong>b</strong></p></details>',
  ],
  [
    `<img className="a" src={useBaseUrl('b.png')}\n  style={{maxWidth: 9, opacity: 1}} />\n<iframe src="c" />\n\nd`,
    '<img class="a" src="/b.png" style="max-width: 9px; opacity: 1"><iframe src="c"></iframe><p>d</p>',
  ],
  ['<Link to="/a">b</Link> ![c](@site/static/c.png)', '<p><a href="/a">b</a> <img src="/c.png" alt="c"></p>'],
  ['$a$ #b [[c]]', '<p>$a$ #b [[c]]</p>'],
])('%j', async (text, html) => {
  expect(await read(text)).toEqual([html])
})

test.each([
  ['<Card\n  title="a">\n    *b* <Icon />\n</Card>', '<p><em>b</em></p>', '<Card', '<Icon'],
  ['<b onClick={() => a > b}>c</b>', '<p><b>c</b></p>', 'onClick={() => a > b}'],
  ['a {list.map((b) => <i>{b}</i>)}', '<p>a</p>', '{list.map((b) => <i>{b}</i>)}'],
  ['a {props.b} \\{c}', '<p>a {props.b} {c}</p>', '{props.b}'],
  ['a\n\n{/* b\n\nc', '<p>a</p>', '{/*'],
])('%j has a warning', async (text, ...expected) => {
  expect(await read(text)).toEqual(expected)
})

test('TeX keeps its braces where the site has math', async () => {
  expect(await read("$f^{'}+g^{'} = {b}$", { isMathChosen: true })).toEqual([
    `<p><span class="math inline">\\(f^{'}+g^{'} = {b}\\)</span></p>`,
  ])
})

test('comments mark lines of code, which keeps its own indentation', async () => {
  const code = [
    '```',
    'a',
    '# highlight-next-line',
    '  b',
    '/* highlight-start */',
    'c',
    '// highlight-end',
    'd',
    '```',
  ]
  const { html } = await render(`<div>\n    ${code.join('\n    ')}\n</div>`, OPTIONS)
  expect(html).toContain('<code>a\n<mark class="line">  b\n</mark><mark class="line">c\n</mark>d\n</code>')
})

test('a link in an indented tab is at its own place', async () => {
  const text = 'import T from "t"\n\n<Tabs>\n    <TabItem value="a">\n        see [b](c.md)\n    </TabItem>\n</Tabs>'
  expect((await render(text, OPTIONS)).links).toMatchObject([{ offset: text.indexOf('c.md'), length: 4 }])
})

describe('partials', () => {
  const build = (docs, files) =>
    buildBook(
      docs,
      {
        settings: 'markdown: { dialect: docusaurus }\nstatic_src: web/static',
        files: { 'web/static/a.txt': '', ...files },
      },
      { safe: true },
    )

  test('are filled in outside code and comments, and a file can be shown as code', async () => {
    const page = [
      "import P from './_p.mdx'\nimport code from '!!raw-loader!@site/a.txt'",
      '- <P />',
      '`<P />` {/* <P /> */}',
      '<CodeBlock title="A">{code}</CodeBlock>',
    ]
    const docs = { 'index.mdx': page.join('\n\n'), '_p.mdx': "import Q from './_q.md'\n\nfrom <Q />", '_q.md': 'afar' }
    const { out, found } = await build(docs, { 'web/a.txt': '```\n<b>' })
    expect(found).toEqual([])
    expect(out['index.html'].match(/from afar/g)).toHaveLength(1)
    expect(out['index.html']).toMatch(/<li>[^]*from afar[^]*<\/li>[^]*<figcaption>A<[^]*```\n&lt;b/)
    expect(out['index.html']).not.toContain('import')
  })

  test.each([
    ['./_p.md', 'draft-source'],
    ['../../p.md', 'outside-root'],
  ])('%s is refused', async (path, code) => {
    const { found } = await build({ 'index.md': `import P from '${path}'\n\n<P />`, '_p.md': post('draft: true') })
    expect(found).toEqual([expect.stringMatching(new RegExp(`docs/index.md:3:1.*${code}`))])
  })
})

test('what was indented code before Docusaurus 3 gets one warning, but not within an element', async () => {
  expect(await read('a\n\n    b *c*\n\n    d\n\n<div>\n\n    e\n\n</div>')).toEqual([
    '<p>a</p><p>b <em>c</em></p><p>d</p><div><p>e</p></div>',
    'b *c*',
  ])
})
