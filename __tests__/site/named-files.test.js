import { buildSite, post } from '../support/build.js'

const HELD = post('publish_at: 2031-01-01', 'Soon.')
const book = (files, settings = '') => ({
  'site.yaml': `${settings}\ncollections: [{ path: /, posts: docs, tree: true, template: page.tmpl }]\n`,
  'page.tmpl': '{{ content }}',
  'docs/README.md': '# Home',
  ...files,
})

describe.each([
  ['docs/hw1.md', 'docs/hw1.yaml'],
  ['docs/solution/README.md', 'docs/solution/key.yaml'],
])('while %s is held back, %s', (owner, file) => {
  test.each([
    ['an include', { 'docs/README.md': `{{#include ../${file}}}` }, '', 'docs/README.md'],
    ['inline', { 'page.tmpl': `{{ inline ${file} }}` }, '', 'page.tmpl'],
    ['data', {}, `global: { key: ${file} }`, 'site.yaml'],
  ])('is warned of in %s', async (_, files, settings, at) => {
    const site = book({ [owner]: HELD, [file]: 'answer: 42', ...files }, settings)
    expect((await buildSite(site)).diagnostics).toMatchObject([{ file: at, code: 'unread-draft' }])
    expect((await buildSite(site, { now: '2031-01-02' })).found).toEqual([])
    expect((await buildSite(site, { draft: true })).found).toEqual([])
  })
})

test.each([
  ['draft: true', ['page.tmpl:1:11 draft-source']],
  ['publish_at: 2031-01-01', ['page.tmpl:1:11 draft-source']],
  ['published: false', ['notes/key.md:2:1 unread-draft']],
  ['draft: false', []],
])('Markdown outside the posts with `%s` is judged as a page when inlined', async (frontMatter, found) => {
  const site = book({ 'page.tmpl': '{{ inline notes/key.md }}', 'notes/key.md': post(frontMatter) })
  expect((await buildSite(site)).found).toEqual(found)
})

test('a file stays back where only the text that a hidden post includes links to it', async () => {
  const { out, found, withheld } = await buildSite({
    'site.yaml': 'extends: mkdocs.yml\n',
    'mkdocs.yml': 'site_name: Course\nmarkdown_extensions: [pymdownx.snippets]\n',
    'docs/index.md': '# Home',
    'docs/hw1.md': post('draft: true', '--8<-- "parts/key.md"\n\n--8<-- "parts/unwritten.md"'),
    'parts/key.md': '[Answers](answers.pdf)',
    'docs/answers.pdf': '',
  })
  expect([found, 'answers.pdf' in out]).toEqual([[], false])
  expect(withheld).toEqual([{ file: 'docs/answers.pdf', post: 'docs/hw1.md' }])
})
