import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { BLOG, HOME, buildFolder, buildSite } from '../support/build.js'
import { inFolder, makeFolder } from '../support/sites.js'

const git = (cwd, ...args) =>
  execFileSync(
    'git',
    ['-c', 'user.name=A', '-c', 'user.email=a@example.com', '-c', 'protocol.file.allow=always', ...args],
    { cwd, stdio: 'pipe' },
  )

/** A repository of `files`, with `submodules`: path → repository. */
function repository(files, submodules = {}) {
  const folder = makeFolder(files)
  git(folder, 'init')
  for (const [path, source] of Object.entries(submodules)) git(folder, 'submodule', 'add', source, path)
  git(folder, 'add', '.')
  git(folder, 'commit', '-m', 'First')
  return folder
}

function clone(source) {
  const folder = makeFolder()
  git(folder, 'clone', source, '.')
  return folder
}

describe('a submodule', () => {
  const SITE = { 'home.tmpl': '', 'post.tmpl': '' }
  let inner
  beforeAll(() => {
    inner = repository({ 'a.md': '', 'theme.yaml': 'name: T', 'd.yaml': 'a: 1', 'sub/b.md': '' })
  })

  test.each([
    ['posts', BLOG],
    ['posts/guest lectures', BLOG],
    ['content', BLOG.replace('posts: posts', 'posts: content/sub')],
    ['themes/t', 'theme: themes/t'],
    ['static/vendor/lib', 'static: static'],
    ['assets', 'static_src: assets/sub'],
    ['data', 'global: { d: data/d.yaml }'],
  ])('%s is an error until it is fetched', async (path, settings) => {
    const folder = clone(repository({ ...SITE, 'site.yaml': HOME + settings }, { [path]: inner }))
    expect((await buildFolder(folder)).diagnostics).toMatchObject([
      { code: 'empty-submodule', severity: 'error', hint: expect.stringContaining('`submodules: true`') },
    ])
    git(folder, 'submodule', 'update', '--init')
    expect((await buildFolder(folder)).messages).toEqual([])
  })

  test('is found inside another, and from a site in a subfolder under `safe`', async () => {
    const outer = repository({ 'c.md': '' }, { nested: inner })
    const folder = clone(repository(inFolder('www', { ...SITE, 'site.yaml': BLOG }), { 'www/posts': outer }))
    const found = async () => (await buildFolder(join(folder, 'www'), { safe: true })).found
    expect(await found()).toEqual(['posts:1:1 empty-submodule'])
    git(folder, 'submodule', 'update', '--init')
    expect(await found()).toEqual(['posts/nested:1:1 empty-submodule'])
  })

  test('is found where a repository was committed with no .gitmodules', async () => {
    const source = makeFolder({ ...SITE, 'site.yaml': HOME + BLOG })
    git(source, 'init')
    git(source, 'clone', inner, 'posts')
    git(source, 'add', '.')
    git(source, 'commit', '-m', 'First')
    expect((await buildFolder(clone(source))).found).toEqual(['posts:1:1 empty-submodule'])
  })

  test.each([
    ['tools', ''],
    ['static/vendor/lib', 'assets: { exclude: vendor/** }'],
    ['static/vendor/lib', "assets: { include: ['**', '!vendor/lib'] }"],
    ['static/vendor/lib', 'assets: { include: css/*.css }'],
  ])('%s need not be fetched with %j', async (path, settings) => {
    const files = { ...SITE, 'static/css/a.css': '', 'site.yaml': `${HOME}static: static\n${settings}` }
    expect((await buildFolder(clone(repository(files, { [path]: inner })))).messages).toEqual([])
  })
})

describe('a Git LFS pointer', () => {
  const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'4d'.repeat(32)}\nsize 12345\n`
  const site = (files) =>
    buildSite({
      'site.yaml': `${HOME}${BLOG}static: static\nglobal: { d: d.csv }\nassets: { exclude: '*.psd' }`,
      'home.tmpl': '{{ inline logo.png | datauri }}',
      'post.tmpl': '{{ content }}',
      'posts/a.md': '![](map.png)',
      'posts/map.png': '',
      'static/a.css': '',
      'logo.png': '',
      'd.csv': 'a\n1',
      ...files,
    })

  test.each(['static/map.png', 'posts/map.png', 'posts/a.md', 'd.csv', 'post.tmpl', 'logo.png'])(
    'as %s earns a warning',
    async (path) => {
      const { found, messages } = await site({ [path]: POINTER })
      expect(found).toEqual([`${path}:1:1 lfs-pointer`])
      expect(messages[0]).toContain('`lfs: true`')
    },
  )

  test('earns none where it is only quoted, or is not published', async () => {
    expect((await site({ 'static/a.txt': `${POINTER}is a pointer`, 'static/a.psd': POINTER })).found).toEqual([])
  })
})
