import { buildSite } from '../support/build.js'

const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg=='

const lines = (text) => text.split(/(?<=\n)/)
const text = (source, more) => ({ cell_type: 'markdown', metadata: {}, source: lines(source), ...more })
const code = (source, outputs = [], metadata = {}) => ({ cell_type: 'code', metadata, outputs, source: lines(source) })
const printed = (content, name = 'stdout') => ({ output_type: 'stream', name, text: lines(content) })
const result = (data) => ({ output_type: 'display_data', data, metadata: {} })
const notebook = (cells, metadata = {}) =>
  JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 4 }, undefined, 1)

async function build(source, { collection = '', settings = '', files = {} } = {}) {
  const built = await buildSite({
    'site.yaml': `edition: 2\n${settings}\ncollections: [{ path: /, posts: notes, template: t.tmpl, notebooks: true, ${collection} }]`,
    't.tmpl': '<title>{{ data page.title }}</title><main>{{ content }}</main>',
    'notes/a.ipynb': Array.isArray(source) ? notebook(source) : source,
    ...files,
  })
  return { ...built, page: built.out['a.html'], all: JSON.stringify(built.out) }
}

/** `notes/a.ipynb:line:column` of some text in a notebook. */
function placeOf(source, part) {
  const before = source.slice(0, source.indexOf(part)).split('\n')
  return `notes/a.ipynb:${before.length}:${before.at(-1).length + 1}`
}

test.each(['', 'tree: true'])('a notebook is a page of its cells and outputs (%s)', async (collection) => {
  const cells = [
    text('# Dice\n\nOf $x_1$, ![a die](attachment:my%20die.png). See [below](#Next-Steps).', {
      attachments: { 'my die.png': { 'image/png': PNG } },
    }),
    code('roll()', [
      result({ 'text/html': ['<table>\n', '\n', '    <tr><td>*1* $a$'], 'text/plain': 'plain table' }),
      result({ 'image/png': PNG, 'text/plain': '<Figure>' }),
      result({ 'text/latex': '$\\frac{1}{6}$', 'text/plain': '1/6' }),
      result({ 'text/markdown': '**bold**' }),
      { output_type: 'error', ename: 'E', evalue: 'v', traceback: ['\x1b[0;31mValueError\x1b[0m', 'in <module>'] },
    ]),
    text('## Next Steps'),
  ]
  const { page, found, files } = await build(cells, { collection })
  expect(found).toEqual([])
  const image = files.find(({ path }) => path.endsWith('.png'))
  expect(Buffer.from(image.content).toString('base64')).toBe(PNG)
  for (const part of [
    '<h1 id="dice">',
    '\\(x_1\\)',
    `<img src="/${image.path}" alt="a die">`,
    `<img src="/${image.path}" alt="Figure">`,
    '<table>\n\n    <tr><td>*1* $a$</td></tr></table>',
    '\\(\\frac{1}{6}\\)',
    '<strong>bold</strong>',
    '<samp>ValueError\nin &lt;module&gt;</samp>',
  ])
    expect(page).toContain(part)
  expect(page).not.toMatch(/plain table|goo-cell|goo-html|base64/)
})

test('printed output stays text, as a terminal would leave it', async () => {
  const output = [printed('<b>$x$ *y*\n```\n\n# {{ data post.no }} {{#include t.tmpl}}\n 10%\r'), printed('100%\n')]
  const { page, found } = await build([code('```\n{{ data no }}', output)], { settings: 'markdown: { actions: on }' })
  expect(found).toEqual([])
  expect(page).toContain(
    '<samp>&lt;b&gt;$x$ *y*\n```\n\n# &#123;{ data post.no }} &#123;{#include t.tmpl}}\n100%</samp>',
  )
})

test.each(['```js\nopen', '- a\n  ~~~\n  open', '$$\nopen', '<!-- open', '<pre>\nopen', '<center><b>open'])(
  'a cell that leaves %j open takes in no other',
  async (open) => {
    const { page } = await build([text(open), text('*Next* $$y$$')])
    expect(page).toContain('<p><em>Next</em> <span class="math display">\\[y\\]</span></p>')
    expect(page.split('<center>').length).toBe(page.split('</center>').length)
  },
)

