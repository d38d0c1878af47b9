import { buildSite, post } from '../support/build.js'

const SITE = `edition: 2
markdown: { dialect: hugo }
collections:
  - { path: /posts, posts: content/posts, template: post.tmpl, permalink: "PATTERN" }
`

async function build(posts, { settings = '', pattern = '', files } = {}) {
  const named = Object.entries(posts).map(([name, text]) => [`content/posts/${name}`, text])
  const site = SITE.replace('PATTERN', pattern).replace(', permalink: ""', '') + settings
  const result = await buildSite({
    'site.yaml': site,
    'post.tmpl': '{{ content }}',
    ...Object.fromEntries(named),
    ...files,
  })
  return { ...result, paths: Object.keys(result.out) }
}

async function render(body, options) {
  const { out, found } = await build({ 'a.md': post('title: T', body), 'sub/b/index.md': post('slug: bee') }, options)
  return { html: out['posts/a/index.html']?.trim(), found: found.map((each) => each.replace(/^.*?:/, '')) }
}

test.each([
  ['', 'My Dir/It’s (A) b.md', 'title: x', 'posts/my-dir/its-a-b/index.html'],
  ['/:title/', 'a.md', 'title: C++ and C#', 'c-and-c#/index.html'],
  ['', 'a.en.md', 'title: x', 'posts/a/index.html'],
  ['', 'a/index.md', 'slug: B c', 'posts/b-c/index.html'],
  ['', 'a.md', 'url: /Foo/Bar', 'Foo/Bar/index.html'],
  [
    '/:year/:slug/',
    'a.md',
    'date: 2020-12-31T23:00:00-05:00\ntitle: "Don\'t - go, now?"',
    '2020/dont-go-now/index.html',
  ],
  ['/:section/:monthname/:filename', 'a.md', 'date: 2020-03-01', 'posts/march/a/index.html'],
])('%j places %s with %j', async (pattern, name, frontMatter, path) => {
  const { paths, found } = await build({ [name]: post(frontMatter) }, { pattern })
  expect([found, paths]).toEqual([[], [path]])
})

test('a bundle’s files move with its page, and its other Markdown is no page', async () => {
  const posts = { 'a/index.md': post('slug: b', '![](i/x.png)'), 'a/i/x.png': 'x', 'a/notes.md': 'SECRET' }
  const { paths, out, found } = await build(posts, { pattern: '/:slug/' })
  expect([found, paths]).toEqual([[], ['b/i/x.png', 'b/index.html']])
  expect(out['b/index.html']).toContain('src="i/x.png"')
})

test.each([
  post('draft: true'),
  post('published: false'),
  post('pubdate: 2031-01-01'),
  post('lastmod: 2031-01-01'),
  post('unpublishDate: 2020-01-01'),
  post('headless: true'),
  post('build: { render: never }'),
  post('_build: { render: link }'),
  '+++\ndraft = true\n+++\n',
  '{ "title": "}", "draft": true }\n',
])('%j hides a bundle', async (text) => {
  const { paths, found } = await build({ 'a.md': '', 'b/index.md': text, 'b/key.pdf': 'x' })
  expect([found, paths]).toEqual([[], ['posts/a/index.html']])
})

test('a cascade hides what it targets, unless the page says otherwise', async () => {
  const cascade =
    'cascade:\n  - { draft: true, target: { path: /posts/x/** } }\n  - { draft: true, target: { environment: development } }'
  const posts = { 'a.md': '', 'x/b.md': '', 'x/y/c/index.md': '', 'x/y/c/key.pdf': 'x', 'x/d.md': post('draft: false') }
  const { paths } = await build(posts, { files: { 'content/_index.md': post(cascade) } })
  expect(paths).toEqual(['posts/a/index.html', 'posts/x/d/index.html'])
})

test('files that Hugo keeps back are not copied', async () => {
  const { paths, found } = await build({
    'a/index.md': post('build: { publishResources: false }'),
    'a/raw.png': 'x',
    'b.org': '#+DRAFT: true',
    's/_index.md': post('draft: true'),
    's/key.pdf': 'x',
  })
  expect([found, paths]).toEqual([['content/posts/b.org:1:1 ignored-input'], ['posts/a/index.html']])
})

test('an alias gives way to a page', async () => {
  const { paths, found, out } = await build({ 'a.md': post('aliases: [../old, /posts/a/, /posts/b/]'), 'b.md': 'B' })
  expect(paths).toEqual(['old/index.html', 'posts/a/index.html', 'posts/b/index.html'])
  expect([found, out['posts/b/index.html'].trim()]).toEqual([['content/posts/a.md:2:30 ignored-input'], '<p>B</p>'])
})

