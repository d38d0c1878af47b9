// What a pull request does to the site, through a checkout of one merge commit.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { inFolder, makeFolder, NODE, readFiles, run, writeFiles } from '../support/sites.js'
import { filesIn } from './support/artifact-service.js'
import { BareRepository, git } from './support/git-server.js'
import { PAGES_URL } from './support/github.js'
import { Author, RealPullRequest } from './support/real-pull-request.js'
import { actionTest, NOT_ON_WINDOWS, succeeded } from './support/runner.js'
import { faultyPosts, post, site, SITE_YAML } from './support/sample-site.js'

const BRANCH = { publish: 'branch' }
const NONE = { publish: 'none' }
const PREVIEW_URL = `${PAGES_URL}pr-preview/pr-7/`
const EDIT = { 'posts/first.md': post('First', 'Edited.') }
const EDITED = /Changed: .*posts\/first.html/
const places = (annotations) => annotations.map(({ title, file, line }) => `${title} ${file}:${line}`)
const times = (text, part) => text.split(part).length - 1

const layout = (footer) =>
  `<!doctype html>\n<title>{{ title }}</title>\n<main><h1>{{ title }}</h1>\n{{ content }}</main>\n<footer>${footer}</footer>\n`
const ESSAY = 'Tides follow the moon, and the moon follows the earth round the sun, year after year.'
const BLOG = site({
  'site.yaml': `edition: 2\n${SITE_YAML}`,
  'post.tmpl': layout('Made in Leeds'),
  'posts/first.md': post('First', 'The quick fox jumps over the dog.'),
  'posts/second.md': post('Second', 'Read the [guide](publishing.md) first.'),
  'posts/publishing.md': post('Publishing', 'Push, and it is live.'),
  'posts/tides.md': post('Tides', ESSAY),
})

