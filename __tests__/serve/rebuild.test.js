import { existsSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { eventually, gooServe } from '../support/servers.js'
import { inFolder, makeFolder, testOnPosix, writeFiles } from '../support/sites.js'
import { SITE, withSettings } from './site.js'

async function serve(files, args = ['0']) {
  const folder = makeFolder(files)
  const server = await gooServe(folder, args)
  return {
    ...server,
    at: (path) => join(folder, path),
    write: (changed) => writeFiles(folder, changed),
    shows: (path, text) => eventually(async () => expect((await server.get(path)).text).toContain(text)),
    lacks: (path) => eventually(async () => expect((await server.get(path)).status).toBe(404)),
    prints: (text) => eventually(() => expect(server.output()).toContain(text)),
  }
}

test('an edit to each kind of source is served, and nothing is written', async () => {
  const { write, shows, at } = await serve(SITE)
  for (const [path, content, url] of [
    ['posts/one.md', 'Edited post', '/blog/one'],
    ['data/home.yaml', 'motto: Edited', '/'],
    ['templates/post.tmpl', 'Edited template', '/blog/one'],
    ['static/style.css', '/* Edited */', '/static/style.css'],
  ]) {
    write({ [path]: content })
    await shows(url, content.replace('motto: ', ''))
  }
  write({ 'site.yaml': SITE['site.yaml'].replace('path: /blog', 'path: /notes') })
  await shows('/notes/one', 'Edited template')
  expect(existsSync(at('build'))).toBe(false)
})

test('files and folders that come, change and go are followed', async () => {
  const { write, shows, lacks, at } = await serve(SITE)
  write({ 'posts/2027/01/new.md': 'First', 'static/.well-known/a/b.txt': 'known' })
  await shows('/blog/2027/01/new', 'First')
  await shows('/static/.well-known/a/b.txt', 'known')
  write({ 'posts/2027/01/new.md': 'Second', 'static/.well-known/a/c.txt': 'more' })
  await shows('/blog/2027/01/new', 'Second')
  await shows('/static/.well-known/a/c.txt', 'more')
  rmSync(at('posts/2027'), { recursive: true })
  await lacks('/blog/2027/01/new')
})

test('saving by rename counts every time', async () => {
  const { shows, at } = await serve(SITE)
  for (const motto of ['First', 'Second', 'Third']) {
    writeFileSync(at('data/.home.tmp'), `motto: ${motto}`)
    renameSync(at('data/.home.tmp'), at('data/home.yaml'))
    await shows('/', motto)
  }
})

test('a folder that is removed and made again is still watched', async () => {
  const { write, shows, at } = await serve(SITE)
  for (const text of ['Once', 'Twice']) {
    rmSync(at('posts'), { recursive: true })
    write({ 'posts/one.md': text })
    await shows('/blog/one', text)
    await sleep(200)
    write({ 'posts/one.md': `${text} more` })
    await shows('/blog/one', `${text} more`)
  }
})

test('the last of a burst of saves is the one served', async () => {
  const { write, shows } = await serve(SITE)
  for (let n = 0; n <= 40; n++) {
    write({ 'posts/one.md': `Take ${n}.` })
    await sleep(n % 15)
  }
  await shows('/blog/one', 'Take 40.')
})

test("sources outside the site's folder are watched, even before they exist", async () => {
  const files = inFolder('site', SITE)
  files['site/site.yaml'] = SITE['site.yaml'].replace('posts: posts', 'posts: ../shared/deep/posts')
  const { write, shows, get } = await serve(files, ['site/site.yaml', '0'])
  expect((await get('/')).status).toBe(500)
  write({ 'shared/deep/posts/a/far.md': 'Far away' })
  await shows('/blog/a/far', 'Far away')
  write({ 'shared/deep/posts/a/farther.md': 'Farther' })
  await shows('/blog/a/farther', 'Farther')
})

testOnPosix('an edit at the far end of a link counts', async () => {
  const { write, shows, at } = await serve(SITE)
  const elsewhere = makeFolder({ 'a/post.tmpl': 'Linked {{ content }}', 'b/notes/n.md': 'Note' })
  rmSync(at('templates/post.tmpl'))
  symlinkSync(join(elsewhere, 'a/post.tmpl'), at('templates/post.tmpl'))
  symlinkSync(join(elsewhere, 'b/notes'), at('posts/notes'))
  await shows('/blog/notes/n', 'Linked <p>Note')
  await sleep(200)
  writeFiles(elsewhere, { 'a/post.tmpl': 'Edited {{ content }}' })
  await shows('/blog/one', 'Edited')
  writeFiles(elsewhere, { 'b/notes/m.md': 'Another' })
  await shows('/blog/notes/m', 'Another')
  write({ 'posts/notes/m.md': 'Through the link' })
  await shows('/blog/notes/m', 'Through the link')
})

test('the last good site is served while site.yaml is broken or gone', async () => {
  const { write, shows, prints, get, at } = await serve(SITE)
  write({ 'site.yaml': 'name: a\npages: [' })
  await prints('site.yaml:2:')
  await prints('Still serving the last good build')
  expect((await get('/blog/one')).status).toBe(200)
  rmSync(at('site.yaml'))
  await sleep(200)
  write({ 'site.yaml': SITE['site.yaml'], 'posts/one.md': 'Mended' })
  await shows('/blog/one', 'Mended')
})

test('a post appears when its time comes, but not under --now', async () => {
  const files = { ...SITE, 'posts/soon.md': `---\npublish_at: ${new Date(Date.now() + 3000).toISOString()}\n---\nDue` }
  const [running, stopped] = await Promise.all([serve(files), serve(files, ['--now', '2020-01-01T00:00Z', '0'])])
  await running.shows('/blog/soon', 'Due')
  expect((await stopped.get('/blog/soon')).status).toBe(404)
})

describe('with a plugin', () => {
  const withPlugin = (body) => ({
    ...withSettings('plugins: [./plugin.mjs]'),
    'plugin.mjs': `import fs from 'node:fs'\nexport default (goo) => { ${body} }`,
  })

  test('an edit to it, or to a file that only it reads, is served', async () => {
    const reading = (mark) => `goo.transform('index.html', () => '${mark}' + fs.readFileSync('extra/word.txt'))`
    const { write, shows } = await serve({ ...withPlugin(reading('A')), 'extra/word.txt': 'one' })
    write({ 'extra/word.txt': 'two' })
    await shows('/', 'Atwo')
    write({ 'plugin.mjs': withPlugin(reading('B'))['plugin.mjs'] })
    await shows('/', 'Btwo')
  })

  test('one that never finishes, or throws outside a build, can be mended', async () => {
    const { write, shows, prints } = await serve(withPlugin(''))
    const rewrite = (body) => write({ 'plugin.mjs': withPlugin(body)['plugin.mjs'] })
    rewrite("Promise.reject(new Error('stray')); goo.before(() => new Promise(() => {}))")
    await prints('Uncaught: Error: stray')
    rewrite("goo.transform('index.html', () => 'Mended')")
    await shows('/', 'Mended')
  })

  test('neither its own writing nor the output folder, .git or node_modules keeps builds going', async () => {
    const writing = "fs.appendFileSync('builds.log', '.'); fs.writeFileSync('static/made.txt', 'same')"
    const idle = { 'build/a.html': '', '.git/index': '', 'node_modules/a/index.js': '' }
    const { write, at } = await serve({ ...withPlugin(`goo.before(() => { ${writing} })`), ...idle })
    const builds = () => readFileSync(at('builds.log'), 'utf8').length
    await eventually(async () => {
      const before = builds()
      write(idle)
      await sleep(700)
      expect(builds()).toBe(before)
    })
    expect(builds()).toBeLessThan(8)
  })
})

test('a change that alters nothing prints nothing, and warnings are not repeated', async () => {
  const { write, shows, prints, output } = await serve({ ...SITE, 'posts/two.md': '[gone](/gone)' })
  write({ 'notes.txt': 'mine', 'posts/.one.md.swp': '' })
  await sleep(500)
  expect(output()).not.toContain('Rebuilt')
  write({ 'posts/one.md': 'Edited' })
  await shows('/blog/one', 'Edited')
  await prints('with 1 warning.\n')
  expect(output().match(/two\.md:1:/g)).toHaveLength(1)
})
