import { buildPage, buildSite } from '../support/build.js'

const TREE = '- name: a\n  children:\n    - { name: b }\n    - { name: c }'

describe('a name that falls back to the list being looped', () => {
  test.each([
    ['{{ loop d {{ loop children {{ if children x }} }} }}', ['home.tmpl:1:34 outer-key']],
    ['{{ loop d {{ loop (children | reverse) {{ loop children x }} }} }}', ['home.tmpl:1:48 outer-key']],
    ['{{ loop d {{ loop children {{ if (children | length > 0) x }} }} }}', ['home.tmpl:1:35 outer-key']],
    ['{{ loop d {{ loop children {{ if .children x }} }} }}', []],
    ['{{ loop d {{ loop children ${loop.index} of ${children | length} }} }}', []],
    ['{{ loop d {{ loop children {{ if (children | length > 1) x }} }} }}', []],
    ['{{ loop d {{ loop children {{ loop (children | where name name) x }} }} }}', []],
    ['{{ loop d {{ loop d x }} }}', []],
  ])('in %s gives %j', async (template, found) => {
    expect((await buildPage(template, TREE)).found).toEqual(found)
  })

  test('is named beside the cycle that it causes', async () => {
    const m = '{{ if children {{ loop children {{ partial m }} }} }}'
    const { found } = await buildPage('{{ loop d {{ partial m }} }}', TREE, 'partials: { m: m }', { m })
    expect(found).toEqual(['m:1:7 outer-key', 'm:1:24 outer-key', 'm:1:44 partial-cycle'])
  })
})

describe('text that looks like syntax', () => {
  const found = async (template, settings = '') =>
    (await buildPage(template, 'a: A', `partials: { p: p }\n${settings}`, { p: '${title} {% x %}' })).found

  test.each([
    ['<h1>${d.a}</h1>', '', ['home.tmpl:1:5 stray-placeholder']],
    ['<a lang="${ page.url | absolute }">', '', ['home.tmpl:1:10 stray-placeholder']],
    ['<script></script>{{ partial p }}', '', ['p:1:1 stray-placeholder', 'p:1:10 foreign-syntax']],
    ['{% for a in b %}{{ title }}{% endfor %}', '', ['home.tmpl:1:1 foreign-syntax']],
    ['{{ if title\n:::tip\n}}', '', ['home.tmpl:2:1 foreign-syntax']],
    ['{{< figure >}}', 'unknown_actions: keep', ['home.tmpl:1:1 foreign-syntax']],
    ['{{< figure >}}', '', ['home.tmpl:1:3 unknown-action']],
  ])('in %j with %j is reported', async (template, settings, expected) => {
    expect(await found(template, settings)).toEqual(expected)
  })

  test.each([
    '${nothing} ${d.a || 1}',
    '<script>a(`${title}`) {% x %}</script><code>${title}</code><pre>\n!!! note\n</pre><!-- ${title} -->',
    '<script>{{ partial p }}</script>',
    '<a :href="`/${title}`">',
    '\\${title} \\{{< figure >}}',
  ])('in %j is meant', async (template) => {
    expect(await found(template, 'edition: 2')).toEqual([])
  })
})

describe('a fix', () => {
  const DATA = 'title: T\nFirst Name: F\ncat: 1\ncar: 2\nl: [{ name: a, Due Date: b }]'
  const applied = (text, { line, column, endLine, endColumn, text: replacement }) => {
    const offset = (row, at) => text.split('\n', row - 1).reduce((sum, each) => sum + each.length + 1, at - 1)
    return text.slice(0, offset(line, column)) + replacement + text.slice(offset(endLine, endColumn))
  }
  const build = (template) => buildPage(template, DATA, 'partials: { header: h }', { h: '' })

  test.each([
    ['é😀\n {{ data d.titel | upper }}', 'é😀\n {{ data d.title | upper }}'],
    ['{{ data pgae.url }}', '{{ data page.url }}'],
    ['{{ data d.first name }}', '{{ data d.First Name }}'],
    [
      '{{ data title | default d.title | truncate 9 d.FirstName }}',
      '{{ data title | default d.title | truncate 9 d."First Name" }}',
    ],
    ['{{ loop d.l ${.nmae} }}', '{{ loop d.l ${.name} }}'],
    ['{{ loop d.l ${Name} }}', '{{ loop d.l ${name} }}'],
    ['{{ loop (d.l | sort nmae) x }}', '{{ loop (d.l | sort name) x }}'],
    ['{{ loop (d.l | where DueDate) x }}', '{{ loop (d.l | where "Due Date") x }}'],
    ['{{ loop (d.l | sort name DESC) x }}', '{{ loop (d.l | sort name desc) x }}'],
    ['{{Title}}', '{{title}}'],
    ['{{ lopo d.l x }}', '{{ loop d.l x }}'],
    ['{{ if title a {{ Else }} b }}', '{{ if title a {{ else }} b }}'],
    ['{{ site.name }}', '{{ data site.name }}'],
    ['{{ title|uper }}', '{{ title|upper }}'],
    ['{{ partial "haeder" a=1 }}', '{{ partial "header" a=1 }}'],
    ['{{ data site.now | date "dd.MM.yyyy" }}', '{{ data site.now | date "DD.MM.YYYY" }}'],
    ['<h1>${d.title}</h1>', '<h1>{{ data d.title }}</h1>'],
  ])('turns %j into %j', async (typed, right) => {
    const { diagnostics } = await build(typed)
    expect(diagnostics.map(({ fix }) => fix && applied(typed, fix))).toEqual([right])
    expect((await build(right)).found).toEqual([])
  })

  test.each(['{{ data d.cab }}', '{{ date }}', '{{ comments }}', '{{ loop (d.l | sort name dsc) x }}'])(
    'is not offered for %j',
    async (template) => {
      expect((await build(template)).diagnostics.map(({ fix }) => fix)).toEqual([undefined])
    },
  )

  test("renames an item's key, unless that key hides the item", async () => {
    const data = '- { title: a, drafts: 1 }\n- { "titel": b, draft: 1 }'
    const { diagnostics } = await buildPage('{{ loop d ${title}${drafts} }}', data)
    expect(diagnostics.map(({ fix }) => fix && applied(data, fix))).toEqual([undefined, data.replace('titel', 'title')])
  })

  test('is not offered where it would break another page', async () => {
    const page = (path) => `  - { path: /${path}, template: t, data: { d: ${path}.yaml } }\n`
    const files = { t: '{{ data d.name }}', 'a.yaml': 'name: a', 'b.yaml': 'names: b' }
    const { diagnostics } = await buildSite({ 'site.yaml': `pages:\n${page('a')}${page('b')}`, ...files })
    expect(diagnostics.map(({ fix }) => fix)).toEqual([undefined])
  })
})
