// Which line, commit and repository a problem, a link or an edit link is given in.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { webAddress } from '../../src/action/source-repository.ts'
import { inFolder, makeFolder, readFiles } from '../support/sites.js'
import { BareRepository, git } from './support/git-server.js'
import { FORBIDDEN, PAGES_URL, REPOSITORY } from './support/github.js'
import { Author, checkOut, RealPullRequest } from './support/real-pull-request.js'
import { actionTest, succeeded } from './support/runner.js'
import { faultyPosts, post, site, SITE_YAML } from './support/sample-site.js'

const BRANCH = { publish: 'branch' }
const NONE = { publish: 'none' }
const FILLER = Array.from({ length: 20 }, (_, i) => `Line ${i}.`).join('\n')
const first = (top, last) => post('First', `${top}${FILLER}\n${last}`)
const places = (annotations) => annotations.map(({ file, line }) => `${file}:${line}`)

const movedBase = (runner, last = '[a](/nowhere)') =>
  new RealPullRequest(runner, {
    base: site({ 'posts/first.md': first('', 'End.') }),
    since: { 'posts/first.md': first('A\nB\nC\nD\n', 'End.') },
    change: { 'posts/first.md': first('', last) },
  })

for (const compare of [true, false]) {
  actionTest(`annotations are on the head's lines, with compare ${compare}`, async ({ github, runner }) => {
    const pull = movedBase(runner, Array.from({ length: 11 }, (_, i) => `[a](/nowhere-${i})`).join('\n'))
    const { warnings, summary } = succeeded(await pull.run({ ...NONE, compare }))
    expect(places(warnings)[0]).toBe('posts/first.md:25')
    expect(github.checkRuns).toMatchObject([{ head_sha: pull.head, annotations: [{ start_line: 35 }] }])
    expect(summary).toContain(`/blob/${pull.head}/posts/first.md?plain=1#L25)`)
    expect(github.requested(/^GET .*upload-pack/)).toHaveLength(1)
  })
}

actionTest("where the head cannot be fetched, they are on the merge's", async ({ github, runner }) => {
  const pull = movedBase(runner)
  github.fault(/upload-pack/, { status: 503 })
  const { warnings, summary } = succeeded(await pull.run(NONE))
  expect(places(warnings)).toEqual(['posts/first.md:29'])
  expect(summary).toContain(`/blob/${pull.merge}/posts/first.md?plain=1#L29)`)
})

actionTest('a file that the base renamed, and a line that only the base has', async ({ runner }) => {
  const pull = new RealPullRequest(runner, {
    base: site({ 'posts/old.md': first('', 'End.') }),
    since: { 'posts/old.md': undefined, 'posts/new.md': first('[b](/theirs)\n', 'End.') },
    change: { 'posts/old.md': first('', '[a](/ours)') },
  })
  const { warnings, summary } = succeeded(await pull.run(NONE))
  expect(places(warnings)).toEqual(['posts/old.md:25', 'posts/old.md:4'])
  expect(warnings[1].message).toContain('line 5 once the base branch is merged in')
  expect(summary).toContain(`/blob/${pull.merge}/posts/new.md?plain=1#L5)`)
})

for (const isTold of [true, false]) {
  actionTest(
    `issue_comment reports on the head, when GitHub ${isTold ? 'names' : 'hides'} it`,
    async ({ github, runner }) => {
      const pull = new RealPullRequest(runner, { base: site(), change: faultyPosts(12) })
      const { env, payload } = pull.event({ event: 'issue_comment' })
      if (!isTold) github.fault(/pulls\/7$/, FORBIDDEN)
      const issue = { number: 7, state: 'open', pull_request: {} }
      const options = { event: 'issue_comment', env, payload: { issue, repository: payload.repository } }
      const { summary } = await runner.run(pull.checkOut('head'), BRANCH, options)
      expect(github.checkRuns).toMatchObject([{ head_sha: pull.head, conclusion: 'failure' }])
      expect(github.comments[0].body).toContain(`does not show ${pull.head.slice(0, 7)}`)
      expect(summary).toContain(`/blob/${pull.head}/`)
      expect(summary + github.comments[0].body).not.toContain(env.GITHUB_SHA.slice(0, 7))
    },
  )
}

const withUrl = (url) => ({ 'site.yaml': `${SITE_YAML}url: ${url}\n` })
const OWN_CNAME = { 'site.yaml': SITE_YAML.replace('static:', 'static_src:'), 'static/CNAME': 'fork.example' }

for (const [source, { base, change = withUrl('https://fork.example/x'), inputs, isOff }, url] of [
  ['the Pages settings', {}, PAGES_URL],
  ['the base branch', { base: withUrl('https://base.example/b') }, 'https://base.example/b/'],
  ['the base branch, where both agree', { base: withUrl('https://base.example'), change: {} }, 'https://base.example/'],
  ['the workflow', { inputs: { 'base-url': 'https://in.example' } }, 'https://in.example/'],
  ["the workflow's path and Pages' host", { inputs: { 'base-url': '/p' } }, 'https://octo.github.io/p/'],
  ["the naming rule, not the fork's CNAME", { change: OWN_CNAME, isOff: true }, PAGES_URL],
]) {
  actionTest(`a fork's preview is where ${source} says`, async ({ github, runner, repository }) => {
    if (isOff) github.pages = undefined
    const pull = new RealPullRequest(runner, { base: site(base), change: { ...change, 'posts/second.md': undefined } })
    const options = { event: 'pull_request_target', from: 'stranger/notes' }
    const compare = source !== 'the base branch'
    const { outputs, summary } = succeeded(
      await pull.run({ ...BRANCH, compare, ...inputs }, options, pull.checkOut('head')),
    )
    expect(outputs.url).toBe(`${url}pr-preview/pr-7/`)
    expect(github.comments[0].body).toContain(`preview**](${outputs.url})`)
    expect(github.comments[0].body + summary).not.toContain('fork.example')
    expect(repository.files()['pr-preview/pr-7/index.html']).toContain(
      `href="${new URL(outputs.url).pathname}posts/first`,
    )
  })
}

