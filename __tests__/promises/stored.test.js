// What was stored still opens.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { git } from '../action/support/git-server.js'
import { RealPullRequest } from '../action/support/real-pull-request.js'
import { BOT } from '../action/support/rest.js'
import { actionTest, succeeded } from '../action/support/runner.js'
import { inPack, listOf } from '../pack/packs.js'
import { startNode } from '../support/servers.js'
import { goo, makeFolder, NODE, PROJECT, readFiles, run, writeFiles } from '../support/sites.js'
import { HANDBOOK, LATER, MAIN, SITE, WITH_TYPO } from './stored-site.js'

const FIXTURES = join(PROJECT, '__tests__/promises/fixtures')
const stored = (name) => readFileSync(join(FIXTURES, 'stored', name), 'utf8')
const RECORD = '.goo-publish.json'
// The runs that made the fixtures had the ids 101 to 104.
const AFTERWARDS = { env: { GITHUB_RUN_ID: '200' } }
const BEFORE = { env: { GITHUB_RUN_ID: '50' } }

/** A test on a GitHub as the release left it. `changes()` gives git's letter for each file that differs since. */
function storedTest(name, body) {
  actionTest(name, ({ github, runner, repository }) => {
    git(repository.folder, ['fast-import', '--quiet'], { input: stored('gh-pages.fast-import') })
    const comments = ['comment.md', 'handbook-comment.md'].map(stored)
    github.comments = comments.map((body, index) => ({ id: index + 1, user: BOT, body }))
    runner.pullRequest()
    const tip = repository.tip()
    const changes = () => {
      const lines = repository.git('diff', '--no-renames', '--name-status', tip, 'gh-pages').matchAll(/(\w)\t(.*)/g)
      return Object.fromEntries([...lines].map(([, letter, path]) => [path, letter]))
    }
    const publish = async (...args) => succeeded(await runner.run(...args))
    const bodies = () => github.comments.map(({ body }) => body)
    return body({ runner, repository, publish, tip, changes, comments, bodies })
  })
}

const updateOf = (folder) => ({
  [`${folder}${RECORD}`]: 'M',
  [`${folder}posts/second.html`]: 'D',
  [`${folder}posts/third.html`]: 'A',
})

describe.each([
  ['the site at the root', MAIN, '', 'pr-preview/pr-7/', 0],
  ['the site in a folder', HANDBOOK, 'handbook/', 'handbook/try/pr-7/', 1],
])('%s', (_, inputs, folder, preview, own) => {
  const firstLine = (text) => text.split('\n')[0]

  storedTest('needs no commit while it is unchanged', async ({ publish, repository, tip }) => {
    expect((await publish(SITE, inputs, AFTERWARDS)).outputs).toMatchObject({ changed: 'false', commit: tip })
    expect(repository.tip()).toBe(tip)
  })

  storedTest('is updated, and all else stays', async ({ publish, repository, tip, changes, comments, bodies }) => {
    await publish(LATER, inputs, AFTERWARDS)
    expect(changes()).toEqual(updateOf(folder))
    expect(repository.git('rev-parse', 'gh-pages^')).toBe(tip)
    const record = JSON.parse(repository.files()[folder + RECORD])
    expect(record).toMatchObject({ version: 1, runId: '200', bytes: expect.any(Number) })
    expect(bodies()).toEqual(comments)
  })

  storedTest('is not replaced by an older run', async ({ publish, runner, changes, comments, bodies }) => {
    await publish(LATER, inputs, BEFORE)
    await runner.run({ ...SITE, 'home.tmpl': '{{' }, inputs, runner.pullRequest(BEFORE))
    expect([changes(), bodies()]).toEqual([{}, comments])
  })

  storedTest(
    'has its preview updated and its comment edited',
    async ({ publish, runner, changes, comments, bodies }) => {
      await publish(LATER, inputs, runner.pullRequest(AFTERWARDS))
      expect(changes()).toEqual({ ...updateOf(preview), [`${preview}posts/first.html`]: 'M' })
      expect(bodies()).toEqual(
        comments.with(own, expect.stringContaining(`${firstLine(comments[own])}\n<!-- run 200 -->\n`)),
      )
    },
  )

  storedTest(
    'has its preview removed on closing',
    async ({ publish, runner, repository, changes, comments, bodies }) => {
      const files = Object.keys(repository.files()).filter((path) => path.startsWith(preview))
      expect(files).toContain(preview + RECORD)
      await publish({}, inputs, runner.pullRequest({ action: 'closed', ...AFTERWARDS }))
      expect(changes()).toEqual(Object.fromEntries(files.map((path) => [path, 'D'])))
      expect(bodies()).toEqual(comments.with(own, expect.stringContaining('Preview removed')))
    },
  )
})

