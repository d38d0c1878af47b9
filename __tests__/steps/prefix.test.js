import { bytesOf } from '../../src/output/file-bytes.ts'
import { BLOG, HOME, buildSite } from '../support/build.js'

const site = (files, options) =>
  buildSite(
    {
      'site.yaml': `${HOME}${BLOG}static_src: s\nlinks: { check: false }`,
      'home.tmpl': '',
      'post.tmpl': '',
      'posts/a.md': '',
      ...files,
    },
    { baseUrl: 'https://x.test/r', ...options },
  )
const page = async (html, options) => (await site({ 'home.tmpl': html }, options)).out['index.html']

// `@` marks where the prefix belongs.
test.each([
  `<A HREF = '@/a?b=1&amp;c=2#d' title="/a"><img src=@/a.png><a href=" @/">`,
  '<img srcset="@/a.png, @/b,c.png 2x,data:image/png;base64,/a 3x, b.png 4x">',
  '<video poster="@/p"><form action="@/f"><object data="@/o"><svg><title/><use xlink:href="@/i.svg#a"/></svg>',
  `<meta http-equiv="Refresh" content="0; URL='@/x'"><meta name="a" content="0; url=/x">`,
  '<meta property="og:image" content="@/a.png"><meta content="@/a" name="twitter:image"><meta property="og:url" content="@/">',
  '<meta name="msapplication-TileImage" content="@/a.png"><meta property="og:image:alt" content="/a"><meta name="description" content="/a">',
  `<p style="background: url(&quot;@/a.png&quot;), url( @/b.png )"><a href="@&#47;a">`,
  `<style>/* url(/no) */ a::after { content: "url(/no)"; background: URL('@/a') }</style>`,
  '<a href="//host/a"><a href="/\\host"><a href="https://x.test/a"><a href="a/b"><a href="#a"><a href>',
  '<code>&lt;a href="/a"&gt;</code> href="/a" <!-- <a href="/a"> --><textarea><a href="/a"></textarea>',
  `<script src="@/s.js">el.innerHTML = '<a href="/a">'</script>`,
])('%s', async (marked) => {
  expect(await page(marked.replaceAll('@', ''))).toBe(marked.replaceAll('@', '/r'))
})

test('stylesheets and static pages are rewritten, keeping every other byte', async () => {
  const css = (prefix) =>
    Buffer.from(
      `@import "${prefix}/a.css";\r\n/* caf\xe9 */@namespace url(/n);b{c:image-set("${prefix}/x" 1x) url(${prefix}/a\\(.png)}`,
      'latin1',
    )
  const html = (prefix) => Buffer.from(`\ufeff<a href="${prefix}/é">\r\n`, 'utf16le')
  const { files } = await site({ 's/a.css': css(''), 's/b.html': html(''), 's/c.js': 'url(/a)' })
  expect(Object.fromEntries(files.map((file) => [file.path, bytesOf(file)]))).toMatchObject({
    'a.css': css('/r'),
    'b.html': html('/r'),
    'c.js': Buffer.from('url(/a)'),
  })
})

test.each([
  ['site.webmanifest', true],
  ['app/manifest.json', true],
  ['linked.json', true],
  ['other.json', false],
])('%s is a web manifest: %s', async (path, isManifest) => {
  const marked = `{ "name": "/a \\" \\"src\\": \\"/b", "id":"@/", "start_url" : "@/?a", "scope": ".",\r\n "icons": [{ "src": "@/i.png" }, { "src": "//x.test/i" }], "shortcuts": [{ "url": "@/s" }] }`
  const { out } = await site({
    [`s/${path}`]: marked.replaceAll('@', ''),
    'home.tmpl': '<link rel=manifest href=/linked.json>',
  })
  expect(out[path]).toBe(marked.replaceAll('@', isManifest ? '/r' : ''))
})

describe('404.html', () => {
  const notFound = async (html, options) => (await site({ 's/404.html': html }, options)).out['404.html']

  test.each(['/', '/r/'])('has its relative URLs written from %s', async (root) => {
    const kept = '<a href="#a"><a href="?a"><a href=""><a href="mailto:a@x.test"><script>"a.js"</script>'
    const html = (from, dots) =>
      `<a href="${from}blog/a#b"><img srcset="${dots}a.png 2x"><a href="${dots}"><style>a{b:url(${from}r/c)}</style>${kept}`
    expect(await notFound(html('', './'), { baseUrl: root })).toBe(html(root, root))
  })

  test('leaves them to its <base>', async () => {
    expect(await notFound('<base href="blog/"><a href="a">')).toBe('<base href="/r/blog/"><a href="a">')
  })
})

test('a prefix that the site already writes is not added twice', async () => {
  expect(await page('<a href="/r/blog/a"><a href="/r"><a href="/rest">')).toBe(
    '<a href="/r/blog/a"><a href="/r"><a href="/r/rest">',
  )
})

test('a URL that names an output file is not taken for prefixed', async () => {
  expect(await page('<a href="/blog/a.html"><a href="/blog/blog/a.html">', { baseUrl: '/blog' })).toBe(
    '<a href="/blog/blog/a.html">'.repeat(2),
  )
})

test('a prefix cannot break out of its attribute', async () => {
  expect(await page('<a href=/a style="b:url(/c)">', { baseUrl: `/x "y')` })).toBe(
    '<a href=/x%20%22y%27%29/a style="b:url(/x%20%22y%27%29/c)">',
  )
})

describe('a preview', () => {
  const preview = { preview: 'pr-preview/pr-7' }
  const NOINDEX = '<meta name="robots" content="noindex">'

  test('moves prefixed and bare URLs alike', async () => {
    const result = await site({ 'home.tmpl': '<a href="/blog/a"><a href="/r/blog/a">' }, preview)
    expect(result.out['index.html']).toBe(NOINDEX + '<a href="/r/pr-preview/pr-7/blog/a">'.repeat(2))
    expect(result).toMatchObject({ url: 'https://x.test/r/pr-preview/pr-7/', basePath: '/r/pr-preview/pr-7/' })
  })

  test.each([
    '<!DOCTYPE html><html lang=en><!-- <head> --><HEAD>@<title>',
    '<!-- a -->\n<!doctype html>@<header>',
    '<html>@<body>',
  ])('has noindex in %s', async (marked) => {
    expect(await page(marked.replace('@', ''), preview)).toBe(marked.replace('@', NOINDEX))
  })
})

test("the site's own CNAME is offered to whoever finds the URL", async () => {
  const { url } = await site(
    { 's/CNAME': 'docs.x.test\r\n' },
    { baseUrl: undefined, findUrl: async (cname) => `https://${cname}` },
  )
  expect(url).toBe('https://docs.x.test/')
})
