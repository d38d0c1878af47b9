import { buildSite, post } from '../support/build.js'
import { urlsIn } from './tree/book.js'

describe('urls: folders', () => {
  const site = (files) => ({
    'site.yaml': `edition: 2
urls: folders
static: static
sitemap: true
pages:
  - { path: /, template: list.tmpl, paginate: { collection: blog, size: 1 } }
  - { path: /about, template: plain.tmpl }
  - { path: /404.html, template: plain.tmpl }
  - { path: /x.json, template: plain.tmpl }
collections:
  - { path: /blog, posts: posts, template: post.tmpl, feed: true, tags: { path: /tags, template: plain.tmpl } }`,
    'list.tmpl': '{{ loop pager.items <a href="${url}">${content} }}{{ if pager.next <a href="${pager.next}"> }}',
    'plain.tmpl': '{{ data page.url }}',
    'post.tmpl': '{{ content }}',
    'static/s.css': '',
    'posts/a.md': post('tags: t', '![](i.png)'),
    'posts/b/index.md': '# B',
    'posts/i.png': '',
    ...files,
  })

  test('pages, posts, tags and pagers get folders, and everything names them so', async () => {
    const { out, found } = await buildSite(site())
    expect(found).toEqual([])
    expect(Object.keys(out).filter((path) => /html$|json$/.test(path))).toEqual([
      '404.html',
      'about/index.html',
      'blog/a/index.html',
      'blog/b/index.html',
      'index.html',
      'page/2/index.html',
      'tags/t/index.html',
      'x.json',
    ])
    expect([out['about/index.html'], out['tags/t/index.html']]).toEqual(['/about/', '/tags/t/'])
    expect(urlsIn(out['index.html'])).toEqual(['/blog/a/', '/blog/i.png', '/page/2/'])
    expect(out['sitemap.xml'] + out['blog/feed.xml']).not.toContain('.html')
  })

  test.each([
    ['i.png', '../i.png'],
    ['b/index.md#b', '../b/#b'],
    ['c.md', '../c/'],
    ['c.html', '../c/'],
    ['../c/', '../c/'],
    ['../about.html?q', '../../about/?q'],
    ['/about.html', '/about/'],
    ['/about/', '/about/'],
    ['../tags/t.html', '../../tags/t/'],
    ['feed.xml', '../feed.xml'],
    ['../static/s.css', '../../static/s.css'],
  ])('%s in a post is %s', async (written, url) => {
    const { out, found } = await buildSite(
      site({ 'posts/a.md': post('tags: t', `[x](${written})`), 'posts/c.md': 'c' }),
    )
    expect([found, urlsIn(out['blog/a/index.html'])]).toEqual([[], [url]])
  })

  test("a template's relative links are moved too, and a broken one is reported as it is written", async () => {
    const template =
      '<link href="../static/s.css">{{ content }}<a href="../about.html"><a href="#top"><a href="gone.html">'
    const { out, messages } = await buildSite(site({ 'post.tmpl': template, 'posts/b/index.md': post('draft: true') }))
    expect(urlsIn(out['blog/a/index.html'])).toEqual([
      '../../static/s.css',
      '../i.png',
      '../../about/',
      '#top',
      '../gone.html',
    ])
    expect(messages).toEqual([expect.stringMatching(/^`gone.html` is not in the built site/)])
  })
})

describe('a page with `content`', () => {
  const site = (files, entry = '') => ({
    'site.yaml': `edition: 2\npages: [{ path: /about, content: text/me.md, template: t ${entry} }]\ncollections: [{ path: /b, posts: p, template: t }]`,
    t: '<h1>{{ title }}</h1>{{ content }}',
    'p/a.md': post('title: A', '[me](../text/me.md)'),
    ...files,
  })

  test('shows its Markdown with its title once, and links lead both ways', async () => {
    const { out, found } = await buildSite(site({ 'text/me.md': '# Me\n[a](../p/a.md)' }))
    expect(found).toEqual([])
    expect(out['about.html'].trim()).toBe('<h1>Me</h1><span id="me"></span>\n<p><a href="b/a.html">a</a></p>')
    expect(urlsIn(out['b/a.html'])).toEqual(['../about.html'])
  })

  test('brings the images beside its file', async () => {
    const { out, found } = await buildSite(site({ 'text/me.md': '![](me.png)', 'text/me.png': 'image' }))
    expect([found, out[urlsIn(out['about.html'])[0]]]).toEqual([[], 'image'])
  })

  test("has its front matter as `post`, and site.yaml's title wins", async () => {
    const { out } = await buildSite(
      site(
        { 'text/me.md': post('title: Me\nage: 3'), t: '{{ title }} {{ data post.age | default 0 }}' },
        ', title: About',
      ),
    )
    expect(out['about.html']).toBe('About 3')
  })

  test('cannot be a draft', async () => {
    expect((await buildSite(site({ 'text/me.md': post('draft: true'), 'p/a.md': '' }))).found).toEqual([
      'site.yaml:2:34 draft-source',
    ])
  })

  test('is what a Markdown file as `template` is told to be', async () => {
    const { found, messages } = await buildSite({
      'site.yaml': 'pages: [{ path: /, template: about.md }]',
      'about.md': '# Me',
    })
    expect(found).toEqual(['site.yaml:1:30 foreign-syntax'])
    expect(messages[0]).toContain('`content: about.md`')
  })
})

