import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv'
import { parse } from 'yaml'
import { goo, makeFolder, PROJECT, readFiles, testOnPosix, writeFiles } from '../support/sites.js'

async function started(files, ...args) {
  const root = makeFolder(files)
  return { root, ...(await goo(['init', ...args], { cwd: root })) }
}

async function built(root, ...args) {
  expect(await goo(['build', '--strict', ...args], { cwd: root })).toMatchObject({ status: 0, stderr: '' })
  return readFiles(join(root, 'build'))
}

test.each([
  ['blog', []],
  ['blog', ['--kind', 'blog']],
  ['book', ['--kind', 'book']],
  ['course', ['--kind=course']],
])('it writes the %s starter into a new folder, and says what to do next: %j', async (kind, args) => {
  const cwd = makeFolder()
  const { status, stdout } = await goo(['init', 'sites/my site', ...args], { cwd })
  expect(status).toBe(0)
  expect(stdout).toContain('cd "sites/my site"\n  goo serve')
  const sources = ['common', kind]
    .flatMap((folder) => Object.entries(readFiles(join(PROJECT, 'starter', folder))))
    .filter(([path]) => !path.startsWith('build/'))
  expect(readFiles(join(cwd, 'sites/my site'))).toEqual({
    ...Object.fromEntries(sources),
    '.gitignore': expect.stringContaining('/build/'),
    '.goo/site.schema.json': expect.any(String),
  })
})

test.each(['blog', 'book', 'course'])(
  'the %s starter is safe, and stops at a draft that it cannot read',
  async (kind) => {
    const { root } = await started({}, '--kind', kind)
    expect(Object.keys(await built(root, '--safe'))).toEqual(expect.arrayContaining(['index.html', '404.html']))
    const post = { blog: 'posts/welcome.md', book: 'docs/look.md', course: 'pages/schedule.md' }[kind]
    writeFiles(root, { [post]: '---\ndarft: true\n---\n\nNot yet.\n' })
    const { status, stderr } = await goo(['check'], { cwd: root })
    expect(status).toBe(1)
    expect(stderr).toMatch(/error: .*\[unread-draft\]/)
  },
)

test('the course has a schedule from its CSV file, and holds back a solution with the file beside it', async () => {
  const { root } = await started({}, '--kind', 'course')
  const site = await built(root)
  expect(site['schedule.html']).toMatch(/Tue 2 Feb.*<a href="\/lectures\/1-counting.html">Counting.*Variance/s)
  expect(site['index.html']).toContain('Main Hall 12')
  expect(Object.keys(site).filter((path) => path.includes('solution'))).toEqual([])
  expect(Object.values(site).join()).not.toMatch(/Solution to homework|eleven/i)
  const later = await built(root, '--now', '2100-01-01')
  expect(later['homework/index.html']).toContain('Solution to homework 1')
  expect(later['homework/1-solution/dice.py']).toContain('throws')
})

test('a kind that there is not is wrong usage, and nothing is written', async () => {
  const { root, status, stderr } = await started({}, '--kind', 'cours')
  expect(status).toBe(2)
  expect(stderr).toContain('Did you mean `course`?')
  expect(readFiles(root)).toEqual({})
})

test("a build/ of the user's is not made the output", async () => {
  const { root, stdout } = await started({ 'build/notes.txt': 'mine' })
  expect(stdout).toContain('builds into _site/')
  expect(await built(root)).toEqual({ 'notes.txt': 'mine' })
  expect(readFiles(root)).toMatchObject({
    '.gitignore': expect.stringContaining('/_site/'),
    '_site/index.html': expect.any(String),
  })
})

test('the starter passes --strict, with pages of posts, tags, a feed, a 404 page and a draft', async () => {
  const { root } = await started()
  const site = await built(root)
  expect(Object.keys(site)).toEqual(
    expect.arrayContaining([
      'index.html',
      'blog.html',
      'blog/page/2.html',
      'tags/guide.html',
      'blog/feed.xml',
      '404.html',
    ]),
  )
  expect(site['index.html']).toContain(parse(readFileSync(join(root, 'data/home.yaml'), 'utf8')).headline)
  expect(Object.values(site).join()).not.toMatch(/unfinished/i)
  expect((await built(root, '--draft'))['blog.html']).toContain('An unfinished thought')
})

