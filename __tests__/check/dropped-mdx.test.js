import { buildSite } from '../support/build.js'

const build = (files, more = '') =>
  buildSite({
    'site.yaml': `edition: 2\ntheme: goo:book\nsearch: false\ncollections: [{ path: /, posts: docs, tree: true }]\n${more}`,
    'docs/index.md': '# Home',
    ...files,
  })

test('.mdx pages that a tree drops are warned of once', async () => {
  expect((await build({ 'docs/a.mdx': 'a', 'docs/b.mdx': 'b' })).found).toEqual(['docs/a.mdx:1:1 foreign-syntax'])
})

test('but not a partial, a download, or a page of its dialect', async () => {
  expect((await build({ 'docs/_a.mdx': 'a', 'docs/b.mdx': 'b', 'docs/c.md': '[b](b.mdx)' })).found).toEqual([])
  expect((await build({ 'docs/a.mdx': 'a' }, 'markdown: { dialect: docusaurus }')).found).toEqual([])
})
