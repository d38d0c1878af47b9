import { chmodSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { makeFolder, readFiles, run } from '../support/sites.js'
import { filesIn } from './support/artifact-service.js'
import { FORBIDDEN, PAGES_URL, SERVER_ERROR } from './support/github.js'
import { actionTest, NOT_ON_WINDOWS, SHA, succeeded } from './support/runner.js'
import { site } from './support/sample-site.js'

const PAGES = { publish: 'pages' }
const CREATE = /^POST .*deployments$/
const POLL = /^GET .*deployments\/d1$/
const CANCEL = /d1\/cancel$/

actionTest('deploys an artifact by its id with the OIDC token, and waits for the end', async ({ github, runner }) => {
  github.statuses = ['deployment_in_progress', 'deployment_attempt_error', 'succeed']
  github.fault(POLL, SERVER_ERROR, 1)
  const { outputs, workspace } = succeeded(await runner.run(site(), PAGES))
  expect(github.deployments).toEqual([{ artifact_id: 501, pages_build_version: SHA, oidc_token: github.oidcToken }])
  expect(github.requested(POLL)).toHaveLength(4)
  expect(github.requested(CANCEL)).toEqual([])
  expect(github.artifacts.map(({ name }) => name)).toEqual(['github-pages'])
  expect(outputs).toMatchObject({ url: PAGES_URL, 'artifact-id': '501', changed: 'true' })
  expect(readFiles(join(workspace, 'build'))['index.html']).toContain('href="/notes/static/style.css"')
})

actionTest(
  'the tar holds the site as plain, readable files',
  async ({ github, runner }) => {
    const long = `static/${'long name '.repeat(15)}.txt`
    const workspace = makeFolder(site({ 'static/.well-known/a': 'a', [long]: 'b', 'static/空': '' }))
    chmodSync(join(workspace, 'static/dot.svg'), 0o600)
    symlinkSync('dot.svg', join(workspace, 'static/link.svg'))
    succeeded(await runner.run(workspace, PAGES))
    const cwd = makeFolder(await filesIn(github.artifacts[0], null))
    const listing = (await run('tar', ['-tvf', 'artifact.tar'], { cwd })).stdout
    expect(new Set(listing.match(/^\S+/gm))).toEqual(new Set(['drwxr-xr-x', '-rw-r--r--']))
    const out = makeFolder()
    await run('tar', ['-xf', 'artifact.tar', '-C', out], { cwd })
    expect(readFiles(out)).toEqual(readFiles(join(workspace, 'build')))
  },
  NOT_ON_WINDOWS,
)

actionTest('names a missing `id-token: write` before uploading', async ({ github, runner }) => {
  const env = { ACTIONS_ID_TOKEN_REQUEST_URL: undefined, ACTIONS_ID_TOKEN_REQUEST_TOKEN: undefined }
  expect((await runner.run(site(), PAGES, { env })).failure).toContain('`id-token: write`')
  expect(github.artifacts).toEqual([])
})

const rejected = (message) => ({ status: 400, json: { message } })

for (const [reply, expected] of [
  [FORBIDDEN, '`pages: write`'],
  [
    rejected("Missing environment. Ensure your workflow's deployment job has an environment."),
    '`environment: github-pages`',
  ],
  [
    rejected('Invalid deployment branch and no branch protection rules set in the environment.'),
    'source to "GitHub Actions"',
  ],
  [rejected('Deployment request failed due to in progress deployment.'), '`concurrency`'],
  [{ status: 404, json: { message: 'Not Found' } }, 'GitHub Pages is not enabled'],
]) {
  actionTest(`a refused deployment names ${expected}`, async ({ github, runner }) => {
    github.fault(CREATE, reply)
    expect((await runner.run(site(), PAGES)).failure).toContain(expected)
  })
}

actionTest('a deployment that fails, fails the step', async ({ github, runner }) => {
  github.statuses = ['deployment_content_failed']
  const { failure, outputs } = await runner.run(site(), PAGES)
  expect(failure).toContain('deployment_content_failed')
  expect(outputs.url).toBe('')
})

actionTest('cancels at the time limit, even while a request hangs', async ({ github, runner }) => {
  github.fault(POLL, () => new Promise(() => {}))
  expect((await runner.run(site(), { ...PAGES, 'pages-timeout': 1 })).failure).toMatch(/timed out after 1 s/)
  expect(github.requested(CANCEL)).toHaveLength(1)
})

actionTest(
  'cancels when the job is cancelled',
  async ({ github, runner }) => {
    github.statuses = ['syncing_files']
    const { child, done } = runner.start(site(), PAGES)
    github.fault(POLL, (usual) => child.kill('SIGINT') && usual(), 1)
    expect((await done).failure).toContain('cancelled')
    expect(github.requested(CANCEL)).toHaveLength(1)
  },
  NOT_ON_WINDOWS,
)

actionTest('a pull request gets an artifact, and deploys nothing', async ({ github, runner }) => {
  for (const event of ['pull_request', 'pull_request_target']) {
    const inputs = { ...PAGES, 'artifact-name': event }
    expect(succeeded(await runner.run(site(), inputs, runner.pullRequest({ event }))).log).toContain(
      'Nothing is deployed',
    )
  }
  expect(github.artifacts.map(({ name }) => name)).toEqual(['pull_request', 'pull_request_target'])
  expect(github.requested(/pages|oidc/)).toEqual([])
})
