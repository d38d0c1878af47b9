import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { buildFolder, buildSite, post, writeSite } from '../../support/build.js'
import { inFolder, makeFolder, readFiles, testOnPosix } from '../../support/sites.js'
import { bookFiles, buildBook, urlsIn } from './book.js'

const REPOSITORY = 'repository: { url: "https://git.example/o/r.git", branch: trunk }'

test.each([
  ['x.md#x', 'x.html#x'],
  ['x', 'x.html'],
  ['x.html', 'x.html'],
  ['dir', 'dir/'],
  ['./dir/', 'dir/'],
  ['dir/README.md', 'dir/'],
  ['dir/README.html', 'dir/'],
  ['dir/index.html', 'dir/'],
  ['bare/', 'bare/first.html'],
  ['../docs/x.md', 'x.html'],
  ['/docs/x.md', 'x.html'],
  ['/x.md', 'x.html'],
  ['README.md', './'],
  ['/x.html', '/x.html'],
])('a link to %s leads to %s', async (written, url) => {
  const { out, found } = await buildBook({
    'README.md': `[a](${written})`,
    'x.md': '# X',
    'dir/README.md': 'd',
    'bare/first.md': 'f',
  })
  expect([found, urlsIn(out['index.html'])]).toEqual([[], [url]])
})

test('another file is published only where something published refers to it', async () => {
  const docs = {
    'README.md': '![](a.png) [demo](demo/) [pdf](viewer.html?file=b%20c.pdf)',
    'hidden.md': post('draft: true', '![](secret.png)'),
    'demo/index.html': '<link href="s.css" rel="stylesheet"><script type="module" src="main.js"></script>',
    'demo/s.css': 'a { background: url(bg.png) }',
    'demo/main.js': 'import "./part.js"; // unused.png',
    ...Object.fromEntries(
      [
        'a.png',
        'b c.pdf',
        'viewer.html',
        'logo.svg',
        'secret.png',
        'demo/bg.png',
        'demo/part.js',
        'demo/unused.png',
      ].map((name) => [name, '']),
    ),
  }
  const { out, found } = await buildBook(docs, { template: '<img src="/logo.svg">{{ content }}' }, { baseUrl: '/repo' })
  expect(found).toEqual([])
  expect(Object.keys(out)).toEqual([
    'a.png',
    'b c.pdf',
    'demo/bg.png',
    'demo/index.html',
    'demo/main.js',
    'demo/part.js',
    'demo/s.css',
    'index.html',
    'logo.svg',
    'viewer.html',
  ])
})

test('`posts: .` publishes neither the settings, the templates, the output nor node_modules, even when linked', async () => {
  const folder = makeFolder({
    'site.yaml': 'edition: 2\nstatic: static\ncollections: [{ path: /, posts: ., tree: true, template: page.tmpl }]',
    'page.tmpl': '{{ content }}',
    'README.md':
      '[a](site.yaml) [b](page.tmpl) ![c](node_modules/p/i.png) ![d](static/d.png) [e](.env) ![f](build/static/d.png)',
    'node_modules/p/README.md': 'x',
    '_includes/note.md': 'x',
    'vendor/bundle/gem/README.md': 'x',
    'node_modules/p/i.png': 'x',
    'static/d.png': 'x',
    'static/notes.md': 'x',
    '.env': 'x',
  })
  for (let run = 0; run < 2; run++) {
    const { found } = await writeSite(folder)
    expect(found.map((each) => each.split(' ')[1])).toEqual(Array(5).fill('broken-link'))
    expect(Object.keys(readFiles(join(folder, 'build')))).toEqual(['index.html', 'static/d.png', 'static/notes.md'])
  }
})