test.each([
  [
    '[b]({{< ref "b" >}}) [b]({{% relref "sub/b/index.md" %}})',
    '<p><a href="/posts/sub/bee/">b</a> <a href="/posts/sub/bee/">b</a></p>',
  ],
  ['`{{</* figure */>}}` {{< param title >}}', '<p><code>{{&lt; figure >}}</code> T</p>'],
  ['a <!-- SECRET {{< youtube x >}} -->b{{% comment %}}SECRET{{% /comment %}}', '<p>a b</p>'],
  [
    '{{< figure src="https://example.org/a.png?a&b" alt=`"`\n caption="*c*" >}}',
    '<figure><img src="https://example.org/a.png?a&amp;b" alt="&quot;"><figcaption><p><em>c</em></p></figcaption></figure>',
  ],
  ['{{< youtube abc >}}', expect.stringMatching(/^<iframe src="https:\/\/www.youtube.com\/embed\/abc"/)],
  [
    '{{< highlight text "hl_lines=2" >}}\n*a*\nb\n{{< /highlight >}}',
    expect.stringMatching(/^<pre[^]*\*a\*\n<mark class="line">b/),
  ],
])('%j', async (body, html) => {
  expect(await render(body)).toEqual({ html, found: [] })
})

test('a shortcode calls its partial, which decides what of the body shows', async () => {
  const files = { 'n.tmpl': '<aside class="{{ data kind | default args.0 }}">{{ data body }}</aside>', 'x.tmpl': '' }
  const body =
    '{{< private >}}\n# SECRET\n{{< /private >}}\n\n{{< note kind="a" >}}\n{{% note b %}}*c*{{% /note %}}\n{{< /note >}}'
  expect(await render(body, { files, settings: 'partials: { note: n.tmpl, private: x.tmpl }' })).toEqual({
    html: '<aside class="a"><aside class="b"><p><em>c</em></p></aside></aside>',
    found: [],
  })
})

test('with no partial, the body shows and one warning names it', async () => {
  expect(await render('{{< note >}}*a*{{< /note >}} {{< note />}}b')).toEqual({
    html: '<p><em>a</em> b</p>',
    found: ['4:1 foreign-syntax'],
  })
})

test.each([
  ['a {{< note "b >}}', '4:3 unclosed-action'],
  ['{{< /note >}}', '4:1 unclosed-action'],
  ['[a]({{< ref "gone.md" >}})', '4:5 broken-link'],
])('%j is reported at its place', async (body, problem) => {
  expect((await render(body)).found).toEqual([problem])
})

test('bundles whose addresses end in .html keep their files apart', async () => {
  const posts = { 'a/index.md': post('title: A', '![](x.png)'), 'a/x.png': 'A', 'b/index.md': '', 'b/x.png': 'B' }
  const { out, found } = await build(posts, { pattern: '/:filename.html' })
  expect([found, out['a/x.png'], out['b/x.png']]).toEqual([[], 'A', 'B'])
  expect(out['a.html']).toContain('src="a/x.png"')
})

test('search finds no page that is not listed', async () => {
  const posts = {
    'a.md': post('title: A', 'walrus'),
    'b.md': post('build: { list: never }', 'narwhal'),
    'c.md': post('searchHidden: true', 'narwhal'),
  }
  const { out, paths } = await build(posts, { settings: 'search: true' })
  const index = paths.flatMap((path) => (path.endsWith('.html') ? [] : out[path])).join()
  expect([index.includes('walrus'), index.includes('narwhal')]).toEqual([true, false])
})

test('an escaped shortcode earns no warning', async () => {
  expect(await render('{{%/* note */%}}')).toEqual({ html: '<p>{{% note %}}</p>', found: [] })
})

test('math is read with one backslash or two', async () => {
  const { out, found } = await buildSite({
    'site.yaml': SITE.replace('hugo', 'hugo, math: mathjax').replace(', permalink: "PATTERN"', ''),
    'post.tmpl': '{{ content }}',
    'content/posts/a.md': post('title: T', String.raw`Both \(a_1\) and \\(b_1\\).`),
  })
  const spans = ['a_1', 'b_1'].map((tex) => `<span class="math inline">\\(${tex}\\)</span>`)
  expect([out['posts/a/index.html'], found]).toEqual([`<p>Both ${spans.join(' and ')}.</p>\n`, []])
})
