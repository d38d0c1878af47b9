import { buildSite, post } from '../../support/build.js'
import { buildBook, urlsIn } from './book.js'

const OUTLINE = {
  template: '{{ loop page.nav {{ partial item }} }}',
  settings: 'partials: { item: item.tmpl }',
  files: { 'item.tmpl': '{{ template [${title}|${url}}}{{ loop .children {{ partial item }} }}]' },
}

describe('pages', () => {
  test("README.md is its folder's index, unless an index.md is", async () => {
    const { out, found } = await buildBook({
      'README.md': 'a',
      'x/readme.md': 'b',
      'y/README.md': 'c',
      'y/index.md': 'd',
    })
    expect(found).toEqual([])
    expect(Object.keys(out)).toEqual(['index.html', 'x/index.html', 'y/README.html', 'y/index.html'])
    expect(out['y/index.html']).toContain('<p>d</p>')
  })

  test('with no index at the top, / shows the first page, and its links work from there', async () => {
    const { out, found, posts } = await buildBook({
      'a/one.md': '# One\n[2](two.md) ![](p.png) [up](#one)',
      'a/two.md': '2',
      'a/p.png': 'x',
    })
    expect(found).toEqual([])
    expect(urlsIn(out['index.html'])).toEqual(['/a/two.html', '/a/p.png', '#one'])
    expect(posts.map(({ path }) => path)).toEqual(['a/one.html', 'a/two.html'])
  })

  test("the site's own page keeps /", async () => {
    const { out, found } = await buildBook(
      { 'a.md': 'a' },
      { settings: 'pages: [{ path: /, template: home.tmpl }]', files: { 'home.tmpl': 'Home' } },
    )
    expect([found, out['index.html']]).toEqual([[], 'Home'])
  })
})

describe('titles', () => {
  test("a heading that most pages open with gives way to the page's own", async () => {
    const titles = async (files) => (await buildBook(files)).pages.map(({ title }) => title).sort()
    const banner = '<h1 align="center">Kite</h1>\n\n'
    const files = { 'README.md': `${banner}Text.\n\n## Later`, 'a.md': `${banner}## Ants` }
    expect(await titles(files)).toEqual(['Kite', 'Kite'])
    expect(await titles({ ...files, 'b.md': `${banner}## Bees` })).toEqual(['Ants', 'Bees', 'Kite'])
  })

  test('front matter, else the opening heading, else the label, else the name', async () => {
    const { pages } = await buildBook({
      'SUMMARY.md': '- [A](a.md)\n- [B](b.md)\n- [*C* & co](c.md)\n- [](d-e.md)\n- [](f/README.md)',
      'a.md': post('title: Typed', '# Heading'),
      'b.md': '<!-- old -->\n\n<a id="old"></a>\n\n## The `b` <page>\n',
      'c.md': 'Text.\n\n# Later',
      'd-e.md': 'Text.',
      'f/README.md': 'Text.',
    })
    expect(Object.fromEntries(pages.map(({ path, title }) => [path, title]))).toEqual({
      'index.html': 'Typed',
      'a.html': 'Typed',
      'b.html': 'The b',
      'c.html': 'C & co',
      'd-e.html': 'D e',
      'f/index.html': 'F',
    })
  })

  test.each([
    ['{{ content }}', '# Moss\nText.', '<h1 id="moss">Moss</h1>\n<p>Text.</p>'],
    ['{{ content }}', '## Moss\n### Kinds', '<h1 id="moss">Moss</h1>\n<h2 id="kinds">Kinds</h2>'],
    ['{{ content }}', '## A\n## B\n### C', '<h1 id="a">A</h1>\n<h2 id="b">B</h2>\n<h3 id="c">C</h3>'],
    ['{{ content }}', '## A\n### B\n## C', '<h1 id="a">A</h1>\n<h2 id="b">B</h2>\n<h2 id="c">C</h2>'],
    ['{{ content }}', '# ![Acme](//x.test/a.png)', '<h1 id="heading"><img src="//x.test/a.png" alt="Acme"></h1>'],
    [
      '<h1>{{ title }}</h1>{{ content }}',
      '# ![Acme](//x.test/a.png)',
      '<h1>Acme</h1><span id="heading"></span><img src="//x.test/a.png" alt="Acme">',
    ],
    [
      '{{ content }}',
      '[a](/) | [b](/)\n# Moss',
      '<p><a href="/">a</a> | <a href="/">b</a></p>\n<h1 id="moss">Moss</h1>',
    ],
    ['<h1>{{ title }}</h1>{{ content }}', 'Text.\n# Moss', '<h1>Moss</h1><p>Text.</p>\n<span id="moss"></span>'],
    ['{{ content }}', 'Text.\n# A\n# B', '<h1>Book</h1>\n<p>Text.</p>\n<h1 id="a">A</h1>\n<h1 id="b">B</h1>'],
    ['{{ title }}', '<h1>Install<br>Guide</h1>', 'Install Guide'],
    ['{{ content }}', post('title: T', '# A\n# B'), '<h1>T</h1>\n<h1 id="a">A</h1>\n<h1 id="b">B</h1>'],
    ['{{ content }}', post('title: A < B'), '<h1>A &lt; B</h1>\n<p>Text.</p>'],
    ['{{ content }}', post('title: Moss', '## Kinds'), '<h1>Moss</h1>\n<h2 id="kinds">Kinds</h2>'],
    [
      '<h1><b>{{ title }}</b></h1>{{ content }}',
      '# Moss\nText.',
      '<h1><b>Moss</b></h1><span id="moss"></span>\n<p>Text.</p>',
    ],
    ['<h1>{{ title }}</h1>{{ content }}', post('title: Moss'), '<h1>Moss</h1><p>Text.</p>'],
    ['<h1>Site</h1><i>{{ title }}</i>{{ content }}', '# Moss', '<h1>Site</h1><i>Moss</i><h1 id="moss">Moss</h1>'],
  ])('%j shows the title of %j once', async (template, text, page) => {
    expect((await buildBook({ 'README.md': text }, { template })).out['index.html'].trim()).toBe(page)
  })

  test('a listing names an untitled post by its first heading, else its file, and its page keeps its title', async () => {
    const { out } = await buildSite({
      'site.yaml':
        'pages: [{ title: List, path: /, template: l.tmpl }]\ncollections: [{ title: Blog, path: /b, template: p.tmpl, posts: p }]',
      'l.tmpl': '{{ loop collections.b ${title}; }}',
      'p.tmpl': '{{ title }}',
      'p/a.md': 'Text\n\n## First\n# Second',
      'p/b.md': post('title:'),
      'p/c.md': post('title: C'),
    })
    expect([out['index.html'], out['b/a.html']]).toEqual(['First;b;C;', 'Blog'])
  })
})

