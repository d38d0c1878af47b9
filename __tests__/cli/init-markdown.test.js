// `goo init` in a folder that already holds Markdown.
import { execFileSync } from 'node:child_process'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parse } from 'yaml'
import { CLI, goo, makeFolder, NODE, readFiles, run, writeFiles } from '../support/sites.js'

const WORKFLOW = '.github/workflows/site.yml'
const PAGE = '# A page\n'
const SUMMARY = '- [One](one.md)\n'
const DOCS = { 'README.md': PAGE, 'docs/one.md': PAGE, 'docs/more/two.md': PAGE }

function repository(files, remote = 'https://github.com/octo/handbook.git', branch = 'main') {
  const root = makeFolder(files)
  const git = (...args) => execFileSync('git', args, { cwd: root, stdio: 'pipe' })
  git('init', '-b', branch)
  if (remote) git('remote', 'add', 'origin', remote)
  git('add', '.')
  return { root, git }
}

async function init(root, args = [], folder = '.') {
  const before = readFiles(root)
  const { status, stdout, stderr } = await goo(['init', ...args], { cwd: join(root, folder) })
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  const after = readFiles(root)
  expect(after).toMatchObject(before)
  const added = Object.keys(after).filter((path) => !(path in before))
  const settings = parse(after[added.find((path) => path.endsWith('site.yaml'))])
  return { stdout, added, settings, workflow: after[WORKFLOW] && parse(after[WORKFLOW]) }
}

test('it writes only site.yaml and the workflow, says what it found, and the site builds', async () => {
  const { root } = repository(DOCS)
  const { stdout, added, settings } = await init(root)
  expect(added).toEqual([WORKFLOW, 'site.yaml'])
  expect(stdout).toContain('Found 2 Markdown files to publish in docs/.')
  expect(stdout).toContain('Add /build/ to .gitignore')
  expect(settings).toEqual({
    edition: 2,
    name: 'handbook',
    theme: 'goo:book',
    collections: [{ path: '/', posts: 'docs', tree: true }],
    diagnostics: { 'unread-draft': 'error' },
    repository: { url: 'https://github.com/octo/handbook', branch: 'main' },
  })
  expect(await goo(['build', '--strict'], { cwd: root })).toMatchObject({ status: 0, stderr: '' })
  expect(readFiles(root)['build/one.html']).toContain('https://github.com/octo/handbook/edit/main/docs/one.md')
})

test.each([
  ['src', { 'src/SUMMARY.md': SUMMARY, 'src/one.md': PAGE, 'docs/notes.md': PAGE, 'old/SUMMARY.md': SUMMARY }],
  ['.', { 'SUMMARY.md': SUMMARY, 'one.md': PAGE }],
  ['guide/src', { 'guide/src/SUMMARY.md': SUMMARY, 'guide/src/one.md': PAGE, 'tests/a/SUMMARY.md': SUMMARY }],
  ['docs', { ...DOCS, 'tests/fixture/SUMMARY.md': SUMMARY }],
  ['text', { ...DOCS, 'book.toml': '[book]\nsrc = "./text/"\n', 'text/one.md': PAGE }],
  ['docs', { ...DOCS, 'mkdocs.yml': 'docs_dir: elsewhere\n', 'book.toml': '[[broken' }],
  ['my notes', { 'README.md': PAGE, 'LICENSE.md': PAGE, 'my notes/one.MD': PAGE }],
  ['.', { 'one.md': PAGE, 'week 1/two.md': PAGE }],
  ['.', { 'security-model.md': PAGE }],
])('it finds the book in %s: %j', async (posts, files) => {
  expect((await init(makeFolder(files))).settings.collections[0].posts).toBe(posts)
})

test.each([
  [{ 'README.md': PAGE, 'CONTRIBUTING.md': PAGE, 'node_modules/a/docs/one.md': PAGE }, []],
  [{ '.gitignore': 'vendor/\n', 'vendor/one.md': PAGE }, []],
  [DOCS, ['--kind', 'blog']],
])('it writes the blog starter beside %j, given %j', async (files, args) => {
  expect((await init(makeFolder(files), args)).settings.theme).toBe('goo:blog')
})

test("it takes the book's title and language from book.toml", async () => {
  const files = {
    'book.toml': '[book]\ntitle = "Öl: #1"\nlanguage = "de"\n',
    'src/SUMMARY.md': SUMMARY,
    'src/one.md': PAGE,
  }
  const { settings, stdout } = await init(makeFolder(files))
  expect(settings).toMatchObject({ name: 'Öl: #1', language: 'de' })
  expect(stdout).toContain('src/SUMMARY.md gives the menu')
})

test('it counts what the build will publish, and names what git ignores among it', async () => {
  const files = { ...DOCS, '.gitignore': 'private/\n', 'docs/soon.md': '---\ndraft: true\n---\n' }
  const { stdout } = await init(repository({ ...files, 'docs/private/pay.md': PAGE }).root)
  expect(stdout).toContain('Found 3 Markdown files to publish')
  expect(stdout).toContain('Git ignores `docs/private/pay.md`, but')
  expect((await init(repository(files).root)).stdout).not.toContain('Git ignores')
})

