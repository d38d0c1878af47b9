// `goo init` in a Jekyll or Hugo site.
import { buildFolder, post } from '../support/build.js'
import { goo, makeFolder, writeFiles } from '../support/sites.js'

const SECRET = post('title: SECRET\ndate: 2020-01-01', 'SECRET')

/** `later` are files that are written after `goo init`. */
async function init(files, later = {}) {
  const root = makeFolder(files)
  const { status, stdout, stderr } = await goo(['init'], { cwd: root })
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  writeFiles(root, later)
  const { out, found } = await buildFolder(root)
  expect(found).toEqual([])
  expect(Object.keys(out).filter((path) => out[path].includes('SECRET'))).toEqual([])
  return { root, stdout, out, pages: Object.keys(out).filter((path) => path.endsWith('.html') && path !== '404.html') }
}

test('a Jekyll blog keeps its addresses, files and feed, and what it hid', async () => {
  const config = `title: Notes
permalink: pretty
plugins: [jekyll-feed, jekyll-scholar]
exclude: [private, "*.key", _posts/old]
include: [.well-known]
answers: false
collections: { talks: { output: true }, ideas: {} }
defaults:
  - { scope: { path: wip }, values: { published: false } }
  - { scope: { type: posts }, values: { closed: true } }`
  const files = {
    '_config.yml': config,
    'index.md': post('layout: home', 'Welcome.'),
    'about.md': post('title: About', '{% if site.answers %}SECRET{% endif %}'),
    'README.md': 'SECRET',
    'atom.xml': post('layout: null', '<feed>{{ site.posts }}</feed>'),
    'files/cv.pdf': 'CV',
    'favicon.svg': 'MINE',
    '.well-known/me.txt': 'MINE',
    'files/answer.png': 'SECRET',
    '_posts/2020-01-02-a.md': post('title: First\ntags: x y', '{% unless page.closed %}SECRET{% endunless %}'),
    'news/_posts/2020-01-03-b.md': post('title: B'),
    '_talks/c.md': post('title: C'),
    '_drafts/d.md': post('title: SECRET', '![](/files/answer.png)'),
    'wip/shown.md': post('published: true'),
    'files/a.key': 'SECRET',
    ...Object.fromEntries(
      ['_ideas/e.md', 'private/f.md', 'private-too.md', 'wip/g.md', '_posts/old/2020-01-01-h.md', '_site/i.html'].map(
        (name) => [name, SECRET],
      ),
    ),
  }
  const later = { 'wip/later.md': SECRET, 'private/later.md': SECRET, '_posts/old/2020-01-01-later.md': SECRET }
  const { root, stdout, out, pages } = await init(files, later)
  expect(pages).toEqual([
    '2020/01/02/a/index.html',
    'about/index.html',
    'index.html',
    'news-posts.html',
    'news/2020/01/03/b/index.html',
    'tags/x.html',
    'tags/y.html',
    'talks/c/index.html',
    'wip/shown/index.html',
  ])
  expect(out['index.html']).toMatch(/Welcome\.[^]*First/)
  expect([out['files/cv.pdf'], out['site.yaml']]).toEqual(['CV', undefined])
  expect([out['favicon.svg'], out['.well-known/me.txt']]).toEqual(['MINE', 'MINE'])
  expect(out['atom.xml']).toContain('First')
  expect(stdout).toContain('`jekyll-scholar`')
  // The output lies among the pages, and is never taken for them.
  expect((await buildFolder(root, { write: true })).found).toEqual([])
  expect(Object.keys((await buildFolder(root, { write: true })).out)).toEqual(Object.keys(out))
})

