import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { BLOG, buildFolder, buildSite, post } from '../support/build.js'
import { makeFolder, testOnPosix } from '../support/sites.js'

const SECRET = post('publish_at: 2031-01-01', 'ANSWER')
const blog = (files, settings = '') => ({
  'site.yaml': `${BLOG}${settings}\n`,
  'post.tmpl': '{{ content }}',
  'posts/open.md': 'Open.',
  ...files,
})
const copied = ({ out }) => Object.keys(out).filter((path) => !path.endsWith('.html'))

describe('a file among the posts', () => {
  test('stays back with the posts of its subfolder, and appears with them', async () => {
    const files = blog({
      'posts/hw2/index.md': SECRET,
      'posts/hw2/answers.pdf': '',
      'posts/hw2/img/a.png': '',
      'posts/img/b.png': '',
      'posts/c.png': '',
    })
    expect(copied(await buildSite(files))).toEqual(['blog/c.png', 'blog/img/b.png'])
    expect(copied(await buildSite(files, { now: '2031-01-02' }))).toHaveLength(4)
    expect(copied(await buildSite(files, { draft: true }))).toHaveLength(4)
  })

  test.each([
    '[a](key%20a.pdf#page=2)',
    '![a][r]\n\n[r]: <./key a.pdf>',
    '<embed src="/blog/key a.pdf">',
    '[a](/repo/blog/key%20a.pdf)',
    '[a](https://example.com/repo/blog/key%20a.pdf)',
    '[a](/viewer.html?file=/blog/key%20a.pdf)',
  ])('stays back where only a hidden post has %j', async (link) => {
    expect(copied(await buildSite(blog({ 'posts/s.md': post('draft: true', link), 'posts/key a.pdf': '' })))).toEqual(
      [],
    )
  })

  test.each(['![[key.png]]', '[a]({{ site.baseurl }}/blog/img/key.png)', '{{ partial figure name="key.png" }}'])(
    'stays back where a hidden post names it as %j',
    async (link) => {
      const files = blog({ 'posts/s.md': post('draft: true', link), 'posts/img/key.png': '', 'posts/other.png': '' })
      expect(copied(await buildSite(files))).toEqual(['blog/other.png'])
    },
  )

  test('stays back in a folder that is named after a hidden post', async () => {
    expect(copied(await buildSite(blog({ 'posts/hw2.md': SECRET, 'posts/hw2/key.pdf': '' })))).toEqual([])
  })

  test('does not stay back with its namesake', async () => {
    const files = blog({
      'posts/s.md': post('draft: true', '[a](2/key.pdf)'),
      'posts/1/key.pdf': '',
      'posts/2/key.pdf': '',
    })
    expect(copied(await buildSite(files))).toEqual(['blog/1/key.pdf'])
  })

  test("stays back with a collection of hidden posts, and with what they link to in another's folder", async () => {
    const files = { 'sol/index.md': post('draft: true', '[a](../posts/b.pdf)'), 'sol/a.pdf': '', 'posts/b.pdf': '' }
    expect(copied(await buildSite(blog(files, '  - { path: /sol, posts: sol, template: post.tmpl }')))).toEqual([])
  })

  test.each([
    ['<img data-src="a.png">', ['blog/a.png']],
    [`<b onclick="open('a.png')">`, ['blog/a.png']],
    ['<script>d3.image("a.png")</script>', ['blog/a.png']],
    ['`<img data-src="a.png">` and "a.png"', []],
  ])('that a draft shares with the published %j leaves %j', async (text, expected) => {
    const files = blog({ 'posts/open.md': text, 'posts/s.md': post('draft: true', '![](a.png)'), 'posts/a.png': '' })
    expect(copied(await buildSite(files))).toEqual(expected)
  })

  test.each(['---\npublished: false\n---\n', '+++\ndraft = true\n+++\n'])(
    'stays back where it opens with %j',
    async (text) => {
      expect(copied(await buildSite(blog({ 'posts/a.mdx': text })))).toEqual([])
    },
  )

  test("stays back where only a hidden post's front matter names it", async () => {
    expect(
      copied(await buildSite(blog({ 'posts/s.md': post('draft: true\nfiles: [key.pdf]'), 'posts/key.pdf': '' }))),
    ).toEqual([])
  })

  test('stays back where only a file that stays back refers to it', async () => {
    const files = blog({
      'posts/s.md': post('draft: true', '[a](key.html)'),
      'posts/key.html': '<img src="key.png">',
      'posts/key.png': '',
    })
    expect(Object.keys((await buildSite(files)).out)).toEqual(['blog/open.html'])
  })

  test.each([
    ['a post', 'posts/open.md:1:5', { 'posts/open.md': '[a](hw/key.pdf)' }],
    ['a template', 'post.tmpl:1:10', { 'post.tmpl': '<a href="/blog/hw/key.pdf">' }],
    ['a whole URL', 'posts/open.md:1:1', { 'post.tmpl': '<a href="{{ data site.url }}/blog/hw/key.pdf">' }],
    ['a static page', 'static/x.html:1:1', { 'static/x.html': '<a href="../blog/hw/key.pdf">' }],
  ])('is published where %s links to it, with a warning', async (_, place, files) => {
    const result = await buildSite(
      blog({ 'posts/hw/s.md': SECRET, 'posts/hw/key.pdf': '', 'static/a.html': '', ...files }, 'static: static'),
    )
    expect([copied(result), result.found]).toEqual([['blog/hw/key.pdf'], [`${place} unread-draft`]])
  })

  test('stays back under both its paths where the posts lie in the static folder', async () => {
    const site = 'static_src: .s\ncollections: [{ path: /blog, template: post.tmpl, posts: .s/p }]'
    const files = {
      'site.yaml': site,
      'post.tmpl': 'x',
      '.s/p/hw/s.md': SECRET,
      '.s/p/hw/key.pdf': '',
      '.s/public.pdf': '',
    }
    expect(copied(await buildSite(files))).toEqual(['public.pdf'])
  })
})