actionTest("an artifact's `url` is the base branch's, or empty", async ({ runner }) => {
  const change = withUrl('https://fork.example')
  const pull = new RealPullRequest(runner, { base: site(withUrl('https://base.example')), change })
  expect(succeeded(await pull.run(NONE)).outputs.url).toBe('https://base.example/')
  runner.github.fault(/upload-pack/, { status: 503 })
  expect(succeeded(await pull.run(NONE)).outputs.url).toBe('')
})

const BOOK = {
  'site.yaml': 'edition: 2\ncollections: [{ path: /, posts: docs, template: page.tmpl, tree: true }]\n',
  'page.tmpl': '{{ data page.edit_url }}\n{{ content }}',
  'docs/README.md': '# Book\n\n[a](/nowhere)\n',
}
const editUrl = ({ outputs }) => readFiles(outputs['output-dir'])['index.html'].split('\n')[0]

actionTest('edit links lead to a branch that lasts', async ({ github, runner }) => {
  const inputs = { ...NONE, config: 'www' }
  const on = (branch) => `${github.serverUrl}/${REPOSITORY}/edit/${branch}/www/docs/README.md`
  const link = async (options) => editUrl(succeeded(await runner.run(inFolder('www', BOOK), inputs, options)))
  expect(await link({ env: { GITHUB_REF: 'refs/heads/v2' } })).toBe(on('v2'))
  expect(await link({ env: { GITHUB_REF: 'refs/tags/v2.0' } })).toBe(on('main'))
  expect(await link(runner.pullRequest())).toBe(on('main'))
})

actionTest("a submodule's links lead to its own repository", async ({ github, runner }) => {
  const inner = new Author(new BareRepository(github.root, 'Octo/book'))
  inner.commit(BOOK)
  const commit = inner.push('refs/heads/trunk')
  const outer = new Author(github.repository)
  outer.git('submodule', 'add', '-b', 'trunk', inner.repository.folder, 'vendor/book')
  outer.git('config', '--file=.gitmodules', 'submodule.vendor/book.url', '../book.git')
  const done = succeeded(await runner.run(outer.folder, { ...NONE, config: 'vendor/book' }))
  expect(places(done.warnings)).toEqual(['vendor/book/docs/README.md:3'])
  expect(done.summary).toContain(`(${github.serverUrl}/Octo/book/blob/${commit}/docs/README.md?plain=1#L3)`)
  expect(editUrl(done)).toBe(`${github.serverUrl}/Octo/book/edit/trunk/docs/README.md`)
})

actionTest("a submodule's `url` counts only at the base's commit, and its host never", async ({ github, runner }) => {
  const inner = new Author(new BareRepository(github.root, 'Octo/book'))
  inner.commit(site(withUrl('https://base.example')))
  const author = new Author(github.repository)
  author.git('submodule', 'add', inner.repository.folder, 'book')
  const pull = new RealPullRequest(runner, { author, base: {}, change: { 'README.md': 'Text.' } })
  const run = async () => succeeded(await pull.run({ ...NONE, config: 'book' }, {}, author.folder))
  expect((await run()).outputs.url).toBe('https://base.example/')

  inner.commit({ ...withUrl('https://fork.example'), 'posts/first.md': post('First', '[a](/nowhere)') })
  author.git('-C', 'book', 'pull')
  author.git('config', '--file=.gitmodules', 'submodule.book.url', 'https://fork.example/a/b')
  pull.push({})
  const { outputs, summary } = await run()
  expect([outputs.url, summary]).toEqual(['', expect.stringContaining('**warning** book/posts/first.md:5: ')])
  expect(summary).toMatch(/No comparison.* is on another host/)
})

actionTest("another repository's checkout links to that repository", async ({ github, runner }) => {
  const other = new BareRepository(github.root, 'Octo/book')
  const commit = new Author(other).commit(BOOK, 'refs/heads/trunk')
  const workspace = makeFolder()
  const folder = join(workspace, 'book')
  mkdirSync(folder)
  checkOut(other, 'refs/heads/trunk', `${github.serverUrl}/Octo/book`, { folder })
  const done = succeeded(await runner.run(workspace, { ...BRANCH, config: 'book', 'production-branch': 'main' }))
  expect(done.summary).toContain(`/Octo/book/blob/${commit}/docs/README.md`)
  expect(editUrl(done)).toBe(`${github.serverUrl}/Octo/book/edit/trunk/docs/README.md`)
  expect(done.outputs.changed).toBe('true')
  expect(git(folder, ['status', '--porcelain'])).toBe('?? build/\n')
})

test.each([
  ['https://me:secret@git.example/a/b.git', 'https://git.example/a/b'],
  ['git@git.example:a/b.git', 'https://git.example/a/b'],
  ['ssh://git@hub.example:22/a/b/', 'https://hub.example:8443/a/b'],
  ['/srv/a/b.git', undefined],
  ['C:\\a\\b', undefined],
])('the remote %s is at %s', (remote, url) => expect(webAddress(remote, 'https://hub.example:8443')).toBe(url))
