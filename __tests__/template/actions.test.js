import { BLOG, buildPage, buildSite, post, render } from '../support/build.js'

const ZOO = `
cats:
  - { name: Ada, toys: [{ kind: ball }, { kind: rope }] }
  - { name: Bo, toys: }
words: [one, two]
l: [{ k: one }, { k: two }]
none:
map: { a: 1, b: 2 }
html: <b>{{ title }} \${x}</b>
`

test.each([
  ['{{title}}|{{  title  }}|{{\ntitle\n}}', 'Home|Home|Home'],
  ['${x} }} a{b{c}} `${y}`', '${x} }} a{b{c}} `${y}`'],
  ['a{{{ title }}}', 'a{Home}'],
  ['{{ data d.html }}', '<b>{{ title }} ${x}</b>'],
  ['{{ template\nI am ${title}\n}}', 'I am Home\n'],
  ['[{{ loop d.l <i>${k}</i> }}]', '[<i>one</i><i>two</i>]'],
  ['[{{loop d.l ${k}}}]', '[onetwo]'],
  ['{{ loop d.l  ${k}\n  }}', ' one\n two\n'],
  ['{{ loop d.l a{b{c}} }}', 'a{b{c}}a{b{c}}'],
  ['{{ loop d.l {"k":"${k}"}}}', '{"k":"one"}{"k":"two"}'],
  ['{{ loop d.l { }}', '{{'],
  ['{{ loop d.words ${.}-${title}; }}', 'one-Home;two-Home;'],
  ['{{ loop d.l {{ data k }} }}', 'onetwo'],
  ['[{{ loop d.none x }}]', '[]'],
  ['{{ loop d.none x {{ else }} empty }}', 'empty'],
  ['{{ loop d.map ${key}=${value}; }}', 'a=1;b=2;'],
  ['{{ loop d.words ${loop.index}${loop.first}${loop.last}; }}', '1truefalse;2falsetrue;'],
  [
    '{{ loop d.cats <li>${name}: {{ loop toys <b>${kind} ${name}</b> }}</li> }}',
    '<li>Ada: <b>ball Ada</b><b>rope Ada</b></li><li>Bo: </li>',
  ],
  [
    '{{ loop\n<li>${d.cats.name}: {{ loop toys <b>${kind}</b> }}</li>\n}}',
    '<li>Ada: <b>ball</b><b>rope</b></li>\n<li>Bo: </li>\n',
  ],
  ['{{ loop\nName ${title} ${d.cats.name}; }}', 'Name Home Ada;Name Home Bo;'],
  ['{{ loop\ntitle ${d.words}; }}', 'title one;title two;'],
  ['{{ loop\n${d.cats.name}({{ loop\n${d.cats.toys.kind} }}) }}', 'Ada(ballrope)Bo()'],
  ['{{ loop\n  d.l ${k} }}', 'onetwo'],
  ['{{ loop\n  (d.l | reverse) ${k} }}', 'twoone'],
  ['[{{ loop\n<i>${d.none.name}</i> }}]', '[]'],
  ['{{ if d.map <p>${d.map.a}</p> {{ else }} <p>no</p> }}', '<p>1</p>'],
  ['{{ if d.gone.deeper yes {{ else }} no }}', 'no'],
  ['{{ unless d.gone yes }}{{ unless d.map no }}', 'yes'],
  ['{{ loop d.l {{ if (k == "one") 1 {{ else }} 2 }} {{ else }} none }}', '12'],
  ['{{ if (d.map.a < d.map.b and not (d.gone or d.map.a != 1)) yes }}', 'yes'],
  ['{{ if (d.words | length >= 2) yes }}{{ if (9 > 10) no }}', 'yes'],
  ['\\{{ title }}{{ if d.map \\${title} }}', '\\Home\\Home'],
])('%j gives %j', async (template, page) => {
  expect(await render(template, ZOO)).toBe(page)
})

test.each(['', '""', '[]', 'false', 'No', 'OFF', '0', 'null'])('%j is false', async (value) => {
  expect(await render('{{ if d.v yes {{ else }} no }}', `v: ${value}`)).toBe('no')
})

