import { existsSync, readdirSync, readFileSync, readlinkSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { BLOG, HOME, writeSite } from '../support/build.js'
import { goo, inFolder, makeFolder, readFiles, run, testOnPosix, writeFiles } from '../support/sites.js'

const RECORD = '.goo-output.json'
const SITE = {
  'site.yaml': `output: out\nstatic: static\n${HOME}${BLOG}`,
  'home.tmpl': '<h1>Welcome</h1>',
  'post.tmpl': '{{ content }}',
  'posts/a.md': 'Moss',
  'static/site.css': '',
}
const MADE = { 'blog/a.html': '<p>Moss</p>\n', 'index.html': '<h1>Welcome</h1>', 'static/site.css': '' }
const HIDDEN = '---\ndraft: true\n---\nMoss'

const filesIn = (folder) => Object.fromEntries(Object.entries(readFiles(folder)).filter(([path]) => path !== RECORD))
const recordOf = (...paths) => JSON.stringify({ format: 1, sites: { '.': paths } })

async function buildOver(present, options, site = SITE) {
  const folder = makeFolder({ ...site, ...inFolder('out', present) })
  const result = await writeSite(folder, options)
  const saved = join(folder, '.goo-replaced/1')
  return { ...result, folder, after: filesIn(join(folder, 'out')), saved: existsSync(saved) ? readFiles(saved) : {} }
}

describe('with no record', () => {
  test.each([
    [{ 'thesis.docx': 'mine' }],
    [{ 'notes.html': '<h1>Welcome</h1>' }],
    [{ 'static/site.css': 'mine', 'main.js': '' }],
  ])("%j has none of the site's pages, and is refused", async (present) => {
    const { found, messages, after } = await buildOver(present)
    expect([found, after]).toEqual([['site.yaml:1:9 unsafe-output'], present])
    expect(messages[0]).toContain('--clean')
  })

  test('what would be deleted or overwritten is saved, and strict passes', async () => {
    const mine = { 'cv.html': 'cv', 'index.html': 'mine', 'papers/thesis.docx': 'thesis' }
    const { ok, after, saved } = await buildOver({ ...mine, 'static/site.css': '', '.gitkeep': '' }, { strict: true })
    expect([ok, after, saved]).toEqual([true, { ...MADE, '.gitkeep': '' }, mine])
  })

  test('git ignores what is saved, and a later build saves beside it', async () => {
    const { folder } = await buildOver({ 'index.html': 'first' })
    rmSync(join(folder, 'out', RECORD))
    writeFiles(folder, { 'out/index.html': 'second' })
    await writeSite(folder)
    expect(readFiles(join(folder, '.goo-replaced'))).toMatchObject({
      '1/index.html': 'first',
      '2/index.html': 'second',
    })
    await run('git', ['init', '-q'], { cwd: folder })
    const { stdout } = await run('git', ['status', '--porcelain'], { cwd: folder })
    expect(stdout).toContain('site.yaml')
    expect(stdout).not.toContain('.goo-replaced')
  })

  testOnPosix('a link is saved as a link, and nothing is saved through one', async () => {
    const [folder, elsewhere] = [makeFolder({ ...SITE, 'out/index.html': 'mine' }), makeFolder({ 'a.txt': 'a' })]
    symlinkSync(elsewhere, join(folder, 'out/data'))
    symlinkSync(elsewhere, join(folder, '.goo-replaced'))
    const temp = makeFolder()
    expect((await goo(['build'], { cwd: folder, env: { TMPDIR: temp } })).status).toBe(0)
    const saved = readdirSync(temp).find((name) => name.startsWith('goo-replaced-'))
    expect(readlinkSync(join(temp, saved, 'data'))).toBe(elsewhere)
    expect(readFiles(elsewhere)).toEqual({ 'a.txt': 'a' })
  })

  test('outside the site, only what is overwritten is saved', async () => {
    const [folder, output] = [makeFolder(SITE), makeFolder({ 'index.html': 'mine', 'cv.html': 'cv' })]
    await writeSite(folder, { output })
    expect(filesIn(output)).toEqual({ ...MADE, 'cv.html': 'cv' })
    expect(readFiles(join(folder, '.goo-replaced/1'))).toEqual({ 'index.html': 'mine' })
  })

  test('`clean` deletes all, and saves nothing', async () => {
    const { after, saved } = await buildOver({ 'thesis.docx': '' }, { clean: true })
    expect([after, saved]).toEqual([MADE, {}])
  })

  test('a failed build does not blame the folder too', async () => {
    const { found } = await buildOver({ 'cv.html': '' }, {}, { ...SITE, 'home.tmpl': '{{ oops }}' })
    expect(found).toEqual(['home.tmpl:1:4 unknown-action'])
  })
})

describe('with a record', () => {
  test('it lists what was written, and nothing of the machine', async () => {
    const { folder } = await buildOver({})
    expect(JSON.parse(readFileSync(join(folder, 'out', RECORD)))).toEqual({
      format: 1,
      sites: { '.': Object.keys(MADE) },
    })
  })

  test('stale files that it lists go, all else stays, and what is overwritten unlisted is saved', async () => {
    const { after, saved, leftBehind } = await buildOver({
      [RECORD]: recordOf('index.html', 'old/gone.pdf', 'never-there.html'),
      'index.html': 'old',
      'old/gone.pdf': '',
      'thesis.docx': 'mine',
      'blog/a.html': 'mine',
    })
    expect([after, saved, leftBehind]).toEqual([{ ...MADE, 'thesis.docx': 'mine' }, { 'blog/a.html': 'mine' }, 1])
  })

  test.each([
    recordOf('../home.tmpl'),
    recordOf('/etc/hosts'),
    recordOf('.git/HEAD'),
    recordOf(7),
    '<<<<<<< HEAD',
    'null',
    '{"format":2,"sites":{}}',
  ])('%s is refused, but not with `clean`', async (record) => {
    const { found, after, folder } = await buildOver({ [RECORD]: record, 'index.html': 'old' })
    expect([found, after]).toEqual([['site.yaml:1:9 unsafe-output'], { 'index.html': 'old' }])
    expect((await writeSite(folder, { clean: true })).ok).toBe(true)
  })

  testOnPosix('it deletes nothing through a link', async () => {
    const folder = makeFolder({ ...SITE, [`out/${RECORD}`]: recordOf('link/a.txt') })
    const elsewhere = makeFolder({ 'a.txt': 'a' })
    symlinkSync(elsewhere, join(folder, 'out/link'))
    expect((await writeSite(folder)).ok).toBe(true)
    expect(readFiles(elsewhere)).toEqual({ 'a.txt': 'a' })
  })

  test('it is not packed', async () => {
    const { folder } = await buildOver({})
    expect((await goo(['pack', '--dir', 'out', '--hidden'], { cwd: folder })).stdout).toContain('Packed 3 files')
  })
})

describe("outside the site's folder", () => {
  const other = { ...SITE, 'site.yaml': `static: static\n${BLOG.replace('/blog', '/news')}` }

  test("a post that is hidden again goes, and another site's files stay", async () => {
    const [one, two, output] = [makeFolder(SITE), makeFolder(other), makeFolder()]
    for (const folder of [one, two]) await writeSite(folder, { output })
    writeFiles(one, { 'posts/a.md': HIDDEN })
    await writeSite(one, { output })
    expect(Object.keys(filesIn(output))).toEqual(['index.html', 'news/a.html', 'static/site.css'])
  })

  test.each([
    ['the same bytes stays until both drop it', '', true],
    ["other bytes is the last writer's", 'secret', false],
  ])('a file that two sites write with %s', async (_, text, stays) => {
    const [one, two, output] = [makeFolder(SITE), makeFolder({ ...other, 'static/site.css': text }), makeFolder()]
    for (const folder of [one, two]) await writeSite(folder, { output })
    rmSync(join(two, 'static/site.css'))
    await writeSite(two, { output })
    expect('static/site.css' in filesIn(output)).toBe(stays)
  })

  test('a site that moved takes its files along', async () => {
    const [parent, output] = [makeFolder(inFolder('a', SITE)), makeFolder()]
    await writeSite(join(parent, 'a'), { output })
    renameSync(join(parent, 'a'), join(parent, 'b'))
    await writeSite(join(parent, 'b'), { output })
    writeFiles(parent, { 'b/posts/a.md': HIDDEN })
    await writeSite(join(parent, 'b'), { output })
    expect(Object.keys(filesIn(output))).toEqual(['index.html', 'static/site.css'])
  })

  test.each([
    ['an older Goo', (parent, output) => rmSync(join(output, RECORD))],
    ['the site before it moved', (parent) => renameSync(join(parent, 'a'), join(parent, 'b'))],
  ])("a hidden post's page that %s wrote is warned of until it is gone", async (_, forget) => {
    const [parent, output] = [makeFolder(inFolder('a', SITE)), makeFolder()]
    await writeSite(join(parent, 'a'), { output })
    writeFiles(parent, { 'a/posts/a.md': HIDDEN })
    expect((await writeSite(join(parent, 'a'), { output, write: false })).found).toEqual([])
    forget(parent, output)
    const found = async () => (await writeSite(join(parent, readdirSync(parent)[0]), { output })).found
    expect([await found(), await found()]).toEqual(Array(2).fill(['posts/a.md:1:1 unread-draft']))
    rmSync(join(output, 'blog/a.html'))
    expect(await found()).toEqual([])
  })

  test('two checkouts write the same record', async () => {
    const records = []
    for (const parent of [makeFolder(inFolder('site', SITE)), makeFolder(inFolder('site', SITE))]) {
      await writeSite(join(parent, 'site'), { output: join(parent, 'public') })
      records.push(readFileSync(join(parent, 'public', RECORD), 'utf8'))
    }
    expect(records[0]).toBe(records[1])
  })
})

describe('`build`', () => {
  test('is replaced, whatever it holds', async () => {
    const folder = makeFolder({ ...SITE, 'build/thesis.docx': '', 'build/notes.md': '' })
    await writeSite(folder, { output: join(folder, 'build') })
    expect([filesIn(join(folder, 'build')), existsSync(join(folder, '.goo-replaced'))]).toEqual([MADE, false])
  })

  const book = {
    'site.yaml': 'static_src: static\ncollections: [{ path: /, posts: ., tree: true, template: page.tmpl }]\n',
    'page.tmpl': '{{ content }}',
    'README.md': '# Home',
    'static/raw.md': 'copied',
  }

  test.each([{}, { clean: true }])('is refused where it holds a chapter, with %j', async (options) => {
    const folder = makeFolder(book)
    await writeSite(folder)
    writeFiles(folder, { 'build/linux.md': '# Linux' })
    expect((await writeSite(folder, options)).found).toEqual(['site.yaml:1:1 unsafe-output'])
    expect(readFiles(folder)['build/linux.md']).toBe('# Linux')
  })

  test('is not refused for Markdown that a build copied there', async () => {
    const folder = makeFolder(book)
    await writeSite(folder)
    renameSync(join(folder, 'static/raw.md'), join(folder, 'static/new.md'))
    await writeSite(folder)
    expect(Object.keys(filesIn(join(folder, 'build')))).toEqual(['index.html', 'new.md'])
  })
})
