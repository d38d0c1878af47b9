import { render, written } from './render.js'

const options = { edition: 2, headingIds: 'github', actions: true }

/** The HTML with `‹…›` around the source of each action, where its marker stands. */
async function marked(text, more) {
  const { html, actions } = await render(text, { ...options, ...more })
  return actions.reduce((all, action) => all.replaceAll(action.marker, () => `‹${written(text, action)}›`), html).trim()
}

test.each([
  ['a {{ data x | upper }} *b*', '<p>a ‹{{ data x | upper }}› <em>b</em></p>'],
  ['{{ partial p a="*b* }} $" c="$" }}', '‹{{ partial p a="*b* }} $" c="$" }}›'],
  ['{{partial p}}\n{{ partial q }}', '‹{{partial p}}›\n‹{{ partial q }}›'],
  ['[a]({{ data u }}/b)', '<p><a href="‹{{ data u }}›/b">a</a></p>'],
  ['<img src="{{ data u }}">', '<img src="‹{{ data u }}›">'],
  ['#{{ data n }}', '<p>#‹{{ data n }}›</p>'],
  ['|a|\n|-|\n|{{ data x | upper }}|', expect.stringContaining('<td>‹{{ data x | upper }}›</td>')],
  ['`{{ data x }}` \\{{ data x }} {{ if x }}', '<p><code>{{ data x }}</code> {{ data x }} {{ if x }}</p>'],
  ['$a{{ data x }}$', '<p><span class="math inline">\\(a{{ data x }}\\)</span></p>'],
  ['```\n{{ comment a }}\n```', '<pre><code>{{ comment a }}\n</code></pre>'],
  ['{{ partial p a="`" }} {{ data x }} `b`', '<p>‹{{ partial p a="`" }}› ‹{{ data x }}› <code>b</code></p>'],
])('actions: %j', async (text, expected) => {
  expect(await marked(text)).toEqual(expected)
})

test.each([
  ['a {{ comment b }}c', '<p>a c</p>'],
  ['a {{ comment b }} \nc', '<p>a\nc</p>'],
  ['a\n{{ comment b }}\nc', '<p>a\nc</p>'],
  ['- a\n  {{ comment b\n\nc }}\n- d', '<ul>\n<li>a</li>\n<li>d</li>\n</ul>'],
  ['{{ comment $x^{y^{2}}$ \\{ {{ data x }} it\'s "b }}\n\nc', '<p>c</p>'],
  ['{{ comment\n```\n}} else {\n```\nsecret `}}` b\n\n    }}\n\nc }}\n\na', '<p>a</p>'],
  ['{{ comment\n<!--\n}}\n\n`{{ comment a }}`', '<p><code>{{ comment a }}</code></p>'],
])('comments: %j', async (text, expected) => {
  expect(await marked(text)).toBe(expected)
})

test('what a comment holds reaches nothing', async () => {
  const text = '{{ comment\n\nSecret [a](gone.md)\n\n# Answer\n\n{% x %}\n\n[r]: gone\n}}\n\nOne [two](b.md) [r]'
  const { links, ...rest } = await render(text, options)
  expect(rest).toMatchObject({ headings: [], summary: 'One two [r]', words: 3, actions: [], problems: [] })
  expect(links.map((link) => written(text, link))).toEqual(['b.md'])
})

test('an action that is never closed is an error, and hides the rest', async () => {
  const { html, problems } = await render('a\n\n{{ comment b {\n\nsecret }}', options)
  expect([html, problems]).toMatchObject(['<p>a</p>\n', [{ severity: 'error', code: 'unclosed-action', offset: 3 }]])
})

test('a marker stands in a heading and a summary, but in no id', async () => {
  const text = '# Week {{ data post.n }} {{ data global.x }}\n\nBy {{ data site.name }}'
  const { headings, summary, actions } = await render(text, { ...options, values: { n: '3' } })
  const [n, x, name] = actions.map(({ marker }) => marker)
  expect([headings, summary]).toEqual([[{ level: 1, id: 'week-3', text: `Week ${n} ${x}` }], `By ${name}`])
})

test('a post cannot hold its own marker', async () => {
  const [{ marker }] = (await render('{{ data x }}', options)).actions
  expect(await marked(`{{ data x }} ${marker}`)).toBe(`<p>‹{{ data x }}› ${marker}</p>`)
})
