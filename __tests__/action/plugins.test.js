import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn, RUNTIME_TOKEN } from './support/artifact-service.js'
import { basicAuth } from './support/git-server.js'
import { actionTest, succeeded } from './support/runner.js'
import { site, SITE_YAML } from './support/sample-site.js'

const withPlugin = (code) => site({ 'site.yaml': `${SITE_YAML}plugins: [./plugin.mjs]\n`, 'plugin.mjs': code })

const SHOWS_ENVIRONMENT = withPlugin(`const seen = JSON.stringify(process.env)
export default (goo) => goo.after((output) => output.add('env.txt', seen + JSON.stringify(process.env)))`)

const LEAVES_A_MARK = withPlugin(`import { writeFileSync } from 'node:fs'
writeFileSync('mark', '')
export default () => {}`)

actionTest('plugins see no token, and the upload still works', async ({ github, runner }) => {
  const { token } = github
  const env = { GITHUB_TOKEN: 'another-token', MINE: `https://${token}@host`, HEADER: basicAuth(token), OTHER: 'stays' }
  succeeded(await runner.run(SHOWS_ENVIRONMENT, {}, { env }))
  const seen = (await filesIn(github.artifacts[0]))['env.txt']
  expect(seen).toContain('"OTHER":"stays"')
  for (const secret of [token, 'another-token', basicAuth(token), RUNTIME_TOKEN, github.oidcRequestToken]) {
    expect(seen).not.toContain(secret)
  }
})

actionTest('`safe` runs no plugin, and the privileged events force it', async ({ runner }) => {
  const ran = ({ workspace, status }) => ({ status, ran: existsSync(join(workspace, 'mark')) })
  const inputs = { publish: 'none' }
  expect(ran(await runner.run(LEAVES_A_MARK, inputs))).toEqual({ status: 0, ran: true })
  const runs = [
    await runner.run(LEAVES_A_MARK, { ...inputs, safe: true }),
    await runner.run(LEAVES_A_MARK, inputs, runner.pullRequest({ event: 'pull_request_target' })),
    await runner.run(LEAVES_A_MARK, inputs, { event: 'workflow_run', payload: { workflow_run: { event: 'push' } } }),
  ]
  for (const run of runs) {
    expect(ran(run)).toEqual({ status: 1, ran: false })
    expect(run.errors[0].message).toMatch(/safe/i)
  }
})

actionTest('what a plugin logs starts no workflow command', async ({ runner }) => {
  const files = withPlugin(`export default (goo) => goo.before(() => {
    console.log('one\\n  ::error::two\\r::warning::three ##[group]four')
    console.error('::notice::five')
    for (const piece of [':', ':error::six #', '#[error]seven']) process.stdout.write(Buffer.from(piece))
  })`)
  const { commands, log } = succeeded(await runner.run(files, { publish: 'none' }))
  expect(commands).toEqual([])
  for (const word of ['one', 'two', 'three', 'four', 'five', 'six', 'seven']) expect(log).toContain(word)
})

actionTest('a timer that a plugin leaves does not hold the step open', async ({ runner }) => {
  const files = withPlugin('setInterval(() => {}, 1000)\nexport default () => {}')
  expect((await runner.run(files, { publish: 'none' })).status).toBe(0)
})

actionTest("a plugin's stray exception is an annotation on its line", async ({ github, runner }) => {
  const files = withPlugin(`export default (goo) => goo.before(() => new Promise((resolve) => {
    setTimeout(() => { throw new Error('stray') })
    setTimeout(resolve, 500)
  }))`)
  const { status, errors } = await runner.run(files)
  expect(status).toBe(1)
  expect(errors[0]).toMatchObject({ file: 'plugin.mjs', line: '2', message: expect.stringContaining('stray') })
  expect(github.artifacts).toEqual([])
})
