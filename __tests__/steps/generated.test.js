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
      'p/2026-13-45-no-date.md': '',
    }
    expect(inEntries(await blog(posts, 'timezone: Europe/Paris'), 'updated')).toEqual([
      '2026-05-31T22:00:00Z',
      '2026-05-14T22:00:00Z',
      '2026-04-30T22:00:00Z',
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
