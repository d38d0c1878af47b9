import { cpSync, existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { makeFolder, NODE, PROJECT, readFiles, run } from '../support/sites.js'
import { filesIn } from './support/artifact-service.js'
import { ACTION, actionTest, NOT_ON_WINDOWS, succeeded } from './support/runner.js'
import { BUILT, post, site, SITE_YAML } from './support/sample-site.js'

actionTest('uploads the site from a copy of dist/ that has no node_modules', async ({ github, runner }) => {
  const copy = makeFolder()
  cpSync(join(PROJECT, 'dist'), copy, { recursive: true })
  const files = site({ 'static/.well-known/key': Buffer.from([0, 255, 13, 10]) })
  const { outputs, workspace, warnings } = succeeded(await runner.run(files, {}, { bundle: join(copy, 'index.js') }))
  const uploaded = await filesIn(github.artifacts[0], 'hex')
  expect(uploaded).toEqual(readFiles(join(workspace, 'build'), 'hex'))
  expect(Object.keys(uploaded).sort()).toEqual([...BUILT, 'static/.well-known/key'].sort())
  expect(github.artifacts[0]).toMatchObject({ name: 'site', expiresAt: undefined })
  expect(warnings).toEqual([])
  expect(Object.keys(outputs).sort()).toEqual(Object.keys(ACTION.outputs).sort())
  expect(outputs).toMatchObject({
    'output-dir': join(workspace, 'build'),
    'page-count': '3',
    'error-count': '0',
    'warning-count': '0',
    'artifact-id': '501',
    'artifact-url': `${github.serverUrl}/Octo/notes/actions/runs/101/artifacts/501`,
  })
})

actionTest('uploads only what this build made, under the name and retention given', async ({ github, runner }) => {
  const output = makeFolder({ 'stray.txt': 'not ours' })
  const inputs = { output, 'artifact-name': 'my docs', 'retention-days': 3 }
  succeeded(await runner.run(site(), inputs, { env: { RUNNER_TEMP: join(output, '..') } }))
  const [artifact] = github.artifacts
  expect(Object.keys(await filesIn(artifact)).sort()).toEqual(BUILT)
  expect(existsSync(join(output, 'stray.txt'))).toBe(true)
  expect(artifact.name).toBe('my docs')
  expect(Math.round((Date.parse(artifact.expiresAt) - Date.now()) / 86_400_000)).toBe(3)
})

for (const [draft, inSiteYaml, isBuilt] of [
  ['true', false, true],
  ['false', true, false],
  ['', true, true],
  ['', false, false],
]) {
  actionTest(`draft "${draft}" with ${inSiteYaml} in site.yaml`, async ({ runner }) => {
    const files = site({ 'site.yaml': `${SITE_YAML}draft: ${inSiteYaml}\n` })
    const { outputs } = succeeded(await runner.run(files, { draft, publish: 'none' }))
    expect(existsSync(join(outputs['output-dir'], 'posts/secret.html'))).toBe(isBuilt)
  })
}

actionTest('explains a name that is already used', async ({ github, runner }) => {
  github.artifacts.push({ name: 'site' })
  const { status, failure, outputs } = await runner.run(site())
  expect(status).toBe(1)
  expect(failure).toMatch(/already used in this workflow run.*`artifact-name`/)
  expect(outputs['page-count']).toBe('3')
})

actionTest(
  'explains a file name that the service refuses, before uploading',
  async ({ github, runner }) => {
    const { failure } = await runner.run(site({ 'posts/why?.md': post('Why') }))
    expect(failure).toMatch(/`posts\/why\?\.html`.*Rename/)
    expect(github.requests).toEqual([])
  },
  NOT_ON_WINDOWS,
)

actionTest('explains GitHub Enterprise Server', async ({ github, runner }) => {
  const { failure } = await runner.run(site(), {}, { env: { GITHUB_SERVER_URL: github.origin } })
  expect(failure).toMatch(/GitHub Enterprise Server.*`publish: branch`/)
})

actionTest('`pack` uploads one file that gives the site back', async ({ github, runner }) => {
  const { outputs, workspace, temp } = succeeded(await runner.run(site(), { pack: true }))
  expect(github.artifacts.map(({ name }) => name)).toEqual(['site', 'site-pack'])
  expect(outputs['pack-url']).toMatch(/artifacts\/502$/)
  const cwd = makeFolder(await filesIn(github.artifacts[1]))
  expect(readdirSync(cwd)).toEqual(['site.mjs'])
  await run(NODE, ['site.mjs', '--extract', 'out'], { cwd })
  expect(readFiles(join(cwd, 'out'))).toEqual(readFiles(join(workspace, 'build')))
  expect(readdirSync(temp)).toEqual([])
})

actionTest('`publish: none` and `dry-run` ask GitHub for nothing', async ({ github, runner }) => {
  succeeded(await runner.run(site(), { publish: 'none' }))
  expect(succeeded(await runner.run(site(), { 'dry-run': true, pack: true })).log).toMatch(/would upload/)
  expect(github.requests).toEqual([])
})

for (const [whose, reply, env] of [
  ["act's", { status: 500 }, { ACT: 'true' }],
  ["a proxy's", { status: 403, bytes: '<h1>Forbidden</h1>' }],
]) {
  actionTest(`${whose} refusal is not tried again`, async ({ github, runner }) => {
    github.fault(/CreateArtifact/, reply)
    const { failure } = await runner.run(site(), {}, { env })
    expect(failure).toContain('`publish: none`')
    expect(failure).not.toContain('again')
    expect(github.requests).toHaveLength(1)
  })
}