actionTest(
  'a sentence, a footer, a renamed post and a mistyped link are each reported once',
  async ({ github, runner, repository }) => {
    const mistyped = post('Second', 'Read the [guide](publishng.md) first.')
    const pull = new RealPullRequest(runner, {
      base: BLOG,
      since: { 'posts/since.md': post('Since', 'Not of this pull request.') },
      change: {
        'posts/first.md': post('First', 'The slow fox jumps over the dog.'),
        'post.tmpl': layout('Made in York'),
        'posts/tides.md': undefined,
        'posts/moon.md': post('Tides', ESSAY),
        'posts/second.md': mistyped,
      },
    })
    const workspace = pull.checkOut()
    const before = readFiles(join(workspace, '.git'), 'hex')
    const { summary, warnings, temp } = succeeded(await pull.run(BRANCH, {}, workspace))
    expect(readFiles(join(workspace, '.git'), 'hex')).toEqual(before)
    expect(git(workspace, ['status', '--porcelain'])).toBe('?? build/\n')
    expect(readdirSync(temp)).toEqual([])
    // The base, and the branch twice: to name the changes' folder, and afresh before the push.
    expect(github.requested(/^GET .*upload-pack/)).toHaveLength(3)

    expect(places(warnings).sort()).toEqual([
      'broken-link posts/second.md:5',
      expect.stringMatching(/^lost-url posts\/moon.md:/),
    ])
    expect(warnings.find(({ title }) => title === 'lost-url').message).toContain('aliases')
    for (const part of [
      '<del>quick</del>',
      '<ins>slow</ins>',
      '<del>Leeds</del>',
      'Moved: ',
      '(broken-link)',
      '(lost-url)',
    ]) {
      expect([part, times(summary, part)]).toEqual([part, 1])
    }
    expect(summary).not.toMatch(/Since|Added: |Removed: /)
    const { body } = github.comments[0]
    expect(body).toContain(`(${PREVIEW_URL}_changes/index.html)`)
    expect(body).toMatch(/Changed: \[First\].*\n- Moved: \[Tides\].*\n- Shared: \[The footer, on \d pages\]/)
    const linked = [...(body + summary).matchAll(/notes\/(pr-preview\/pr-7\/[^)]+)\)/g)].map(([, path]) => path)
    expect(Object.keys(repository.files())).toEqual(expect.arrayContaining(linked))
    for (const [path, text] of Object.entries(readFiles(join(workspace, 'build')))) {
      expect(repository.files()[`pr-preview/pr-7/${path}`]).toBe(text)
      expect(path).not.toContain('_changes')
    }

    // Commit each suggestion, as the author would.
    expect(github.reviews).toMatchObject([{ commit_id: pull.head, event: 'COMMENT' }])
    const fixed = github.reviews[0].comments.map(({ path, line, body }) => {
      const lines = readFileSync(join(pull.author.folder, path), 'utf8').split('\n')
      return [path, lines.with(line - 1, /suggestion\n([^]*)\n`{3}/.exec(body)[1]).join('\n')]
    })
    expect(Object.fromEntries(fixed)['posts/second.md']).toBe(BLOG['posts/second.md'])
    pull.push(Object.fromEntries(fixed))
    expect(places(succeeded(await pull.run(BRANCH)).warnings).join()).not.toContain('broken-link')
    expect([github.reviews.length, github.comments.length]).toEqual([1, 1])

    succeeded(await runner.run(pull.checkOut(), BRANCH))
    expect(Object.keys(repository.files()).filter((path) => path.startsWith('_changes'))).toEqual([])
  },
)

actionTest("a fork's artifact is the site alone, and its pack has the changes", async ({ github, runner }) => {
  const pull = new RealPullRequest(runner, { base: site(), change: EDIT })
  const { summary } = succeeded(await pull.run({ ...BRANCH, pack: true }, { from: 'stranger/notes' }))
  expect(summary).toContain('<ins>Edited')
  expect(Object.keys(await filesIn(github.artifacts[0])).join()).not.toContain('_changes')
  const cwd = makeFolder(await filesIn(github.artifacts[1]))
  await run(NODE, ['site.mjs', '--extract', 'out'], { cwd })
  expect(readFiles(join(cwd, 'out'))).toHaveProperty(['_changes/index.html'])
  expect(github.requested(/^(POST|PATCH) \/api/)).toEqual([])
})

actionTest('a checkout of the head is compared with where it branched from', async ({ runner }) => {
  const pull = new RealPullRequest(runner, { base: site(), change: EDIT, since: { 'posts/since.md': post('Since') } })
  const { summary, warnings } = succeeded(await pull.run(NONE, { event: 'pull_request_target' }, pull.checkOut('head')))
  expect(summary).toMatch(EDITED)
  expect(summary).not.toContain('since')
  expect(warnings).toEqual([])
})

actionTest('a partial checkout in a folder of the workspace is compared', async ({ runner }) => {
  const pull = new RealPullRequest(runner, { base: inFolder('www', site()), change: inFolder('www', EDIT) })
  const workspace = makeFolder()
  mkdirSync(join(workspace, 'clone'))
  pull.checkOut('merge', { folder: join(workspace, 'clone'), filter: ['--filter=blob:none'] })
  expect(succeeded(await pull.run({ ...NONE, config: 'clone/www' }, {}, workspace)).summary).toMatch(EDITED)
})

actionTest('files and folders may trade places, in a checkout with all its history', async ({ runner, repository }) => {
  const base = site({ 'static/a': 'a file', 'static/b/c': 'in a folder' })
  const pull = new RealPullRequest(runner, { base, change: { 'static/a': undefined, 'static/b': undefined } })
  pull.push({ 'static/a/c': 'now in a folder', 'static/b': 'now a file' })
  const workspace = makeFolder()
  git(workspace, ['clone', repository.folder, '.'])
  git(workspace, ['fetch', 'origin', 'refs/pull/7/merge'])
  git(workspace, ['checkout', 'FETCH_HEAD'])
  const { summary } = succeeded(await pull.run(NONE, {}, workspace))
  const changes = ['a (removed)', 'a/c (added)', 'b (added)', 'b/c (removed)'].map((each) => `static/${each}`)
  expect(summary.match(/static\S+ \(\w+\)/g).sort()).toEqual(changes)
})

for (const [why, base, arrange = () => {}] of [
  ['the base has no site', { 'README.md': 'Soon.' }],
  ['the base does not build \\(.* at `posts/bad-000.md:3`', site(faultyPosts(1))],
  ['git said: .*503', site(), (github) => github.fault(/upload-pack/, { status: 503 }, 2)],
]) {
  actionTest(`goes on, and compares with production, where ${why}`, async ({ github, runner }) => {
    const change = { ...site(EDIT), ...('posts/bad-000.md' in base && { 'posts/bad-000.md': undefined }) }
    const pull = new RealPullRequest(runner, { base, change })
    arrange(github)
    const { log, summary, warnings } = succeeded(await pull.run(BRANCH))
    expect(log.match(/^No comparison.*/gm)).toEqual([expect.stringMatching(why)])
    expect(summary).toContain('No comparison')
    expect(warnings).toEqual([])
    expect(github.comments[0].body).toContain('**Added (3)**')
  })
}

actionTest('`compare: false` fetches nothing', async ({ github, runner }) => {
  const pull = new RealPullRequest(runner, { base: site(), change: EDIT })
  expect(succeeded(await pull.run({ ...NONE, compare: false })).summary).not.toMatch(/Changed|comparison/)
  expect(github.requests).toEqual([])
})

actionTest('what earlier steps added to the workspace is no change', async ({ runner }) => {
  const yaml = `${SITE_YAML}plugins: [shout]\n`
  const base = site({ 'site.yaml': yaml, 'static/big.bin': 'a pointer' })
  const pull = new RealPullRequest(runner, { base, change: { 'posts/first.md': post('First', 'Edited.') } })
  const workspace = pull.checkOut()
  writeFiles(workspace, {
    'static/big.bin': 'the real file',
    'posts/generated/api.md': post('API'),
    'node_modules/shout/index.js': `module.exports = (goo) => goo.after((out) => out.add('a.txt', require('word')))`,
    'node_modules/word/index.js': `module.exports = 'Hey'`,
  })
  const { summary } = succeeded(await pull.run(NONE, {}, workspace))
  expect(summary.match(/^- .*|^\*\*.*/gm)).toEqual([expect.stringMatching(EDITED)])
  expect(readFiles(join(workspace, 'node_modules'))).toHaveProperty(['word/index.js'])
})

actionTest('a submodule that the pull request moves is compared at both commits', async ({ github, runner }) => {
  const posts = new Author(new BareRepository(github.root, 'Octo/posts'))
  posts.commit({ 'first.md': post('First'), 'second.md': post('Second') })
  const author = new Author(github.repository)
  author.git('submodule', 'add', posts.repository.folder, 'posts')
  const base = Object.fromEntries(Object.entries(site()).filter(([path]) => !path.startsWith('posts/')))
  const pull = new RealPullRequest(runner, { base, author })
  posts.commit({ 'first.md': post('First', 'Edited.') })
  author.git('-C', 'posts', 'pull')
  pull.push({})
  const workspace = pull.checkOut()
  git(workspace, ['-c', 'protocol.file.allow=always', 'submodule', 'update', '--init'])
  git(join(workspace, 'posts'), ['remote', 'set-url', 'origin', `${github.serverUrl}/Octo/posts.git`])
  const { summary } = succeeded(await pull.run(NONE, {}, workspace))
  expect(summary.match(/^- .*/gm)).toEqual([expect.stringMatching(EDITED)])
})

actionTest(
  'the base obeys `safe` and confinement',
  async ({ runner }) => {
    const outside = makeFolder({ 'secret.md': post('Outside', 'Classified.') })
    const plugin = `import fs from 'node:fs'\nfs.writeFileSync(${JSON.stringify(join(outside, 'mark'))}, '')\nexport default () => {}`
    const author = new Author(runner.github.repository)
    mkdirSync(join(author.folder, 'posts'))
    symlinkSync(join(outside, 'secret.md'), join(author.folder, 'posts/link.md'))
    const base = site({ 'site.yaml': `${SITE_YAML}plugins: [./plugin.mjs]\n`, 'plugin.mjs': plugin })
    const pull = new RealPullRequest(runner, {
      base,
      author,
      change: { 'site.yaml': SITE_YAML, 'posts/link.md': undefined },
    })
    const { log, summary } = succeeded(await pull.run({ ...NONE, safe: true }))
    expect(log).toContain('the base does not build')
    expect(log + summary).not.toMatch(/Outside|Classified/)
    expect(readdirSync(outside)).toEqual(['secret.md'])
  },
  NOT_ON_WINDOWS,
)

actionTest("a draft's words are nowhere, and a page's stay text", async ({ github, runner, repository }) => {
  const change = {
    'posts/secret.md': post('Secret', 'Forty-two.', 'draft: true\n'),
    'posts/first.md': post('First', '\\# @octo `<img src=x>` \\[a\\](b) #12'),
  }
  const { summary } = succeeded(await new RealPullRequest(runner, { base: site(), change }).run(BRANCH))
  const shown = summary + github.comments[0].body
  expect(shown + Object.values(repository.files()).join()).not.toMatch(/Forty|Secret/)
  expect(summary).toContain('&lt;img src=x&gt;')
  expect(shown).not.toMatch(/@octo|<img|\[a\]|#12\b/)
})

actionTest('the summary and the comment fit, however much changed', async ({ github, runner }) => {
  const text = (n, word) =>
    Array.from({ length: 40 }, (_, i) => `Line ${i} of ${n} is ${word}${n}x${i} ${'<é> '.repeat(30)}`).join('\n\n')
  const posts = (word) =>
    Object.fromEntries(Array.from({ length: 150 }, (_, n) => [`posts/${n}.md`, post(`Post ${n}`, text(n, word))]))
  const { summary } = succeeded(
    await new RealPullRequest(runner, { base: site(posts('old')), change: posts('new') }).run(BRANCH),
  )
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024)
  expect(summary.match(/^- Changed/gm)).toHaveLength(150)
  expect(github.comments[0].body.length).toBeLessThan(3000)
})

const OLD_LINKS = { 'posts/first.md': post('First', '[a](/gone)'), 'posts/second.md': post('Second', '[b](/lost)') }

actionTest('`strict: new` fails on new warnings only, which come first', async ({ github, runner }) => {
  const change = { 'posts/first.md': post('First', 'More.\n\n[a](/gone)'), 'posts/second.md': post('Second') }
  const pull = new RealPullRequest(runner, { base: site(OLD_LINKS), change })
  const inputs = { strict: 'new' }
  const mended = succeeded(await pull.run(inputs))
  expect(mended.warnings).toMatchObject([{ line: '7', message: expect.stringMatching(/^Not new: /) }])
  expect(mended.summary).toContain('New in this pull request: no problem. Not new: 1 problem. Cured: 1 problem.')

  pull.push({ 'posts/z.md': post('Z', '[z](/nowhere)') })
  const { failure, warnings, summary, outputs } = await pull.run(inputs)
  expect(failure).toContain('1 new warning, and `strict` is `new`')
  expect(warnings.map(({ file }) => file)).toEqual(['posts/z.md', 'posts/first.md'])
  expect(summary).toMatch(/\*\*warning\*\* \[posts\/z.md.*\n- \*\*warning\*\* \(not new\)/)
  expect(outputs['output-dir']).toBe('')
  expect(github.artifacts).toHaveLength(1)

  expect((await pull.run({ ...inputs, compare: false })).failure).toMatch(/2 new warnings.*no base/)
  succeeded(await runner.run(site(OLD_LINKS), { ...inputs, ...NONE }))
})

for (const [level, status, warned] of [
  ['warning', 0, 1],
  ['error', 1, 0],
  ['off', 0, 0],
]) {
  actionTest(`a lost address under \`strict\`, with \`lost-url: ${level}\``, async ({ runner, repository }) => {
    const base = site({ 'site.yaml': SITE_YAML + (level === 'warning' ? '' : `diagnostics: { lost-url: ${level} }\n`) })
    const pull = new RealPullRequest(runner, { base, change: { 'posts/second.md': undefined } })
    for (const strict of [true, 'new']) {
      const done = await pull.run({ ...BRANCH, strict })
      expect([done.status, done.warnings.length, repository.tip() === '']).toEqual([status, warned, status === 1])
    }
  })
}
