import { join } from 'node:path'
import { BLOG, HOME, writeSite } from '../support/build.js'
import { inFolder, makeFolder, readFiles } from '../support/sites.js'

const FRAME = '<link href="/static/site.css"><nav>Home Notes About</nav><footer>Made by the walking club</footer>'
const SITE = {
  'site.yaml': `output: out\nstatic: static\n${HOME}${BLOG}`,
  'home.tmpl': `${FRAME}<h1>Welcome</h1>`,
  'post.tmpl': `${FRAME}{{ content }}`,
  'posts/a.md': 'Moss',
  'static/site.css': '',
}
const MADE = ['blog/a.html', 'index.html', 'static/site.css']

async function buildOver(present, options, site = SITE) {
  const folder = makeFolder({ ...site, ...inFolder('out', present) })
  return { ...(await writeSite(folder, options)), after: readFiles(join(folder, 'out')) }
}

describe("a folder of the user's files", () => {
  test.each([
    [{ 'thesis.docx': 'mine' }],
    [{ 'notes.html': '<h1>My notes</h1>' }],
    [{ 'index.html': '<!doctype html><html><body><h1>Mine</h1>', 'main.js': '' }],
    [{ 'index.html': 'mine', 'blog/a.html': 'mine too', 'thesis.pdf': '' }],
    [{ 'index.html': 'mine', 'blog/a.html': 'mine too', 'me.jpg': '' }],
    [{ 'index.html': `${FRAME}<h1>By hand</h1>`, 'photos/me.jpg': '' }],
    [{ 'index.html': SITE['home.tmpl'], 'thesis.docx': 'beside a build' }],
  ])('%j is refused and kept', async (present) => {
    const { found, messages, after } = await buildOver(present)
    expect([found, after]).toEqual([['site.yaml:1:9 unsafe-output'], present])
    expect(messages[0]).toContain('--clean')
  })

  test('is replaced with `clean`', async () => {
    expect(Object.keys((await buildOver({ 'thesis.docx': '' }, { clean: true })).after)).toEqual(MADE)
  })

  test('is replaced where it is `build`', async () => {
    const folder = makeFolder({ ...SITE, 'build/thesis.docx': '' })
    await writeSite(folder, { output: join(folder, 'build') })
    expect(Object.keys(readFiles(join(folder, 'build')))).toEqual(MADE)
  })
})

test.each([
  ['nothing that would go', { 'index.html': 'unlike', '.gitkeep': '' }],
  ['a page like ours', { 'index.html': `${FRAME}<h1>Hello</h1>`, 'gone.html': '', CNAME: '', 'static/old.pdf': '' }],
  ['a page like ours under another name', { 'blog/renamed.html': `${FRAME}<p>Moss</p>` }],
  ['our names in another look', { 'index.html': 'unlike', 'blog/a.html': 'unlike', 'old-theme.css': '' }],
])('a folder with %s is an earlier build', async (_, present) => {
  const { found, after } = await buildOver(present)
  expect([found, Object.keys(after)]).toEqual([[], MADE])
})

test('a failed build does not blame the folder too', async () => {
  const { found } = await buildOver({ 'index.html': SITE['home.tmpl'] }, {}, { ...SITE, 'home.tmpl': '{{ oops }}' })
  expect(found).toEqual(['home.tmpl:1:4 unknown-action'])
})

describe('where static files go to the root', () => {
  const site = (page) => ({
    'site.yaml': `output: out\nstatic_src: static\n${HOME}`,
    'home.tmpl': page,
    'static/a.css': '',
  })

  test.each([
    ['<div id="app"></div>', { 'index.html': '<div id="root"></div>', 'main.js': '' }],
    [`${FRAME}Welcome`, { 'index.html': `${FRAME}Welcome`, 'me.jpg': '' }],
    [`${FRAME}Welcome`, { 'mockup.html': `${FRAME}Lorem`, 'logo.psd': '' }],
    [`${FRAME}Welcome`, { 'index.html': `${FRAME}Hello`, 'thesis.docx': '' }],
  ])('a site of %j does not replace %j', async (page, present) => {
    expect((await buildOver(present, {}, site(page))).after).toEqual(present)
  })

  test.each([
    { 'index.html': `${FRAME}Welcome`, 'a.css': '', 'old.pdf': '', 'old.png': '' },
    { 'index.html': `${FRAME}Hello`, 'a.css': '', 'old.pdf': '' },
  ])('files that an earlier build copied go from %j', async (present) => {
    expect(Object.keys((await buildOver(present, {}, site(`${FRAME}Welcome`))).after)).toEqual(['a.css', 'index.html'])
  })
})
