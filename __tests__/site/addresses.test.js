import { urlsIn } from '../render/tree/book.js'
import { buildSite, post } from '../support/build.js'
import { inFolder } from '../support/sites.js'

/** `keys` are further keys of the collection. */
const blog = async (posts, keys = '', settings = '', files = {}) => {
  const result = await buildSite({
    'site.yaml': `collections: [{ path: /blog, template: p.tmpl, posts: p, ${keys} }]\nedition: 2\nurl: https://x.test\n${settings}`,
    'p.tmpl': '{{ content }}',
    ...inFolder('p', posts),
    ...files,
  })
  return { ...result, paths: Object.keys(result.out) }
}

describe('`permalink`', () => {
  const dated = { '2020-01-02-walk.md': '' }
  test.each([
    ['/:year/:month/:day/:slug/', dated, '2020/01/02/walk/index.html'],
    [':year/:slug', dated, 'blog/2020/walk.html'],
    [':folder/:slug', dated, 'blog/walk.html'],
    ['/:folder/:name-:year.html', { 'x/2020-1-2-a/index.md': post('slug: b') }, 'x/a-2020.html'],
    ['/:day/:slug/', { '2020-01-02-a.md': post('date: 2021-03-04 23:00 -08:00\nslug: b/c') }, '04/b/c/index.html'],
    ['/:slug/', { 'index.md': '' }, 'blog/index.html'],
  ])('%s', async (pattern, posts, path) => {
    expect(await blog(posts, `permalink: "${pattern}"`, 'language: ar')).toMatchObject({ found: [], paths: [path] })
  })

  test('keeps a name with `.html` under `urls: folders`', async () => {
    expect((await blog(dated, 'permalink: "/:slug.html"', 'urls: folders')).paths).toEqual(['walk.html'])
  })

  test('links, files, listings and dates follow the post', async () => {
    const posts = {
      '2020-01-02-a/index.md': '![](x.png) [](../2021-01-02-b.md)',
      '2020-01-02-a/x.png': '',
      '2021-01-02-b.md': '',
    }
    const { out, found } = await blog(posts, 'permalink: "/:year/:slug/"', 'pages: [{ path: /, template: l.tmpl }]', {
      'l.tmpl': '{{ loop collections.blog ${url} ${date}; }}',
    })
    expect(found).toEqual([])
    expect(urlsIn(out['2020/a/index.html'])).toEqual(['../../blog/2020-01-02-a/x.png', '../../2021/b/'])
    expect(out['index.html']).toBe('/2021/b/ 2021-01-02;/2020/a/ 2020-01-02;')
  })

  test.each([
    ['/:yaer/:slug', dated, 'site.yaml:1:69 bad-value'],
    ['/../:slug', dated, 'site.yaml:1:69 bad-path'],
    ['/:slug', { 'a.md': post('slug: ../../x') }, 'p/a.md:1:1 bad-path'],
    ['/:year/:slug', { 'a.md': '' }, 'p/a.md:1:1 bad-date'],
    ['/:year/', { ...dated, '2020-02-02-b.md': '' }, 'p/2020-02-02-b.md:1:1 output-conflict'],
  ])('%s with %j is reported', async (pattern, posts, place) => {
    expect((await blog(posts, `permalink: "${pattern}"`)).found).toEqual([place])
  })
})

