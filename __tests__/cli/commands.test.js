import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { BLOG, HOME, post } from '../support/build.js'
import { CLI, goo, makeFolder, NODE, PROJECT, readFiles, run, testOnLinux } from '../support/sites.js'

const SITE = {
  'site.yaml': HOME + BLOG,
  'home.tmpl': '<a href="/blog/a">',
  'post.tmpl': '{{ content }}',
  'posts/a.md': 'a',
  'posts/draft.md': post('draft: true'),
  'posts/later.md': post('publish_at: 2999-01-01'),
}
const built = (folder, name = 'build') => Object.keys(readFiles(join(folder, name)))

test('build writes the site and says what it left out', async () => {
  const cwd = makeFolder(SITE)
  const { status, stdout, stderr } = await goo(['build'], { cwd })
  expect([status, stderr, built(cwd)]).toEqual([0, '', ['blog/a.html', 'index.html']])
  expect(stdout).toMatch(
    /Built 2 pages .* into build .*\nLeft out 1 draft\.\nHeld back 1 post by date\.\n.*2999-01-01T00:00:00/,
  )
})

test('check writes nothing', async () => {
  const cwd = makeFolder(SITE)
  expect((await goo(['check'], { cwd })).status).toBe(0)
  expect(existsSync(join(cwd, 'build'))).toBe(false)
})

test('--output is relative to the current folder, and the other flags reach the build', async () => {
  const [site, cwd] = [makeFolder(SITE), makeFolder()]
  await goo(['build', join(site, 'site.yaml'), '--output', 'a', '--draft'], { cwd })
  await goo(['build', site, '--output=b', '--now', '2999-01-01', '--base-url', '/r'], { cwd })
  expect(built(cwd, 'a')).toHaveLength(4)
  expect(readFiles(join(cwd, 'b'))).toMatchObject({
    'index.html': '<a href="/r/blog/a">',
    'blog/later.html': '<p>Text.</p>\n',
  })
})

test('five faults in five files are five diagnostics, with exit status 1', async () => {
  const cwd = makeFolder({
    ...SITE,
    'site.yaml': `${SITE['site.yaml']}draft: maybe\nglobal: { d: d.yaml }\npartials: { p: p.tmpl }`,
    'd.yaml': 'a: 1\n b: 2',
    'home.tmpl': '{{ partial p }}\n{{ data title',
    'p.tmpl': '\n\n{{ titel }}',
    'posts/a.md': post('x: 1\ndraft: ture'),
  })
  const { status, stdout } = await goo(['build', '--format', 'json'], { cwd })
  const { diagnostics } = JSON.parse(stdout)
  expect(status).toBe(1)
  expect(diagnostics.map(({ file, line }) => `${file}:${line}`)).toEqual([
    'd.yaml:2',
    'home.tmpl:2',
    'p.tmpl:3',
    'posts/a.md:3',
    'site.yaml:5',
  ])
  expect(Object.keys(diagnostics[0])).toEqual(['severity', 'code', 'message', 'file', 'line', 'column'])
})

test('--strict fails on a warning', async () => {
  const cwd = makeFolder({ ...SITE, 'home.tmpl': '<a href="/gone">' })
  expect(await goo(['build', '--strict'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^home\.tmpl:1:10 warning: /),
  })
  expect(existsSync(join(cwd, 'build'))).toBe(false)
})

test.each([
  [['biuld'], 'Did you mean `build`?'],
  [['build', '--drafts'], 'Did you mean `--draft`?'],
  [['build', '--output'], 'needs a value'],
  [['build', '--output', '--draft'], 'needs a value'],
  [['build', '--draft=no'], 'takes no value'],
  [['build', 'a', 'b'], 'too many'],
  [['build', '--format', 'xml'], 'text or json'],
  [['build', '--now', '03/04/2027'], 'ambiguous'],
  [['build', '--base-url', 'ftp://x'], '--base-url'],
  [['help', 'nope'], 'no command'],
])('%j is wrong usage', async (args, text) => {
  expect(await goo(args, { cwd: makeFolder(SITE) })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(text),
  })
})

test('help and --version', async () => {
  expect((await goo(['--version'])).stdout.trim()).toBe(
    JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8')).version,
  )
  expect((await goo(['help'])).stdout).toMatch(/goo build[^]*goo check[^]*goo serve/)
  expect((await goo(['build', '--help'])).stdout).toMatch(/--base-url URL[^]*--output DIR/)
})

testOnLinux('colour and progress are for a terminal, and NO_COLOR is honoured', async () => {
  const cwd = makeFolder({ ...SITE, 'home.tmpl': '<a href="/gone">' })
  const inTerminal = async (NO_COLOR) =>
    (await run('script', ['-qec', `"${NODE}" "${CLI}" check`, '/dev/null'], { cwd, env: { TERM: 'xterm', NO_COLOR } }))
      .stdout
  expect(await inTerminal('')).toMatch(/Rendering posts[^]*\[1;33mwarning:/)
  expect(await inTerminal('1')).not.toContain('\x1b')
  expect((await goo(['check'], { cwd })).stderr).toMatch(/^[\n -~]+$/)
})

test('a build names the files that it held back, and those that it saved', async () => {
  const cwd = makeFolder({
    'site.yaml': 'output: out\ncollections: [{ path: /, posts: posts, template: p.tmpl }]\n',
    'p.tmpl': '{{ content }}',
    'posts/a.md': 'A',
    'posts/key.md': '---\ndraft: true\n---\n[Answers](answers.pdf)',
    'posts/answers.pdf': '',
    'out/a.html': 'mine',
  })
  const { stdout, status } = await goo(['build', '--strict'], { cwd })
  expect(status).toBe(0)
  expect(stdout).toMatch(
    /Moved 1 file .*`a.html`.* to \.goo-replaced.1\.\n[^]*Held back 1 file of hidden posts; --list-held/,
  )
  expect((await goo(['check', '--list-held'], { cwd })).stdout).toMatch(/posts.answers\.pdf, with posts.key\.md/)
  expect(JSON.parse((await goo(['check', '--format', 'json'], { cwd })).stdout).withheld).toHaveLength(1)
})
