import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { NODE, PROJECT, run } from '../../support/sites.js'
import { buildWith, hashedPath } from './build-with.js'

const ALL = { fingerprint: ['**'] }
const hashOf = (content) => createHash('sha256').update(content).digest('hex').slice(0, 10)
const PNG = hashOf('png')

/** In each text, `@` marks where the hash of a file that holds "png" belongs. */
async function expectHashesAt(marked, files, options) {
  const filled = (hash) => Object.entries(marked).map(([path, text]) => [path, text.replaceAll('@', hash)])
  const built = await buildWith({ fingerprint: ['**/*.png'] }, { ...Object.fromEntries(filled('')), ...files }, options)
  expect(built.text).toMatchObject(Object.fromEntries(filled(`.${PNG}`)))
  return built
}

test('references in HTML, CSS and SVG follow, and nothing else changes', async () => {
  const { text } = await expectHashesAt(
    {
      'a/page.html': `<img src="/img/a@.png" srcset="../img/a@.png 1x,/img/a@.png?v=1.2&amp;b#c.d 2x">
        <a href=../img/caf%C3%A9%20%231@.png style="background: url(&quot;/img/a@.png&quot;)">/img/a.png</a>
        <style>b { background: image-set('/img/a@%2Epng' 1x) }</style>
        <meta property="og:image" content="https://example.com/img/a@.png">
        <img src="//example.com/img/a@.png"><img src="https://other.example/img/a.png"><img src="img/a.png">
        <code>&lt;img src="/img/a.png"></code><!-- <img src="/img/a.png"> -->`,
      'a/based.html': '<base href="/img/"><img src="a@.png">',
      'css/a.css': 'a { background: url( ../img/a@.png?x ); content: "/img/a.png" } /* url(/img/a.png) */',
      'a.svg': '<svg><image xlink:href="img/a@.png"/><use href="#a.png"/></svg>',
    },
    { 'img/a.png': 'png', 'img/café #1.png': 'png' },
    { site: { url: 'https://example.com' } },
  )
  expect(Object.keys(text).filter((path) => path.startsWith('img/'))).toEqual([
    `img/a.${PNG}.png`,
    `img/café #1.${PNG}.png`,
  ])
})

test('under a path, prefixed and absolute references follow, in feeds too', async () => {
  const { text } = await expectHashesAt(
    {
      'index.html': '<img src="https://example.com/my%20site/a@.png"><img src="https://example.com/a.png">',
      'rss.xml': `<rss><url> https://example.com/my%20site/a@.png </url>
        <enclosure url="https://example.com/my%20site/a@.png"/>
        <description><![CDATA[<p><img src="https://example.com/my%20site/a@.png">]]></description></rss>`,
    },
    { 'a.png': 'png' },
    {
      site: { collections: [{ path: '/blog', posts: 'posts', template: 'post.tmpl', feed: true }] },
      sources: {
        'post.tmpl': '{{ content }}',
        'posts/a.md': '---\ntitle: A\ndate: 2026-01-01\n---\n& ![](/a.png?a&b)',
      },
      args: ['--base-url', 'https://example.com/my site'],
    },
  )
  expect(text['blog/a.html']).toContain(`src="/my%20site/a.${PNG}.png?a&`)
  expect(text['blog/feed.xml']).toContain(`https://example.com/my%20site/a.${PNG}.png?a&`)
  expect(text['a.png']).toBeUndefined()
})

test('a hash covers the final bytes, so a change reaches every file that leads to it', async () => {
  const build = (image) =>
    buildWith(
      { ...ALL, minify: true },
      { 'a.css': '@import "b.css";\n', 'b.css': 'a { background: url(c.png) }', 'c.png': image, 'd.css': 'a {top:0}' },
    )
  const [one, two] = await Promise.all([build('one'), build('two')])
  const names = ['a.css', 'b.css', 'c.png', 'd.css']
  expect(names.filter((name) => hashedPath(one, name) !== hashedPath(two, name))).toEqual(names.slice(0, 3))
  expect(Object.keys(one.bytes)).toHaveLength(4)
  for (const [path, bytes] of Object.entries(one.bytes)) expect(path.split('.')[1]).toBe(hashOf(bytes))
})

