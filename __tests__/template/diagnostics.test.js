import { formatDiagnostic } from '../../src/api.ts'
import { BLOG, buildPage, buildSite, post } from '../support/build.js'

const DATA = 'title: T\nmap: { a: 1 }\nl:\n  - { title: a }\n  - { titel: b }\n  - { other: c }\n'

test('a diagnostic gives the place, the cause and the way out', async () => {
  const { diagnostics } = await buildPage('\n<h1>{{ data d.titel }}</h1>', DATA)
  expect(formatDiagnostic(diagnostics[0]).split('\n')).toEqual([
    'home.tmpl:2:13 error: `d.titel` is not in d.yaml [unknown-key]',
    '    2 | <h1>{{ data d.titel }}</h1>',
    '      |             ^^^^^^^',
    '   Did you mean `d.title`?',
  ])
})

test.each([
  ['{{ data d.map }}', '1:9 not-text', 'a map with `a`'],
  ['{{ data d.l }}', '1:9 not-text', 'a list of 3'],
  ['{{ data d.l.title }}', '1:9 unknown-key', 'loop d.l'],
  ['{{ data . }}', '1:9 unknown-key', 'no loop'],
  ['{{ data post.title }}', '1:9 unknown-key', 'Only a post'],
  ['{{ content }}', '1:4 no-content', 'collection'],
  ['{{ titel }}', '1:4 unknown-action', /`title`.*unknown_actions: keep/],
  ['{{ d.title }}', '1:4 unknown-action', '{{ data d.title }}'],
  ['{{ partial nope }}', '1:12 unknown-partial', '`nope`'],
  ['{{ loop d.nope x }}', '1:9 unknown-key', '`d.nope`'],
  ['{{ loop Name: ${d.l.title} }}', '1:9 unknown-key', '`Name:`'],
  ['{{ loop <i>${d.l.title}</i> }}', '1:9 bad-action', 'needs a list'],
  ['{{ loop d.title x }}', '1:9 not-a-list', 'not a list'],
  ['{{ loop\n<i>${title}</i> }}', '1:4 not-a-list', 'names no list'],
  ['{{ loop\n<i>${d.ll.title}</i> }}', '2:6 unknown-key', '`d.l.title`'],
  ['{{ loop d.l ${nope} }}', '1:15 unknown-key', '`nope`'],
  ['a\n <p>{{ data d.title </p>\n{{ title }}', '2:5 unclosed-action', 'never closed'],
  ['a\n{{ data d.title\n\nmore', '2:1 unclosed-action', 'never closed'],
  ['{{ title }\n{{ title }}', '1:1 unclosed-action', 'never closed'],
  ['\n{{ loop d.l\n{{ if title x }}\n', '2:1 unclosed-action', 'never closed'],
  ['x {{', '1:3 unclosed-action', 'never closed'],
  ['{{ template ${title </p> }}', '1:13 bad-action', '`${`'],
  ['{{ title now }}', '1:10 bad-action', '`now`'],
  ['{{ data }}', '1:9 bad-action', 'name is missing'],
  ['{{ else }}', '1:4 bad-action', '`else`'],
  ['{{ if not title x }}', '1:7 bad-action', 'parentheses'],
  ['{{ if title or d.title x }}', '1:7 bad-action', 'parentheses'],
  ['{{ if title x {{ else if title y }} }}', '1:18 bad-action', 'no `else if`'],
  ['{{ loop (d.l | where titl) x }}', '1:22 unknown-key', '`title`'],
  ['{{ if title }}x', '1:4 bad-action', 'no body'],
  ['{{ if title == "a" x }}', '1:7 bad-action', 'parentheses'],
  ['{{ loop d.l | limit 1 x }}', '1:9 bad-action', 'parentheses'],
  ['{{ if (title == "a) x }}', '1:17 bad-action', 'quote'],
])('%j is one error at %s', async (template, place, text) => {
  const { found, messages } = await buildPage(template, DATA)
  expect(found).toEqual([`home.tmpl:${place}`])
  expect(messages[0]).toMatch(text)
})

