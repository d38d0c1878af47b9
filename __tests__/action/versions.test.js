// Several versions of a site on one branch.
import { currentVersion } from '../../src/publish/versions/current-version.ts'
import { parseList, withVersion } from '../../src/publish/versions/list.ts'
import { git } from './support/git-server.js'
import { PAGES_URL, PUSH } from './support/github.js'
import { actionTest, succeeded } from './support/runner.js'
import { post, site, SITE_YAML } from './support/sample-site.js'

const BRANCH = { publish: 'branch' }
const saying = (text, more) => site({ 'posts/first.md': post('First', text), ...more })
const FROM_ROOT = { 'site.yaml': SITE_YAML.replace('static: static', 'static_src: root'), 'root/static/style.css': '' }
const asRun = (id) => ({ env: { GITHUB_RUN_ID: String(id) } })
const listOn = (repository, root = '') =>
  JSON.parse(repository.files()[`${root}versions.json`]).map(({ version, aliases }) => [version, ...aliases].join(' '))
const topOf = (repository) => repository.git('ls-tree', '--name-only', 'gh-pages').split('\n')
const publisher =
  (runner, inputs) =>
  async (version, alias = '', options = {}, text = `Of ${version}.`) =>
    succeeded(await runner.run(saying(text), { ...BRANCH, version, 'version-alias': alias, ...inputs }, options))

/** Adds a commit made of fast-import's commands. */
function edit(repository, commands) {
  const head = `commit refs/heads/gh-pages\ncommitter Someone <someone@localhost> now\ndata 0\nfrom ${repository.tip()}\n`
  git(repository.folder, ['fast-import', '--quiet', '--date-format=now'], { input: `${head}${commands}\n` })
}

test('the list is newest first', () => {
  const names = ['dev', '10', 'v2.0.1', '2.0', '2.0-rc10', '2.0-rc2', '2.0-beta', '1.10', '1.9']
  for (const given of [names.toReversed(), names.toSorted()]) {
    expect(given.reduce((list, name) => withVersion(list, name, []), []).map(({ version }) => version)).toEqual(names)
  }
})

test.each([
  '',
  '{}',
  '["1.0"]',
  '[null]',
  '[{"version":"1","aliases":["1"]}]',
  '[{"version":"..","aliases":[]}]',
  '[{"version":"1","aliases":["a/b"]}]',
])('%j is no list', (text) => expect(parseList(text)).toBeUndefined())

actionTest('a version, its alias and the list change in one commit', async ({ runner, repository }) => {
  const publish = publisher(runner, { cname: 'example.com' })
  expect((await publish('1.9', 'latest')).outputs.url).toBe(`${PAGES_URL}1.9/`)
  const old = repository.git('rev-parse', 'gh-pages:1.9')
  const { log } = await publisher(runner, { 'dry-run': true })('1.10', 'latest')
  for (const line of ['add 1.10/index.html', 'change latest/index.html', 'change versions.json'])
    expect(log).toContain(`Would ${line}`)
  expect((await publish('1.10', 'latest, stable')).warnings).toEqual([])
  expect([listOn(repository), repository.log().length]).toEqual([['1.10 latest stable', '1.9'], 2])
  expect(repository.git('rev-parse', 'gh-pages:1.9')).toBe(old)
  expect((await publish('1.10', 'latest')).outputs.changed).toBe('false')
  await publish('1.10', '', {}, 'Corrected.')
  expect(repository.files()).toMatchObject({
    'latest/posts/first.html': expect.stringMatching(/href="\/notes\/1\.10\/".*Corrected/),
    'index.html': expect.stringContaining('url=latest/'),
    CNAME: 'example.com\n',
  })

  edit(repository, 'D 1.10')
  await publish('dev')
  expect(listOn(repository)).toEqual(['dev', '1.9'])
  expect(topOf(repository).join()).not.toMatch(/latest|stable/)
  expect(repository.files()['index.html']).toContain('url=1.9/')
})

