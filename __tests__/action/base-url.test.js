import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { actionTest, succeeded } from './support/runner.js'
import { faultyPosts, site, SITE_YAML } from './support/sample-site.js'

const OWN_CNAME = {
  'site.yaml': SITE_YAML.replace('static: static', 'static_src: root'),
  'root/CNAME': 'site.example\n',
  'root/static/style.css': '',
}

const CASES = {
  'the input, before all else': [{ inputs: { 'base-url': 'https://in.example/a' } }, 'https://in.example/a/'],
  'an input that is only a path': [{ inputs: { 'base-url': '/b' } }, 'https://octo.github.io/b/'],
  'site.yaml': [{ files: { 'site.yaml': `${SITE_YAML}url: https://yaml.example/c/\n` } }, 'https://yaml.example/c/'],
  'the settings, before a CNAME': [{ pagesUrl: 'https://set.example', files: OWN_CNAME }, 'https://set.example/'],
  'the settings and target-dir': [{ inputs: { 'target-dir': 'v 2' } }, 'https://octo.github.io/notes/v%202/'],
  'the cname input': [{ isOff: true, inputs: { cname: 'in.example' }, files: OWN_CNAME }, 'https://in.example/'],
  "the site's CNAME": [{ isOff: true, files: OWN_CNAME, onBranch: 'old.example' }, 'https://site.example/'],
  "the branch's CNAME": [{ isOff: true, onBranch: '\ufeffold.example\r\n' }, 'https://old.example/'],
  'the naming rule': [{ isOff: true, onBranch: 'not a domain' }, 'https://octo.github.io/notes/'],
}

for (const [source, [{ inputs, files, pagesUrl, isOff, onBranch }, url]] of Object.entries(CASES)) {
  actionTest(`the site's URL comes from ${source}`, async ({ github, runner, repository }) => {
    if (pagesUrl) github.pages.html_url = pagesUrl
    if (isOff) github.pages = undefined
    if (onBranch) repository.commit({ CNAME: onBranch })
    const { outputs } = succeeded(await runner.run(site(files), { publish: 'branch', ...inputs }))
    expect(outputs.url).toBe(url)
    const home = repository.files()[[inputs?.['target-dir'], 'index.html'].filter(Boolean).join('/')]
    expect(home).toContain(`href="${new URL(url).pathname}static/style.css"`)
  })
}

actionTest('an artifact gets no prefix unless one is given', async ({ runner }) => {
  const { outputs } = succeeded(await runner.run(site()))
  expect(readFileSync(join(outputs['output-dir'], 'index.html'), 'utf8')).toContain('href="/static/style.css"')
})

actionTest(
  "a branch that cannot be read hides none of the site's errors, and stops a push",
  async ({ github, runner }) => {
    github.pages = undefined
    github.fault(/upload-pack/, { status: 403 }, 2)
    expect((await runner.run(site(faultyPosts(1)), { publish: 'branch' })).errors[0].file).toBe('posts/bad-000.md')
    expect((await runner.run(site(), { publish: 'branch' })).failure).toContain('`contents: write`')
  },
)
