import FeedParser from 'rss-parser'
import { buildSite, post } from '../support/build.js'

const POSTS = {
  'posts/old.md': post(
    'title: Old\ndate: 2023 February 20\ntags: [C, Go]',
    'First *words*.\n\n![x](img/x.png) [top](/) [new](new.html#a)',
  ),
  'posts/new.md': post(
    'title: "<New> & ]]> \\x01"\ndate: Mar 1, 2024\ntags: C++, go, C#\nauthor: Ada',
    `# A\n\n### B\n\n## C <\n\n${'word '.repeat(450)}`,
  ),
  'posts/mid.md': post('title: Mid\ndate: 2023/12/01\nsummary: Own'),
  'posts/secret.md': post('title: SECRET\ndraft: true\ndate: 2025-01-01\ntags: [SECRET]\naliases: [/SECRET]'),
  'posts/later.md': post('title: SECRET\npublish_at: 2099-01-01\ntags: [SECRET, C]'),
  'posts/img/x.png': '',
}

async function blog({
  home = '',
  page = '{{ content }}',
  collection = '',
  settings = '',
  pageSettings = '',
  files = POSTS,
  options,
}) {
  const site = `name: Site\npages:\n  - { title: Home, path: /, template: home.tmpl, ${pageSettings} }
collections:\n  - { title: Blog, path: /a/blog, template: post.tmpl, posts: posts, ${collection} }\n${settings}`
  const tag = '${tag.name}:{{ loop tag.posts ${url} }}'
  return buildSite(
    { 'site.yaml': site, 'home.tmpl': home, 'post.tmpl': page, 'tag.tmpl': `{{ template ${tag} }}`, ...files },
    options,
  )
}
const TAGS = 'tags: { path: /tags, template: tag.tmpl }'

test('a collection lists its published posts, newest first', async () => {
  const { out, found } = await blog({
    home: '{{ loop collections.blog ${url} ${reading_time} ${summary | truncate 12}; }}',
  })
  expect(found).toEqual([])
  expect(out['index.html']).toBe(
    '/a/blog/new.html 3 word word w…;/a/blog/mid.html 1 Own;/a/blog/old.html 1 First words.;',
  )
})

test('front matter keeps its own `url`, but a listing links to the page', async () => {
  const site = {
    files: { 'posts/a.md': post('url: https://x.test') },
    home: '{{ loop collections.blog ${url} }}',
    page: '{{ data post.url }}',
  }
  expect((await blog({ ...site, settings: 'edition: 2' })).out).toEqual({
    'index.html': '/a/blog/a.html',
    'a/blog/a.html': 'https://x.test',
  })
})

test('without dates, posts are in natural order, and `name` names the collection', async () => {
  const files = Object.fromEntries(
    ['10-b', '2-a', 'B', 'a', '1'].map((name) => [`posts/${name}.md`, post(`title: ${name}`)]),
  )
  expect(
    (await blog({ home: '{{ loop collections.book ${title}, }}', collection: 'name: book', files })).out['index.html'],
  ).toBe('1,2-a,10-b,a,B,')
})

test('an unreadable date is an error only once the posts are listed', async () => {
  const files = { 'posts/a.md': post('date: Fall 2021\ntags: { odd: form }') }
  expect((await blog({ files, settings: 'sitemap: true' })).found).toEqual([])
  expect((await blog({ files, home: '{{ loop collections.blog ${date | date} }}' })).found).toEqual([
    'posts/a.md:2:7 bad-date',
  ])
})

test("a post's relative links still work in a listing, and its summary stays text", async () => {
  const files = { ...POSTS, 'posts/mid.md': post('date: 2000-01-01', '`<script>` here') }
  const { out, found } = await blog({ files, home: '{{ loop collections.blog ${content}<i>${summary}</i> }}' })
  expect(found).toEqual([])
  expect(out['index.html']).toContain('<img src="/a/blog/img/x.png"')
  expect(out['index.html']).toContain('<i>&lt;script&gt; here</i>')
  expect(out['a/blog/old.html']).toContain('<img src="img/x.png"')
})