test.each([
  ['\\{{ title }}', '{{ title }}'],
  ['{{ if title `\\${x}` \\{{ y }} }}', '`${x}` {{ y }}'],
  ['{{ if title a \\{{ b }}', 'a {{ b'],
])('in edition 2, %j gives %j', async (template, page) => {
  expect(await render(template, '', 'edition: 2')).toBe(page)
})

test('`escape` escapes every value but content, and is the default in edition 2', async () => {
  const files = {
    'post.tmpl': '{{ title }}|{{ data post.title | raw }}|{{ data post.title | escape }}|{{ content }}',
    'posts/a.md': post(`title: <"a" & 'b'>`, '*x*'),
  }
  const escaped = '&lt;&quot;a&quot; &amp; &#39;b&#39;&gt;'
  const page = async (settings) => (await buildSite({ 'site.yaml': BLOG + settings, ...files })).out['blog/a.html']
  expect(await page('escape: true')).toBe(`${escaped}|<"a" & 'b'>|${escaped}|<p><em>x</em></p>\n`)
  expect(await page('edition: 2')).toBe(await page('escape: true'))
  expect(await page('edition: 2\nescape: false')).toMatch(/^<"a"/)
})

test('the scope holds title, global, post and data together, and data wins over newer names', async () => {
  const site =
    'global: { g: G }\ncollections:\n  - { title: C, path: /, template: t, posts: p, data: { site: s.yaml, loop: s.yaml } }\n'
  const template = '{{ loop site.l ${title} ${global.g} ${post.k} ${site.name} ${loop.name} }}'
  expect(
    (await buildSite({ 'site.yaml': site, t: template, 's.yaml': 'name: mine\nl: [1]', 'p/a.md': post('k: K') })).out,
  ).toEqual({ 'a.html': 'C G K mine mine' })
})

test('`site` and `page` describe the build', async () => {
  const template = '{{ template ${site.name} ${site.url} ${site.now} ${page.url} }}'
  expect(await render(template, '', 'name: N\nurl: https://x.test/r/\ntimezone: Asia/Tokyo')).toBe(
    'N https://x.test/r 2030-01-01T09:00:00+09:00 /',
  )
})

test('partials nest, and see the scope of the loop that they are in', async () => {
  const files = { a: '<{{ partial b }}>', b: '{{ data k }}${k}' }
  const { page, found } = await buildPage('{{ loop d.l {{ partial a }} }}', ZOO, 'partials: { a: a, b: b }', files)
  expect([page, found]).toEqual(['<one${k}><two${k}>', ['b:1:13 stray-placeholder']])
})

test('`unknown_actions: keep` leaves what is not ours as written', async () => {
  const kept = '{{ message }} {{ data.x | up }} {{ if .Ready }} {{ else }} {{ {a:1} }}'
  expect(await render(`${kept} {{ loop d.l {{ n }}\${k} }} {{`, ZOO, 'unknown_actions: keep')).toBe(
    `${kept} {{ n }}one{{ n }}two {{`,
  )
})

describe('inline', () => {
  test("writes a file's text unevaluated, or its bytes as a data URL", async () => {
    const files = { 'a b.css': 'a>b{} {{ title }}', 'x.png': Buffer.from([0x89, 0xff, 0]) }
    expect(await render('{{ inline a b.css }}|{{ inline "x.png" | datauri }}', '', 'edition: 2', files)).toBe(
      'a>b{} {{ title }}|data:image/png;base64,if8A',
    )
  })

  test.each([
    ['x.png', 'datauri'],
    ['/x.png | datauri', 'Did you mean `x.png`?'],
  ])('explains %s', async (file, text) => {
    expect((await buildPage(`{{ inline ${file} }}`, '', '', { 'x.png': '' })).messages).toEqual([
      expect.stringContaining(text),
    ])
  })

  test('refuses a missing or secret file', async () => {
    const { found } = await buildPage('{{ inline gone }}\n{{ inline .env }}\n{{ inline .git/config }}', '', '', {
      '.env': 'x',
      '.git/config': 'x',
    })
    expect(found).toEqual(['home.tmpl:1:11 missing-file', 'home.tmpl:2:11 secret-file', 'home.tmpl:3:11 secret-file'])
  })
})

