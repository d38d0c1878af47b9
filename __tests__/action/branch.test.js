import { chmodSync, readdirSync, readFileSync, truncateSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { makeFolder, readFiles, run } from '../support/sites.js'
import { BareRepository, basicAuth, git } from './support/git-server.js'
import { PAGES_URL, PUSH } from './support/github.js'
import { actionTest, NOT_ON_WINDOWS, SHA, succeeded } from './support/runner.js'
import { BUILT, faultyPosts, post, site, SITE_YAML } from './support/sample-site.js'

const BRANCH = { publish: 'branch' }
const OURS = ['.goo-publish.json', '.nojekyll']
const EDITED = site({ 'posts/first.md': post('First', 'Edited.'), 'posts/second.md': undefined })

actionTest('creates the branch, updates it, and commits only for a change', async ({ github, runner, repository }) => {
  const first = succeeded(await runner.run(site(), BRANCH))
  expect(Object.keys(repository.files())).toEqual([...OURS, ...BUILT])
  expect(first.outputs).toMatchObject({ changed: 'true', commit: repository.tip(), url: PAGES_URL })
  expect(first.warnings).toEqual([])
  expect(JSON.parse(repository.files()[OURS[0]])).toEqual({ version: 1, runId: '101', bytes: expect.any(Number) })

  const same = succeeded(await runner.run(site(), BRANCH, { event: 'schedule', payload: { schedule: '0 6 * * *' } }))
  expect(same.outputs).toMatchObject({ changed: 'false', commit: first.outputs.commit })
  expect(github.requested(PUSH)).toHaveLength(1)

  succeeded(await runner.run(EDITED, { ...BRANCH, 'commit-message': 'Mine\n\nWith a body' }))
  expect(repository.log()).toEqual(['Mine', `Publish the site from Octo/notes@${SHA}`])
  expect(repository.files()['posts/first.html']).toContain('Edited.')
  expect(repository.files()).not.toHaveProperty(['posts/second.html'])
  expect(github.requested(/POST .*pages\/builds/)).toHaveLength(2)
})

actionTest(
  'pushes byte for byte, whatever git is told, and leaves the checkout as it was',
  async ({ runner, repository }) => {
    const workspace = makeFolder(
      site({
        'site.yaml': SITE_YAML.replace('static: static', 'static_src: static') + 'links: { check: false }\n',
        '.gitignore': 'build\n*.html\n',
        'static/.gitignore': '*\n',
        'static/.gitattributes': '* text eol=lf\n*.bin filter=lfs\n',
        'static/crlf.txt': 'a\r\nb\r\n',
        'static/all.bin': Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
        'static/empty': '',
        'static/"odd" name\né 😀.txt': 'odd',
      }),
    )
    git(workspace, ['init'])
    git(workspace, ['add', '.'])
    const before = readFiles(join(workspace, '.git'), 'hex')
    const home = makeFolder({ 'hooks/pre-push': '#!/bin/sh\nexit 1\n' })
    chmodSync(join(home, 'hooks/pre-push'), 0o755)
    const settings = {
      'core.autocrlf': 'true',
      'core.hooksPath': join(home, 'hooks'),
      'push.gpgSign': 'true',
      'http.extraHeader': 'Authorization: Basic b2xk',
      [`url.${home}/.insteadOf`]: 'http://',
    }
    for (const setting of Object.entries(settings)) git(home, ['config', '--file=.gitconfig', ...setting])
    const env = { HOME: home, GIT_DIR: join(workspace, '.git'), GIT_INDEX_FILE: join(workspace, '.git/index') }
    succeeded(await runner.run(workspace, BRANCH, { env }))
    const pushed = Object.entries(repository.files('gh-pages', 'hex')).filter(([path]) => !OURS.includes(path))
    expect(Object.fromEntries(pushed)).toEqual(readFiles(join(workspace, 'build'), 'hex'))
    expect(pushed).toHaveLength(BUILT.length + 6)
    expect(readFiles(join(workspace, '.git'), 'hex')).toEqual(before)
  },
  NOT_ON_WINDOWS,
)

actionTest(
  'the token is in no argument list and no file',
  async ({ github, runner }) => {
    const real = (await run('sh', ['-c', 'command -v git'])).stdout.trim()
    const spy = `#!/bin/sh\nlog="\${0%/*}/log"\necho "$@" >> "$log"\ncat "$GIT_DIR/config" >> "$log" 2>&1\nexec "${real}" "$@"\n`
    const bin = makeFolder({ git: spy })
    chmodSync(join(bin, 'git'), 0o755)
    const env = { PATH: bin + delimiter + process.env.PATH, GIT_TRACE_CURL: '1', RUNNER_DEBUG: '1' }
    const { temp, log } = succeeded(await runner.run(site(), BRANCH, { env }))
    const seen = readFileSync(join(bin, 'log'), 'utf8') + log + github.requests.join()
    expect(seen).toMatch(/^push /m)
    for (const secret of [github.token, basicAuth(github.token).slice(6)]) expect(seen).not.toContain(secret)
    expect(readdirSync(temp)).toEqual([])
  },
  NOT_ON_WINDOWS,
)

actionTest("leaves previews, other runs' folders, CNAME and `keep` alone", async ({ runner, repository }) => {
  const kept = ['CNAME', 'pr-preview/pr-3/index.html', 'downloads/a/b.zip', 'old/x.pdf', 'old/.y.epub']
  repository.commit(Object.fromEntries([...kept, 'stale.html', 'old/no.pdf'].map((path) => [path, 'x'.repeat(2000)])))
  const inputs = { ...BRANCH, keep: 'downloads/\n**/*.{pdf,epub}, !old/no.pdf' }
  succeeded(await runner.run(site(), { ...BRANCH, 'target-dir': './v1/docs/' }))
  succeeded(await runner.run(site(), inputs))
  const inFolder = ['.goo-publish.json', ...BUILT].map((path) => `v1/docs/${path}`)
  expect(Object.keys(repository.files()).sort()).toEqual([...kept, ...OURS, ...BUILT, ...inFolder].sort())

  const before = repository.tip()
  succeeded(await runner.run(EDITED, { ...BRANCH, 'target-dir': 'v1/docs' }))
  expect(repository.git('diff', '--name-only', before, 'gh-pages').split('\n')).toEqual([
    'v1/docs/.goo-publish.json',
    'v1/docs/posts/first.html',
    'v1/docs/posts/second.html',
  ])
})

actionTest("a site can neither write into another's folder nor forge a record", async ({ runner, repository }) => {
  repository.commit({ 'static/v1/.goo-publish.json': '?', 'static/v1/a': 'theirs', 'static/v2/.goo-publish.json': '' })
  const files = site({ 'static/v1/a': 'ours', 'static/v2': 'a file', 'static/.goo-publish.json': '{"runId":"999"}' })
  const { warnings } = succeeded(await runner.run(files, BRANCH))
  expect(warnings[0].message).toContain('Left out `static/.goo-publish.json`, `static/v1/a`, `static/v2`')
  expect(repository.files()).toMatchObject({ 'static/v1/a': 'theirs', 'static/v2/.goo-publish.json': '' })
  expect(repository.files()).not.toHaveProperty(['static/.goo-publish.json'])
})

actionTest('a file and a folder may trade places, but not above `target-dir`', async ({ runner, repository }) => {
  repository.commit({ posts: 'a file', 'index.html/a': 'in a folder' })
  expect((await runner.run(site(), { ...BRANCH, 'target-dir': 'posts/v1' })).failure).toMatch(/`posts` is a file/)
  succeeded(await runner.run(site(), BRANCH))
  expect(Object.keys(repository.files())).toEqual([...OURS, ...BUILT])
})

actionTest('`single-commit` keeps one commit, and all that others put there', async ({ runner, repository }) => {
  repository.commit({ 'pr-preview/pr-1/index.html': 'x'.repeat(5000) })
  repository.commit({ 'stale.html': '' })
  succeeded(await runner.run(site(), { ...BRANCH, 'single-commit': true, cname: 'WWW.example.com' }))
  succeeded(await runner.run(EDITED, { ...BRANCH, 'single-commit': true }))
  expect(repository.log()).toHaveLength(1)
  expect(repository.files()).toMatchObject({
    CNAME: 'www.example.com\n',
    'pr-preview/pr-1/index.html': 'x'.repeat(5000),
  })
})

actionTest('`dry-run` lists the changes and writes nothing', async ({ github, runner, repository }) => {
  const tip = repository.commit({ 'stale.html': '', 'index.html': 'old' })
  const { log, outputs } = succeeded(await runner.run(site(), { ...BRANCH, 'dry-run': true }))
  expect(log).toMatch(/Would add posts\/first.html[^]*Would change index.html\nWould remove stale.html/)
  expect(outputs).toMatchObject({ changed: 'true', commit: '' })
  succeeded(await runner.run(site(), { ...BRANCH, 'dry-run': true }, runner.pullRequest()))
  expect(repository.tip()).toBe(tip)
  expect(github.requested(/receive-pack|^(POST|PATCH) \/api/)).toEqual([])
})

actionTest(
  '`repository` pushes elsewhere, even to the default branch there',
  async ({ github, runner, repository }) => {
    const other = new BareRepository(github.root, 'Octo/octo.github.io')
    // Not every server can leave large files out of a fetch.
    other.git('config', 'uploadpack.allowFilter', 'false')
    other.commit({ 'stale.html': 'x'.repeat(5000) }, 'main')
    github.pages = undefined
    const { outputs } = succeeded(
      await runner.run(site(), { ...BRANCH, repository: 'Octo/octo.github.io', branch: 'main' }),
    )
    expect(Object.keys(other.files('main'))).toEqual([...OURS, ...BUILT])
    expect(outputs.url).toBe('https://octo.github.io/')
    expect(github.requested(/Octo\/notes/)).toEqual([])
    expect(repository.tip()).toBe('')
  },
)

actionTest('refuses to replace sources or their history', async ({ github, runner, repository }) => {
  repository.commit({ 'site.yaml': 'source' }, 'main')
  const onTopic = { env: { GITHUB_REF: 'refs/heads/topic' } }
  const refusal = async (inputs, options, files = site()) =>
    (await runner.run(files, { ...BRANCH, branch: 'main', ...inputs }, options)).failure
  expect(await refusal({ branch: 'topic' }, onTopic)).toMatch(/root of `topic`, the branch being built/)
  expect(await refusal({}, onTopic)).toMatch(/root of `main`, the repository's default branch/)
  expect(await refusal({ repository: 'Octo/notes' }, { ...onTopic, payload: {} })).toMatch(/default branch/)
  expect(await refusal({ branch: 'src' }, {}, site({ '.git/HEAD': 'ref: refs/heads/src\n' }))).toMatch(/being built/)
  expect(await refusal({ 'target-dir': 'docs', 'single-commit': true })).toMatch(/history of `main`/)
  expect(await refusal({ 'target-dir': 'posts' })).toMatch(/sources in `posts`/)
  expect(github.requested(PUSH)).toEqual([])
})

actionTest(
  'publishes to /docs of the default branch where Pages serves that',
  async ({ github, runner, repository }) => {
    repository.commit({ 'site.yaml': 'source' }, 'main')
    github.pages.source = { branch: 'main', path: '/docs' }
    const inputs = { ...BRANCH, branch: 'main', 'target-dir': 'docs', cname: 'example.com' }
    expect(succeeded(await runner.run(site(), inputs)).outputs.url).toBe(PAGES_URL)
    const inDocs = [...OURS, 'CNAME', ...BUILT].map((path) => `docs/${path}`)
    expect(Object.keys(repository.files('main'))).toEqual([...inDocs, 'site.yaml'])
  },
)

actionTest('a failed build pushes nothing', async ({ runner, repository }) => {
  const tip = repository.commit({ 'index.html': 'old' })
  expect((await runner.run(site(faultyPosts(1)), BRANCH)).status).toBe(1)
  expect(repository.tip()).toBe(tip)
})

actionTest('names a file over 100 MB before pushing', async ({ github, runner }) => {
  const workspace = makeFolder(site({ 'static/film.mp4': '' }))
  truncateSync(join(workspace, 'static/film.mp4'), 100 * 1024 * 1024 + 1)
  expect((await runner.run(workspace, BRANCH)).failure).toMatch(/over 100 MB.*`static\/film.mp4` \(101 MB\)/)
  expect(github.requested(PUSH)).toEqual([])
})

actionTest('warns when the branch as a whole passes 1 GB', async ({ runner, repository }) => {
  repository.commit({ 'v1/.goo-publish.json': '{"version":1,"runId":"1","bytes":999999999}' })
  expect(succeeded(await runner.run(site(), BRANCH)).warnings[0].message).toMatch(/1 GB limit/)
})