test('files that refer to each other in a circle change names together', async () => {
  const build = (top) =>
    buildWith(ALL, {
      'a.css': '@import "b.css";',
      'b.css': `@import "a.css"; @import "b.css"; a{top:${top}}`,
      'c.css': '@import "a.css";',
    })
  const [one, two] = await Promise.all([build(1), build(2)])
  const [a, b, c] = ['a.css', 'b.css', 'c.css'].map((name) => hashedPath(one, name))
  expect(one.text).toEqual({
    [a]: `@import "${b}";`,
    [b]: `@import "${a}"; @import "${b}"; a{top:1}`,
    [c]: `@import "${a}";`,
  })
  expect(Object.keys(two.text).filter((path) => path in one.text)).toEqual([])
})

test('files that are asked for by name keep it', async () => {
  const names = ['CNAME', '.nojekyll', '.well-known/a.json', '_headers', 'robots.txt', 'favicon.ico', 'sitemap.xml']
  const files = Object.fromEntries([...names, 'a.html', 'sw.js', 'site.webmanifest'].map((name) => [name, 'a']))
  const { text } = await buildWith(ALL, files, {
    site: { pages: [{ path: '/search.json', template: 'a.tmpl' }] },
    sources: { 'a.tmpl': 'a' },
  })
  expect(text).toEqual({ ...files, 'search.json': 'a' })
})

test('a file that a script or manifest names stays under its old name too', async () => {
  const { text } = await expectHashesAt(
    {
      'index.html': `<img src="a@.png" data-srcset="b.png 1x, c.png 2x" alt="f.png"><script>go('a.png')</script>`,
      'a.js': 'fetch(`${base}/d.png?v=1`)',
      'site.webmanifest': '{ "icons": [{ "src": "/e.png" }] }',
    },
    Object.fromEntries([...'abcdef'].map((name) => [`${name}.png`, 'png'])),
  )
  expect([...'abcdef'].filter((name) => `${name}.png` in text)).toEqual([...'abcde'])
})

test('a stylesheet with an integrity hash keeps its bytes, so what it uses keeps its name', async () => {
  const css = 'a{background:url(a.png)}'
  const page = '<link rel="stylesheet" href="a.css" integrity="sha256-a">'
  const built = await buildWith(ALL, { 'index.html': page, 'a.css': css, 'a.png': 'png' })
  expect(built.text).toMatchObject({ [hashedPath(built, 'a.css')]: css, 'a.png': 'png' })
})

test.each([
  ['latin1', ''],
  ['utf16le', '\uFEFF'],
])('references follow in a file in %s', async (encoding, mark) => {
  const css = (name) => Buffer.from(`${mark}/* é */ a { background: url(${name}) }`, encoding)
  const { bytes } = await buildWith({ fingerprint: ['*.png'] }, { 'a.css': css('a.png'), 'a.png': 'png' })
  expect(bytes['a.css']).toEqual(css(`a.${PNG}.png`))
})

test('fingerprinted files and their compressed siblings are marked immutable', async () => {
  const css = 'a{top:0}'.repeat(100)
  const { root } = await buildWith({ fingerprint: ['a.css'], precompress: ['gzip'] }, { 'a.css': css, 'b.css': css })
  const script = `import { build } from '${pathToFileURL(join(PROJECT, 'dist/api.js'))}'
    const { files } = await build({ config: '.', now: new Date(), write: false })
    console.log(files.filter((file) => file.immutable).map((file) => file.path).join())`
  const { stdout } = await run(NODE, ['--input-type=module', '--eval', script], { cwd: root })
  expect(stdout.trim()).toBe(`a.${hashOf(css)}.css,a.${hashOf(css)}.css.gz`)
})

test.each([
  ['a.html', '<iframe src="viewer.html?file=/my%20slides.pdf"></iframe>'],
  ['a.html', '<a href="viewer.html?a=1&amp;file=%2Fmy+slides.pdf#page=2">'],
  ['a.html', '<a href="https://viewer.example/?url=https%3A%2F%2Fexample.com%2Fmy%2520slides.pdf">'],
  ['a.html', '<a href="viewer.html#file=my slides.pdf">'],
  ['a.js', 'open("viewer.html?file=/my%20slides.pdf&page=2")'],
])('a file that %s names in a query keeps its name too: %s', async (path, content) => {
  const { text } = await buildWith(
    { fingerprint: ['*.pdf'] },
    { [path]: content, 'my slides.pdf': 'png', 'b.pdf': 'png' },
  )
  expect(Object.keys(text).filter((name) => name.endsWith('.pdf'))).toEqual(
    expect.arrayContaining(['my slides.pdf', `my slides.${PNG}.pdf`]),
  )
  expect([text[path], text['b.pdf']]).toEqual([content, undefined])
})