test('it names ignored Markdown also where the build fails', async () => {
  const files = { ...DOCS, '.gitignore': 'pay.md\n', 'docs/pay.md': PAGE, 'docs/bad.md': '---\na: [\n---\n' }
  expect((await init(repository(files).root)).stdout).toMatch(/Git ignores `docs\/pay.md`[^]*has 1 error/)
})

test('it says that it found notebooks', async () => {
  const files = { ...DOCS, 'docs/a.ipynb': '{}', 'docs/.ipynb_checkpoints/a.ipynb': '{}' }
  expect((await init(makeFolder(files))).stdout).toMatch(/Found 1 notebook too.*`notebooks: true`/)
})

test('a full disk leaves no part of a file for the next run to keep', async () => {
  const fault = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module'
    const write = fs.writeFileSync
    fs.writeFileSync = (path) => { write(path, ''); throw Object.assign(new Error('full'), { code: 'ENOSPC' }) }
    syncBuiltinESMExports()`
  const root = makeFolder(DOCS)
  const url = pathToFileURL(join(makeFolder({ 'fault.mjs': fault }), 'fault.mjs')).href
  const { status, stderr } = await run(NODE, ['--import', url, CLI, 'init'], { cwd: root })
  expect([status, readFiles(root)]).toEqual([1, DOCS])
  expect(stderr).toContain('Free some disk space')
})

test.each([
  ['git@github.com:octo/handbook.git', 'https://github.com/octo/handbook'],
  ['git@github.com-work:octo/handbook', 'https://github.com/octo/handbook'],
  ['ssh://git@ssh.github.com:443/octo/handbook.git', 'https://github.com/octo/handbook'],
  ['https://octo:not-a-token@git.example.com:8443/octo/hand.book.git/', 'https://git.example.com:8443/octo/hand.book'],
  ['work:octo/handbook.git', undefined],
  ['../handbook.git', undefined],
  ['file:///srv/handbook.git', undefined],
  ['', undefined],
])('the remote %j gives the repository %j', async (remote, url) => {
  const { root } = repository(DOCS, remote)
  const { settings, stdout } = await init(root)
  expect(settings.repository?.url).toBe(url)
  expect(stdout.includes('set `repository`')).toBe(!url)
  if (!url) expect(settings.name).toBe(basename(root))
})

test("links and the workflow use the remote's default branch, not the one that is checked out", async () => {
  const { root, git } = repository(DOCS, undefined, 'add-a-site')
  git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/trunk')
  const { settings, workflow } = await init(root)
  expect(settings.repository.branch).toBe('trunk')
  expect(workflow.on.push.branches).toContain('trunk')
})

test("in a repository's subfolder, the workflow goes where GitHub runs it", async () => {
  const { root } = repository({ 'guide/src/SUMMARY.md': SUMMARY, 'guide/src/one.md': PAGE })
  const { added, settings, workflow } = await init(root, [], 'guide')
  expect(added).toEqual([WORKFLOW, 'guide/site.yaml'])
  expect(settings.repository.folder).toBe('guide')
  expect(workflow.jobs.site.steps[1].with).toMatchObject({ config: 'guide/site.yaml', publish: 'branch' })
})

test('a starter in a new subfolder takes nothing from the repository around it, and says what its workflow needs', async () => {
  const { added, settings, stdout } = await init(repository(DOCS).root, ['blog'])
  expect(added.filter((path) => !path.startsWith('blog/'))).toEqual([])
  expect(settings).not.toHaveProperty('repository')
  expect(stdout).toContain('`config: blog/site.yaml`')
})

test('the workflow fetches submodules and LFS files only where the book has them', async () => {
  const inputs = async (folder) => {
    const { root, git } = repository({ ...DOCS, [`${folder}/map.png`]: '' })
    git(
      'update-index',
      '--add',
      '--cacheinfo',
      `160000,${git('hash-object', 'README.md').toString().trim()},${folder}/part`,
    )
    writeFiles(root, { '.gitattributes': '*.png filter=lfs\n' })
    return (await init(root)).workflow.jobs.site.steps[0].with
  }
  expect(await inputs('docs')).toEqual({ submodules: true, lfs: true })
  expect(await inputs('assets')).toBeUndefined()
})

test('a workflow of that name is kept, and the user is told what it lacks', async () => {
  const { added, stdout } = await init(makeFolder({ ...DOCS, [WORKFLOW]: 'name: Mine\n' }))
  expect(added).toEqual(['site.yaml'])
  expect(stdout).toMatch(/Kept your \.github\/workflows\/site\.yml.*add goo\/build-action/)
})

test('beside _config.yml, it takes the name and says what does not carry over', async () => {
  const { settings, stdout } = await init(makeFolder({ ...DOCS, '_config.yml': 'title: Manual' }))
  expect(settings.name).toBe('Manual')
  expect(stdout).toContain('This is a Jekyll site')
})