describe('a copy of a hidden post', () => {
  test.each(['secret.md~', '#secret.md#', '.secret.md.swp', 'secret.md.orig', 'secret.bak', 'secret.md.~1~'])(
    '%s is not published, whatever it holds',
    async (name) => {
      const site = 'static: s\ncollections: [{ path: /blog, template: post.tmpl, posts: s/p }]'
      const files = {
        'site.yaml': site,
        'post.tmpl': 'x',
        's/p/secret.md': SECRET,
        [`s/p/${name}`]: 'ANSWER',
        's/p/other.txt': '',
      }
      expect(copied(await buildSite(files))).toEqual(['blog/other.txt', 's/p/other.txt'])
    },
  )

  test.each(['x.mdx', 'x.md.txt', 'x.html', 'x'])(
    '%s is not published where its front matter hides it',
    async (name) => {
      const { out } = await buildSite(blog({ [`posts/${name}`]: SECRET, 'posts/shown.mdx': post('draft: false') }))
      expect(Object.keys(out)).toEqual(['blog/open.html', 'blog/shown.mdx'])
    },
  )

  test('is not published from the static folder either', async () => {
    expect(
      copied(await buildSite(blog({ 'posts/s.md': SECRET, 'static/twin.txt': SECRET }, 'static: static'))),
    ).toEqual([])
  })
})

describe.each([
  ['posts/s.md', 'draft-source'],
  ['posts/s.md~', 'draft-source'],
  ['./posts/../posts/s.md', 'draft-source'],
  ['.env', 'secret-file'],
  ['conf/.env.yaml', 'secret-file'],
])('naming %s', (name, code) => {
  const files = { 'posts/s.md': SECRET, 'posts/s.md~': 'ANSWER', '.env': 'a: ANSWER', 'conf/.env.yaml': 'a: ANSWER' }
  test.each([
    ['inline', '', { 'post.tmpl': `{{ inline ${name} }}` }],
    ['a template', `pages: [{ path: /, template: "${name}" }]`],
    ['data', `pages: [{ path: /, template: post.tmpl, content: posts/open.md, data: { d: "${name}" } }]`],
    ['content', `pages: [{ path: /, template: post.tmpl, content: "${name}" }]`],
    ['a partial', `partials: { p: "${name}" }`, { 'post.tmpl': '{{ partial p }}' }],
    ["a post's template", 'edition: 2', { 'posts/open.md': post(`template: ${name}`) }],
  ])(`as %s is ${code}`, async (_, settings, more = {}) => {
    const { diagnostics } = await buildSite(blog({ ...files, ...more }, settings))
    expect(diagnostics.map((each) => `${each.severity} ${each.code}`)).toEqual([`error ${code}`])
    expect(JSON.stringify(diagnostics)).not.toContain('ANSWER')
  })
})

testOnPosix('a link to a hidden post is that post', async () => {
  const folder = makeFolder(blog({ 'posts/s.md': SECRET, 'post.tmpl': '{{ inline note.txt }}' }))
  symlinkSync('posts/s.md', join(folder, 'note.txt'))
  expect((await buildFolder(folder)).found).toEqual(['post.tmpl:1:11 draft-source'])
  expect((await buildFolder(folder, { draft: true })).out['blog/open.html']).toContain('ANSWER')
})

test('no fix leads to a hidden post', async () => {
  const { diagnostics } = await buildSite(
    blog({ 'posts/secret.md': SECRET, 'post.tmpl': '{{ inline posts/secrt.md }}{{ inline posts/opne.md }}' }),
  )
  expect(diagnostics.map(({ fix }) => fix?.text)).toEqual([undefined, 'open.md'])
})
