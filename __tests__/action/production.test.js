// What may replace the live site, and that Pages then serves it.
import { chmodSync, readFileSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { makeFolder, run } from '../support/sites.js'
import { BareRepository } from './support/git-server.js'
import { FORBIDDEN, PAGES_URL, PUSH, REPOSITORY, SERVER_ERROR } from './support/github.js'
import { Author, checkOut, RealPullRequest } from './support/real-pull-request.js'
import { actionTest, NOT_ON_WINDOWS, SHA, succeeded } from './support/runner.js'
import { BUILT, post, site, SITE_YAML } from './support/sample-site.js'

const BRANCH = { publish: 'branch' }
const PAGES = { publish: 'pages' }
const ABOUT = { full_name: REPOSITORY, default_branch: 'main' }
const version = (text) => site({ 'posts/first.md': post('First', text) })
const on = (ref) => ({ event: 'workflow_dispatch', env: { GITHUB_REF: `refs/${ref}` } })
const asRun = (id, attempt = 1) => ({ env: { GITHUB_RUN_ID: String(id), GITHUB_RUN_ATTEMPT: String(attempt) } })
const messages = ({ warnings }) => warnings.map(({ message }) => message)
const after = (more) => {
  const earlier = { event: 'push', head_sha: SHA, head_branch: 'main', conclusion: 'success', ...more }
  return { event: 'workflow_run', payload: { repository: ABOUT, workflow_run: earlier } }
}

for (const [name, files] of Object.entries({
  'an empty site.toml': { 'site.toml': '' },
  'a mistyped `pages`': site({ 'site.yaml': 'name: Notes\nstatic: static\npagez: []\n' }),
  'nothing but drafts': {
    'site.yaml': 'collections: [{ path: /posts, posts: posts, template: post.tmpl }]\n',
    'post.tmpl': '{{ content }}',
    'posts/a.md': post('A', '', 'draft: true\n'),
  },
})) {
  actionTest(`${name} fails in every mode`, async ({ github, runner, repository }) => {
    const tip = repository.commit({ 'index.html': 'Live.' })
    for (const publish of ['branch', 'pages', 'artifact', 'none']) {
      const { status, log } = await runner.run(files, { publish })
      expect([status, log]).toEqual([1, expect.stringContaining('no-pages')])
    }
    expect([repository.tip(), github.artifacts, github.deployments]).toEqual([tip, [], []])
  })
}

actionTest("an output folder of the user's files is left as it is", async ({ runner }) => {
  const mine = { 'src/main.c': 'int main;' }
  for (const { errors, workspace } of [
    await runner.run(site({ ...mine, 'site.yaml': `${SITE_YAML}output: src\n` }), {}, runner.pullRequest()),
    await runner.run(site(mine), { output: 'src' }),
  ]) {
    expect(errors[0].title).toBe('unsafe-output')
    expect(readFileSync(join(workspace, 'src/main.c'), 'utf8')).toBe('int main;')
  }
})

actionTest('workflow_run publishes only after a success', async ({ github, runner, repository }) => {
  for (const [inputs, conclusion] of [
    [BRANCH, 'failure'],
    [PAGES, 'cancelled'],
    [BRANCH, null],
  ]) {
    const { summary } = succeeded(await runner.run(site(), inputs, after({ conclusion })))
    expect(summary).toMatch(new RegExp(`Nothing is published: .*${conclusion ?? 'not finished'}`))
  }
  expect(github.requests).toEqual([])
  succeeded(await runner.run(site(), BRANCH, after()))
  expect(repository.files()).toHaveProperty(['index.html'])
})

actionTest('only `production-branch` goes live', async ({ github, runner, repository }) => {
  const others = [
    [BRANCH, on('heads/wip')],
    [PAGES, on('heads/main')],
    [BRANCH, on('tags/live')],
    [BRANCH, after()],
  ]
  for (const [index, [mode, options]] of others.entries()) {
    const inputs = { ...mode, 'production-branch': 'live', 'artifact-name': `site-${index}` }
    expect(succeeded(await runner.run(site(), inputs, options)).summary).toContain('The live site stays')
  }
  expect([repository.tip(), github.deployments, github.artifacts.length]).toEqual(['', [], others.length])
  const inputs = { ...BRANCH, 'production-branch': 'live' }
  new Author(repository).commit(version('Third.'), 'refs/heads/live')
  for (const [files, options] of [
    [version('First.'), on('heads/live')],
    [version('Second.'), after({ head_branch: 'live' })],
    [checkOut(repository, 'refs/heads/live', `${github.serverUrl}/${REPOSITORY}`), { event: 'schedule' }],
  ]) {
    expect(succeeded(await runner.run(files, inputs, options))).toMatchObject({
      outputs: { changed: 'true' },
      warnings: [],
    })
  }
})

actionTest('without it, another branch goes live with a warning', async ({ runner }) => {
  const done = succeeded(await runner.run(site(), BRANCH, on('heads/wip')))
  expect([done.outputs.changed, messages(done)]).toEqual([
    'true',
    [expect.stringMatching(/`wip`.*`production-branch`/)],
  ])
  expect(succeeded(await runner.run(site(), BRANCH, on('tags/v1'))).warnings).toEqual([])
})

const JEKYLL = { '_config.yml': 'title: Theirs\n', 'index.md': '# Home\n' }
const HANDBOOK = { ...BRANCH, 'target-dir': 'handbook' }

actionTest("adds nothing to another's site, and warns of what Jekyll would harm", async ({ runner, repository }) => {
  repository.commit(JEKYLL)
  const outside = () => Object.keys(repository.files()).filter((path) => !/^(handbook|pr-preview)\//.test(path))
  expect(succeeded(await runner.run(site(), HANDBOOK)).warnings).toEqual([])
  expect(succeeded(await runner.run(site(), BRANCH, runner.pullRequest())).warnings).toEqual([])
  const harmed = site({ 'static/_a/b.css': '', 'static/c.txt': '---\n---\n', 'static/d_e.txt': '--- no' })
  expect(messages(succeeded(await runner.run(harmed, { ...HANDBOOK, cname: 'example.com' })))).toEqual([
    expect.stringContaining('changes `handbook/static/_a/b.css`, `handbook/static/c.txt`. '),
    expect.stringContaining('`cname` is not written'),
  ])
  expect(outside()).toEqual(Object.keys(JEKYLL))
  repository.commit({ '.nojekyll': '' })
  expect(succeeded(await runner.run(harmed, HANDBOOK)).warnings).toEqual([])
})

actionTest('turns Jekyll off where the branch holds only our sites', async ({ runner, repository }) => {
  repository.commit({ CNAME: 'example.com', 'v1/.goo-publish.json': '{}', 'v1/index.html': '' })
  succeeded(await runner.run(site(), HANDBOOK))
  expect(repository.files()).toHaveProperty(['.nojekyll'])
})

actionTest('requests a Pages build until there is one of the tip', async ({ github, runner, repository }) => {
  github.fault(/^POST .*builds/, FORBIDDEN, 1)
  expect(messages(succeeded(await runner.run(site(), BRANCH)))).toEqual([expect.stringContaining('`pages: write`')])
  for (let runs = 0; runs < 2; runs++) expect(succeeded(await runner.run(site(), BRANCH)).warnings).toEqual([])
  expect(github.builds).toEqual([{ status: 'queued', commit: repository.tip() }])

  // A push with a personal token starts a build by itself.
  const built = async (usual) => {
    const reply = await usual()
    github.builds.push({ status: 'building', commit: repository.tip() })
    return reply
  }
  github.fault(PUSH, built, 1)
  succeeded(await runner.run(version('New.'), BRANCH))
  expect(github.builds).toHaveLength(2)

  Object.assign(github.builds[1], { status: 'errored', error: { message: 'Page build failed.' } })
  expect(messages(await runner.run(version('New.'), BRANCH))).toEqual([
    expect.stringMatching(/failed to build.*Re-run/),
  ])
  succeeded(await runner.run(version('New.'), BRANCH, asRun(200, 2)))
  expect(github.builds).toHaveLength(3)
})

const preview = (number, folder = 'pr-preview') => ({
  [`${folder}/pr-${number}/index.html`]: '',
  [`${folder}/pr-${number}/.goo-publish.json`]: '{"version":1,"runId":"1"}',
})
const previewsOn = (repository) => [
  ...new Set(
    Object.keys(repository.files())
      .join()
      .match(/[\w/-]*pr-\d+/g),
  ),
]

actionTest('removes our previews of pull requests that closed unseen', async ({ github, runner, repository }) => {
  succeeded(await runner.run(site(), BRANCH, runner.pullRequest()))
  repository.commit({ ...preview(1), ...preview(2), ...preview(3), 'pr-preview/pr-4/index.html': '' })
  repository.commit({ ...preview(7, 'v1/pr-preview'), 'v1/.goo-publish.json': '{}' })
  runner.pullRequest({ number: 1 })
  for (const number of [3, 4, 7]) runner.pullRequest({ number, action: 'closed' })
  const inputs = { ...BRANCH, keep: 'pr-preview/pr-3' }
  github.fault(/pulls/, FORBIDDEN, 1)
  expect(succeeded(await runner.run(site(), inputs)).warnings).toEqual([])
  expect(succeeded(await runner.run(site(), { ...inputs, 'dry-run': true })).log).toContain(
    'Would remove pr-preview/pr-7/',
  )
  expect(previewsOn(repository)).toHaveLength(6)
  expect(succeeded(await runner.run(site(), inputs)).log).toContain('Removed the previews of 1 closed pull request.')
  expect(previewsOn(repository)).toEqual([...[1, 2, 3, 4].map((n) => `pr-preview/pr-${n}`), 'v1/pr-preview/pr-7'])
  expect(github.comments[0].body).toContain('Preview removed')
})

actionTest('asks a bounded number of questions about them, and gets to all', async ({ github, runner, repository }) => {
  const numbers = Array.from({ length: 315 }, (_, index) => 315 - index)
  repository.commit(Object.assign({}, ...numbers.map((number) => preview(number))))
  for (const number of numbers) runner.pullRequest({ number, action: 'closed' })
  succeeded(await runner.run(site(), { ...BRANCH, comment: false }))
  expect([github.requested(/pulls/).length, previewsOn(repository).length]).toEqual([13, 5])
  succeeded(await runner.run(site(), { ...BRANCH, comment: false }))
  expect(previewsOn(repository)).toEqual([])
})

actionTest('a preview that is written again during the push stays', async ({ github, runner, repository }) => {
  repository.commit(preview(7))
  runner.pullRequest({ action: 'closed' })
  const reopen = async (usual) => succeeded(await runner.run(site(), BRANCH, runner.pullRequest())) && usual()
  github.fault(PUSH, reopen, 1)
  succeeded(await runner.run(site(), BRANCH))
  expect(previewsOn(repository)).toEqual(['pr-preview/pr-7'])
})

for (const text of ['Before.', 'Changed.']) {
  actionTest(`one re-run of "${text}" cures a move to a host with lower run ids`, async ({ runner, repository }) => {
    succeeded(await runner.run(version('Before.'), BRANCH, asRun(17283946501)))
    expect(succeeded(await runner.run(version(text), BRANCH, asRun(12))).summary).toContain('re-run this job once')
    succeeded(await runner.run(version(text), BRANCH, asRun(12, 2)))
    succeeded(await runner.run(version('Next.'), BRANCH, asRun(13)))
    expect(repository.files()['posts/first.html']).toContain('Next.')
  })
}

actionTest('warns, and gives no address, where Pages serves another folder', async ({ github, runner }) => {
  github.pages.source.path = '/docs'
  for (const options of [{}, {}, runner.pullRequest()]) {
    const done = succeeded(await runner.run(site(), BRANCH, options))
    expect([done.outputs.url, messages(done)]).toEqual([
      '',
      [expect.stringMatching(/only `\/docs`.*`target-dir: docs`/)],
    ])
  }
  expect(github.comments[0].body).not.toContain(PAGES_URL)
})

for (const [remote, local] of [
  ['sha1', 'sha256'],
  ['sha256', 'sha1'],
]) {
  actionTest(
    `publishes to and compares in a ${remote} repository where git prefers ${local}`,
    async ({ github, runner }) => {
      rmSync(github.repository.folder, { recursive: true })
      const repository = new BareRepository(github.root, REPOSITORY, remote)
      const real = (await run('sh', ['-c', 'command -v git'])).stdout.trim()
      const bin = makeFolder({ git: `#!/bin/sh\nGIT_DEFAULT_HASH=${local} exec "${real}" "$@"\n` })
      chmodSync(join(bin, 'git'), 0o755)
      const env = { PATH: bin + delimiter + process.env.PATH }
      succeeded(await runner.run(site(), BRANCH, { env }))
      expect(Object.keys(repository.files())).toEqual(expect.arrayContaining(BUILT))
      expect(succeeded(await runner.run(site(), BRANCH, { env })).outputs.changed).toBe('false')
      const pull = new RealPullRequest(runner, { base: site(), change: version('Edited.') })
      expect(succeeded(await pull.run(BRANCH, { env })).summary).toContain('<ins>Edited')
    },
    NOT_ON_WINDOWS,
  )
}

const CREATE = /^POST .*deployments$/
const blockedBy = (commit) => ({
  status: 400,
  json: {
    message: `Deployment request failed for ${SHA} due to in progress deployment. Please cancel ${commit} first or wait for it to complete.`,
  },
})

for (const [whose, blocker, hasFault, status] of [
  ['its own first request', SHA, true, 0],
  ['another commit', 'c3'.repeat(20), true, 1],
  ['another run', SHA, false, 1],
]) {
  actionTest(`a deployment in progress for ${whose} ends the run with ${status}`, async ({ github, runner }) => {
    if (hasFault) github.fault(CREATE, async (usual) => (await usual()) && SERVER_ERROR, 1)
    github.fault(CREATE, blockedBy(blocker))
    const done = await runner.run(site(), PAGES)
    expect([done.status, done.outputs.url]).toEqual([status, status ? '' : PAGES_URL])
    expect(github.requested(new RegExp(`^GET .*deployments/${SHA}`))).toHaveLength(status ? 0 : 2)
  })
}

actionTest('warns of a tag whose commit has been deployed', async ({ github, runner }) => {
  expect(succeeded(await runner.run(site(), PAGES, on('tags/v1'))).warnings).toEqual([])
  github.artifacts = []
  expect(messages(succeeded(await runner.run(site(), PAGES, on('tags/v2'))))).toEqual([
    expect.stringContaining('old site'),
  ])
})

actionTest("warns where a private repository's site is public", async ({ github, runner }) => {
  const options = { payload: { repository: { ...ABOUT, private: true } } }
  github.pages.public = true
  for (const inputs of [BRANCH, PAGES]) {
    expect(messages(succeeded(await runner.run(site(), inputs, options)))).toEqual([
      expect.stringContaining('is public'),
    ])
  }
  expect(succeeded(await runner.run(site(), BRANCH)).warnings).toEqual([])
  github.pages.public = false
  expect(succeeded(await runner.run(site(), BRANCH, options)).warnings).toEqual([])
})
