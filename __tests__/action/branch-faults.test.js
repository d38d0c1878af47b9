import { FORBIDDEN, PUSH, RATE_LIMITED, SERVER_ERROR } from './support/github.js'
import { actionTest, succeeded, withGitHub } from './support/runner.js'
import { BUILT, post, site } from './support/sample-site.js'

const BRANCH = { publish: 'branch' }
const WHOLE = ['.goo-publish.json', '.nojekyll', ...BUILT]
const version = (text) => site({ 'posts/first.md': post('First', text) })
const asRun = (id, attempt = 1) => ({ env: { GITHUB_RUN_ID: String(id), GITHUB_RUN_ATTEMPT: String(attempt) } })

// Not beside other tests: these fill the machine by themselves.
test.each([false, true])('eight runs at once all land, single-commit %s', (single) =>
  withGitHub(async ({ runner, repository }) => {
    const folders = [...'abcdefgh']
    const inputs = { ...BRANCH, 'single-commit': single }
    const runs = await Promise.all(folders.map((folder) => runner.run(site(), { ...inputs, 'target-dir': folder })))
    runs.forEach(succeeded)
    const wanted = folders.flatMap((folder) => BUILT.map((path) => `${folder}/${path}`))
    expect(Object.keys(repository.files())).toEqual(expect.arrayContaining(wanted))
    expect(repository.log()).toHaveLength(single ? 1 : 8)
  }),
)

for (const single of [false, true]) {
  for (const moment of [/service=git-receive-pack/, PUSH]) {
    actionTest(`loses no commit made at ${moment}, single-commit ${single}`, async ({ github, runner, repository }) => {
      repository.commit({ 'index.html': 'old' })
      github.fault(moment, (usual) => repository.commit({ CNAME: 'example.com' }) && usual(), 1)
      const { log } = succeeded(await runner.run(site(), { ...BRANCH, 'single-commit': single }))
      expect(log).toContain('Starting again')
      expect(Object.keys(repository.files()).sort()).toEqual([...WHOLE, 'CNAME'].sort())
    })
  }
}

actionTest('a slow run yields to a later one, and a re-run rolls back', async ({ runner, repository }) => {
  const shown = () => /v\d+/.exec(repository.files()['posts/first.html'])[0]
  succeeded(await runner.run(version('v100'), BRANCH, asRun(100)))
  const slow = succeeded(await runner.run(version('v99'), BRANCH, asRun(99)))
  expect(slow.log).toContain('a later run (100)')
  expect([slow.outputs.changed, shown()]).toEqual(['false', 'v100'])
  expect(succeeded(await runner.run(site(), { ...BRANCH, 'target-dir': 'own' }, asRun(98))).outputs.changed).toBe(
    'true',
  )
  succeeded(await runner.run(version('v90'), BRANCH, asRun(90, 2)))
  succeeded(await runner.run(version('v95'), BRANCH, asRun(95)))
  expect(shown()).toBe('v90')
  succeeded(await runner.run(version('v101'), BRANCH, asRun(101)))
  expect(shown()).toBe('v101')
})

actionTest('a run that is overtaken during its push yields', async ({ github, runner, repository }) => {
  const overtake = async (usual) => succeeded(await runner.run(version('later'), BRANCH, asRun(2))) && usual()
  github.fault(PUSH, overtake, 1)
  expect(succeeded(await runner.run(version('slow'), BRANCH, asRun(1))).log).toContain('a later run')
  expect(repository.files()['posts/first.html']).toContain('later')
})

const loseReply = async (usual) => (await usual()) && 'drop'

// Git resends once by itself when a kept-alive connection drops, so only a second drop reaches our own retry.
for (const [name, pattern, reply, times, said = 'Trying again'] of [
  ['a dropped push', PUSH, 'drop', 2],
  ['a dropped fetch', /upload-pack/, 'drop', 2],
  ['a 502 from git', PUSH, { status: 502 }, 1],
  ['a rate limit on git', /upload-pack/, { status: 429 }, 1],
  ['a push whose reply is lost', PUSH, loseReply, 2],
  ['a push that lands and is sent again', PUSH, loseReply, 1, /(Starting|Trying) again/],
]) {
  actionTest(`gets past ${name}`, async ({ github, runner, repository }) => {
    repository.commit({ 'old.html': 'old' })
    github.fault(pattern, reply, times)
    const { outputs, log } = succeeded(await runner.run(site(), BRANCH))
    expect(log).toMatch(said)
    expect(Object.keys(repository.files())).toEqual(WHOLE)
    expect(repository.log()).toHaveLength(2)
    expect(outputs).toMatchObject({ changed: 'true', commit: repository.tip() })
    expect(github.requested(/POST .*pages\/builds/)).toHaveLength(1)
  })
}

