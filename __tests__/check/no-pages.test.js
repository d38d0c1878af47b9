import { BLOG, buildSite, post } from '../support/build.js'

const codes = async (files) => (await buildSite(files)).diagnostics.map(({ code }) => code)

test.each([
  [{ 'site.toml': '' }],
  [{ 'site.json': '{}' }],
  [{ 'site.yaml': 'name: A\npages:\n' }],
  [{ 'site.yaml': 'static: s\npagse: [{ path: /, template: t }]', 's/a.css': '', t: '' }],
  [{ 'site.yaml': `sitemap: true\n${BLOG}`, 'post.tmpl': '', 'posts/a.txt': '' }],
  [{ 'site.yaml': 'theme: t\npages:', 't/theme.yaml': 'static_src: s', 't/s/404.html': '' }],
])('%j has no page', async (files) => {
  expect(await codes(files)).toContain('no-pages')
})

test.each([
  [{ 'site.yaml': 'static_src: s\npages:', 's/index.html': '' }],
  [{ 'site.yaml': 'static_src: s', 's/a.pdf': '' }],
  [{ 'site.yaml': 'pages: [{ path: /a.json, template: t }]', t: '' }],
  [{ 'site.yaml': 'plugins: [p.mjs]', 'p.mjs': "export default (goo) => goo.after((o) => o.add('a.html', ''))" }],
  [{ 'site.yaml': BLOG, 'post.tmpl': '', 'posts/a.md': post('draft: true') }],
])('%j builds', async (files) => {
  expect(await codes(files)).toEqual([])
})