describe('`redirects`', () => {
  const posts = { 'a.md': '## Part', 's.md': post('draft: true\nslug: secret') }
  const redirect = (map, settings = '', more = {}) =>
    blog({ ...posts, ...more }, '', `redirects: { ${map} }\n${settings}`)
  const targetOf = (page) => /url=([^"]*)/.exec(page)[1]

  test.each([
    ['/old/: /blog/a.html', 'old/index.html', '/blog/a.html'],
    ['old: "p/a.md#part"', 'old.html', '/blog/a.html#part'],
    ['/o%20ld.html: a.md', 'o ld.html', '/blog/a.html'],
    ['/a: /b, /b: blog/a', 'a.html', '/blog/a.html'],
    [`/out: 'https://y.test/?a=1&b="'`, 'out.html', 'https://y.test/?a=1&amp;b=%22'],
  ])('%s', async (map, path, target) => {
    const { out, found } = await redirect(map)
    expect([found, targetOf(out[path])]).toEqual([[], target])
  })

  test("follows a page to its folder, and a link's anchor is no fault", async () => {
    const { out, found } = await redirect('/old.html: /blog/a.html', 'urls: folders', { 'b.md': '[](/old.html#part)' })
    expect([found, targetOf(out['old.html'])]).toEqual([[], '/blog/a/'])
  })

  test.each([
    ['/old: /blog/none.html', '4:20 broken-link'],
    ['/old: "a.md#none"', '4:20 broken-anchor'],
    ['/old: s.md', '4:20 draft-link'],
    ['/old: /old', '4:20 bad-value'],
    ['/old: "javascript:x"', '4:20 bad-path'],
    ['/../old: a.md', '4:14 bad-path'],
    ['/feed.xml: a.md', '4:14 ignored-input'],
    ['/blog/a.html: /blog/a.html', '4:14 output-conflict'],
  ])('%s is reported at %s', async (map, place) => {
    const { found, out } = await redirect(map)
    expect(found).toEqual([`site.yaml:${place}`])
    expect(JSON.stringify(out)).not.toContain('secret')
  })
})

describe('a feed', () => {
  const titleOf = (feed) => /<title>(.*)<\/title>/.exec(feed)[1]

  test.each([
    ['/atom.xml', 'atom.xml'],
    ['index.xml', 'blog/index.xml'],
  ])("at %s keeps its collection's title, and under a bundled theme is named after the site", async (path, file) => {
    const { out } = await blog({ 'a.md': '' }, `title: Blog, feed: ${path}`, 'name: Moss')
    const themed = await blog({ 'a.md': '' }, `title: Blog, feed: ${path}`, 'name: Moss\ntheme: goo:blog')
    expect([titleOf(out[file]), titleOf(themed.out[file])]).toEqual(['Blog', 'Moss'])
    expect(out[file]).toContain(`<id>https://x.test/${file}</id>`)
  })

  test('is refused at what is no path', async () => {
    expect((await blog({ 'a.md': '' }, 'feed: maybe')).ok).toBe(false)
  })

  test('among several is named after its collection too, and they can share tag pages', async () => {
    const keys = 'template: t, feed: true, tags: { path: /tags, template: tag }'
    const { out, found } = await buildSite({
      'site.yaml': `name: Moss\ntheme: goo:book\ncollections: [{ title: A, path: /a, posts: a, ${keys} }, { path: /b, posts: b, ${keys} }]`,
      t: '{{ loop tags.a ${name} ${count}; }}',
      tag: '{{ loop tag.posts ${url}; }}',
      'a/1.md': post('date: 2020-01-01\ntags: x'),
      'b/2.md': post('date: 2021-01-01\ntags: [x, y]'),
    })
    expect(found).toEqual([])
    expect([titleOf(out['a/feed.xml']), titleOf(out['b/feed.xml'])]).toEqual(['Moss: A', 'Moss: b'])
    expect([out['tags/x.html'], out['tags/y.html'], out['a/1.html']]).toEqual([
      '/b/2.html;/a/1.html;',
      '/b/2.html;',
      'x 2;',
    ])
  })
})

test.each([
  ['', { 'a.md': post('date: 2020-01-01'), 'b.md': post('date: 2021-01-01') }, '|/page/2.html'],
  ['sort: date', { 'a.md': post('date: 2020-01-01'), 'b.md': post('date: 2021-01-01') }, '/page/2.html|'],
  ['', { '2020-01-01-a.md': '', '2021-01-01-b.md': '' }, '/page/2.html|'],
])('a pager with %j and %j knows newer from older', async (keys, posts, links) => {
  const page = 'pages: [{ path: /, template: l, paginate: { collection: blog, size: 1 } }]'
  expect(
    (await blog(posts, keys, page, { l: '{{ data pager.newer }}|{{ data pager.older }}' })).out['index.html'],
  ).toBe(links)
})

test.each([
  ['', 'urls: folders', 'blog/a/index.html'],
  ['permalink: "/x/:slug/"', '', 'x/a/index.html'],
])("`absolute` finds a post's image with %j %j, from its page and from a listing", async (keys, settings, path) => {
  const { out } = await blog(
    { 'a.md': post('image: a.png'), 'a.png': '' },
    keys,
    `${settings}\npages: [{ path: /, template: l }]`,
    {
      'p.tmpl': '{{ template ${post.image | absolute}}}',
      l: '{{ loop collections.blog ${image | absolute}}}',
    },
  )
  expect([out[path], out['index.html']]).toEqual(Array(2).fill('https://x.test/blog/a.png'))
})
