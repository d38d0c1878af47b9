import { buildSite, post } from '../support/build.js'

const blog = (posts, settings = '') =>
  buildSite({
    'site.yaml': `edition: 2\n${settings}\ncollections: [{ path: /b, template: t, posts: p, feed: true, tags: { path: /t, template: u } }]`,
    t: '{{ content }}',
    u: '',
    ...posts,
  })
const inEntries = ({ out }, name) =>
  [...out['b/feed.xml'].replace(/^[^]*?<entry>/, '').matchAll(new RegExp(`<${name}>(.*?)<`, 'g'))].map(
    ([, text]) => text,
  )

describe('a feed', () => {
  test.each([
    ['[A, B & C]', ['A', 'B &amp; C']],
    ['{ name: A, url: /a }', ['A']],
    ['[{ Name: A }, B, { id: 3 }]', ['A', 'B']],
  ])('names each author of %s', async (author, names) => {
    expect(inEntries(await blog({ 'p/a.md': post(`author: ${author}`) }), 'name')).toEqual(names)
  })

  test("takes a missing date from the file's name, in the site's zone, and puts the newest first", async () => {
    const posts = {
      'p/2026-05-01-walk.md': '',
      'p/2026-06-01-trip/index.md': '',
      'p/2020-01-01-dated.md': post('date: 2026-05-15'),
      'p/20260402-packed.md': '',
      'p/2026_03_02_low.md': '',
      'p/2026-13-45-no-date.md': '',
    }
    expect(inEntries(await blog(posts, 'timezone: Europe/Paris'), 'updated')).toEqual([
      '2026-05-31T22:00:00Z',
      '2026-05-14T22:00:00Z',
      '2026-04-30T22:00:00Z',
      '2026-04-01T22:00:00Z',
      '2026-03-01T23:00:00Z',
      '1970-01-01T00:00:00Z',
    ])
  })
})

test('two tags with one slug earn a warning that names both posts', async () => {
  const { found, messages } = await blog({
    'p/old.md': post('date: 2024-01-01\ntags: [open source, C, 🎉]'),
    'p/new.md': post('date: 2025-01-01\ntags: [open-source, C++, c, 🌲]'),
  })
  expect(found).toEqual(['p/new.md:3:8 tag-conflict'])
  expect(messages[0]).toMatch(/p\/new\.md:3.*p\/old\.md:3/)
})

test("a link through an alias is checked against the post's anchors", async () => {
  const { found } = await blog({ 'p/a.md': post('aliases: [/old/]', '# Here\n\n[a](/old/#here) [b](/old#gone)') })
  expect(found).toEqual(['p/a.md:6:21 broken-anchor'])
})

test.each([
  ['urls: folders', '', ['/b/a/', '/b/sub/', '/t/x/']],
  ['', ', tree: true', ['/b/a.html', '/b/sub/', '/t/x.html']],
  ['', '', ['/b/a.html', '/b/sub/index.html', '/t/x.html']],
])('with %j%s, the sitemap, the feed and aliases agree on %j', async (settings, tree, urls) => {
  const { out, found } = await buildSite({
    'site.yaml': `edition: 2\nurl: https://x.test/r\nsitemap: true\n${settings}\ncollections: [{ path: /b, template: t, posts: p, feed: true, tags: { path: /t, template: u }${tree} }]`,
    t: '{{ content }}',
    u: '',
    'p/a.md': post('aliases: [/old]\ntags: x', '# First\n\n![](a.png)'),
    'p/a.png': '',
    'p/sub/index.md': '# Second',
  })
  const listed = (file, name) =>
    [...out[file].matchAll(new RegExp(`<${name}>(?:https://x.test/r)?(.*?)<`, 'g'))].map(([, text]) => text)
  expect(found).toEqual([])
  expect(listed('sitemap.xml', 'loc')).toEqual(urls)
  expect(listed('b/feed.xml', 'id').slice(1)).toEqual(urls.slice(0, 2))
  expect(listed('b/feed.xml', 'title').slice(1)).toEqual(['First', 'Second'])
  expect(out['b/feed.xml']).toContain('https://x.test/r/b/a.png')
  expect(out['old.html']).toContain(`href="/r${urls[0]}"`)
})