actionTest(
  'racing runs are all listed, and an older one takes no alias back',
  async ({ github, runner, repository }) => {
    const publish = publisher(runner)
    github.fault(PUSH, async (usual) => (await publish('2.0', 'latest', asRun(20))) && usual(), 1)
    expect((await publish('1.0', 'latest', asRun(10))).summary).toContain('a later run put it there')
    expect(listOn(repository)).toEqual(['2.0 latest', '1.0'])
    expect(repository.files()['latest/posts/first.html']).toContain('Of 2.0.')

    // A later run that asked for no alias stands in nobody's way.
    await publish('2.0', '', asRun(40), 'Corrected.')
    await publish('3.0', '', asRun(41), `Newer. ${'Long. '.repeat(300)}`)
    await publish('3.0', 'latest', asRun(30), 'Older.')
    expect(listOn(repository)).toEqual(['3.0 latest', '2.0', '1.0'])
    for (const folder of ['3.0', 'latest']) expect(repository.files()[`${folder}/posts/first.html`]).toContain('Newer.')
  },
)

actionTest("an alias shows its version's kept files, and loses nobody's own", async ({ runner, repository }) => {
  const publish = publisher(runner, { keep: 'api' })
  const extras = () => Object.keys(repository.files()).filter((path) => /^latest\/(api|more\/(index|\.goo))/.test(path))
  await publish('1', 'latest')
  repository.commit({ '1/api/one.html': 'One.', 'latest/api/own.html': 'Own.' })
  await publisher(runner, { 'target-dir': 'latest/more' })('')
  const own = ['latest/api/own.html', 'latest/more/.goo-publish.json', 'latest/more/index.html']
  await publish('1')
  expect(extras()).toEqual(['latest/api/one.html', ...own])
  await publish('2', 'latest')
  expect(extras()).toEqual(own)
  edit(repository, 'D 2')
  await publish('1')
  expect([extras(), repository.files()['latest/index.html']]).toEqual([own, undefined])
  await publish('1', 'latest')
  expect(listOn(repository)).toEqual(['1 latest'])
})

test('with no alias, readers are sent to no prerelease', () => {
  const list = ['3.0-SNAPSHOT', '2.1.0-next.1', '2.0'].map((version) => ({ version, aliases: [] }))
  expect(currentVersion(list).version).toBe('2.0')
})

const MIKE_REDIRECT = '<title>Redirecting</title><meta http-equiv="refresh" content="1; url=linked/" />'
const MIKE_LIST = [
  { version: '1.1', title: 'One point one', aliases: ['linked', 'copied'], properties: { note: 'x'.repeat(2000) } },
  { version: '1.0', title: '1.0 <LTS>', aliases: ['redirected'] },
]

function mikeBranch(repository) {
  const pages = ['1.1', '1.0', 'copied', 'redirected'].map((name) => [`${name}/a/index.html`, name])
  const root = { 'versions.json': JSON.stringify(MIKE_LIST), 'index.html': MIKE_REDIRECT, '.nojekyll': '' }
  repository.commit({ ...Object.fromEntries(pages), ...root })
  edit(repository, 'M 120000 inline linked\ndata 3\n1.1')
  return repository.files()
}

actionTest("mike's branch carries on, with each kind of alias", async ({ runner, repository }) => {
  const before = mikeBranch(repository)
  const publish = publisher(runner)
  await publish('2.0')
  const { 'versions.json': list, ...files } = repository.files()
  expect(JSON.parse(list).slice(1)).toEqual(MIKE_LIST)
  expect({ ...files, 'versions.json': before['versions.json'] }).toMatchObject(before)

  await publish('2.0', 'linked, copied, redirected')
  expect(listOn(repository)).toEqual(['2.0 linked copied redirected', '1.1', '1.0'])
  for (const alias of ['linked', 'copied', 'redirected']) {
    expect(repository.git('diff', '--name-only', 'gh-pages:2.0', `gh-pages:${alias}`)).toMatch(
      /^(\.goo-publish\.json)?$/,
    )
  }
  expect(repository.files()).toMatchObject({ '1.1/a/index.html': '1.1', 'index.html': MIKE_REDIRECT })
})

