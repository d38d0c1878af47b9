import { chmodSync, chownSync, linkSync, lstatSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { post } from '../support/build.js'
import { goo, makeFolder, readFiles, testOnPosix } from '../support/sites.js'

// `[typed|meant]` marks each typo.
const TYPOS = {
  'site.yaml': `edition: 2
[langauge|language]: en
static_src: static
partials: { footer: footer.tmpl }
pages:
  - { title: Home, path: /, [tempalte|template]: home.tmpl, data: { home: [Home.yaml|home.yaml] } }
collections:
  - { title: Blog, path: /blog, template: post.tmpl, posts: posts }
`,
  'home.yaml': 'title: Welcome\nroom: [Room #12|"Room #12"]\n',
  'home.tmpl':
    '{{ data [home.titel|home.title] | [uppr|upper] }} {{ [dat|data] home.room }}\n{{ partial [foter|footer] }}\n',
  'footer.tmpl':
    '<footer></footer>\n[<script src="https://polyfill.io/v3/polyfill.min.js"></script>\n|]<img src="/[Logo.png|logo.png]">\n',
  'post.tmpl': '<h1>{{ data [post.titel|post.title] }}</h1>{{ [contnt|content] }}',
  'static/logo.png': '',
  'posts/publishing.md': post('title: Publishing', '## Going live'),
  'posts/welcome.md': post(
    'title: Welcome',
    'See <a href="#top">é</a> [a]([publishng.md|publishing.md]) and [b](publishing.md#[going-lve|going-live]).\n\n[c]([|https://]example.com/a)',
  ),
}
const version = (files, side) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(/\[([^[\]|]*)\|([^[\]]*)\]/g, `$${side}`)]),
  )
const onWindows = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text && `\ufeff${text.replaceAll('\n', '\r\n')}`]),
  )

test.each([
  ['as they are', (files) => files],
  ['with a byte-order mark and CRLF', onWindows],
])('one run corrects every kind of typo in files %s, and a second changes nothing', async (_, saved) => {
  const cwd = makeFolder(saved(version(TYPOS, 1)))
  const first = await goo(['check', '--fix', '--strict'], { cwd })
  expect(readFiles(cwd)).toEqual(saved(version(TYPOS, 2)))
  expect([first.status, first.stderr]).toEqual([0, ''])
  expect(first.stdout).toMatch(/^posts\/welcome.md:4:\d+ fixed: `.*publishng.*` → `.*publishing.*` \[broken-link\]$/m)
  expect(first.stdout).toContain('Fixed 15 problems in 6 files.')
  expect((await goo(['check', '--fix'], { cwd })).stdout).toMatch(/^Nothing was fixed.\nChecked /)
  expect(readFiles(cwd)).toEqual(saved(version(TYPOS, 2)))
})

const BLOG = {
  'site.yaml': 'edition: 2\ncollections:\n  - { title: Blog, path: /blog, template: post.tmpl, posts: posts }\n',
  'post.tmpl': '{{ content }}',
  'posts/writing.md': post('title: Writing'),
}
const TYPO = { ...BLOG, 'posts/a.md': post('title: A', '[a](writng.md)') }

test('without --fix, a check only offers it', async () => {
  const cwd = makeFolder(TYPO)
  expect((await goo(['check'], { cwd })).stderr).toContain('`goo check --fix` corrects 1 problem.')
  const [{ fix }] = JSON.parse((await goo(['check', '--format=json'], { cwd })).stdout).diagnostics
  expect(Object.keys(fix)).toEqual(['line', 'column', 'endLine', 'endColumn', 'text'])
  expect(readFiles(cwd)).toEqual(TYPO)
  const { fixed, diagnostics } = JSON.parse((await goo(['check', '--fix', '--format=json'], { cwd })).stdout)
  expect([fixed, diagnostics]).toMatchObject([[{ code: 'broken-link', file: 'posts/a.md', line: 4 }], []])
})

test('there is no fix between two candidates, and none that publishes a draft or leads to one', async () => {
  const files = {
    ...BLOG,
    'posts/a.md': post('title: A', '[a](part-3.md) [b](secrt.md)'),
    'posts/part-1.md': post('title: One'),
    'posts/part-2.md': post('title: Two'),
    'posts/secret.md': post('title: Secret\ndraft: true'),
    'posts/unsure.md': post('title: Unsure\ndraft: flase'),
    'site.yaml': `${BLOG['site.yaml']}drafts: true\n`,
  }
  const cwd = makeFolder(files)
  expect((await goo(['check', '--fix'], { cwd })).stdout).toContain('Nothing was fixed.')
  expect(readFiles(cwd)).toEqual(files)
})

testOnPosix('a link stays a link, and a file keeps its mode', async () => {
  const cwd = makeFolder({ ...BLOG, 'notes/a.md': TYPO['posts/a.md'] })
  symlinkSync('../notes/a.md', join(cwd, 'posts/a.md'))
  chmodSync(join(cwd, 'notes/a.md'), 0o640)
  await goo(['check', '--fix'], { cwd })
  expect(readFiles(cwd)['notes/a.md']).toContain('(writing.md)')
  expect([lstatSync(join(cwd, 'posts/a.md')).isSymbolicLink(), statSync(join(cwd, 'notes/a.md')).mode & 0o777]).toEqual(
    [true, 0o640],
  )
})

test("a package's file is left alone", async () => {
  const files = {
    ...BLOG,
    'site.yaml': BLOG['site.yaml'].replace('post.tmpl', 'node_modules/look/post.tmpl'),
    'node_modules/look/post.tmpl': '{{ contnt }}',
  }
  const cwd = makeFolder(files)
  const { status, stderr } = await goo(['check', '--fix'], { cwd })
  expect([status, stderr]).toEqual([1, expect.stringContaining('was not fixed: it belongs to a package')])
  expect(readFiles(cwd)).toEqual(files)
})

testOnPosix('a file keeps its owner and its hard links', async () => {
  const cwd = makeFolder({ ...TYPO, 'posts/b.md': TYPO['posts/a.md'] })
  const ownerOf = () => ['uid', 'gid'].map((key) => statSync(join(cwd, 'posts/a.md'))[key])
  if (process.getuid() === 0) chownSync(join(cwd, 'posts/a.md'), 1234, 5678)
  linkSync(join(cwd, 'posts/b.md'), join(cwd, 'b.txt'))
  const owner = ownerOf()
  expect((await goo(['check', '--fix'], { cwd })).stdout).toContain('Fixed 2 problems')
  expect(ownerOf()).toEqual(owner)
  expect(readFiles(cwd)['b.txt']).toContain('(writing.md)')
})

test.each([1, 2])('a file that is saved during check %i is fixed only as it then is', async (during) => {
  const saved = (link) => post('title: A', `A paragraph that I have just written.\n\n[a](${link})`)
  const cwd = makeFolder({
    ...TYPO,
    'site.yaml': `${BLOG['site.yaml']}plugins: [./editor.mjs]`,
    'editor.mjs': `import { writeFileSync } from 'node:fs'
let checks = 0
export default (goo) => goo.after(() => {
  if (++checks === ${during}) writeFileSync('posts/a.md', ${JSON.stringify(saved('writng.md'))})
})`,
  })
  await goo(['check', '--fix'], { cwd })
  expect(readFiles(cwd)['posts/a.md']).toBe(saved('writing.md'))
})

test('several runs at once correct each typo once', async () => {
  const cwd = makeFolder(version(TYPOS, 1))
  await Promise.all([1, 2, 3].map(() => goo(['check', '--fix'], { cwd })))
  expect(readFiles(cwd)).toEqual(version(TYPOS, 2))
})