describe('sort', () => {
  const site = (sort) => ({
    'site.yaml': `pages: [{ path: /, template: l }]\ncollections: [{ path: /c, posts: p, template: t, sort: ${sort}, feed: true }]`,
    l: '{{ loop collections.c ${title} }}',
    t: '{{ if page.next ${page.next.title} }}',
    'p/a.md': post('date: Mar 1, 2024\nweek: 10'),
    'p/b.md': post('date: 2024-02-01\nweek: 9'),
    'p/c.md': 'Text.',
    'p/d.md': post('date: 2024-04-01\nweek: 9'),
  })

  test.each([
    ['date', 'badc'],
    ['date desc', 'dabc'],
    ['week', 'bdac'],
    ['week desc', 'abdc'],
    ['file', 'abcd'],
    ['title desc', 'dcba'],
  ])('%s orders the listing and the neighbours, but not the feed', async (sort, order) => {
    const { out, found } = await buildSite(site(sort))
    expect([found, out['index.html'], out[`c/${order[0]}.html`]]).toEqual([[], order, order[1]])
    expect(out['c/feed.xml'].match(/(?<=<id>.*\/)\w(?=\.html)/g).join('')).toBe('dabc')
  })

  test('a key that no post has gets the nearest', async () => {
    expect((await buildSite(site('weak'))).diagnostics).toMatchObject([
      { code: 'unknown-key', line: 2, fix: { text: 'week' } },
    ])
  })
})

describe('markdown.actions', () => {
  const build = (text, files) =>
    buildSite({
      'site.yaml':
        'edition: 2\nmarkdown: { actions: true }\nglobal: { term: A & B, next: b.md }\npartials: { figure: f, rows: r }\ncollections: [{ path: /, posts: p, template: t, data: { s: s.csv } }]',
      t: '{{ content }}|{{ data page.summary }}|{{ loop page.toc ${text} }}',
      f: '{{ template <figure><img src="${src}" alt="${alt}"></figure> }}',
      r: '{{ loop s <i>${week}</i> }}',
      's.csv': 'week\n1\n2',
      'p/a.md': text,
      'p/b.md': 'b',
      'p/i.png': '',
      ...files,
    })

  test('writes values and partials in place, and leaves code and comments out of it', async () => {
    const { out, found } = await build(
      '## {{ data global.term }}\n\nIn {{ data global.term }} `{{ data x }}` [b]({{ data global.next }}){{ comment no }}\n\n{{ partial figure src="i.png" alt="<x>" }}\n\n{{ partial rows }}',
    )
    expect(found).toEqual([])
    const [content, summary, toc] = out['a.html'].split('|')
    expect(content).toContain(
      '<p>In A &amp; B <code>{{ data x }}</code> <a href="b.html">b</a></p>\n<figure><img src="i.png" alt="&lt;x&gt;"></figure>\n<i>1</i><i>2</i>',
    )
    expect([summary, toc]).toEqual(['In A &amp; B {{ data x }} b', 'A &amp; B'])
  })

  test("faults, and broken links that an action wrote, stand on the post's line", async () => {
    const { found } = await build(
      'Text.\n\n{{ data global.trem }} {{ partial nope }}\n\n{{ partial figure src="gone.png" alt="" }}',
    )
    expect(found).toEqual(['p/a.md:3:9 unknown-key', 'p/a.md:3:35 unknown-partial', 'p/a.md:5:24 broken-link'])
  })

  test('a broken link in the data stands on its row', async () => {
    const { found } = await build('{{ partial rows }}', {
      r: '{{ loop s <a href="${week}"> }}',
      's.csv': 'week\nb.md\ngone.html',
    })
    expect(found).toEqual(['s.csv:3:1 broken-link'])
  })
})

describe("a theme's defaults", () => {
  const theme = {
    'look/theme.yaml':
      'defaults:\n  template: page.tmpl\n  markdown: { emoji: off, math: off }\n  pages: [{ path: /404.html, template: lost.tmpl }]',
    'look/page.tmpl': '{{ content }}',
    'look/lost.tmpl': 'Lost',
    'p/a.md': '# A\n:joy: $x$',
  }

  test('give a template, settings and pages, and the site overrides each', async () => {
    const site = 'theme: look\ncollections: [{ path: /, posts: p }]\n'
    const { out } = await buildSite({ 'site.yaml': site, ...theme })
    expect([out['404.html'], out['a.html']]).toEqual(['Lost', expect.stringContaining(':joy: $x$')])
    const own = await buildSite({ 'site.yaml': `${site}markdown: { emoji: on }`, ...theme, 'p/404.md': '# Mine' })
    expect([own.out['404.html'], own.out['a.html']]).toEqual([
      expect.stringContaining('Mine'),
      expect.stringContaining('😂 $x$'),
    ])
  })

  test('an unknown bundled theme gets the nearest', async () => {
    expect((await buildSite({ 'site.yaml': 'theme: goo:boook' })).diagnostics).toMatchObject([
      { code: 'missing-file', fix: { text: 'goo:book' } },
    ])
  })
})

test('under `urls: folders` a form follows its page, and one for a server is left alone', async () => {
  const form = '<form action="/find.html"><button formaction="find.html"></button></form><form action="/api"></form>'
  const { out, found } = await buildSite({
    'site.yaml': 'urls: folders\npages: [{ path: /find, template: t }, { path: /a, template: c, content: a.md }]',
    t: form,
    c: '{{ content }}',
    'a.md': form,
  })
  expect(found).toEqual([])
  expect(out['find/index.html']).toBe(form.replace('/find.html', '/find/').replace('"find.html', '"./'))
  expect(out['a/index.html']).toMatch(/ action="(\.\.)?\/find\/".* formaction="\.\.\/find\/".* action="\/api"/)
})