test.each(['d.l', '(d.l | reverse | limit 2)'])(
  'in %s, an item that lacks a key is at fault, and the outer title is not used',
  async (list) => {
    const { found, messages } = await buildPage(`\n{{ loop ${list} \${title} }}`, DATA)
    expect(found).toEqual(['d.yaml:5:5 unknown-key', 'd.yaml:6:5 unknown-key'])
    expect(messages[0]).toMatch(/home\.tmpl:2.*Rename `titel` to `title`/)
  },
)

test("a fault in a partial is at the partial's line and says who included it", async () => {
  const { found, messages } = await buildPage('\n\n{{ partial a }}', '', 'partials: { a: a.tmpl, b: b.tmpl }', {
    'a.tmpl': '\n{{ partial b }}',
    'b.tmpl': '{{ data x }}\n{{ y }}',
  })
  expect(found).toEqual(['b.tmpl:1:9 unknown-key', 'b.tmpl:2:4 unknown-action'])
  for (const message of messages) expect(message).toContain('Included by a.tmpl:2 ← home.tmpl:3')
})

test.each([
  ['{{ if d.n > 100 big }}', ['home.tmpl:1:7 stray-placeholder']],
  ['{{ if d.n < site.now\n<p>past</p> }}', ['home.tmpl:1:7 stray-placeholder']],
  ['{{ if d.n > ${d.n} }}', []],
  ['{{ if d.full > 100 seats }}', []],
  ['<input{{ if d.n  required> }}', []],
])('%j warns only if it reads as a comparison', async (template, expected) => {
  expect((await buildPage(template, 'n: 5\nfull: true')).found).toEqual(expected)
})

test('a cycle of partials shows its chain', async () => {
  const { found, messages } = await buildPage('{{ partial a }}', '', 'partials: { a: a, b: b }', {
    a: '{{ partial b }}',
    b: '{{ partial a }}',
  })
  expect(found).toEqual(['b:1:12 partial-cycle'])
  expect(messages[0]).toContain('a → b → a')
})

describe('a template that many posts share', () => {
  const blog = (template, frontMatterOf) =>
    buildSite({
      'site.yaml': BLOG,
      'post.tmpl': template,
      ...Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`posts/${n}.md`, post(frontMatterOf(n))])),
    })

  test('has each of its own faults once', async () => {
    const { found } = await blog(
      '{{ data post.autor }}\n{{ data global.x }}\n{{ data post.tags }}',
      () => 'author: A\ntags: [a]',
    )
    expect(found).toEqual(['post.tmpl:1:9 unknown-key', 'post.tmpl:2:9 unknown-key', 'post.tmpl:3:9 not-text'])
  })

  test('leaves a fault of some posts to those posts', async () => {
    const { found, messages } = await blog(
      '\n{{ data post.author }}',
      (n) => ({ 7: 'x: 1', 30: 'x: 1', 41: 'author: [A]' })[n] ?? 'author: A',
    )
    expect(found).toEqual(['posts/30.md:1:1 unknown-key', 'posts/41.md:2:9 not-text', 'posts/7.md:1:1 unknown-key'])
    for (const message of messages) expect(message).toContain('post.tmpl:2')
  })
})

test('a template is checked even while its collection is empty', async () => {
  expect((await buildSite({ 'site.yaml': BLOG, 'post.tmpl': '{{ nope }}', 'posts/.keep': '' })).found).toEqual([
    'post.tmpl:1:4 unknown-action',
  ])
})

test("a site's text in a diagnostic stays on one line, with no control character", async () => {
  const { diagnostics } = await buildPage('{{ loop d.v x }}\x1b[2J', 'v: "a\\n::error::b\\e[31m"')
  expect(diagnostics[0].message).toContain('a\\n::error::b\\u001b[31m')
  expect(diagnostics[0].excerpt.text).toBe('{{ loop d.v x }}\ufffd[2J')
})