describe('a partial with arguments', () => {
  const using = (template, partial, settings = '') =>
    buildPage(template, ZOO, `partials: { p: p, a b: p, q: q }\n${settings}`, { p: partial, q: '{{ data k }}' })

  test.each([
    ['{{ partial p k="a b" n=2 }}', '{{ data k }}{{ data n | json }}', 'a b2'],
    ["{{ partial a b\n  k = 'x'\n}}", '{{ data k }}', 'x'],
    ['{{partial p k=d.map.a}}', '{{ partial q }}', '1'],
    ['{{ partial p k=(d.gone | default "z") title="T" }}{{ title }}', '{{ data k }}{{ title }}', 'zTHome'],
    [
      '{{ loop d.l {{ partial p k="given" }} }}',
      '{{ data k }}{{ data .k }}{{ data loop.index }} ',
      'givenone1 giventwo2 ',
    ],
    ['{{ partial p k="given" l=d.l }}', '{{ loop l ${k} }}{{ data k }}', 'onetwogiven'],
    ['{{ partial p k="}} {{ title }}" }}', '{{ data k }}', '}} {{ title }}'],
  ])('%j with %j gives %j', async (template, partial, page) => {
    expect(await using(template, partial)).toMatchObject({ page, found: [] })
  })

  test('escapes them as any value', async () => {
    expect((await using('{{ partial q k="<a>" }}', '', 'edition: 2')).page).toBe('&lt;a&gt;')
  })

  test.each([
    ['{{ partial q k=nope }}', '1:16 unknown-key'],
    ['{{ partial q k="a" k="b" }}', '1:20 bad-action'],
    ['{{ partial q k=title | upper }}', '1:22 bad-action'],
    ['{{ partial q k= }}', '1:17 bad-action'],
  ])('%j is an error at %s', async (template, place) => {
    expect((await using(template, '')).found).toEqual([`home.tmpl:${place}`])
  })
})

describe('a partial that includes itself', () => {
  const TREE = '- name: a\n  children:\n    - { name: b, children: [{ name: c }] }\n    - name: d\n- name: e'
  const menu = (partial, template = '{{ loop d {{ partial m }} }}') =>
    buildPage(template, TREE, 'partials: { m: m }', { m: partial })

  test('goes down a tree', async () => {
    const byItem = '{{ data name }}{{ if .children ({{ loop .children {{ partial m }} }}) }}'
    const byArgument = '{{ loop items ${name}{{ if .children ({{ partial m items=.children }}) }} }}'
    expect(await menu(byItem)).toMatchObject({ page: 'a(b(c)d)e', found: [] })
    expect(await menu(byArgument, '{{ partial m items=d }}')).toMatchObject({ page: 'a(b(c)d)e', found: [] })
  })

  test.each([
    '{{ partial m }}',
    '{{ template {{ partial m }} }}',
    '{{ if title {{ partial m }}{{ partial m }} }}',
    '{{ loop d {{ partial m }} }}',
    '{{ if title {{ partial m n=1 }} }}',
  ])('%j can never end', async (partial) => {
    const { ok, diagnostics } = await menu(partial)
    expect([ok, new Set(diagnostics.map(({ code }) => code))]).toEqual([false, new Set(['partial-cycle'])])
  })
})

describe('comment', () => {
  test.each([
    'a{{ comment it\'s "so }}b',
    'a{{comment}}b',
    'a{{ comment\n{{ loop nope ${x}}} {{ partial gone }} {% x %} }}b',
    '{{ if title a{{ comment {{ else }} }}b }}',
  ])('%j writes nothing', async (template) => {
    expect(await render(template)).toBe('ab')
  })

  test('that is never closed is an error', async () => {
    expect((await buildPage('\n{{ comment {{ title }} <p>')).found).toEqual(['home.tmpl:2:4 unclosed-action'])
  })

  test("is another tool's name where unknown actions are kept, unless words follow", async () => {
    const kept = '{{ comment }} {{ comment.text }} {{ comment | up }} {{ comment ? 1 : 2 }}'
    expect(await render(`${kept}{{ comment A note }}`, '', 'unknown_actions: keep')).toBe(kept)
  })
})