describe('what is removed is in no file of the site', () => {
  const cell = (metadata, start = '') =>
    code(`${start}zebrainput`, [printed('zebraoutput'), printed('zebraerror', 'stderr')], metadata)
  test.each([
    [cell({ tags: ['remove-cell'] }), []],
    [cell({ tags: ['remove_cell'] }), []],
    [cell({ nbsphinx: 'hidden' }), []],
    [cell({ tags: ['remove-input'] }), ['output', 'error']],
    [cell({ transient: { remove_source: true } }), ['output', 'error']],
    [cell({}, '#| echo: false\n'), ['output', 'error']],
    [cell({ tags: ['Remove_Outputs'] }), ['input']],
    [cell({ tags: ['remove-stderr'] }), ['input', 'output']],
    [text('zebrainput', { metadata: { tags: ['remove-input'] } }), []],
  ])('%#', async (hiding, shown) => {
    const source = notebook([text('Kept'), hiding], { widgets: { state: 'zebraoutput' } })
    const { all, page, out } = await build(source, { settings: 'search: true\nstatic: notes' })
    for (const where of [all, page, out['a.ipynb']])
      expect(['input', 'output', 'error'].filter((part) => where.includes(`zebra${part}`))).toEqual(shown)
    expect(JSON.parse(out['a.ipynb']).cells[0].source).toEqual(['Kept'])
    expect(out['notes/a.ipynb']).toBeUndefined()
  })

  test('nor is its image', async () => {
    const { out } = await build([code('plot()', [result({ 'image/png': PNG })], { tags: ['remove-output'] })])
    expect(Object.keys(out)).toEqual(['a.html', 'a.ipynb'])
    expect(out['a.ipynb']).not.toContain(PNG)
  })
})

test.each([{ tags: ['hide-input'] }, { jupyter: { source_hidden: true } }])(
  '%j folds the input, in the download too, and keeps it out of search',
  async (metadata) => {
    const { page, out } = await build([code('zebra', [printed('okapi')], metadata)], { settings: 'search: true' })
    expect(page).toMatch(/<details[^]*zebra[^]*<\/details>[^]*okapi/)
    expect(JSON.parse(out['a.ipynb']).cells[0].metadata.jupyter.source_hidden).toBe(true)
    const others = JSON.stringify({ ...out, 'a.html': '', 'a.ipynb': '' })
    expect([others.includes('zebra'), others.includes('okapi')]).toEqual([false, true])
  },
)

test.each([
  notebook([text('![](secret.png)'), code('x', [result({ 'image/png': PNG })])], { draft: true }),
  notebook([{ ...text('---\npublish_at: 2099-01-01\n---\n<img src="secret.png">'), cell_type: 'raw' }]),
  notebook([text('---\ndraft: true\n---', { metadata: { tags: ['remove-cell'] } }), text('![](secret.png)')]),
])('a draft publishes nothing (%#)', async (source) => {
  const { out } = await build(source, { files: { 'notes/secret.png': 'x', 'notes/b.md': 'B' } })
  expect(Object.keys(out)).toEqual(['b.html'])
})

test('front matter is not shown, and a rule is not front matter', async () => {
  expect((await build([text('---\ntitle: Dice\n---\nText')])).page).toBe(
    '<title>Dice</title><main><p>Text</p>\n</main>',
  )
  expect((await build([text('---\n# Dice\n---')])).page).toContain('<hr>')
})

test.each(['', 'tree: true'])('a link leads to the page, or to the download (%s)', async (collection) => {
  const files = { 'notes/b.md': '[Page](a.ipynb) [File](a.ipynb?download)' }
  const { out, found } = await build([text('[This](a.ipynb)')], { collection, files, settings: 'urls: folders' })
  expect(found).toEqual([])
  expect(out['b/index.html']).toContain('<a href="../a/">Page</a> <a href="../a.ipynb">File</a>')
  expect(out['a/index.html']).toContain('<a href="../a.ipynb">This</a>')
})

test.each([
  [[text('One\n"Two" $\\alpha \\nope$')], '\\\\nope', 'bad-math'],
  [[text('One\n\\[ x^2 \\]')], '\\\\[', 'bad-math'],
  [[text('One\n[é](gone.md)')], 'gone.md', 'broken-link'],
  [[text('One\n![](attachment:gone.png)')], '![]', 'broken-link'],
  [[text('---\ntitle: A\ndraft: perhaps\n---')], 'perhaps', 'bad-draft'],
  [[code('x', [], { tags: ['remove-imput'] })], '"remove-imput', 'unread-draft'],
  [[code('x', [result({ 'image/png': 'not: base64' })])], '"not:', 'lost-text'],
  [[{ cell_type: 'heading' }], '"heading', 'wrong-type'],
  ['{\n "cells": [\n<<<<<<< HEAD\n', '<<<', 'data-syntax'],
  ['{\n "cells": []\n "b": 1}', '"b"', 'data-syntax'],
  ['{ "worksheets": [] }', '{', 'wrong-type'],
])("a diagnostic is on the notebook's own line, with no fix (%#)", async (cells, part, code) => {
  const source = Array.isArray(cells) ? notebook(cells) : cells
  const { found, diagnostics } = await build(source, { settings: 'markdown: { math: mathml }' })
  expect(found).toEqual([`${placeOf(source, part)} ${code}`])
  expect(diagnostics[0].fix).toBeUndefined()
})

