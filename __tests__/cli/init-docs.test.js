// What `goo init` keeps of the addresses of Docusaurus, VitePress and GitBook, and what it says of their plugins.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { buildFolder } from '../support/build.js'
import { goo, makeFolder } from '../support/sites.js'

async function init(files) {
  const root = makeFolder(files)
  const { stdout } = await goo(['init'], { cwd: root })
  const site = await buildFolder(root)
  const settings = parse(readFileSync(join(root, 'site.yaml'), 'utf8'))
  return { ...site, stdout, settings, addresses: site.posts.map(({ path }) => path) }
}

describe('Docusaurus', () => {
  const docs = {
    'docs/01-how/_category_.json': '{ "label": "How & why", "link": { "type": "generated-index" } }',
    'docs/01-how/a.md': '---\ndraft: true\n---\n# A',
    'docs/01-how/b.md': '# B',
    'docs/c.md': '# C',
  }

  test("a generated index in a folder's settings leads to its first published page", async () => {
    const { settings, found } = await init({ ...docs, 'docusaurus.config.js': 'export default {}' })
    expect([found, settings.redirects]).toEqual([[], { '/docs/category/how--why/': 'docs/01-how/b.md' }])
  })

  test('so does one in a sidebar', async () => {
    const { settings } = await init({
      ...docs,
      'docusaurus.config.js': "export default { presets: [['classic', { docs: { sidebarPath: './s.js' } }]] }",
      's.js':
        "export default { a: [{ type: 'category', label: 'C', link: { type: 'generated-index', slug: '/all' }, items: ['c'] }] }",
    })
    expect(settings.redirects).toEqual({ '/docs/all/': 'docs/c.md' })
  })

  test("a redirect may take the place of the theme's home page", async () => {
    const { out, found } = await init({
      'docs/c.md': '# C',
      'docusaurus.config.js':
        "export default { plugins: [['client-redirects', { redirects: [{ from: '/', to: '/docs/c' }] }]] }",
    })
    expect([found, out['index.html']]).toEqual([[], expect.stringContaining('url=/docs/c/')])
  })

  test('plugins and an address that is code are named, and math stays on', async () => {
    const { settings, stdout } = await init({
      'docs/a.md': '# A',
      'docusaurus.config.js': `import math from 'remark-math'
        export default { url: 'https://tea.example', baseUrl: process.env.BASE, plugins: ['api-pages'],
          presets: [['classic', { docs: { remarkPlugins: [math, require('remark-tea')] } }]] }`,
    })
    expect([settings.url, settings.markdown.math]).toEqual([undefined, 'mathml'])
    for (const part of ['(`remark-tea`) do not run', '(`api-pages`) do not run', 'Write it as `url`'])
      expect(stdout).toContain(part)
  })
})

test('VitePress in a monorepo: rewritten addresses lead to their pages, and front matter may stay open', async () => {
  const { settings, found, out, stdout } = await init({
    'packages/docs/.vitepress/config.js': `export default { markdown: { config(md) {} },
      rewrites: { 'en/:rest*': ':rest*', 'lib/:name/README.md': ':name/index.md' },
      themeConfig: { sidebar: [{ text: 'A', link: '/guide/a' }] } }`,
    'packages/docs/en/guide/a.md': '# A',
    'packages/docs/en/index.md': '---\nlayout: home\nhero:\n  name: Tea\n',
    'packages/docs/lib/pot/README.md': '# Pot',
  })
  expect([found, settings.collections[0].menu]).toEqual([[], [{ A: 'en/guide/a.md' }]])
  expect(settings.redirects).toEqual({
    '/guide/a.html': 'en/guide/a.md',
    '/index.html': 'en/index.md',
    '/pot/index.html': 'lib/pot/README.md',
  })
  expect(out['en/index.html']).toMatch(/<h1[^>]*>Tea/)
  expect(stdout).toContain('`markdown.config` in')
})

test("GitBook: addresses are in lower case, and an entry whose file is gone doesn't fail the build", async () => {
  const { settings, found, addresses } = await init({
    '.gitbook.yaml': 'root: ./',
    'SUMMARY.md': '* [Pots](Tea%20Pots/README.md)\n  * [Clay](Tea%20Pots/Clay.md)\n* [Gone](gone.md)\n',
    'Tea Pots/README.md': '# Pots\n\n[Clay](Clay.md)',
    'Tea Pots/Clay.md': '# Clay',
  })
  expect([found, settings.redirects]).toEqual([['SUMMARY.md:3:10 missing-file'], undefined])
  expect(addresses).toEqual(['tea-pots/clay/index.html', 'tea-pots/index.html'])
})

test('GitBook: names that differ only in punctuation keep a page each', async () => {
  const { found, addresses } = await init({
    '.gitbook.yaml': 'root: ./',
    'C.md': '# C',
    'C++.md': '# D',
    'C#.md': '# E',
  })
  expect([found, addresses.toSorted()]).toEqual([[], ['C#/index.html', 'c++/index.html', 'c/index.html']])
})
