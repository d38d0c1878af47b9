import { buildSite, post } from '../support/build.js'

const SITE = `edition: 2
url: https://example.org/notes
markdown: { dialect: jekyll }
collections:
  - { name: posts, path: /, posts: _posts, template: post.tmpl, permalink: "PATTERN" }
`

const build = (files, { settings = '', pattern = '/:title' } = {}) =>
  buildSite({ 'site.yaml': SITE.replace('PATTERN', pattern) + settings, 'post.tmpl': '{{ content }}', ...files })

async function render(body, { files, frontMatter = 'title: T', ...options } = {}) {
  const { out, found } = await build({ '_posts/2020-01-02-a.md': post(frontMatter, body), ...files }, options)
  return { html: out['a.html']?.trim(), found: found.map((each) => each.replace(/^.*?:/, '')) }
}

test.each([
  ['/:categories/:year/:month/:day/:title:output_ext', 'categories: A b', 'a/b/2020/01/02/My-Post.html'],
  ['/:slugified_categories/:short_year/:i_month/:slug/', 'category: Big Data', 'big-data/20/1/my-post/index.html'],
  ['/:day/:title/', 'date: 2020-01-03 23:00:00 -0500', '04/My-Post/index.html'],
  ['/:title', 'permalink: /x/:year/', 'x/2020/index.html'],
  ['/:hour/:title', 'date: 2020-07-01 10:00:00 PDT', '17/My-Post.html'],
  ['/:title', 'slug: other', 'other.html'],
])('%s with %j gives %s', async (pattern, frontMatter, path) => {
  const { out, found } = await build({ '_posts/2020-01-02-My Post.md': post(frontMatter) }, { pattern })
  expect([found, Object.keys(out)]).toEqual([[], [path]])
})

test('a time with no offset is UTC, and takes its day from the site’s zone', async () => {
  const files = { '_posts/2020-01-02-a.md': post('date: 2020-01-02 01:00:00') }
  const { out } = await build(files, { pattern: '/:day/:title', settings: 'timezone: America/New_York' })
  expect(Object.keys(out)).toEqual(['01/a.html'])
})

test('what Jekyll leaves out of _posts stays out, and so do the files that only it uses', async () => {
  const secret = (frontMatter = 'title: S') => post(frontMatter, 'SECRET ![](key.png)')
  const { out, found } = await build({
    '_posts/2020-01-02-a.md': post('title: A'),
    '_posts/undated.md': secret(),
    '_posts/2031-01-01-future.md': secret(),
    '_posts/2020-01-01-no.html': secret('published: no'),
    '_posts/2020-01-01-null.md': secret('published:'),
    '_posts/_old/2020-01-01-b.md': secret(),
    '_posts/#2020-01-01-c.md': secret(),
    '_posts/key.png': 'SECRET',
    '_posts/notes.txt': 'SECRET',
  })
  expect([found, Object.keys(out)]).toEqual([[], ['a.html']])
})

test.each([
  'a {% comment %}SECRET {% include x.html %}{% endcomment %}b',
  'a {% if false %}SECRET{% endif %}b',
  'a {% if site.solutions %}SECRET{% else %}b{% endif %}',
  'a {% unless page.closed %}SECRET{% endunless %}b',
  'a {% capture unused %}SECRET{% endcapture %}{% # SECRET %}b',
  'a {::comment}SECRET\n\n```\n{:/comment}b{::comment}SECRET{:/}',
])('%j hides its text', async (body) => {
  const settings = 'global: { solutions: no, defaults: [{ scope: { type: posts }, values: { closed: true } }] }'
  expect(await render(body, { settings })).toEqual({ html: '<p>a b</p>', found: [] })
})

test.each([
  ['{{ page.title | upcase }} {{ page.date | date: "%-d %b" }}', '<p>T 2 Jan</p>'],
  ['`{% raw %}{{ x }}{% endraw %}`', '<p><code>{{ x }}</code></p>'],
  ['[b]({{ site.baseurl }}{% post_url 2020-01-01-b %})', '<p><a href="/notes/b.html">b</a></p>'],
  ['[b]({% link _posts/2020-01-01-b.md %})', '<p><a href="/notes/b.html">b</a></p>'],
  ['[b]({{ "b.html" | absolute_url }})', '<p><a href="/notes/b.html">b</a></p>'],
  ['{% for p in site.posts %}{{ p.title }}{% endfor %}', '<p>TB</p>'],
  ['a\n{: .note #n}', '<p class="note" id="n">a</p>'],
  ['{: .note}\na', '<p class="note">a</p>'],
  ['a\n\n{: .note}\nb', '<p>a</p>\n<p class="note">b</p>'],
  ['> a\n{: .tip}', '<blockquote class="tip">\n<p>a</p>\n</blockquote>'],
  ['| a | b |\n| c | d |', expect.stringMatching(/<tr hidden>[^]*<td>a<\/td>\s*<td>b<[^]*<td>c</)],
  ['*a*{: .b}', '<p><em class="b">a</em></p>'],
])('%j', async (body, html) => {
  expect(await render(body, { files: { '_posts/2020-01-01-b.md': post('title: B') } })).toEqual({ html, found: [] })
})