test("a Jupyter Book's admonitions and targets are read, and its other directives get a warning", async () => {
  const cell =
    '(top)=\n````{admonition} Answer\n:class: dropdown\n```py\nx\n```\n````\n[Up](#top)\n\n```{figure} a.png\n```'
  const { page, diagnostics } = await build([text(cell)])
  expect(page).toMatch(/<details class="markdown-alert markdown-alert-note">\s*<summary[^>]*>Answer<\/summary>\s*<pre/)
  expect(diagnostics).toMatchObject([{ code: 'foreign-syntax', cause: expect.stringContaining('{figure}') }])
})

test("a notebook is read as Jupyter does, whatever the site's dialect", async () => {
  const { out, posts } = await build([text('$x$ {{ a }}')], { settings: 'markdown: { dialect: hugo }' })
  expect(out[posts[0].path]).toContain('\\(x\\)</span> {{ a }}')
})

test.each([
  ['an option of nbdev', [code('#| hide\nSECRET', [printed('SECRET')])]],
  ['its older spelling', [code('#hide_input\nSECRET'), code('#hide_output\nx', [printed('SECRET')])]],
  ['an option below a magic', [code('%%R\n#| echo: false # why\nSECRET')]],
  ['an option in another language', [code('//| include: false\nSECRET')]],
  ['a tag among the options', [code('#| tags: [a, remove-cell]\nSECRET')]],
  ['`warning: false`', [code('#| warning: false\nx', [printed('SECRET', 'stderr')])]],
  ['`execute`', [text('---\nexecute:\n  echo: false\n---'), code('SECRET')]],
  ["a cell's `mystnb`", [code('SECRET', [], { mystnb: { remove_code_source: true } })]],
  ["Colab's account", [code('x', [], { executionInfo: { user: { displayName: 'SECRET' } } })]],
  [
    'the traceback of a removed source',
    [code('SECRET', [{ output_type: 'error', ename: 'E', traceback: ['--> 1 SECRET'] }], { tags: ['remove-input'] })],
  ],
])('nothing is left of what is removed: %s', async (_, cells) => {
  const { all, page, found } = await build([...cells, code('#| echo: true\n#hide the axes\nKEPT')])
  expect(found).toEqual([])
  expect(page).toContain('KEPT')
  expect(all).not.toContain('SECRET')
})

test("the notebook's metadata holds for its code cells", async () => {
  const { all, page } = await build(notebook([text('KEPT'), code('SECRET')], { mystnb: { remove_code_source: true } }))
  expect(page).toContain('KEPT')
  expect(all).not.toContain('SECRET')
})

test.each([
  [code('def f():\n    ### BEGIN SOLUTION\n    ### BEGIN HIDDEN TESTS'), 1],
  [text('=== BEGIN MARK SCHEME ==='), 1],
  [code('x = 2 # SOLUTION'), 1],
  [code('# HIDDEN\nassert x == 2'), 1],
  [code('x = 2', [], { nbgrader: { solution: true } }), 1],
  [code('# YOUR CODE HERE', [], { nbgrader: { solution: true, checksum: 'a' } }), 0],
  [code('### BEGIN SOLUTION', [], { tags: ['remove-cell'] }), 0],
  [text('# HIDDEN\n\n`### BEGIN SOLUTION` opens one.'), 0],
])("a grader's source gets one warning (%#)", async (cell, count) => {
  const { diagnostics } = await build([cell, cell])
  expect(diagnostics.map((each) => each.code)).toEqual(Array(count).fill('unread-draft'))
})

test.each([
  ['require(["plotly"], draw)', ['lost-text']],
  ['if (typeof define === "function") require(["vega"], draw); else load()', []],
])('a script that needs RequireJS gets a warning: %s', async (script, codes) => {
  const { diagnostics } = await build([code('fig', [result({ 'text/html': `<script>${script}</script>` })])])
  expect(diagnostics.map((each) => each.code)).toEqual(codes)
})

test("Colab's links to cells and titles of forms are kept", async () => {
  const form = code('#@title A <b> { run: "auto" }\nx', [], { id: 'a-1', cellView: 'form' })
  const { page, found } = await build([text('[Below](#scrollTo=a-1)'), form])
  expect(found).toEqual([])
  expect(page).toMatch(/<div id="scrollTo=a-1"><\/div>\s*<details[^>]*><summary[^>]*>A &lt;b&gt;<\/summary>/)
})

test('a summary does not give away what is folded', async () => {
  const cells = [text('Answer', { metadata: { tags: ['hide-cell', 'hide-input'] } }), text('Question')]
  expect((await build(cells, { files: { 't.tmpl': '{{ data post.summary }}' } })).page).toBe('Question')
})