test('a post knows its neighbours and its headings', async () => {
  const page =
    '{{ if page.previous <${page.previous.url} }}{{ if page.next >${page.next.title} }}|{{ loop page.toc ${level}${url} }}|{{ data page.toc }}'
  const { out } = await blog({ page })
  const toc =
    '<ul><li><a href="#a">A</a><ul><li><a href="#b">B</a></li><li><a href="#c-">C &lt;</a></li></ul></li></ul>'
  expect(out['a/blog/new.html']).toBe(`>Mid|1#a3#b2#c-|${toc}`)
  expect(out['a/blog/mid.html']).toBe('</a/blog/new.html>Old||')
  expect(out['a/blog/old.html']).toBe('</a/blog/mid.html||')
})

describe('pagination', () => {
  const home =
    '{{ template ${pager.number}/${pager.total} [${pager.previous}|${pager.next}] {{ loop pager.items ${date}; }} }}'

  test('repeats a page', async () => {
    const { out } = await blog({ home, pageSettings: 'paginate: { collection: blog, size: 2 }' })
    expect(out['index.html']).toBe('1/2 [|/page/2.html] Mar 1, 2024;2023/12/01;')
    expect(out['page/2.html']).toBe('2/2 [/|] 2023 February 20;')
  })

  test('gives one page for no posts', async () => {
    const { out } = await blog({ home, pageSettings: 'paginate: { collection: blog }', files: { 'posts/.keep': '' } })
    expect(out).toEqual({ 'index.html': '1/1 [|] ' })
  })

  test.each([
    ['{ collection: blgo }', 'unknown-collection', '`blog`'],
    ['{ collection: blog, size: 0 }', 'bad-value', 'at least 1'],
  ])('refuses %s', async (paginate, code, text) => {
    const { diagnostics } = await blog({ home, pageSettings: `paginate: ${paginate}` })
    expect(diagnostics).toMatchObject([{ code, file: 'site.yaml', line: 3, message: expect.stringContaining(text) }])
  })
})

describe('tags', () => {
  test('C, C++ and C# get three pages; Go and go one', async () => {
    const { out } = await blog({
      collection: TAGS,
      home: '{{ loop tags.blog ${name}=${url}=${count}; }}',
      page: '{{ loop page.tags ${name}; }}',
    })
    expect(out['index.html']).toBe(
      'C=/tags/c.html=1;C#=/tags/c-sharp.html=1;C++=/tags/c-plus-plus.html=1;go=/tags/go.html=2;',
    )
    expect(out['tags/go.html']).toBe('go:/a/blog/new.html/a/blog/old.html')
    expect(out['a/blog/old.html']).toBe('C;go;')
  })

  test('posts that share tags make a search index of plain size', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 30 }, (_, n) => [`posts/${n}.md`, post(`tags: [a${n % 5}, b${n % 7}]`)]),
    )
    const { out } = await blog({ collection: TAGS, home: '{{ data collections.blog | json }}', files })
    expect(JSON.parse(out['index.html'])[0].tag_links).toEqual([
      { name: 'a0', url: '/tags/a0.html', count: 6 },
      { name: 'b0', url: '/tags/b0.html', count: 5 },
    ])
  })

  test('any name gets a page of its own, inside the folder', async () => {
    const names = ['NET', '.NET', '../../x', '🎉', '!!', 'index', 'é'.repeat(400)]
    const { pages, found } = await blog({
      collection: TAGS,
      files: { 'posts/a.md': post(`tags: ${JSON.stringify(names)}`) },
    })
    expect(found).toEqual(['posts/a.md:2:8 tag-conflict'])
    expect(pages.filter(({ path }) => /^tags\/[^/]+\.html$/.test(path))).toHaveLength(names.length)
  })
})

