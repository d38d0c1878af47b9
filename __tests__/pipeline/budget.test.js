// Each site here is inside every limit for one file or page. The bundle builds it with a heap of 1 GB.
import { post } from '../support/build.js'
import { CLI, NODE, makeFolder, run } from '../support/sites.js'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const filesOf = (count, make) => Object.fromEntries(times(count, make))
const BLOG = 'edition: 2\ncollections: [{ path: /b, posts: p, template: t, feed: true }]'

async function errorsOf(files) {
  const args = ['--max-old-space-size=1024', CLI, 'check', '--format', 'json']
  const { stdout } = await run(NODE, args, { cwd: makeFolder({ t: '{{ content }}', ...files }) })
  return JSON.parse(stdout)
    .diagnostics.filter(({ severity }) => severity === 'error')
    .map(({ file, code }) => `${file} ${code}`)
}

test('a long title on many aliases', async () => {
  const aliases = times(3000, (n) => `/a${n}`).join(', ')
  const files = {
    'site.yaml': BLOG,
    'p/a.md': post(`title: ${'x'.repeat(256_000)}\naliases: [${aliases}]`),
    'p/b.md': 'b',
  }
  expect(await errorsOf(files)).toEqual(['p/a.md too-large'])
})

test('posts that each repeat a long link reference', async () => {
  const text = `${'[a]\n\n'.repeat(1000)}[a]: https://example.com/${'x'.repeat(60_000)}`
  expect(await errorsOf({ 'site.yaml': BLOG, ...filesOf(12, (n) => [`p/${n}.md`, text]) })).toEqual([
    expect.stringMatching(/^p\/\d+\.md too-complex$/),
  ])
})

test('pages that each loop a million times are stopped at their template', async () => {
  const files = {
    'site.yaml': `global: { l: l.yaml }\npages:\n${times(500, (n) => `  - { path: /p${n}, template: ${n === 0 ? 'small' : 'loops'} }\n`).join('')}`,
    'l.yaml': `[${times(1000, () => 1).join()}]`,
    small: 'x',
    loops: '{{ loop global.l {{ loop global.l {{ if global.none x }} }} }}',
  }
  expect(await errorsOf(files)).toEqual(['loops too-complex'])
})

test('posts that each include one large file', async () => {
  const files = {
    'site.yaml': 'collections: [{ path: /, posts: p, template: t, tree: true }]',
    big: 'word '.repeat(1_000_000),
  }
  const posts = filesOf(500, (n) => [`p/${n}.md`, '{{#include ../big}}'])
  expect(await errorsOf({ ...files, ...posts })).toEqual([expect.stringMatching(/^p\/\d+\.md too-complex$/)])
})
