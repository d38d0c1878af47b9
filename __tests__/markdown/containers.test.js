import { html, lineOf, render, written } from './render.js'

const on = { containers: true, edition: 2, highlight: 'classes' }
/** Without line breaks between tags, and with our class names shortened. */
const brief = async (text, options) =>
  (await html(text, { ...on, ...options })).replace(/\n(?=<)/g, '').replace(/markdown-alert[ -]|goo-/g, '')
const box = (kind, title, body) => `<div class="${kind}"><p class="title">${title}</p>${body}</div>`
const tab = (name, body) => `<div class="tab"><p class="tab-label">${name}</p>${body}</div>`

describe('callouts', () => {
  test.each([
    [':::tip\na\n:::', box('tip', 'Tip', '<p>a</p>')],
    ['b\n::: tip Use `x` #\na\n:::\nc', `<p>b</p>${box('tip', 'Use <code>x</code> #', '<p>a</p>')}<p>c</p>`],
    [':::hint[_T_]\n- a\n  :::', box('tip', '<em>T</em>', '<ul><li>a</li></ul>')],
    [':::theorem\n:::', box('theorem', 'Theorem', '')],
    [':::details\na\n:::', '<details class="details"><summary class="title">Details</summary><p>a</p></details>'],
    [':::note\n:::tip\na\n:::\nb\n:::', box('note', 'Note', `${box('tip', 'Tip', '<p>a</p>')}<p>b</p>`)],
    ['> :::tip\n> a\n> :::', `<blockquote>${box('tip', 'Tip', '<p>a</p>')}</blockquote>`],
    ['1. :::tip\n   a\n   :::\n2. b', `<ol><li>${box('tip', 'Tip', '<p>a</p>')}</li><li>b</li></ol>`],
    [':::tip\n<hr>\n:::\n*a*', `${box('tip', 'Tip', '<hr>')}<p><em>a</em></p>`],
    [':::tip\n```\n:::\n```\n:::', box('tip', 'Tip', '<pre tabindex="0"><code>:::</code></pre>')],
    ['> [!TIP] Use *this*\n> a', box('tip', 'Use <em>this</em>', '<p>a</p>')],
    ['> [!note] Only a title', box('note', 'Only a title', '')],
    ['> [!TIP]- T\n> a', '<details class="tip"><summary class="title">T</summary><p>a</p></details>'],
    ['> [!TIP]+\n> a', '<details class="tip" open><summary class="title">Tip</summary><p>a</p></details>'],
  ])('%j', async (text, expected) => expect(await brief(text)).toBe(expected))

  test.each([
    '    :::tip\n    a\n    :::',
    '<!--\n\n:::tip\na\n:::\n\n-->',
    '$$\n:::tip\n:::\n$$',
    'a ::: b',
    '`x`\n:::',
  ])('%j holds none', async (text) => expect(await html(text, on)).toBe(await html(text, { ...on, containers: false })))

  test("a title that is not given is the site's own word, as text", async () => {
    expect(await brief('> [!TIP]\n> a', { calloutTitles: { tip: 'Tipp <1>' } })).toContain('>Tipp &lt;1></p>')
  })

  test('a title is neither the summary nor a heading', async () => {
    const { summary, headings, words } = await render(':::tip One two\n## Three\n\nfour\n:::', on)
    expect([summary, headings.map(({ text }) => text), words]).toEqual(['four', ['Three'], 4])
  })

  test('one that is never closed is reported, and loses nothing', async () => {
    const text = 'a\n\n:::tip T\nb'
    const { html, problems } = await render(text, on)
    expect(html).toContain('<p>b</p>\n</div>')
    expect(problems.map((each) => [each.code, written(text, each)])).toEqual([['lost-text', ':::tip T']])
  })

  test('links, faults and actions within are at their own places', async () => {
    const text = 'T\n: :::\n\n:::tip [t](one)\nU\n:   [a](two) {{ data x }}\n\n    {{ dta y }}\n:::\n[b](three)'
    const { links, problems, actions } = await render(text, { ...on, actions: true })
    expect([...links, ...problems, ...actions].map((each) => written(text, each))).toEqual([
      'one',
      'two',
      'three',
      'dta',
      '{{ data x }}',
    ])
  })

  test('nesting is bounded', async () => {
    const text = ':::tip\n'.repeat(150)
    const [problem] = (await render(text, on)).problems
    expect([problem.code, lineOf(text, problem)]).toEqual(['too-deep', 101])
  })
})

test('tabs hold `:::tab` blocks, or fenced code', async () => {
  expect(await brief('::::tabs\n:::tab A *b*\nc\n:::\n\n:::tab D\ne\n:::\n::::')).toBe(
    `<div class="tabs">${tab('A <em>b</em>', '<p>c</p>')}${tab('D', '<p>e</p>')}</div>`,
  )
  const code = (text) => `<pre tabindex="0" class="language-text"><code class="language-text">${text}</code></pre>`
  expect(await brief(':::tabs\n```text [npm]\na\n```\n```text\nb\n```\n:::')).toBe(
    `<div class="tabs">${tab('npm', code('a'))}${tab('text', code('b'))}</div>`,
  )
})

test.each([
  ['A\n: b', '<dl><dt>A</dt><dd>b</dd></dl>'],
  [
    'A\n*B*\n\n:   c\nd\n\n: e\nF\n: g',
    '<dl><dt>A</dt><dt><em>B</em></dt><dd>c\nd</dd><dd>e</dd><dt>F</dt><dd>g</dd></dl>',
  ],
  ['A\n:   b\n\n    - c\n\nd', '<dl><dt>A</dt><dd><p>b</p><ul><li>c</li></ul></dd></dl><p>d</p>'],
  [': a', '<p>: a</p>'],
  ['[a](b){ .c target=_blank } *d*{: #e }', '<p><a href="b" class="c" target="_blank">a</a> <em id="e">d</em></p>'],
  ['![a](b){ width="30" }', '<p><img src="b" alt="a" width="30"></p>'],
  ['a\n{ .b }', '<p class="b">a</p>'],
  ['## a {: #b }', '<h2 id="b">a</h2>'],
  ['a { .b } `c`{d} *e*\\{ .f }', '<p>a { .b } <code>c</code>{d} <em>e</em>{ .f }</p>'],
])('definition lists and attributes: %j', async (text, expected) => expect(await brief(text)).toBe(expected))

test('code has numbers, marks and a caption, in either style', async () => {
  const text = '```js title="a.js" linenums="9" {2}\n/* a\nb */\n```'
  expect(await html(text, on)).toBe(
    '<figure class="code-block"><figcaption>a.js</figcaption><pre tabindex="0" class="language-js"><code class="language-js">' +
      '<span class="line" data-line="9"><span class="token comment">/* a</span>\n</span>' +
      '<mark class="line" data-line="10"><span class="token comment">b */</span>\n</mark></code></pre></figure>',
  )
  expect(await html(text, { ...on, highlight: 'inline' })).toContain(
    '<mark class="line" data-line="10"><span style="color:#75715e">b */</span>\n</mark>',
  )
})

test('without `containers`, all this is text', async () => {
  expect(await html(':::tip\nA\n: b\n[c](d){ .e }', { edition: 2 })).toBe(
    '<p>:::tip\nA\n: b\n<a href="d">c</a>{ .e }</p>',
  )
})
