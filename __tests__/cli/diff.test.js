/* global getComputedStyle, innerHeight */
import { existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { git } from '../action/support/git-server.js'
import { SITE } from '../review/support.js'
import { browserTest, newPage } from '../support/browser.js'
import { post } from '../support/build.js'
import { host } from '../support/host.js'
import { goo, inFolder, makeFolder, readFiles, writeFiles } from '../support/sites.js'

function commit(folder) {
  git(folder, ['add', '--all'])
  git(folder, ['-c', 'user.name=a', '-c', 'user.email=a@localhost', 'commit', '--quiet', '--message=Edit'])
  return folder
}

function repository(files) {
  const folder = makeFolder(files)
  git(folder, ['init', '--quiet', '--initial-branch=main'])
  return commit(folder)
}

const WIDER = { 'posts/ants.md': SITE['posts/ants.md'].replace('narrow', 'wide') }
const json = async (cwd, ...args) => JSON.parse((await goo(['diff', '--format', 'json', ...args], { cwd })).stdout)

test('it prints the changed words against HEAD, and writes nothing', async () => {
  const cwd = repository(SITE)
  writeFiles(cwd, WIDER)
  const [before, temp] = [readFiles(cwd, null), makeFolder()]
  const { status, stdout } = await goo(['diff'], { cwd, env: { TMPDIR: temp } })
  expect(status).toBe(0)
  expect(stdout).toBe(
    'Changed  blog/ants.html  +1 −1 words\n  They carry leaves home along [-narrow-]{+wide+} trails.\n\n1 page changed.\n',
  )
  expect(readFiles(cwd, null)).toEqual(before)
  expect(readdirSync(temp)).toEqual([])
})

test('--format json lists each kind of page, against --base, for a site in a folder', async () => {
  const cwd = repository(inFolder('www', SITE))
  git(cwd, ['switch', '--quiet', '--create', 'work'])
  git(cwd, ['mv', 'www/posts/bees.md', 'www/posts/wasps.md'])
  rmSync(join(cwd, 'www/posts/crabs.md'))
  writeFiles(cwd, inFolder('www', { ...WIDER, 'posts/dogs.md': post('title: Dogs') }))
  commit(cwd)
  expect(await json(cwd, 'www')).toMatchObject({ added: [], changed: [], removed: [], moved: [] })
  const found = await json(cwd, 'www', '--base', 'main')
  expect(found).toMatchObject({
    ok: true,
    added: [{ path: 'blog/dogs.html' }],
    removed: [{ path: 'blog/crabs.html' }],
    moved: [{ path: 'blog/wasps.html', from: 'blog/bees.html' }],
    diagnostics: [{ code: 'lost-url', file: 'www/posts/wasps.md', fix: { line: 2 } }, { file: 'www/site.yaml' }],
  })
  expect(found.changed[0]).toMatchObject({ path: 'blog/ants.html', kind: 'words' })
})

test('--strict fails only on a warning that the base lacks', async () => {
  const linking = (body) => ({ 'posts/dogs.md': post('title: Dogs', `First.\n\n${body}`) })
  const cwd = repository({ ...SITE, ...linking('[a](gone)') })
  rmSync(join(cwd, 'posts/bees.md'))
  expect(await json(cwd, '--strict')).toMatchObject({ ok: true, notNew: 1, diagnostics: [{ code: 'lost-url' }] })
  writeFiles(cwd, linking('[a](lost)'))
  const { status, stdout, stderr } = await goo(['diff', '--strict'], { cwd })
  expect([status, stdout, stderr]).toEqual([
    1,
    expect.stringContaining('Cured 1 problem'),
    expect.stringContaining('`lost`'),
  ])
})

test('the base has its submodules as it pinned them, and the packages and data that git ignores', async () => {
  const posts = repository({ 'ants.md': SITE['posts/ants.md'] })
  const cwd = repository({
    ...Object.fromEntries(Object.entries(SITE).filter(([path]) => !path.startsWith('posts/'))),
    'site.yaml': `${SITE['site.yaml']}plugins: [./plugin.mjs]`.replace(
      'home.tmpl',
      'home.tmpl, data: { a: made/a.yaml }',
    ),
    'plugin.mjs': "export { default } from 'helper'",
    '.gitignore': 'node_modules\nmade/\n*.log',
    'made/a.yaml': 'a: 1',
    'static/a.log': '',
    'node_modules/helper/package.json': '{ "type": "module", "main": "index.js" }',
    'node_modules/helper/index.js': "export default () => console.log('from a plugin')",
  })
  git(cwd, ['-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', posts, 'posts'])
  commit(cwd)
  writeFiles(cwd, WIDER)
  commit(join(cwd, 'posts'))
  expect(await json(cwd)).toMatchObject({
    changed: [{ path: 'blog/ants.html', wordsAdded: 1 }],
    files: [{ path: 'blog/feed.xml' }],
  })
  expect(existsSync(join(cwd, 'node_modules/helper/index.js'))).toBe(true)
})

test('a tree at the root of a project has, in the base, what only the base used', async () => {
  const page = (text) => `# Guide\n\n${text} [Code](src/deep/main.rs)`
  const cwd = repository({
    'site.yaml': `edition: 2\nrepository: { url: 'https://example.com/a/b', branch: main }\ncollections: [{ title: A, path: /, posts: ., tree: true, template: a.tmpl }]`,
    'a.tmpl': '{{ content }}',
    'README.md': page('![Map](art/map.png) {{#include notes/a.txt}}'),
    'art/map.png': 'A map',
    'notes/a.txt': 'Noted.',
    'src/deep/main.rs': '',
  })
  writeFiles(cwd, { 'README.md': page('') })
  expect(await json(cwd, '--safe')).toMatchObject({
    changed: [{ excerpts: [{ parts: [{ kind: 'removed', text: '[image: Map] Noted. ' }, { text: 'Code' }] }] }],
    files: [{ path: 'art/map.png', change: 'removed' }],
    markup: [],
    cured: 0,
  })
})

test('pages outside a sparse checkout are not removed', async () => {
  const far = (text) => ({ 'posts/far/away.md': post('title: Away', text) })
  const cwd = repository({ ...SITE, ...far('Old.'), 'posts/near/a.md': post('title: A') })
  writeFiles(cwd, { ...WIDER, ...far('New.') })
  git(commit(cwd), ['sparse-checkout', 'set', 'static', 'posts/near'])
  expect(await json(cwd, '--base', 'HEAD~')).toMatchObject({ changed: [{ path: 'blog/ants.html' }], removed: [] })
})

test("--output leaves a file of the user's in _changes/", async () => {
  const [cwd, output] = [repository(SITE), makeFolder({ '_changes/2024.txt': 'Mine' })]
  writeFiles(cwd, WIDER)
  for (let run = 0; run < 2; run++) await goo(['diff', '--output', output], { cwd })
  expect(readFiles(output)).toMatchObject({ '_changes/2024.txt': 'Mine', '_changes/marks.js': expect.any(String) })
})

test.each([
  ['no repository', () => makeFolder(SITE), [], 1, /no base to compare with/],
  ['an unknown --base', () => repository(SITE), ['--base', 'mian'], 2, /git knows no `mian`/],
  [
    'a base that does not build',
    () => repository({ ...SITE, 'home.tmpl': '{{ loop' }),
    [],
    1,
    /at HEAD does not build \(home.tmpl:1/,
  ],
  ['a base with no site', () => repository({ README: '' }), [], 0, /HEAD has no site, so every page is new/],
])('with %s, it says so', async (_, make, args, status, message) => {
  const cwd = make()
  writeFiles(cwd, SITE)
  const result = await goo(['diff', ...args], { cwd })
  expect([result.status, result.stderr]).toEqual([status, expect.stringMatching(message)])
  if (status < 2) expect((await json(cwd)).ok).toBe(status === 0)
})

test('--output writes the pages as they are built, and a fresh _changes/', async () => {
  const [cwd, output, plain] = [repository(SITE), makeFolder(), makeFolder()]
  writeFiles(cwd, WIDER)
  await goo(['diff', '--output', output], { cwd })
  writeFiles(cwd, { ...SITE, 'posts/bees.md': SITE['posts/bees.md'].replace('many', 'all') })
  await goo(['diff', '--output', output], { cwd })
  await goo(['build', '--output', plain], { cwd })
  const added = ['index.html', 'marks.css', 'marks.js', 'pages/blog/bees.html'].map((path) => [
    `_changes/${path}`,
    expect.any(String),
  ])
  expect(readFiles(output)).toEqual({ ...readFiles(plain), ...Object.fromEntries(added) })
})

browserTest('a reviewer goes from the index through each change with the keys', async () => {
  const long = (word) =>
    post('title: Ants', ['First.', `A ${word} start.`, ...Array(80).fill('Filler.'), `A ${word} end.`].join('\n\n'))
  const template = SITE['post.tmpl']
    .replace(
      '</head>',
      `<meta http-equiv="Content-Security-Policy" content="default-src 'self'"><link rel="stylesheet" href="../style.css"></head>`,
    )
    .replace('<main>', '<main><input aria-label="Search">')
  const [cwd, output] = [repository({ ...SITE, 'post.tmpl': template, 'posts/ants.md': long('slow') }), makeFolder()]
  writeFiles(cwd, { 'posts/ants.md': long('quick'), 'posts/bees.md': SITE['posts/bees.md'].replace('many', 'all') })
  await goo(['diff', '--output', output, '--base-url', '/repo/pr-7'], { cwd })
  const page = await newPage()
  const url = await host(output, '/repo/pr-7/')
  const style = (selector, name) =>
    page
      .locator(selector)
      .first()
      .evaluate((each, name) => getComputedStyle(each)[name], name)
  const current = () =>
    page
      .locator('ins[data-goo-current]')
      .evaluate((mark) => [mark.parentElement.innerText, mark.getBoundingClientRect().bottom < innerHeight])
  await page.goto(`${url}_changes/`)
  await page.getByRole('link', { name: 'Ants' }).click()
  await page.getByRole('status').getByText('1 of 2').waitFor()
  expect(await style('main p', 'marginTop')).toBe('0px')
  expect([await style('ins', 'textDecorationLine'), await style('del', 'textDecorationLine')]).toEqual([
    'underline',
    'line-through',
  ])
  await page.keyboard.press('n')
  expect(await current()).toEqual(['A slowquick end.', true])
  await page.getByLabel('Search').press('p')
  expect(await page.getByRole('status').innerText()).toBe('2 of 2')
  await page.getByRole('button', { name: 'Showing both' }).click()
  expect(await page.locator('main p').last().innerText()).toBe('A slow end.')
  await page.keyboard.press(']')
  await page.waitForURL(`${url}_changes/pages/blog/bees.html`)
  await page.keyboard.press('o')
  await page.waitForURL(`${url}blog/bees.html`)
  expect(await page.locator('ins').count()).toBe(0)
})

browserTest('in a book on a phone, each change is reached, new code is copied, and a new page comes next', async () => {
  const text = (word, number, item) =>
    `# One\n\n1. First\n${item}3. Last\n\n~~~\nshared(${number})\n~~~\n\n::::tabs\n:::tab Linux\nSame.\n:::\n:::tab Mac\n> [!TIP]- Folded\n> Use ${word}.\n:::\n::::\n`
  const cwd = repository({
    'site.yaml': `edition: 2\ntheme: goo:book\nmarkdown: { containers: on }\ncollections: [{ title: A, path: /, posts: docs, tree: true }]`,
    'docs/index.md': text('port', 23, '2. Dropped altogether\n'),
  })
  writeFiles(cwd, { 'docs/index.md': text('brew', 30, ''), 'docs/two.md': '# Two' })
  const output = makeFolder()
  await goo(['diff', '--output', output], { cwd })
  const page = await newPage({
    viewport: { width: 375, height: 700 },
    permissions: ['clipboard-read', 'clipboard-write'],
  })
  const url = await host(output, '/')
  await page.goto(`${url}_changes/pages/index.html`)
  await page.getByRole('status').getByText('1 of 3').waitFor()
  expect(await page.locator('li[data-goo-removed]').evaluate((item) => getComputedStyle(item).display)).toBe('block')
  await page.getByRole('button', { name: 'Copy' }).click()
  expect((await page.evaluate(() => navigator.clipboard.readText())).trim()).toBe('shared(30)')
  expect(await page.getByText('brew').isVisible()).toBe(false)
  await page.keyboard.press('p')
  expect(await page.getByText('brew').isVisible()).toBe(true)
  await page.getByRole('link', { name: 'Next page' }).click()
  await page.waitForURL(`${url}_changes/pages/two.html`)
  await page.getByText('New page').waitFor()
})
