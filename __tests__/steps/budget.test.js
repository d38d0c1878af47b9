import { join } from 'node:path'
import { BLOG, post } from '../support/build.js'
import { CLI, makeFolder, NODE, readFiles, run } from '../support/sites.js'

/** The diagnostics of a build with a 1 GB heap, as `file code`. */
async function found(files, settings = BLOG) {
  const cwd = makeFolder({ 'site.yaml': `edition: 2\n${settings}`, 'post.tmpl': '', ...files })
  const { stdout } = await run(NODE, ['--max-old-space-size=1024', CLI, 'check', '--format', 'json'], { cwd })
  return JSON.parse(stdout).diagnostics.map(({ file, code }) => `${file} ${code}`)
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const aliases = (count, name = 'a') => `aliases: [${times(count, (index) => `/${name}${index}`).join()}]`

test('redirects that repeat a long title end in an error at the post', async () => {
  const text = post(`title: ${'x'.repeat(256_000)}\n${aliases(3000)}`)
  expect(await found({ 'posts/a.md': text })).toEqual(['posts/a.md too-large'])
})

test('aliases count as pages', async () => {
  const files = { 'posts/a.md': post(aliases(10)), 'posts/b.md': post(aliases(99_989, 'b')) }
  expect(await found(files)).toEqual(['posts/b.md too-many'])
})

test('a feed that repeats long links ends in an error at a post', async () => {
  const text = `${'[a][r]\n\n'.repeat(1000)}[r]: https://example.com/${'x'.repeat(60_000)}`
  const files = Object.fromEntries(times(5, (index) => [`posts/${index}.md`, text]))
  expect(await found(files, BLOG.replace('posts }', 'posts, feed: true }'))).toEqual([
    expect.stringMatching(/^posts\/\d\.md too-complex$/),
  ])
})

test('a long prefix on many URLs ends in an error at site.yaml', async () => {
  const files = { 'posts/a.md': '', 's/a.css': 'a{b:url(/)}'.repeat(20_000) }
  expect(await found(files, `${BLOG}static: s\nurl: /${'x'.repeat(100_000)}`)).toEqual(['site.yaml too-large'])
})

test('pages that are held compressed are still pages to the prefix, the search, the link check and a plugin', async () => {
  const cwd = makeFolder({
    'site.yaml': `edition: 2\nurl: /repo\nsearch: true\nplugins: [./kinds.js]\n${BLOG}`,
    'kinds.js': `export default (goo) => goo.after((output) =>
      output.add('kinds.txt', [...new Set(output.list('blog/*').map((path) => output.read(path).kind))].join()))`,
    'post.tmpl': `<a href="/blog/0.html">’</a>{{ content }}<!-- ${'x'.repeat(4_000_000)} -->`,
    ...Object.fromEntries(times(10, (index) => [`posts/${index}.md`, `Café [${index}](9.html#gone)`])),
  })
  const { stdout } = await run(NODE, [CLI, 'build', '--format', 'json'], { cwd })
  expect(JSON.parse(stdout).diagnostics.map(({ code }) => code)).toEqual(times(10, () => 'broken-anchor'))
  const out = readFiles(join(cwd, 'build'))
  expect(out['blog/9.html']).toMatch(/^<a href="\/repo\/blog\/0.html">’<\/a><p>Café/)
  expect(out['kinds.txt']).toBe('page')
  expect(JSON.parse(out['goo-search/index.json']).pages).toHaveLength(10)
})