test('the starter takes a post with no front matter, and builds with no posts at all', async () => {
  const { root } = await started()
  writeFiles(root, { 'posts/bare.md': 'Only <b>words</b> & more.', 'posts/odd.md': '---\ntitle: "<A> & B"\n---\n' })
  const pages = Object.values(await built(root)).join()
  expect(pages).toContain('href="/blog/bare.html"')
  expect(pages).toContain('&lt;A&gt; &amp; B')

  const settings = readFileSync(join(root, 'site.yaml'), 'utf8')
  writeFiles(root, { 'site.yaml': settings.replace('posts: posts', 'posts: none'), 'none/.gitkeep': '' })
  expect((await built(root))['blog.html']).toContain('Nothing here yet')
})

test("a site's own file wins over the theme's, as the starter's post says", async () => {
  const { root } = await started()
  writeFiles(root, { 'partials/footer.tmpl': '</main><footer>Mine</footer>' })
  expect((await built(root))['index.html']).toContain('<footer>Mine</footer>')
})

test('site.yaml names a schema beside it, which accepts it and knows a typo', async () => {
  const files = readFiles((await started()).root)
  const [, path] = /^# yaml-language-server: \$schema=(.+)/.exec(files['site.yaml'])
  const isValid = new Ajv({ strictTypes: false }).compile(JSON.parse(files[path]))
  const settings = parse(files['site.yaml'])
  expect(settings.edition).toBe(2)
  expect(settings).not.toHaveProperty('url')
  expect(isValid(settings)).toBe(true)
  expect(isValid({ ...settings, sitemapp: true })).toBe(false)
})

test('the workflow has previews that are removed, a schedule, and only the permissions it needs', async () => {
  const workflow = parse(readFiles((await started()).root)['.github/workflows/site.yml'])
  expect(workflow.on.pull_request.types).toContain('closed')
  expect(workflow.on.schedule).toHaveLength(1)
  expect(workflow.concurrency.group).toContain('pull_request.number')
  expect(workflow.jobs.site.steps[1].with['production-branch']).toContain('default_branch')
  expect(workflow.permissions).toEqual({ contents: 'write', pages: 'write', 'pull-requests': 'write' })
})

test('it keeps a file that exists, says so, and writes the rest', async () => {
  const mine = { '.gitignore': 'mine', 'posts/welcome.md': 'mine' }
  const { root, status, stdout } = await started(mine)
  expect(status).toBe(0)
  expect(stdout).toMatch(/Kept your \.gitignore.*\/build\/.*\nKept your posts\/welcome\.md/)
  expect(readFiles(root)).toMatchObject({ ...mine, 'site.yaml': expect.stringContaining('edition: 2') })
})

test.each([
  ['site.yaml', '`site.yaml` already exists'],
  ['site.toml', '`site.toml` already exists'],
  ['posts', '`posts` is a file where a folder must go'],
])('it writes nothing beside a file named %s', async (name, reason) => {
  const { root, status, stderr } = await started({ [name]: 'mine' })
  expect(status).toBe(1)
  expect(stderr).toContain(reason)
  expect(readFiles(root)).toEqual({ [name]: 'mine' })
})

testOnPosix('it does not write through a link that leads nowhere', async () => {
  const cwd = makeFolder()
  symlinkSync('elsewhere', join(cwd, '.gitignore'))
  expect((await goo(['init'], { cwd })).stdout).toContain('Kept your .gitignore')
  expect(existsSync(join(cwd, 'elsewhere'))).toBe(false)
})

test('a folder that cannot be made is a message, not a stack trace', async () => {
  const { status, stderr } = await goo(['init', 'a'.repeat(300)], { cwd: makeFolder() })
  expect(status).toBe(1)
  expect(stderr).toMatch(/^goo: The site cannot be written \(.*\)\. Choose a folder.*\n$/)
})
