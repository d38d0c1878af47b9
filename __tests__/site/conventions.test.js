import { buildBook, urlsIn } from '../render/tree/book.js'
import { post } from '../support/build.js'

const build = async (dialect, docs, { settings = '', ...more } = {}) => {
  const result = await buildBook(docs, { settings: `markdown: { dialect: ${dialect} }\n${settings}`, ...more })
  return { ...result, paths: Object.keys(result.out) }
}

describe('Docusaurus', () => {
  const options = { path: '/docs', settings: 'urls: folders' }

  test.each([
    ['02-guides/01_setup.mdx', '', 'guides/setup/'],
    ['2021-01-01-news.md', '', '2021-01-01-news/'],
    ['1-a.md', 'parse_number_prefixes: false', '1-a/'],
    ['g/a.md', 'id: b', 'g/b/'],
    ['g/a.md', 'id: b\nslug: x/y', 'g/x/y/'],
    ['g/a.md', 'slug: ../y', 'y/'],
    ['g/a.md', 'slug: /top', 'top/'],
    ['g/a.md', 'slug: /', ''],
    ['g/a.md', 'slug: index', 'g/index/'],
    ['g/G.md', 'id: b', 'g/'],
    ['g/README.mdx', '', 'g/'],
  ])('%s with %j is at /docs/%s', async (name, frontMatter, address) => {
    const { posts, found } = await build('docusaurus', { [name]: post(frontMatter) }, options)
    expect([found, posts[0].path]).toEqual([[], `docs/${address}index.html`])
  })

  test('the menu follows positions, labels, prefixes and categories, and has no partial', async () => {
    const docs = {
      'z.mdx': post('sidebar_position: 1\nsidebar_label: Zed', '# Z\n[](./10-more/a.md) ![](10-more/i.png)'),
      '10-more/a.md': '# A\n[](api/b.md)',
      '10-more/i.png': '',
      'api/_category_.json': '{ "label": "API", "position": 2.5 }',
      'api/b.md': '# B',
      '2-start/index.md': '# Start',
      '_part.mdx': '',
      '_parts/c.md': '',
    }
    const { out, found, posts } = await build('docusaurus', docs, {
      ...options,
      template: '{{ loop page.nav ${title}; }}{{ content }}',
    })
    expect([found, posts.length]).toEqual([[], 4])
    expect(out['docs/z/index.html']).toMatch(/^Zed;Start;API;More;/)
    expect(urlsIn(out['docs/z/index.html'])).toEqual(['../more/a/', '../10-more/i.png'])
  })
})

test('VitePress publishes public/ as it is, and a README under its name', async () => {
  const { paths, found } = await build('vitepress', {
    'index.md': '![](/a.png)',
    'g/README.md': '',
    'public/a.png': '',
    'public/b.md': '',
  })
  expect([found, paths]).toEqual([[], ['a.png', 'b.md', 'g/README.html', 'index.html']])
})

test("GitBook's uploads are published by a link", async () => {
  const docs = { 'README.md': '[](.gitbook/assets/a.pdf)', '.gitbook/assets/a.pdf': '', '.gitbook/assets/b.pdf': '' }
  const { paths, found } = await build('gitbook', docs)
  expect([found, paths]).toEqual([[], ['docs/gitbook/assets/a.pdf', 'index.html']])
})

test.each([
  ['jekyll', 'a.md', 'published: false'],
  ['jekyll', '_drafts/a.md', ''],
  ['jekyll', '2031-01-01-a.md', ''],
  ['jekyll', '2020-01-01-a.md', 'date: 2031-01-01 10:00:00 -0500'],
  ['hugo', 'a.md', 'date: 2020-01-01\nPublishDate: 2031-01-01'],
  ['hugo', 'a.md', 'date: 2031-01-01'],
  ['hugo', 'a.md', 'expiryDate: 2020-01-01'],
])('%s hides %s with %j', async (dialect, name, frontMatter) => {
  const { paths, found, hidden } = await build(dialect, { 'index.md': '', [name]: post(frontMatter) })
  expect([found, paths, hidden]).toEqual([[], ['index.html'], [`docs/${name}`]])
})

test.each([
  ['jekyll', 'a.md', 'permalink: /b/\nredirect_from: /c/', ['b/index.html', 'c/index.html']],
  ['hugo', 'a.md', 'url: b.html\npublishDate: 2020-01-01', ['b.html']],
  ['hugo', 'g/_index.md', '', ['g/index.html']],
])('%s places %s with %j', async (dialect, name, frontMatter, expected) => {
  const { paths, found } = await build(dialect, { 'index.md': '', [name]: post(frontMatter) })
  expect([found, paths]).toEqual([[], [...expected, 'index.html']])
})

test('MkDocs takes no title from a lesser heading, no address from `slug` and no template of its own', async () => {
  const { out, found } = await build('mkdocs', { 'lint.md': post('template: home.html\nslug: x', '## Flake8') })
  expect(found).toEqual(['docs/lint.md:2:11 ignored-input'])
  expect(out['lint.html'].trim()).toBe('<h1>Lint</h1>\n<h2 id="flake8">Flake8</h2>')
})
