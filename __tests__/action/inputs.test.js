import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { inFolder, makeFolder, PROJECT } from '../support/sites.js'
import { ACTION, actionTest, NOT_ON_WINDOWS, succeeded } from './support/runner.js'
import { post, site, SITE_YAML } from './support/sample-site.js'

actionTest('names every bad input at once, with the good values', async ({ github, runner }) => {
  const bad = {
    publish: 'ftp',
    draft: 'maybe',
    strict: 'yes\n::warning::x',
    'retention-days': '1.5',
    'artifact-name': 'a/b',
    branch: '--force',
    'target-dir': '../up',
    'preview-dir': '.',
    repository: 'https://example.com/a/b',
    cname: 'example.com/path',
    'base-url': 'docs',
    'pages-timeout': '0',
    'production-branch': 'a..b',
    compare: 'base',
    suggest: 'no',
  }
  const { status, failure, commands, workspace } = await runner.run(site(), bad)
  expect(status).toBe(1)
  for (const name of Object.keys(bad)) expect(failure).toContain(`The input \`${name}\` must be`)
  expect(failure).toContain('one of `artifact`, `branch`, `pages`, `none`, not `ftp`')
  expect(commands).toHaveLength(1)
  expect(existsSync(join(workspace, 'build'))).toBe(false)
  expect(github.requests).toEqual([])
})

actionTest('an empty input is as its default in action.yml', async ({ runner, repository }) => {
  const names = Object.keys(ACTION.inputs).filter((name) => name !== 'token')
  const empty = Object.fromEntries(names.map((name) => [name, '']))
  succeeded(await runner.run(site(), { ...empty, publish: 'branch' }, runner.pullRequest()))
  expect(repository.files()).toHaveProperty(['pr-preview/pr-7/index.html'])
})

actionTest('says when there is no checkout, and only then', async ({ runner }) => {
  expect((await runner.run({})).failure).toMatch(/no checkout.*actions\/checkout/)
  const { status, log } = await runner.run(site({ '.git/HEAD': '' }), { config: 'sight.yaml' })
  expect(status).toBe(1)
  expect(log).toContain('sight.yaml')
  expect(log).not.toContain('no checkout')
})

actionTest('`config` and `output` start at the workspace', async ({ runner }) => {
  const files = inFolder('www', site())
  const inputs = { config: 'www\\site.yaml', output: 'public', publish: 'none' }
  const { outputs, workspace } = succeeded(await runner.run(files, inputs))
  expect(outputs['output-dir']).toBe(join(workspace, 'public'))
  expect(existsSync(join(workspace, 'public/index.html'))).toBe(true)
})

actionTest('finds site.json with no `config`', async ({ runner }) => {
  const files = { 'site.json': '{"pages":[{"title":"A","path":"/","template":"a.tmpl"}]}', 'a.tmpl': '{{ title }}' }
  expect(succeeded(await runner.run(files, { publish: 'none' })).outputs['page-count']).toBe('1')
})

actionTest('a missing token is named before the build', async ({ runner }) => {
  expect((await runner.run(site(), { publish: 'branch', token: '' })).failure).toMatch(/`token` input is empty/)
})

actionTest(
  'reads and writes nothing outside the workspace or in .git',
  async ({ github, runner }) => {
    const outside = makeFolder({ secret: 'outside' })
    const linked = makeFolder(site())
    symlinkSync(join(outside, 'secret'), join(linked, 'static/link'))
    const runs = [
      await runner.run(linked),
      await runner.run(site({ '.git/config': 'x', 'site.yaml': SITE_YAML.replace('home.tmpl', '.git/config') })),
      await runner.run(site(), { output: join(outside, 'out') }),
      await runner.run(site(), { config: join(makeFolder(site()), 'site.yaml') }),
    ]
    expect(runs.map(({ status }) => status)).toEqual([1, 1, 1, 1])
    expect(existsSync(join(outside, 'out'))).toBe(false)
    expect(github.artifacts).toEqual([])
  },
  NOT_ON_WINDOWS,
)

actionTest('`next-change` and the summary give the next scheduled moment', async ({ runner }) => {
  const files = site({ 'posts/later.md': post('Later', '', 'publish_at: 2999-03-04T05:06:00Z\n') })
  const { outputs, summary } = succeeded(await runner.run(files, { publish: 'none' }))
  expect(outputs).toMatchObject({ 'next-change': '2999-03-04T05:06:00.000Z', 'page-count': '3' })
  expect(summary).toContain('| Next change | 2999-03-04T05:06:00.000Z |')
})

test('docs/action.md has a row for every input and output', () => {
  const manual = readFileSync(join(PROJECT, 'docs/action.md'), 'utf8')
  const rows = [...manual.matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, name]) => name)
  expect(rows.sort()).toEqual([...Object.keys(ACTION.inputs), ...Object.keys(ACTION.outputs)].sort())
})