describe('order', () => {
  test('without SUMMARY.md: the index, `order`, then natural order, with a branch for each folder', async () => {
    const docs = {
      'README.md': '# Home',
      '10.md': 'x',
      '2.md': 'x',
      'z.md': post('order: 1'),
      'sub/README.md': post('order: 1.5', '# Sub'),
      'sub/a.md': 'x',
      'bare/deep/b.md': 'x',
      'secret/c.md': post('draft: true'),
      '404.md': 'x',
    }
    expect((await buildBook(docs, OUTLINE)).out['index.html']).toBe(
      '[Home|/][Z|/z.html][Sub|/sub/[A|/sub/a.html]][2|/2.html][10|/10.html][Bare|[Deep|[B|/bare/deep/b.html]]]',
    )
  })

  test('`order` that is no number is an error on its line', async () => {
    expect((await buildBook({ 'a.md': post('order: first') })).found).toEqual(['docs/a.md:2:8 bad-value'])
  })

  const pages = Object.fromEntries(['README', 'pre', 'a', 'a b', 'b/README', 'end'].map((name) => [`${name}.md`, 'x']))

  test("mdBook's SUMMARY.md", async () => {
    const summary =
      '# Summary\n\n[Intro](README.md)\n[Pre](./pre.md)\n\n# One\n\n- [A](a.md)\n    - [AB](<a b.md>)\n    - [Soon]()\n<!-- - [Old](old.md) -->\n\n# Two\n\n1. [B](b/)\n\n---\n\n[End](end.md)\n'
    const { out, found } = await buildBook({ ...pages, 'SUMMARY.md': summary }, OUTLINE)
    expect(found).toEqual([])
    expect(out['index.html']).toBe(
      '[Intro|/][Pre|/pre.html][One|[A|/a.html[AB|/a%20b.html][Soon|]]][Two|[B|/b/]][End|/end.html]',
    )
    expect(out['SUMMARY.html']).toBeUndefined()
  })

  test("GitBook's SUMMARY.md", async () => {
    const summary =
      '# Table of contents\n\n* [Intro](README.md "Hello")\n\n## Use <a href="#use" id="use"></a>\n\n* Group\n  * [A](a.md)\n    * [Part](a.md#part)\n* [Out](https://example.com/)\n'
    const { out, found } = await buildBook({ ...pages, 'SUMMARY.md': summary }, OUTLINE)
    expect(found).toEqual(['docs/SUMMARY.md:9:14 broken-anchor'])
    expect(out['index.html']).toBe('[Intro|/][Use|[Group|[A|/a.html[Part|/a.html#part]]][Out|https://example.com/]]')
  })

  test('a file that SUMMARY.md leaves out is not published, whatever is wrong with it, and a link to it says so', async () => {
    const { out, found, messages } = await buildBook({
      'SUMMARY.md': '- [A](a.md)',
      'a.md': '[b](b.md)',
      'b.md': 'b',
      'c.md': '---\nnever closed',
    })
    expect(Object.keys(out)).toEqual(['a.html', 'index.html'])
    expect(found).toEqual([expect.stringMatching(/^docs\/a.md:1:5 /)])
    expect(messages[0]).toContain('SUMMARY.md')
  })

  test('a hidden post leaves no trace in the menu, nor does a part of only such posts', async () => {
    const summary = '- [Secret](s.md)\n  - [A](a.md)\n\n# Solutions\n\n- [T](t.md)'
    const docs = {
      'SUMMARY.md': summary,
      'a.md': 'a',
      's.md': post('draft: true'),
      't.md': post('publish_at: 2099-01-01'),
    }
    expect((await buildBook(docs, OUTLINE)).out['a.html']).toBe('[A|/a.html]')
  })

  test.each([
    ['- [A](a.md)\n- [B](intor.md)', '2:7 missing-file'],
    ['- [A](a.md)\n- [B](Intro.md)', '2:7 wrong-case'],
    ['- [A](a.md)\n- [Again](a.md)', '2:11 bad-summary'],
    ['- [A](a.md)\n- [Up](../page.tmpl)', '2:8 bad-summary'],
    ['- [A](a.md)\n- [B](two words.md)', '2:5 bad-summary'],
    ['- [A](a.md)\n- [B](javascript:alert)', '2:7 bad-summary'],
    ['# Summary', '1:1 bad-summary'],
  ])('%j is reported at %s', async (summary, where) => {
    expect((await buildBook({ 'SUMMARY.md': summary, 'a.md': 'a', 'intro.md': 'i' })).found).toEqual([
      `docs/SUMMARY.md:${where}`,
    ])
  })
})

