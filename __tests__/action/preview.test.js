import { FORBIDDEN, PAGES_URL, PUSH, RATE_LIMITED, SERVER_ERROR } from './support/github.js'
import { actionTest, HEAD_SHA, succeeded } from './support/runner.js'
import { BUILT, faultyPosts, post, site, SITE_YAML } from './support/sample-site.js'

const BRANCH = { publish: 'branch' }
const PREVIEW_URL = `${PAGES_URL}pr-preview/pr-7/`
const COMMENT = /^POST .*comments/
const previewFiles = (repository) => Object.keys(repository.files()).filter((path) => path.includes('pr-7'))

actionTest("a preview's life: opened, broken, mended, closed", async ({ github, runner, repository }) => {
  succeeded(await runner.run(site(), BRANCH))
  const production = repository.files()
  const proposed = site({
    'posts/first.md': post('First', 'Edited.'),
    'posts/second.md': undefined,
    'posts/new (1).md': post('@octo <b>see</b> [x](y) #1'),
  })
  const { outputs } = succeeded(await runner.run(proposed, BRANCH, runner.pullRequest({ action: 'opened' })))
  expect(outputs).toMatchObject({ url: PREVIEW_URL, changed: 'true' })
  const home = repository.files()['pr-preview/pr-7/index.html']
  expect(home).toContain('href="/notes/pr-preview/pr-7/static/style.css"')
  expect(home).toMatch(/<meta name="robots" content="noindex/)
  expect(previewFiles(repository).join()).not.toContain('secret')
  expect(repository.files()).toMatchObject(production)
  expect(repository.log()[0]).toContain(HEAD_SHA)
  const { body } = github.comments[0]
  expect(body).toMatch(/^<!-- goo-preview v1 [0-9a-f]{16} -->\n/)
  expect(body.match(/\*\*\w+ \(\d\)|(?<=\()https:[^)]+/g)).toEqual([
    PREVIEW_URL,
    '**Added (1)',
    `${PREVIEW_URL}posts/new%20%281%29.html`,
    '**Changed (1)',
    `${PREVIEW_URL}posts/first.html`,
    '**Removed (1)',
    `${PAGES_URL}posts/second.html`,
  ])
  expect(body).not.toMatch(/@octo|<b>|\[x\]|#1\b/)

  const tip = repository.tip()
  expect((await runner.run(site(faultyPosts(1)), BRANCH, runner.pullRequest())).status).toBe(1)
  expect(repository.tip()).toBe(tip)
  expect(github.comments[0].body).toMatch(/preview is stale[^]*posts\/bad-000.md:3/)

  succeeded(await runner.run(site(), BRANCH, runner.pullRequest()))
  expect(github.comments[0].body).toContain('No page differs from production.')

  // With not even a checkout.
  succeeded(await runner.run({}, BRANCH, runner.pullRequest({ action: 'closed' })))
  expect(repository.files()).toEqual(production)
  expect(github.comments.map((comment) => comment.body)).toEqual([expect.stringContaining('Preview removed')])
})

actionTest('minifying and fingerprinting make no page look changed', async ({ github, runner }) => {
  const files = site({ 'site.yaml': `${SITE_YAML}assets: { minify: true, fingerprint: ['**/*.css'] }\n` })
  succeeded(await runner.run(files, BRANCH))
  succeeded(await runner.run(files, BRANCH, runner.pullRequest()))
  expect(github.comments[0].body).toMatch(/No page differs from production.\n$/)
})

actionTest('each site has its own folder and comment', async ({ github, runner, repository }) => {
  const docs = { ...BRANCH, 'target-dir': 'docs', 'preview-dir': 'try/it', draft: true, cname: 'example.com' }
  for (const inputs of [BRANCH, docs, docs]) succeeded(await runner.run(site(), inputs, runner.pullRequest()))
  expect(repository.files()).toHaveProperty(['docs/try/it/pr-7/posts/secret.html'])
  expect(repository.files()).not.toHaveProperty('CNAME')
  expect(github.comments).toHaveLength(2)
  expect(github.comments[1].body).toContain(`(${PAGES_URL}docs/try/it/pr-7/)`)
})

for (const user of [undefined, { login: 'octo', type: 'User' }]) {
  actionTest(
    `finds the comment of ${user?.login ?? 'the bot'} among hundreds, and no copy`,
    async ({ github, runner }) => {
      if (user) github.user = user
      succeeded(await runner.run(site(), BRANCH, runner.pullRequest()))
      const [own] = github.comments
      const stranger = { login: 'stranger', type: 'User' }
      const copies = Array.from({ length: 250 }, (_, index) => ({ id: index + 1, user: stranger, body: own.body }))
      github.comments = [...structuredClone(copies), { ...own, id: 251 }]
      await runner.run(site(faultyPosts(1)), BRANCH, runner.pullRequest())
      expect(github.comments).toEqual([...copies, expect.objectContaining({ body: expect.stringContaining('stale') })])
    },
  )
}

actionTest('a comment whose author is gone is edited, not repeated', async ({ github, runner }) => {
  succeeded(await runner.run(site(), BRANCH, runner.pullRequest()))
  github.comments[0].user = null
  await runner.run(site(faultyPosts(1)), BRANCH, runner.pullRequest())
  expect(github.comments).toEqual([expect.objectContaining({ user: null, body: expect.stringContaining('stale') })])
})

actionTest('a comment on a thousand new pages fits', async ({ github, runner }) => {
  const posts = Array.from({ length: 1000 }, (_, index) => [`posts/${index}.md`, post('A long title '.repeat(9))])
  succeeded(await runner.run(site(Object.fromEntries(posts)), BRANCH, runner.pullRequest()))
  expect(github.comments[0].body).toMatch(/Added \(1003\)[^]*and \d+ more/)
})

for (const [name, reply] of Object.entries({
  502: SERVER_ERROR,
  'a rate limit': RATE_LIMITED,
  'a lost reply': async (usual) => (await usual()) && 'drop',
})) {
  actionTest(`comments exactly once after ${name}`, async ({ github, runner }) => {
    github.fault(COMMENT, reply, 1)
    expect(succeeded(await runner.run(site(), BRANCH, runner.pullRequest())).warnings).toEqual([])
    expect(github.comments).toHaveLength(1)
  })
}

actionTest('a refused comment or look-up is only a warning', async ({ github, runner, repository }) => {
  github.fault(/comments|pulls/, FORBIDDEN)
  const { warnings } = succeeded(await runner.run(site(), BRANCH, runner.pullRequest()))
  expect(warnings.map(({ message }) => /`(.*?)`/.exec(message)[1])).toEqual([
    'pull-requests: read',
    'pull-requests: write',
  ])
  expect(previewFiles(repository)).toHaveLength(BUILT.length + 1)
})

actionTest('a refused push makes the comment say that the preview is stale', async ({ github, runner }) => {
  github.fault(/receive-pack/, { status: 403 })
  expect((await runner.run(site(), BRANCH, runner.pullRequest())).status).toBe(1)
  expect(github.comments[0].body).toMatch(/stale[^]*contents: write/)
})

actionTest('`comment` and `preview` turn off', async ({ github, runner, repository }) => {
  succeeded(await runner.run(site(), { ...BRANCH, preview: false }, runner.pullRequest()))
  expect(repository.tip()).toBe('')
  succeeded(await runner.run(site(), { ...BRANCH, comment: false }, runner.pullRequest()))
  expect(previewFiles(repository)).not.toEqual([])
  expect(github.requested(/comments/)).toEqual([])
})

actionTest('a late run does not bring a closed preview back', async ({ github, runner, repository }) => {
  const late = runner.pullRequest()
  succeeded(await runner.run({}, BRANCH, runner.pullRequest({ action: 'closed' })))
  expect(succeeded(await runner.run(site(), BRANCH, late)).log).toContain('has been closed')
  await runner.run(site(faultyPosts(1)), BRANCH, late)
  expect([repository.tip(), github.comments]).toEqual(['', []])
})

actionTest('a pull request that closes during the push keeps no preview', async ({ github, runner, repository }) => {
  github.fault(PUSH, (usual) => runner.pullRequest({ action: 'closed' }) && usual(), 1)
  succeeded(await runner.run(site(), BRANCH, runner.pullRequest()))
  expect(previewFiles(repository)).toEqual([])
})

actionTest('a late run for a closing leaves a reopened preview', async ({ github, runner, repository }) => {
  const closing = runner.pullRequest({ action: 'closed' })
  succeeded(await runner.run(site(), BRANCH, runner.pullRequest({ action: 'reopened' })))
  github.pulls[0].updated_at = '2026-01-02T00:00:00Z'
  expect(succeeded(await runner.run({}, BRANCH, closing)).log).toContain('reopened')
  expect(previewFiles(repository)).not.toEqual([])
})

actionTest("a slow run's failure does not replace a later run's comment", async ({ github, runner }) => {
  succeeded(await runner.run(site(), BRANCH, runner.pullRequest()))
  await runner.run(site(faultyPosts(1)), BRANCH, runner.pullRequest({ env: { GITHUB_RUN_ID: '5' } }))
  expect(github.comments[0].body).toContain('Open the preview')
})
