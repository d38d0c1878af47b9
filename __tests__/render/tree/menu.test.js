import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { buildFolder, buildSite, post } from '../../support/build.js'
import { inFolder, makeFolder, testOnPosix } from '../../support/sites.js'
import { buildBook, urlsIn } from './book.js'

/** `keys` are further lines of the collection. */
const filesOf = (docs, keys = '', settings = '') => ({
  'site.yaml': `edition: 2\npartials: { item: item.tmpl }\n${settings}\ncollections:\n- path: /\n  posts: docs\n  tree: true\n  template: page.tmpl\n  ${keys}\n`,
  'page.tmpl': '{{ loop page.nav {{ partial item }} }}',
  'item.tmpl': '{{ template [${title}|${url}}}{{ loop .children {{ partial item }} }}]',
  ...inFolder('docs', docs),
})
const tree = async (...args) => {
  const result = await buildSite(filesOf(...args))
  return { ...result, menu: result.out['index.html'], paths: Object.keys(result.out) }
}
const AB = { 'a.md': '# A', 'b.md': '# B\n## Part' }

describe('SUMMARY.md', () => {
  test.each([
    ['- [A](a.md)\n[B](b.md)', '[A|/a.html][B|/b.html]'],
    ['- [A](a.md)\n-[B](b.md)', '[A|/a.html][B|/b.html]'],
    ['- Group\n  - [A](a.md)\n  -[B](b.md)', '[Group|[A|/a.html][B|/b.html]]'],
    ['- Group\n  - [A](a.md)\n[B](b.md)', '[Group|[A|/a.html]][B|/b.html]'],
    ['# Summary\n\n## [B](b.md)\n\n- [A](a.md)', '[B|/b.html[A|/a.html]]'],
    ['- [A :tada:][a]\n- <a href="b.md">B</a>\n\n[a]: a.md', '[A 🎉|/a.html][B|/b.html]'],
    ['<ul><li><a href="a.md">A &amp; co</a></li></ul>\n\n[B](b.md)', '[A &amp; co|/a.html][B|/b.html]'],
    ['- [{{ data x }}](a.md)\n- [B](b)', '[{{ data x }}|/a.html][B|/b.html]'],
  ])('%j loses no chapter', async (summary, menu) => {
    expect(await tree({ ...AB, 'SUMMARY.md': summary })).toMatchObject({ found: [], menu })
  })

  test.each([
    ['- [A](a.md) and [B](b.md)', '1:21 bad-summary'],
    ['- [A](a.md)\n- [B](#b)', '2:7 bad-summary'],
    ['[A](a.md)\n\n[B](b c.md)', '3:3 bad-summary'],
    ['- [A](a.md)\n- [B](b.md#prat)', '2:7 broken-anchor'],
    ['- [B](b.md)\n  - [C](b.md#none)', '2:9 broken-anchor'],
    ['- [A](a.md)\n\n{% comment %}\n\n- [B](b.md)\n\n{% endcomment %}', '3:1 unread-draft'],
  ])('%j is reported at %s', async (summary, place) => {
    expect((await tree({ ...AB, 'SUMMARY.md': summary })).found).toEqual([`docs/SUMMARY.md:${place}`])
  })

  test('an anchor that the page has is no fault', async () => {
    expect((await buildBook({ ...AB, 'SUMMARY.md': '- [B](b.md#b)\n  - [Part](b.md#part)' })).found).toEqual([])
  })

  test('an entry in a comment is left out, and later ones keep their lines', async () => {
    const summary = '{{ comment\n- [B](b.md)\n}}\n- [A](a.md#x)'
    expect(await tree({ ...AB, 'SUMMARY.md': summary })).toMatchObject({
      paths: ['a.html', 'index.html'],
      found: ['docs/SUMMARY.md:4:7 broken-anchor'],
    })
  })

  test('in lower case it is refused, unless it is a chapter', async () => {
    const list = { ...AB, 'summary.md': '# Summary\n\n- [A](a.md)' }
    expect(await tree(list)).toMatchObject({ ok: false, found: ['docs/summary.md:1:1 wrong-case'] })
    expect((await tree(list, 'unlisted: publish')).paths).toContain('summary.html')
    expect((await tree({ ...AB, 'summary.md': '# Summary\n\nWe saw [A](a.md).' })).paths).toContain('summary.html')
  })
})