actionTest('a run with no version keeps the list and all that it names', async ({ runner, repository }) => {
  const { 'index.html': redirect, ...before } = mikeBranch(repository)
  const root = { ...FROM_ROOT, 'root/versions.json': '[]', 'root/1.0/b.txt': '' }
  const { warnings } = succeeded(await runner.run(site(root), BRANCH))
  expect(warnings).toMatchObject([{ message: expect.stringContaining('Left out `1.0/b.txt`, `versions.json`') }])
  expect(repository.files()).toMatchObject(before)
  const home = repository.files()['index.html']
  expect(home).not.toBe(redirect)
  await publisher(runner)('2.0', 'latest')
  expect(repository.files()['index.html']).toBe(home)

  await publisher(runner, { 'target-dir': 'api' })('5', 'latest')
  edit(repository, 'D 1.1')
  succeeded(await runner.run(site(), BRANCH))
  expect([listOn(repository), listOn(repository, 'api/')]).toEqual([['2.0 latest', '1.0 redirected'], ['5 latest']])
  expect(topOf(repository)).not.toContain('linked')
  expect(repository.files()['api/404.html']).toContain('href="/notes/api/latest/"')

  const tip = repository.commit({ 'versions.json': '[{"version": "2.0",]' })
  expect((await runner.run(site(), BRANCH)).failure).toContain('not a list of versions')
  expect(repository.tip()).toBe(tip)
})

actionTest("a site's own versions.json is a file like any other", async ({ runner, repository }) => {
  for (const title of ['One', 'Two']) {
    const list = JSON.stringify([{ version: 'v1', title, aliases: [] }])
    const root = { ...FROM_ROOT, 'root/versions.json': list, 'root/v1/a.txt': title }
    expect(succeeded(await runner.run(site(root), BRANCH)).warnings).toEqual([])
    expect(repository.files()).toMatchObject({ 'versions.json': list, 'v1/a.txt': title })
  }
})

actionTest('refuses a bad name before anything is pushed', async ({ runner, repository }) => {
  mikeBranch(repository)
  const tip = repository.commit({ 'notes/a.html': '', 'other/versions.json': '{"a":1}' })
  for (const [inputs, fault] of [
    [{ version: '../x', 'version-alias': 'a/b,.git,versions.json' }, /^(The input .*\n?){4}$/],
    [{ version: 'pr-preview' }, /previews' folder/],
    [{ version: 'linked' }, /alias of version `1.1`/],
    [{ version: '2', 'version-alias': '1.0' }, /`1.0` is a version/],
    [{ version: '2', 'version-alias': 'notes' }, /`notes` is on the branch already/],
    [{ version: '2', 'target-dir': 'other' }, /not a list of versions/],
    [{ version: '2', publish: 'pages' }, /needs `publish: branch`/],
    [{ 'version-alias': 'latest' }, /needs a `version`/],
  ]) {
    expect((await runner.run(site(), { ...BRANCH, ...inputs })).failure).toMatch(fault)
  }
  expect(repository.tip()).toBe(tip)
})

actionTest(
  'a tag may publish its version, and another branch or a pull request not',
  async ({ runner, repository }) => {
    const publish = publisher(runner, { 'production-branch': 'main' })
    await publish('1.0', 'latest', { event: 'release', env: { GITHUB_REF: 'refs/tags/v1.0' } })
    const before = repository.files()
    expect((await publish('2.0', 'latest', { env: { GITHUB_REF: 'refs/heads/wip' } })).summary).toContain('site stays')
    expect((await publish('7/merge', 'latest', runner.pullRequest())).outputs.url).toBe(`${PAGES_URL}pr-preview/pr-7/`)
    expect(repository.files()).toMatchObject(before)
    expect(listOn(repository)).toEqual(['1.0 latest'])
  },
)