actionTest('a suggestion is not made again', async ({ github, runner }) => {
  const pull = new RealPullRequest(runner, { base: SITE, change: WITH_TYPO })
  github.reviews.push({ commit_id: pull.head, comments: JSON.parse(stored('review.json')) })
  pull.push({ 'posts/fourth.md': WITH_TYPO['posts/third.md'] })
  succeeded(await pull.run({ publish: 'none' }))
  const paths = github.reviews.map(({ comments }) => comments.map(({ path }) => path))
  expect(paths).toEqual([['posts/third.md'], ['posts/fourth.md']])
})

describe('a pack', () => {
  const FILES = ['index.html', 'posts/first.html', 'posts/second.html', 'static/style.css']
  const withPack = (files) =>
    makeFolder({ ...files, 'site.mjs': stored('site.mjs'), 'site.d.mts': stored('site.d.mts') })

  test('serves and restores its files', async () => {
    const cwd = withPack()
    const { get } = await startNode(['site.mjs', '0'], { cwd })
    expect(await get('/static/style.css')).toMatchObject({ status: 200, text: SITE['static/style.css'] })
    await run(NODE, ['site.mjs', '--extract', 'out'], { cwd })
    expect(Object.keys(readFiles(join(cwd, 'out')))).toEqual(FILES)
  })

  test('is known as one, and replaced by one with the same files and format', async () => {
    const cwd = withPack(SITE)
    const file = join(cwd, 'site.mjs')
    const contents = () => inPack(file, ({ files }) => files.list().map((path) => [path, files.text(path)]))
    const released = await contents()
    expect(await goo(['pack'], { cwd })).toMatchObject({ status: 0 })
    expect(await contents()).toEqual(released)
    expect(readFileSync(file, 'utf8').split('\n')[1]).toBe(stored('site.mjs').split('\n')[1])
  })

  test('is left out of the next pack of its folder', async () => {
    const cwd = withPack({ 'index.html': 'Text.' })
    expect(await goo(['pack', '--dir', '.'], { cwd })).toMatchObject({ status: 0 })
    expect(await listOf(join(cwd, 'site.mjs'))).toEqual(['index.html'])
  })
})

test('an output folder is replaced with no --clean, and keeps its .git', async () => {
  const cwd = makeFolder({ ...SITE, 'site.yaml': `${SITE['site.yaml']}output: public\n` })
  cpSync(join(FIXTURES, 'stored/public'), join(cwd, 'public'), { recursive: true })
  writeFiles(cwd, { 'public/.git/HEAD': 'Kept.', 'posts/second.md': '---\ndraft: true\n---\n' })
  expect(await goo(['build'], { cwd })).toMatchObject({ status: 0 })
  expect(Object.keys(readFiles(join(cwd, 'public')))).toEqual([
    '.git/HEAD',
    'index.html',
    'posts/first.html',
    'static/style.css',
  ])
})

test("an output folder's record says which files go", async () => {
  const cwd = makeFolder({ ...SITE, 'site.yaml': `${SITE['site.yaml']}output: public\n` })
  const earlier = { 'index.html': 'Old.', 'old/gone.html': 'Old.', 'thesis.docx': 'Kept.' }
  writeFiles(join(cwd, 'public'), { ...earlier, '.goo-output.json': stored('goo-output.json') })
  expect(await goo(['build'], { cwd })).toMatchObject({ status: 0 })
  expect(Object.keys(readFiles(join(cwd, 'public')))).toEqual([
    'index.html',
    'posts/first.html',
    'posts/second.html',
    'static/style.css',
    'thesis.docx',
  ])
})

actionTest('a branch of versions gains one, and keeps the others', async ({ runner, repository }) => {
  git(repository.folder, ['fast-import', '--quiet'], { input: stored('versions.fast-import') })
  const before = repository.files()
  succeeded(await runner.run(LATER, { ...MAIN, version: '2.0', 'version-alias': 'latest' }, AFTERWARDS))
  const after = repository.files()
  expect(JSON.parse(after['versions.json'])).toEqual([
    { version: 'dev', title: 'dev', aliases: [] },
    { version: '2.0', title: '2.0', aliases: ['latest'] },
    { version: '1.10', title: '1.10', aliases: [] },
    { version: '1.9', title: '1.9', aliases: [] },
  ])
  const under = (files, pattern) => Object.entries(files).filter(([path]) => pattern.test(path))
  expect(under(after, /^(1\.|dev)/)).toEqual(under(before, /^(1\.|dev)/))
  expect(under(after, /^latest\/posts/).map(([path]) => path)).toEqual([
    'latest/posts/first.html',
    'latest/posts/third.html',
  ])
  expect(after['404.html']).toContain('2.0')
})