test('{:toc} lists the headings but for those marked no_toc', async () => {
  const { html } = await render('## A\n{:.no_toc}\n\n* TOC\n{:toc}\n\n## B')
  expect(html).toMatch(/<nav class="goo-toc">\s*<ul><li><a href="#b">B<\/a><\/li><\/ul>\s*<\/nav>/)
  expect(html).not.toContain('TOC')
})

test('highlight is a block of code, in a list too', async () => {
  const { html, found } = await render('- a\n\n  {% highlight text linenos %}\n*x*\n```\n{% endhighlight %}\n- b')
  expect(found).toEqual([])
  expect(html).toMatch(/^<ul>\s*<li>[^]*<pre[^]*data-line="1">\*x\*[^]*data-line="2">```[^]*<\/pre>\s*<\/li>\s*<li>/)
})

test('an include or another tag calls the partial of its name', async () => {
  const files = {
    'n.tmpl': '<i id="{{ data id }}">{{ data note | markdown inline }}</i>',
    'b.tmpl': '<aside title="{{ data args.0 }}">{{ data body }}</aside>',
  }
  const body = `a{% include note.html id=page.title note='*b* & c' %}\n\n{% box "<x>" %}*d*{% endbox %}`
  const { html, found } = await render(body, { files, settings: 'partials: { note: n.tmpl, box: b.tmpl }' })
  expect(found).toEqual([])
  expect(html).toMatch(
    /^<p>a<i id="T"><em>b<\/em> &amp; c<\/i><\/p>\n<aside title="&lt;x&gt;"><p><em>d<\/em><\/p><\/aside>$/,
  )
})

test('with no partial, the body shows and one warning names it', async () => {
  expect(await render('{% box %}a{% endbox %} {% box %}b{% endbox %}')).toEqual({
    html: '<p>a b</p>',
    found: ['4:1 foreign-syntax'],
  })
})

test('another language’s braces neither stop the build nor swallow the text after them', async () => {
  const { html, found } = await render(`{% if true %}{{ f() }}{% endif %} {{ it's }}kept {{ page.title }} isn't`)
  expect([html, found]).toEqual([
    expect.stringMatching(/^<p>\{\{ f\(\) \}\} .*kept T isn’t<\/p>$/),
    expect.arrayContaining(['4:14 foreign-syntax']),
  ])
})

test('a post in HTML is not read as Markdown', async () => {
  const { out } = await build({ '_posts/2020-01-02-a.html': post('title: T', '*{{ page.title }}*\n\n    <b>c</b>') })
  expect(out['a.html'].trim()).toBe('*T*\n\n    <b>c</b>')
})

test.each([
  ['a\n{% if true %}', '5:1 bad-action'],
  ['{% comment %}SECRET', '4:1 bad-action'],
  ['{% for i in (1..999999999) %}{% endfor %}', '4:1 bad-action'],
  [
    '{% assign a = "x" %}{% for i in (1..40) %}{% capture a %}{{ a }}{{ a }}{% endcapture %}{% endfor %}{{ a }}',
    expect.stringContaining('bad-action'),
  ],
  ['{% if site.typo %}a{% endif %}', '4:1 unknown-key'],
  ['{% raw %}\n{% endraw %}{{ page.title }} [a](/gone)', '5:34 broken-link'],
])('%j is reported at its place', async (body, problem) => {
  expect((await render(body)).found).toEqual([problem])
})

test('Liquid reads no file and no hidden post', async () => {
  const files = { '_posts/2031-01-01-b.md': post('title: SECRET') }
  const body = '{% render "site.yaml" %}{{ site.posts | jsonify }}{{ page.constructor }}'
  const { html } = await render(body, { files })
  expect(html).toContain('2020-01-02-a.md')
  expect(html).not.toMatch(/SECRET|edition|function/)
})

test('a huge text is refused even if it is never written', async () => {
  const body = '{% assign a = "x" %}{% for i in (1..28) %}{% capture a %}{{ a }}{{ a }}{% endcapture %}{% endfor %}'
  expect((await render(body)).found).toEqual([expect.stringContaining('bad-action')])
})

test('what `raw` shows earns no warning', async () => {
  const shown = '{{ page.x }} {% if a %}'
  expect(await render(`{% raw %}${shown}{% endraw %}`)).toEqual({ html: `<p>${shown}</p>`, found: [] })
})