describe('the feed and the sitemap', () => {
  const build = (settings, options) =>
    blog({ collection: `feed: true, ${TAGS}`, settings: `sitemap: true\n${settings}`, options })

  test('a feed parser reads the feed, whose links are all absolute', async () => {
    const feed = await new FeedParser().parseString((await build('url: https://x.test/r')).out['a/blog/feed.xml'])
    expect(feed).toMatchObject({
      title: 'Blog',
      feedUrl: 'https://x.test/r/a/blog/feed.xml',
      lastBuildDate: '2024-03-01T00:00:00Z',
    })
    expect(feed.items.map(({ title, link }) => [title.trim(), link])).toEqual([
      ['<New> & ]]>', 'https://x.test/r/a/blog/new.html'],
      ['Mid', 'https://x.test/r/a/blog/mid.html'],
      ['Old', 'https://x.test/r/a/blog/old.html'],
    ])
    const urls = [...feed.items[2].content.matchAll(/(?:src|href)="(.*?)"/g)].map(([, url]) => url)
    expect(urls).toEqual([
      'https://x.test/r/a/blog/img/x.png',
      'https://x.test/r/',
      'https://x.test/r/a/blog/new.html#a',
    ])
  })

  test.each([
    ['', {}, 'http://localhost/'],
    ['', { findUrl: async () => 'https://found.test/r' }, 'https://found.test/r/'],
    ['url: https://x.test', { findUrl: async () => 'https://found.test/r' }, 'https://x.test/'],
    ['url: https://x.test', { baseUrl: '/v2' }, 'https://x.test/v2/'],
  ])('with %j and %j the sitemap is under %s', async (settings, options, base) => {
    const sitemap = (await build(settings, options)).out['sitemap.xml']
    expect(sitemap).toContain(`<url><loc>${base}</loc></url>`)
    expect(sitemap).toContain(`<url><loc>${base}a/blog/old.html</loc><lastmod>2023-02-20</lastmod></url>`)
  })

  test('a draft or held-back post leaves no trace', async () => {
    const { out } = await blog({
      collection: `feed: true, ${TAGS}`,
      settings: 'sitemap: true\nedition: 2',
      home: '{{ data collections | json }}{{ data tags | json }}',
      page: '{{ data page | json }}',
    })
    expect(out['index.html']).toContain('"title":"Mid"')
    expect(JSON.stringify(out)).not.toMatch(/secret|later/i)
  })

  test("the site's own file of that name is a conflict", async () => {
    const { found } = await blog({ settings: 'sitemap: true\nstatic_src: s', files: { ...POSTS, 's/sitemap.xml': '' } })
    expect(found).toEqual(['site.yaml:6:10 output-conflict'])
  })
})

describe('what needs edition 2', () => {
  const files = {
    'posts/sub/a.md': post('slug: first\ntemplate: other.tmpl\naliases: [/old/, was, /x.html]', '# Größe'),
    'posts/b c.md': '[a](sub/a.md#größe) <a href="/posts/sub/a.md">a</a>',
    'posts/sub/d.md': '[b](../b%20c.md)',
    'other.tmpl': 'other {{ content }}',
  }

  test('is inert without it', async () => {
    const { out, messages } = await blog({ files })
    expect(Object.keys(out)).toEqual(['a/blog/b c.html', 'a/blog/sub/a.html', 'a/blog/sub/d.html', 'index.html'])
    expect(out['a/blog/sub/a.html']).toBe('<h1 id="gre">Größe</h1>\n')
    expect(messages[0]).toContain('edition: 2')
  })

  test('slug, template, aliases and links to Markdown files', async () => {
    const { out, found } = await blog({ files, settings: 'edition: 2\nurl: /r' })
    expect(found).toEqual([])
    expect(out['a/blog/sub/first.html']).toBe('other <h1 id="größe">Größe</h1>\n')
    expect(out['a/blog/b c.html']).toBe(
      '<p><a href="sub/first.html#gr%C3%B6%C3%9Fe">a</a> <a href="sub/first.html">a</a></p>\n',
    )
    expect(out['a/blog/sub/d.html']).toContain('href="../b%20c.html"')
    for (const alias of ['old/index.html', 'a/blog/was.html', 'x.html'])
      expect(out[alias]).toContain('content="0; url=/r/a/blog/sub/first.html"')
  })

  test.each([
    ['slug: ../../x', '2:7 bad-path'],
    ['aliases: [/../x]', '2:11 bad-path'],
    ['aliases: /', '2:10 output-conflict'],
    ['template: gone.tmpl', '2:11 missing-file'],
    ['slug: [a]', '2:7 wrong-type'],
  ])('%s is an error in the post', async (line, place) => {
    expect((await blog({ files: { 'posts/a.md': post(line) }, settings: 'edition: 2' })).found).toEqual([
      `posts/a.md:${place}`,
    ])
  })
})