test('a Hugo blog keeps its addresses, files and feed, and what it hid', async () => {
  const config = `baseURL = "https://example.org/"
ignoreFiles = ['\\.wip\\.md$', 'skip[0-9]']
[permalinks]
posts = "/:year/:slug/"
[languages.en]
[languages.fr]
disabled = true
[[cascade]]
draft = true
[cascade.target]
path = "/posts/private/**"`
  const files = {
    'hugo.toml': config,
    'layouts/shortcodes/aside.html': '{{/* A note to self. */}}{{ if .Inner }}{{ end }}',
    'static/cv.pdf': 'CV',
    'content/_index.md': post('title: Home', 'Welcome.'),
    'content/about/index.md': post('title: About'),
    'content/posts/a.md': post('title: First Post\ndate: 2020-01-02', '{{< aside >}}SECRET{{< /aside >}}'),
    'content/posts/private/b/key.pdf': 'SECRET',
    ...Object.fromEntries(
      ['a.fr.md', 'b.wip.md', 'skip1.md', 'private/b/index.md'].map((name) => [`content/posts/${name}`, SECRET]),
    ),
  }
  const { out, pages } = await init(files, { 'content/posts/c.wip.md': SECRET, 'content/posts/private/c.md': SECRET })
  expect(pages).toEqual(['2020/first-post/index.html', 'about/index.html', 'index.html', 'posts/index.html'])
  expect(out['index.html']).toMatch(/Welcome\.[^]*First Post/)
  expect(out['cv.pdf']).toBe('CV')
  expect(out['index.xml']).toContain('First Post')
})

test('settings that cannot be read may hide pages, so nothing is written', async () => {
  const { status, stderr } = await goo(['init'], { cwd: makeFolder({ '_config.yml': 'exclude: [a', 'a.md': '' }) })
  expect(status).not.toBe(0)
  expect(stderr).toContain('_config.yml cannot be read')
})

test('a Jekyll site may keep its home page, list and menu in _pages', async () => {
  const files = {
    '_config.yml': 'include: [_pages]\nexclude: [private, "a/*/key.txt"]\ncollections: [staff]',
    '_pages/about.md': post('title: About\npermalink: /', 'Welcome.'),
    '_pages/blog.md': post('title: Blog\npermalink: /blog/\nnav: true', '{% for p in paginator.posts %}{% endfor %}'),
    '_pages/cv.md': post('title: CV\npermalink: /cv/\nnav: true\nlayout: cv', ''),
    '_pages/draft.md': post('title: SECRET\nnav: true\ndraft: true'),
    '_pages/fair.md': post('title: Fair\npermalink: /fair/\ndate: 2999-01-01'),
    '_posts/2020-01-02-a.md': post('title: First'),
    '_posts/2020-01-03-b.md': post('title: Unlisted\nhidden: true\ntags: Unlisted'),
  }
  const { stdout, out } = await init(files, { 'vendor/bundle/gem.md': SECRET, 'private-later.md': SECRET })
  expect(out['index.html']).toMatch(/>Blog<[^]*>CV<[^]*Welcome\.[^]*First/)
  expect(out['blog/index.html']).toContain('First')
  expect(out['fair/index.html']).not.toMatch(/rel="(prev|next)"/)
  expect(Object.keys(out).filter((path) => out[path].includes('Unlisted'))).toEqual(['2020/01/03/b.html'])
  for (const name of ['a/*/key.txt', 'staff', '_pages/cv.md']) expect(stdout).toContain(`\`${name}\``)
})

test('Hugo’s main section makes a blog, and nothing leads to a page that is not listed', async () => {
  const { out } = await init({
    'hugo.toml': 'baseURL = "https://example.org/"\nmainSections = ["posts"]',
    'content/posts/a.md': post('title: First\ndate: 2020-01-02\ntags: [x]'),
    'content/posts/b.md': post('title: Unlisted\ndate: 2020-01-03\ntags: [x, y]\nbuild: { list: never }'),
    ...Object.fromEntries([1, 2, 3, 4, 5].map((number) => [`content/slides/${number}.md`, 'A slide.'])),
  })
  expect(out['index.xml']).toContain('First')
  expect(out['tags/index.html']).toMatch(/>x <small>1</)
  expect(Object.keys(out).filter((path) => /Unlisted|posts\/b/.test(out[path]))).toEqual(['posts/b/index.html'])
})

test.each([
  ['_config.yml', 'future: true', '_posts/2999-01-02-a.md'],
  ['hugo.toml', 'buildFuture = true', 'content/posts/a.md'],
])('%s with %j shows posts to come', async (config, text, name) => {
  const { out } = await init({ [config]: text, [name]: post('title: Lecture\ndate: 2999-01-02') })
  expect(out['index.html']).toContain('Lecture')
})
