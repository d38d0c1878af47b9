// Pages that another tool publishes, and keeps out of its menu, its search or search engines.
import { buildBook } from '../render/tree/book.js'
import { post } from '../support/build.js'

const template = '<head></head><nav>{{ data page.nav }}</nav><main>{{ content }}</main>'

test.each([
  ['docusaurus', post('unlisted: true', '# B'), []],
  ['docusaurus', '# B\n\n<head>\n  <meta name="robots" content="noindex, nofollow" />\n</head>', ['menu', 'search']],
  [
    'docusaurus',
    '# B\n\n```html\n<meta name="robots" content="noindex" />\n```',
    ['menu', 'search', 'sitemap', 'robots'],
  ],
  ['vitepress', post('head: [[meta, { name: robots, content: noindex }]]', '# B'), ['menu', 'search']],
  ['gitbook', post('hidden: true', '# B'), ['search', 'sitemap', 'robots']],
  ['gitbook', post('noIndex: true', '# B'), ['menu', 'sitemap', 'robots']],
  ['gitbook', post('noRobotsIndex: true', '# B'), ['menu', 'search']],
])('in %s, %j is open to %j', async (dialect, page, expected) => {
  const settings = `markdown: { dialect: ${dialect} }\nsearch: true\nsitemap: true\nurl: https://tea.example`
  const { out, found } = await buildBook({ 'a.md': '# A', 'b.md': page }, { settings, template })
  const isIn = {
    menu: out['a.html'].includes('b.html'),
    search: JSON.parse(out['goo-search/index.json']).pages.length === 2,
    sitemap: out['sitemap.xml'].includes('b.html'),
    robots: !out['b.html'].includes('<head><meta name="robots" content="noindex">'),
  }
  expect([found, Object.keys(isIn).filter((key) => isIn[key])]).toEqual([[], expected])
})

test("Docusaurus' menu keeps the pages below an unlisted one, and no folder that has only such pages", async () => {
  const unlisted = post('unlisted: true', '# Secret')
  const docs = { 'g/index.md': unlisted, 'g/a.md': '# A', 'h/b.md': unlisted }
  const { out } = await buildBook(docs, { settings: 'markdown: { dialect: docusaurus }', template })
  expect(out['g/a.html'].split('<main>')[0].match(/(?<=>)\w+(?=<)/g)).toEqual(['G', 'A'])
})