const decline = (message) => (_, repository) => repository.preReceive(`echo "${message}" >&2; exit 1`)

for (const [name, arrange, expected, inputs] of [
  ['a read-only token', (github) => github.fault(/receive-pack/, { status: 403 }), /`contents: write`/],
  ['a wrong token', () => {}, /did not accept the token/, { token: 'expired-token' }],
  ['a missing repository', () => {}, /Octo\/gone does not exist/, { repository: 'Octo/gone' }],
  ['a protected branch', decline('error: GH006: Protected branch update failed'), /protected branch.*another `branch`/],
  ['a ruleset', decline('error: GH013: Repository rule violations found'), /protected branch.*ruleset/],
  ['a rejection that lasts', decline('::warning::no'), /in 5 tries[^]*::warning::no/],
  ['a server that stays down', (github) => github.fault(/\.git\//, { status: 503 }), /in 5 tries[^]*503/],
]) {
  actionTest(`explains ${name}, and the old site stays`, async ({ github, runner, repository }) => {
    const tip = repository.commit({ 'old.html': 'old' })
    arrange(github, repository)
    const { status, failure, summary, outputs } = await runner.run(site(), { ...BRANCH, ...inputs })
    expect(status).toBe(1)
    expect(failure).toMatch(expected)
    expect(summary).toContain('could not publish')
    expect(outputs.changed).toBe('false')
    expect(repository.tip()).toBe(tip)
  })
}

actionTest('a token that the server echoes is not shown', async ({ github, runner, repository }) => {
  decline(`GH006 ${github.token}`)(github, repository)
  expect((await runner.run(site(), BRANCH)).failure).toContain('GH006 ***')
})

// Git outlives the killed run and would resend a dropped push, so the push is answered.
for (const [moment, reply, left] of [
  ['before', () => ({ status: 502 }), ['old.html']],
  ['after', (usual) => usual(), WHOLE],
]) {
  actionTest(
    `a run killed ${moment} its push lands leaves a whole site, and the next recovers`,
    async ({ github, runner, repository }) => {
      repository.commit({ 'old.html': 'old' })
      const { child, done } = runner.start(site(), BRANCH)
      const replyAndKill = async (usual) => {
        const answer = await reply(usual)
        child.kill('SIGKILL')
        return answer
      }
      github.fault(PUSH, replyAndKill, 1)
      const { workspace, temp, status } = await done
      expect(status).not.toBe(0)
      expect(Object.keys(repository.files())).toEqual(left)
      succeeded(await runner.run(workspace, BRANCH, { env: { RUNNER_TEMP: temp } }))
      expect(Object.keys(repository.files())).toEqual(WHOLE)
      expect(repository.log()).toHaveLength(2)
    },
  )
}

for (const [name, arrange, expected] of [
  ['Pages is off', (github) => (github.pages = undefined), /not enabled.*settings\/pages.*Deploy from a branch/],
  [
    'Pages is deployed by workflows',
    (github) => (github.pages.build_type = 'workflow'),
    /GitHub Actions as its source/,
  ],
  ['Pages serves another branch', (github) => (github.pages.source.branch = 'www'), /the branch `www`/],
  ['the Pages build is refused', (github) => github.fault(/pages\/builds/, FORBIDDEN), /Pages build.*`pages: write`/],
  ['the settings are refused', (github) => github.fault(/pages$/, FORBIDDEN), /Pages settings.*`pages: write`/],
  ['the API is down', (github) => github.fault(/\/api\//, SERVER_ERROR), /Pages settings.*502/],
]) {
  actionTest(`pushes and warns when ${name}`, async ({ github, runner, repository }) => {
    arrange(github)
    const { warnings } = succeeded(await runner.run(site(), BRANCH))
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(expected)])
    expect(Object.keys(repository.files())).toEqual(WHOLE)
  })
}

const spent = () => {
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.floor(Date.now() / 1000)) }
  return { status: 403, headers, json: { message: 'API rate limit exceeded' } }
}

for (const [name, reply] of Object.entries({
  502: SERVER_ERROR,
  'a drop': 'drop',
  'a secondary limit': RATE_LIMITED,
  'a spent limit': spent,
})) {
  actionTest(`asks the API again after ${name}`, async ({ github, runner }) => {
    github.pages.html_url = 'https://example.com/'
    github.fault(/pages$/, reply, 1)
    const { warnings, outputs } = succeeded(await runner.run(site(), BRANCH))
    expect(warnings).toEqual([])
    expect(outputs.url).toBe('https://example.com/')
  })
}