describe('for templates', () => {
  const docs = { 'README.md': '# Home', 'g/README.md': '# <Guide> \\<b>', 'g/a.md': '# A', 'z.md': '# Z' }

  test('neighbours follow reading order, and breadcrumbs and children the nesting', async () => {
    const template =
      '{{ if page.previous ${page.previous.url} }}|{{ if page.next ${page.next.title} }}|{{ loop page.breadcrumbs ${url} ${current}; }}|{{ loop page.children ${title}; }}'
    const { out } = await buildBook(docs, { template })
    expect(out['g/a.html']).toBe('/g/|Z|/g/ false;/g/a.html true;|')
    expect(out['g/index.html']).toBe('/|A|/g/ true;|A;')
    expect(out['index.html']).toBe('|&lt;b&gt;|/ true;|&lt;b&gt;;Z;')
  })

  test('the menu prints whole, with the current page marked and titles as text', async () => {
    const page = (await buildBook(docs, { template: '{{ data page.nav }}' }, { baseUrl: '/repo' })).out['g/a.html']
    expect(urlsIn(page)).toEqual(['/repo/', '/repo/g/', '/repo/g/a.html', '/repo/z.html'])
    expect(page.match(/<a [^>]*aria-current="page"[^>]*>[^<]*/g)).toEqual([expect.stringMatching(/a\.html.*>A$/)])
    expect(page).not.toContain('<b>')
  })

  test.each([
    ['flat', (n) => `p${n}.md`],
    ['in folders', (n) => `s${n % 40}/p${n}.md`],
  ])('a page of a large tree, %s, links to few pages, and all can be reached', async (_, name) => {
    const many = Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [name(n), 'x']))
    const { out } = await buildBook(many, { template: '{{ data page.nav }}' })
    const reached = new Set(['index.html'])
    for (const path of reached) {
      const urls = urlsIn(out[path])
      expect(urls.length).toBeLessThan(200)
      for (const url of urls) reached.add(url.slice(1))
    }
    expect(reached.size).toBe(1001)
  })
})

test('chapters are numbered as mdBook numbers them, with no gap for a hidden one', async () => {
  const summary = '[Pre](p.md)\n\n- [A](a.md)\n  - [S](s.md)\n  - [Soon]()\n\n# Part\n\n- [B](b.md)'
  const docs = { 'SUMMARY.md': summary, 'p.md': '', 'a.md': '', 'b.md': '', 's.md': post('draft: true') }
  const files = { 'item.tmpl': '{{ template ${number} ${title};}}{{ loop .children {{ partial item }} }}' }
  expect((await buildBook(docs, { ...OUTLINE, files })).out['a.html']).toBe(' Pre;1 A;1.1 Soon; Part;2 B;')
})
