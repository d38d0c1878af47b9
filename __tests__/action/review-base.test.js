// The base is made from what the site reads, and is as whole as the checkout is.
import { createHash, randomBytes } from 'node:crypto'
import { inFolder, makeFolder, writeFiles } from '../support/sites.js'
import { git } from './support/git-server.js'
import { REPOSITORY } from './support/github.js'
import { RealPullRequest } from './support/real-pull-request.js'
import { actionTest, succeeded } from './support/runner.js'
import { post, site, SITE_YAML } from './support/sample-site.js'

const NONE = { publish: 'none' }
const entries = (summary) => summary.match(/^- .*|^\*\*.*/gm)

actionTest('the base has the files that only it reads, and those that a plugin reads itself', async ({ runner }) => {
  const yaml = (folder) => `${SITE_YAML.replace('post.tmpl', `${folder}/post.tmpl`)}plugins: [./plugin.mjs]\n`
  const plugin = `import { readFileSync } from 'node:fs'
const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8')
export default (goo) => goo.after((out) => out.add('a.txt', read('same/a.txt') + read('other/b.txt')))`
  const base = site({
    'site.yaml': yaml('old'),
    'old/post.tmpl': '{{ content }}<footer>Leeds</footer>',
    'new/post.tmpl': '{{ content }}<footer>York</footer>',
    'plugin.mjs': plugin,
    'same/a.txt': 'a',
    'other/b.txt': 'b',
  })
  const pull = new RealPullRequest(runner, { base, change: { 'site.yaml': yaml('new'), 'other/b.txt': 'c' } })
  const { summary } = succeeded(await pull.run(NONE))
  expect(summary).toContain('<del>Leeds</del><ins>York</ins>')
  expect(summary).toContain('a.txt (changed)')
})

for (const patterns of [
  ['--cone', 'www/static', 'www/posts/kept'],
  ['--no-cone', '/www/', '!left/'],
]) {
  actionTest(`a sparse checkout (${patterns[0]}) is compared within its patterns`, async ({ github, runner }) => {
    const posts = (word) => ({ 'posts/kept/a.md': post('A', `${word} text.`), 'posts/left/b.md': post('B', word) })
    const noise = () => ({ 'big/noise.bin': randomBytes(300_000) })
    const gone = { 'posts/kept/gone.md': post('Gone', 'Inside.'), 'posts/left/lost.md': post('Lost', 'Outside.') }
    const pull = new RealPullRequest(runner, {
      base: { ...inFolder('www', site({ ...posts('Old'), ...gone })), ...noise() },
      change: {
        ...inFolder('www', posts('New')),
        ...Object.fromEntries(Object.keys(gone).map((path) => [`www/${path}`, undefined])),
        ...noise(),
      },
    })
    const workspace = makeFolder()
    git(workspace, ['init'])
    git(workspace, ['sparse-checkout', 'set', ...patterns])
    pull.checkOut('merge', { folder: workspace, filter: ['--filter=blob:none'] })
    let fetched = 0
    github.fault(/upload-pack/, async (usual) => {
      const answer = await usual()
      fetched += answer.bytes?.length ?? 0
      return answer
    })
    const { summary } = succeeded(await pull.run({ ...NONE, config: 'www' }, {}, workspace))
    expect(summary).toContain('<del>Old</del><ins>New</ins>')
    expect(summary.match(/^- (Changed|Removed|Added): \w+/gm).filter((line) => !line.includes('Home'))).toEqual([
      '- Changed: A',
      '- Removed: Gone',
    ])
    expect(fetched).toBeLessThan(30_000)
  })
}

describe('with Git LFS', () => {
  const oidOf = (text) => createHash('sha256').update(text).digest('hex')
  const pointer = (text) =>
    `version https://git-lfs.github.com/spec/v1\noid sha256:${oidOf(text)}\nsize ${text.length}\n`
  const files = (word) => ({ 'static/map.png': `${word} picture`, 'a.yaml': `word: ${word}`, 'unread.bin': word })
  const pointers = (word) =>
    Object.fromEntries(Object.entries(files(word)).map(([path, text]) => [path, pointer(text)]))

  /** A run whose checkout has the real files. The server has the old ones in `stored`. */
  async function run({ github, runner }, stored, changed = Object.keys(files(''))) {
    const base = site({
      'site.yaml': `${SITE_YAML}global: { a: a.yaml }\n`,
      'post.tmpl': '{{ content }}<footer>{{ data global.a.word }}</footer><img src="/static/map.png" alt="">',
      ...pointers('old'),
    })
    const only = (all) => Object.fromEntries(changed.map((path) => [path, all[path]]))
    const pull = new RealPullRequest(runner, { base, change: only(pointers('new')) })
    const workspace = pull.checkOut()
    writeFiles(workspace, { ...files('old'), ...only(files('new')) })
    // Only git resolves the stand-in's usual name.
    git(workspace, ['remote', 'set-url', 'origin', `${github.origin}/${REPOSITORY}`])
    for (const text of stored) {
      const download = { href: `${github.origin}/stored/${oidOf(text)}` }
      github.fault(/lfs\/objects\/batch/, { status: 200, json: { objects: [{ actions: { download } }] } }, 1)
      github.fault(new RegExp(oidOf(text)), { status: 200, bytes: text })
    }
    github.fault(/lfs\/objects\/batch/, { status: 404 })
    const env = { GITHUB_SERVER_URL: github.origin }
    return succeeded(await pull.run({ publish: 'branch' }, { env }, workspace))
  }

  actionTest('the base has the old files that it reads', async (context) => {
    const { summary } = await run(context, ['word: old', 'old picture'])
    expect(summary).toContain('<del>old</del><ins>new</ins>')
    expect(summary).not.toContain('Cured')
    expect(context.repository.files()['pr-preview/pr-7/_changes/old/static/map.png']).toBe('old picture')
    expect(context.github.requested(/lfs/)).toHaveLength(2)
  })

  actionTest('an old image that cannot be had is not shown as its pointer', async (context) => {
    const { summary, log } = await run(context, [], ['static/map.png'])
    expect(entries(summary).join()).toContain('map.png')
    expect([log, summary]).toEqual([expect.stringContaining('answered 404'), expect.not.stringContaining('Cured')])
    expect(Object.values(context.repository.files()).join()).not.toContain('git-lfs')
  })
})

actionTest('beside a Jekyll site, the changes have a name that is served', async ({ github, runner, repository }) => {
  repository.commit({ 'index.md': '# Theirs' })
  const pull = new RealPullRequest(runner, { base: site(), change: { 'posts/first.md': post('First', 'Edited.') } })
  const { warnings } = succeeded(await pull.run({ publish: 'branch', 'target-dir': 'notes' }))
  expect(warnings).toEqual([])
  expect(github.comments[0].body).toContain('/pr-7/goo-changes/index.html')
  expect(repository.files()).toHaveProperty(['notes/pr-preview/pr-7/goo-changes/index.html'])
})
