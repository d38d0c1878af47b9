import { BLOG, HOME, buildPage, buildSite, post } from '../support/build.js'

const site = (files, settings = '', options) =>
  buildSite(
    {
      'site.yaml': `${HOME}${BLOG}static_src: s\npartials: { foot: foot.tmpl }\n${settings}`,
      'home.tmpl': '',
      'post.tmpl': '{{ content }}{{ partial foot }}',
      'foot.tmpl': '',
      'posts/one.md': '# Heading\n\n<a name="old"></a>',
      'posts/two.md': '',
      'posts/draft.md': post('draft: true'),
      's/docs/index.html': '<p id="é">',
      's/a b.png': '',
      ...files,
    },
    options,
  )

test.each([
  '/',
  '/blog/one',
  'blog/one.html?x=1#heading',
  '/blog/one#old',
  '/docs/',
  '/docs',
  '/docs/#%C3%A9',
  '/a%20b.png',
  '/a b.png#anything',
  '#',
  '#top',
  '',
  'https://other.test/gone',
  '//other.test/gone',
  'mailto:a@b.test',
  'javascript:void(0)',
])('%j is a sound link', async (url) => {
  expect((await site({ 'home.tmpl': `<a href="${url}">` })).found).toEqual([])
})

test.each([
  ['/blog/one/', 'broken-link', '`/blog/one`'],
  ['/Blog/One', 'broken-link', '`/blog/one`'],
  ['/blog/oen.html', 'broken-link', '`/blog/one.html`'],
  ['/img/a%20b.png', 'broken-link', '`/a%20b.png`'],
  ['/blog/', 'broken-link', 'links.ignore'],
  ['example.com/a', 'broken-link', '`https://example.com/a`'],
  ['/blog/one#headng', 'broken-anchor', '`#heading`'],
  ['#nowhere', 'broken-anchor', 'index.html'],
  ['/blog/draft', 'draft-link', 'a draft'],
])('%s earns a warning', async (url, code, text) => {
  const { ok, found, messages } = await site({ 'home.tmpl': `\n<a href="${url}">` })
  expect([ok, found]).toEqual([true, [`home.tmpl:2:10 ${code}`]])
  expect(messages[0]).toContain(text)
})

test('each is reported once, at the post or partial that wrote it', async () => {
  const { found } = await site({
    'home.tmpl': '{{ loop collections.blog ${content} }}{{ partial foot }}',
    'foot.tmpl': '<!-- <a href="/no"> -->\n<script src="gone.js">"<a href=/no>"</script>',
    'posts/two.md': post('a: 1', '`<a href="/no">`\n\n![x](gone.png)\n\n<img srcset="/a%20b.png 1x, /gone.png 2x">'),
  })
  expect(found).toEqual(['foot.tmpl:2:14 broken-link', 'posts/two.md:6:6 broken-link', 'posts/two.md:8:29 broken-link'])
})

describe('a link that comes from data', () => {
  const data = 'l:\n  - id: index\n  - id: gone\nhtml: |\n  <a href="/">\n  <a href="/lost">\n'

  test('is reported in the data file', async () => {
    const { found, messages } = await buildPage('{{ loop d.l <a href="/${id}"> }}{{ data d.html }}', data)
    expect(found).toEqual(['d.yaml:3:9 broken-link', 'd.yaml:6:12 broken-link'])
    expect(messages[0]).toContain('home.tmpl:1')
  })

  test('is one fault of the template where no value makes it work', async () => {
    expect((await buildPage('{{ loop d.l <a href="/oops/${id}"> }}', data)).found).toEqual([
      'home.tmpl:1:22 broken-link',
    ])
  })
})

test('a template that makes a broken link from each page is reported once', async () => {
  expect((await site({ 'foot.tmpl': '<a href="/edit{{ data page.url }}">' })).found).toEqual([
    'foot.tmpl:1:10 broken-link',
  ])
})

test('links are relative to <base> where a page has one', async () => {
  expect((await site({ 'home.tmpl': '<base href="/blog/"><a href="one">' })).found).toEqual([])
})

test.each(['links: { check: false }', "links: { ignore: ['/api/**', '**/*.pdf'] }"])(
  '%s turns it down',
  async (settings) => {
    expect((await site({ 'home.tmpl': '<a href="/api/v1/x"><a href="files/a.pdf#page=2">' }, settings)).found).toEqual(
      [],
    )
  },
)

test('a link that already has the prefix is sound', async () => {
  expect(
    (await site({ 'home.tmpl': '<a href="/r/blog/one"><a href="/r"><a href="/r/gone">' }, 'url: /r')).found,
  ).toEqual(['home.tmpl:1:45 broken-link'])
})

test('a link that climbs above the root is sound only where it comes back into the site', async () => {
  const files = { 'home.tmpl': '<a href="../blog/one"><a href="../r/blog/one">' }
  expect((await site(files)).found).toEqual(['home.tmpl:1:32 broken-link'])
  expect((await site(files, 'url: /r')).found).toEqual(['home.tmpl:1:10 broken-link'])
  expect((await site({ 'home.tmpl': '<a href="../std/a.html">' })).messages[0]).toMatch(
    /out of the site.*`\/std\/\*\*`/,
  )
})

test('an anchor that one other page has is traced to it', async () => {
  expect((await site({ 'posts/two.md': '[a](#heading)' })).messages[0]).toContain('blog/one.html')
})

test.each(['b.md', 'b.html', 'b', 'b.md#part'])(
  'the link %s to a file that SUMMARY.md leaves out says so',
  async (url) => {
    const { found, messages } = await buildSite({
      'site.yaml': 'urls: folders\ncollections: [{ path: /, posts: p, tree: true, template: t }]',
      t: '{{ content }}',
      'p/SUMMARY.md': '- [A](a.md)',
      'p/a.md': `[b](${url})`,
      'p/b.md': '',
    })
    expect([found, messages[0]]).toEqual([
      ['p/a.md:1:5 draft-link'],
      expect.stringContaining('SUMMARY.md does not list it'),
    ])
  },
)

test('a post with an error does not make links to it look broken', async () => {
  const { found } = await site({ 'home.tmpl': '<a href="/blog/two#x"><a href="/gone">', 'posts/two.md': '---\n' })
  expect(found).toEqual(['home.tmpl:1:32 broken-link', 'posts/two.md:1:1 front-matter'])
})

test('`strict` makes a warning fail the build', async () => {
  expect(await site({ 'home.tmpl': '<a href="/gone">' }, '', { strict: true })).toMatchObject({ ok: false, files: [] })
})

test('a script from polyfill.io earns a warning wherever it is written, and a mention does not', async () => {
  const tag = '<script src="//cdn.polyfill.io/v3/x.js"></script>'
  const { found } = await site(
    {
      'foot.tmpl': tag,
      's/x.html': `\n${tag}`,
      'posts/two.md': `${tag}\n\n\`${tag}\` [a](https://polyfill.io)`,
      'home.tmpl': `<!-- ${tag} --><script src="https://notpolyfill.io/x.js"></script>`,
    },
    'links: { check: false }',
  )
  expect(found).toEqual(['foot.tmpl:1:14 polyfill-io', 'posts/two.md:1:14 polyfill-io', 's/x.html:2:14 polyfill-io'])
})
