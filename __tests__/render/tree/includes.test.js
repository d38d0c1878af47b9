import { join } from 'node:path'
import { createCache } from '../../../src/api.ts'
import { buildFolder, post } from '../../support/build.js'
import { inFolder, makeFolder, writeFiles } from '../../support/sites.js'
import { bookFiles, buildBook } from './book.js'

const CODE =
  'one\n// ANCHOR: all\ntwo\n// ANCHOR: in\nthree\n// ANCHOR_END: in\n// ANCHOR_END: all\nfour\n// ANCHOR: in\nfive\n// ANCHOR_END: in\n'
const fenced = (text) => `# T\n\`\`\`\n${text}\n\`\`\``
const codeOf = (html) => /<code>([^]*)\n<\/code>/.exec(html)[1]
const build = (text, files) =>
  buildBook({ 'README.md': text }, { files: { 'n.txt': '1\n2\n3\n4\n', 'c.txt': CODE, ...files } })

test.each([
  ['{{#include ../n.txt}}', '1\n2\n3\n4'],
  ['{{ #include ../n.txt:2 }}', '2'],
  ['{{#include ../n.txt:2:3}}', '2\n3'],
  ['{{#include ../n.txt::2}}', '1\n2'],
  ['{{#include ../n.txt:3:}}', '3\n4'],
  ['{{#include ../n.txt:3:99}}', '3\n4'],
  ['{{#include ../c.txt:all}}', 'two\nthree'],
  ['{{#include ../c.txt:in}}', 'three'],
  ['{{#rustdoc_include ../c.txt:in}}', 'three\nfive'],
  ['{{#rustdoc_include ../n.txt:2:3}}', '2\n3'],
  ['\\{{#include ../n.txt}}', '{{#include ../n.txt}}'],
  ['{{#if x}}{{/if}}', '{{#if x}}{{/if}}'],
])('%s gives %j', async (include, code) => {
  const { out, found } = await build(fenced(include))
  expect([found, codeOf(out['index.html'])]).toEqual([[], code])
})

test('included lines stay in the list item or quote', async () => {
  const { out } = await build('# T\n> - ```\n>   {{#include ../n.txt::2}}\n>   ```')
  expect(out['index.html'].replace(/\n(?=<)/g, '')).toContain(
    '<blockquote><ul><li><pre><code>1\n2</code></pre></li></ul></blockquote>',
  )
})

test('Markdown is included as Markdown, less its front matter, with its own includes and links', async () => {
  const { out, found } = await build('{{#include ../parts/a.md}}', {
    'parts/a.md': post('x: y', '# A\n{{#include b.md}} ![](i.png)'),
    'parts/b.md': '*b*',
    'parts/i.png': '',
  })
  expect([found, out['index.html'].trim()]).toEqual([
    [],
    '<h1 id="a">A</h1>\n<p><em>b</em> <img src="parts/i.png" alt=""></p>',
  ])
})

test('a code span that only speaks of an include stays as it is', async () => {
  const { out, found } = await build('Write `{{#include file.rs}}`, as in `{{#include ../n.txt:1}}`.')
  expect(found).toEqual([])
  expect(out['index.html']).toContain('Write <code>{{#include file.rs}}</code>, as in <code>1</code>.')
})

test.each([
  ['{{#include ../m.txt}}', {}, 'docs/README.md:3:1 missing-file'],
  ['{{#include ../c.txt:al}}', {}, 'docs/README.md:3:1 bad-include'],
  ['{{#include ../n.txt:9}}', {}, 'docs/README.md:3:1 bad-include'],
  ['{{#include ../n.txt:3:2}}', {}, 'docs/README.md:3:1 bad-include'],
  ['{{#include ../a.md}}', { 'a.md': 'a\n{{#include a.md}}' }, 'a.md:2:1 bad-include'],
  [
    '{{#include ../a.md:2:3}}\n[x](gone2)',
    { 'a.md': '1\n2\n[x](gone)\n4' },
    'a.md:3:5 broken-link',
    'docs/README.md:4:5 broken-link',
  ],
  ['{{#include ../.env}}', { '.env': 'x' }, 'docs/README.md:3:1 secret-file'],
  ['{{#include s.md:4}}', { 'docs/s.md': post('draft: true') }, 'docs/README.md:3:1 draft-source'],
  ['{{#include ../s.md}}', { 's.md': post('draft: true') }, 'docs/README.md:3:1 draft-source'],
])('%j is reported where it is written', async (include, files, ...found) => {
  expect((await build(`# T\n\n${include}`, files)).found).toEqual(found)
})

test('a fence that would end the block around the include is a warning', async () => {
  const files = { 'x.md': '```js\nx\n```' }
  expect((await build(fenced('{{#include ../x.md}}'), files)).found).toEqual(['docs/README.md:3:1 lost-text'])
  expect((await build('````\n{{#include ../x.md}}\n````\n{{#include ../x.md}}', files)).found).toEqual([])
})

test('includes that multiply end in a diagnostic', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 9 }, (_, n) => [`${n}.md`, n < 8 ? `{{#include ${n + 1}.md}}\n`.repeat(30) : 'x']),
  )
  expect((await build('{{#include ../0.md}}', files)).found).toEqual(['docs/README.md:1:1 too-large'])
})

test('`safe` confines an include to the site', async () => {
  const folder = makeFolder({
    ...inFolder('site', bookFiles({ 'a.md': '{{#include ../../out.txt}}' })),
    'out.txt': 'x',
  })
  expect((await buildFolder(join(folder, 'site'), { safe: true })).found).toEqual(['docs/a.md:1:1 outside-root'])
})

test('an included file is a source, and a rebuild sees its change', async () => {
  const folder = makeFolder(bookFiles({ 'a.md': '{{#include ../x.txt}}' }, { files: { 'x.txt': 'old' } }))
  const cache = createCache()
  expect((await buildFolder(folder, { cache })).sources).toContain(join(folder, 'x.txt'))
  writeFiles(folder, { 'x.txt': 'new' })
  expect((await buildFolder(folder, { cache })).out['a.html']).toContain('<p>new</p>')
})