describe('`menu`', () => {
  const docs = { ...AB, 'g/index.md': '# G', 'g/c.md': '# C', 's.md': post('draft: true'), 'x.md': post('tags: t') }

  test('as a list', async () => {
    const menu =
      'menu: [b.md, Guide: [g/index.md, See: g/c.md], More: { One: a.md, Out: "https://x.test/" }, No: [s.md]]'
    expect(await tree(docs, menu)).toMatchObject({
      found: [],
      menu: '[B|/b.html][Guide|/g/[See|/g/c.html]][More|[One|/a.html][Out|https://x.test/]]',
      paths: ['a.html', 'b.html', 'g/c.html', 'g/index.html', 'index.html'],
    })
  })

  test('publishes a file that it or a redirect leads to', async () => {
    const files = { ...AB, 'a.pdf': '', 'b.pdf': '', 'c.pdf': '' }
    expect(await tree(files, 'menu: [a.md, PDF: a.pdf]', 'redirects: { /old: /b.pdf }')).toMatchObject({
      found: [],
      paths: ['a.html', 'a.pdf', 'b.pdf', 'index.html', 'old.html'],
    })
  })

  test('as a file, which is no page', async () => {
    expect(await tree({ ...docs, '_sidebar.md': '* [Bee](/b)\n* [G](g/)' }, 'menu: _sidebar.md')).toMatchObject({
      menu: '[Bee|/b.html][G|/g/]',
      paths: ['b.html', 'g/index.html', 'index.html'],
    })
  })

  test('`unlisted: publish` gives the other pages no entry, and a draft no page', async () => {
    const { menu, paths } = await tree(
      docs,
      'menu: [a.md]\n  unlisted: publish\n  tags: { path: /t, template: page.tmpl }',
    )
    expect(menu).toBe('[A|/a.html]')
    expect(paths).toEqual(['a.html', 'b.html', 'g/c.html', 'g/index.html', 'index.html', 't/t.html', 'x.html'])
  })

  test.each([
    ['menu: [a.md, B: bb.md]', 'site.yaml:9:19 missing-file'],
    ['menu: [a.md, B: /nowhere]', 'site.yaml:9:19 broken-link'],
    ['menu: [a.md, B: "javascript:alert(1)"]', 'site.yaml:9:19 bad-summary'],
    ['menu: none.md', 'site.yaml:9:9 missing-file'],
    ['menu: []', 'site.yaml:9:9 bad-summary'],
  ])('%s is reported', async (menu, place) => {
    expect((await tree(AB, menu)).found).toEqual([place])
  })
})

test('`exclude` leaves files out, even where a page shows them', async () => {
  const docs = { 'a.md': '![](notes/x.png)', 'notes/b.md': '', 'notes/x.png': '', 'c.wip.md': '' }
  expect(await tree(docs, 'exclude: [/notes/, "*.wip.md"]')).toMatchObject({
    paths: ['a.html', 'index.html'],
    found: ['docs/a.md:1:5 broken-link'],
  })
})

test("a folder's entry is its namesake or its _index.md, at the same address", async () => {
  const docs = { 'guides.md': 'x', 'guides/a.md': '# A', 'start/_index.md': 'x', 'start/b.md': '# B' }
  expect((await tree(docs)).menu).toBe(
    '[Guides|/guides.html[A|/guides/a.html]][Start|/start/_index.html[B|/start/b.html]]',
  )
})

testOnPosix('a symbolic link is read from the real file', async () => {
  const folder = makeFolder({
    ...filesOf({ 'a.md': '[](index.md) [](../README.md)' }, '', 'repository: { url: "https://git.example/r" }'),
    'page.tmpl': '{{ content }}<a href="{{ data page.edit_url }}">',
    'README.md': '[](docs/a.md) ![](logo.png)',
    'logo.png': '',
  })
  symlinkSync('../README.md', join(folder, 'docs/index.md'))
  const { out, found } = await buildFolder(folder)
  expect(found).toEqual([])
  expect(urlsIn(out['index.html'])).toEqual(['a.html', 'logo.png', 'https://git.example/r/edit/main/README.md'])
  expect(urlsIn(out['a.html']).slice(0, 2)).toEqual(['./', './'])
})

test('a link with a space in it earns a fix where its file exists, and not in code', async () => {
  const text = '[Notes](my notes.md#top "Mine") [x](not there.md) `[Notes](my notes.md)`'
  const { found, diagnostics } = await tree({ 'a.md': text, 'my notes.md': '' })
  expect(found).toEqual(['docs/a.md:1:9 broken-link'])
  expect(diagnostics[0].fix).toMatchObject({ column: 9, endColumn: 24, text: 'my%20notes.md#top' })
})
