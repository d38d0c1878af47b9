import { buildBook } from '../render/tree/book.js'
import { BLOG, buildSite, post } from '../support/build.js'
import { inFolder } from '../support/sites.js'

const LATER = post('publish_at: 2031-01-01')
const blog = (posts, settings = '') =>
  buildSite({
    'site.yaml': BLOG + settings,
    'post.tmpl': '{{ content }}',
    'posts/open.md': '',
    ...inFolder('posts', posts),
  })

describe('TOML front matter', () => {
  const toml = (lines) => `+++\n${lines}\n+++\nText.`

  test('is read in edition 2', async () => {
    const { out, pages, found } = await blog(
      { 'a.md': toml('title = "A"\nslug = "b"'), 's.md': toml('draft = true') },
      'edition: 2',
    )
    expect([found, out['blog/b.html'].trim()]).toEqual([[], '<p>Text.</p>'])
    expect(pages.map(({ title }) => title)).toEqual(['A', 'Blog'])
  })

  test.each([
    [toml('title = "A"'), 1, '1:1 foreign-syntax'],
    [toml('title = "A"\ndraft = maybe'), 2, '3:9 data-syntax'],
    [toml('a = 1\ndraft = "maybe"'), 2, '3:9 bad-draft'],
    ['+++\ndraft = true\n', 2, '1:1 front-matter'],
  ])('%j in edition %i is reported at %s', async (text, edition, place) => {
    expect((await blog({ 'a.md': text }, `edition: ${edition}`)).found).toEqual([`posts/a.md:${place}`])
  })
})

test.each([
  [post('published: false'), 'part.md:2:1 unread-draft'],
  ['+++\ndraft = true\n+++\n', 'docs/a.md:1:1 draft-source'],
])('the included file %j is judged as a page would be', async (part, place) => {
  expect((await buildBook({ 'a.md': '{{#include ../part.md}}' }, { files: { 'part.md': part } })).found).toEqual([
    place,
  ])
})

test('`publish_at` with no time earns a warning', async () => {
  expect((await blog({ 'a.md': post('publish_at:') })).found).toEqual(['posts/a.md:2:1 unread-draft'])
})

test('a page beside a held-back README earns a warning, unless it has a time of its own', async () => {
  const posts = { 'hw/README.md': LATER, 'hw/a.md': '', 'hw/b.md': post('publish_at: 2020-01-01'), 'hw/x/c.md': '' }
  expect((await blog(posts)).found).toEqual(['posts/hw/a.md:1:1 unread-draft', 'posts/hw/x/c.md:1:1 unread-draft'])
})

test("a hidden post's namesakes stay back, and the build lists them", async () => {
  const files = ['hw1.pdf', 'HW1.tar.gz', 'hw1.2.pdf', 'hw10.pdf', 'key.png']
  const { out, withheld } = await blog({
    'hw1.md': `${LATER}![](key.png)`,
    'hw1.2.md': '',
    ...Object.fromEntries(files.map((name) => [name, ''])),
  })
  expect(Object.keys(out).filter((path) => !path.endsWith('.html'))).toEqual(['blog/hw1.2.pdf', 'blog/hw10.pdf'])
  expect(withheld).toEqual(
    ['HW1.tar.gz', 'hw1.pdf', 'key.png'].map((name) => ({ file: `posts/${name}`, post: 'posts/hw1.md' })),
  )
})

test("in a tree, a link to a hidden post's own file earns a warning, and one to a shared file none", async () => {
  const { found, out } = await buildBook({
    'a.md': '[](1-solution/answers.pdf) ![](logo.png)',
    '1-solution/README.md': `${LATER}![](../logo.png)`,
    '1-solution/answers.pdf': '',
    'logo.png': '',
  })
  expect([found, '1-solution/answers.pdf' in out]).toEqual([['docs/a.md:1:4 unread-draft'], true])
})