test('chapters in a folder named build are not taken for the output', async () => {
  const folder = makeFolder({
    'site.yaml': 'collections: [{ path: /, posts: ., tree: true, template: t }]',
    t: 'x',
    'README.md': 'Home',
    'build/how.md': 'mine',
  })
  expect((await writeSite(folder)).found).toEqual(['site.yaml:1:1 unsafe-output'])
  expect(readFiles(join(folder, 'build'))).toEqual({ 'how.md': 'mine' })
  const elsewhere = await buildFolder(folder, { output: makeFolder({}) })
  expect(Object.keys(elsewhere.out)).toEqual(['build/how.html', 'index.html'])
})

test('an image elsewhere in the site is copied, to a path that nothing else has', async () => {
  const docs = {
    'a/p.md': '![](../../img/x.png) ![](../img/x.png) <img src="../.gitbook/y.svg">',
    'img/x.png': 'inner',
    '.gitbook/y.svg': 'y',
  }
  const { out, found } = await buildBook(docs, { files: { 'img/x.png': 'outer' } })
  expect(found).toEqual([])
  expect(urlsIn(out['a/p.html']).map((url) => out[url.replace('../', '')])).toEqual(['outer', 'inner', 'y'])
  expect(Object.keys(out).filter((path) => /(^|\/)\./.test(path))).toEqual([])
})

testOnPosix('an image that is a link to a secret or a draft is not copied', async () => {
  const folder = makeFolder(
    bookFiles(
      { 'a.md': '![](../1.png) ![](../2.png) ![](3.png)', 's.md': post('draft: true', 'KEY') },
      { files: { '.env': 'KEY' } },
    ),
  )
  symlinkSync('.env', join(folder, '1.png'))
  symlinkSync('docs/s.md', join(folder, '2.png'))
  symlinkSync('s.md', join(folder, 'docs/3.png'))
  const { out, found } = await buildFolder(folder)
  expect([Object.keys(out), found.length]).toEqual([['a.html', 'index.html'], 3])
})

test('with `repository`, its other files are linked there, and one that is not there is broken', async () => {
  const { out, found } = await buildBook(
    {
      'README.md': '[a](../src/a%20b.go#L2) [b](../src) [c](/LICENSE) [d](../gone.go) [e](s.md)',
      's.md': post('draft: true'),
    },
    {
      settings: REPOSITORY,
      files: { 'src/a b.go': '', LICENSE: '' },
      template: '{{ content }}<a href="{{ data page.edit_url }}">{{ data page.source }}',
    },
  )
  const at = (path) => `https://git.example/o/r/${path}`
  expect(urlsIn(out['index.html'])).toEqual([
    at('blob/trunk/src/a%20b.go#L2'),
    at('tree/trunk/src'),
    at('blob/trunk/LICENSE'),
    '../gone.go',
    's.md',
    at('edit/trunk/docs/README.md'),
  ])
  expect(found).toEqual(['docs/README.md:1:55 broken-link', 'docs/README.md:1:71 draft-link'])
})

test("the option fills in what site.yaml leaves out, and links can leave the site's folder but not the repository", async () => {
  const site = bookFiles(
    { 'README.md': '[a](../../top.md) ![b](../../b.png) [c](../../../out.md)' },
    { settings: 'repository: { branch: dev }' },
  )
  const folder = makeFolder({ ...inFolder('repo/site', site), 'repo/top.md': '', 'repo/b.png': '', 'out.md': '' })
  const { out } = await buildFolder(join(folder, 'repo/site'), {
    repository: { url: 'https://git.example/r', branch: 'main', folder: 'site' },
  })
  expect(urlsIn(out['index.html'])).toEqual([
    'https://git.example/r/blob/dev/top.md',
    'https://git.example/r/raw/dev/b.png',
    '../../../out.md',
  ])
})

test("a tree leaves the URLs of the site's other collections as they were", async () => {
  const { out } = await buildSite({
    'site.yaml': 'collections: [{ path: /d, posts: d, tree: true, template: t }, { path: /b, posts: b, template: t }]',
    t: '{{ data page.url }}',
    'd/x/index.md': '',
    'b/x/index.md': '',
  })
  expect([out['d/x/index.html'], out['b/x/index.html']]).toEqual(['/d/x/', '/b/x/index.html'])
})
