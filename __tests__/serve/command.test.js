import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { symlinkSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { WebSocket } from 'ws'
import { gooServe } from '../support/servers.js'
import { goo, makeFolder, testOnPosix, writeFiles } from '../support/sites.js'
import { SITE, withSettings } from './site.js'

test.each([[['site.yaml', '0']], [['0', '.']], [['--host', 'site.yaml', '0']], [['0', '--host']]])(
  'goo serve %j serves the site',
  async (args) => {
    const { get } = await gooServe(makeFolder(SITE), args)
    expect((await get('/')).text).toContain('Welcome')
  },
)

test("a feed's links have the server's port", async () => {
  const { get, url } = await gooServe(
    makeFolder({ ...SITE, 'site.yaml': SITE['site.yaml'].replace('posts: posts', 'posts: posts, feed: true') }),
  )
  expect((await get('/blog/feed.xml')).text).toContain(`href="${url}blog/one`)
})

test.each([
  [['99999'], 2, 'A port is a number from 0 to 65535, not `99999`'],
  [['site.yaml', 'eighty'], 2, 'not `eighty`'],
  [['other.yaml', '0'], 1, 'other.yaml'],
  [['--nobuild', 'other.yaml', '0'], 1, 'other.yaml'],
  [['--nobuild', '0'], 1, 'There is no output folder `build`. Run `goo build` first'],
])('goo serve %j ends with a reason', async (args, status, message) => {
  const ended = await goo(['serve', ...args], { cwd: makeFolder(SITE) })
  expect(ended).toMatchObject({ status, stderr: expect.stringContaining(message) })
  expect(ended.stderr).not.toMatch(/^\s+at /m)
})

test('drafts are served only with --draft', async () => {
  const site = makeFolder({ ...SITE, 'posts/wip.md': '---\ndraft: true\n---\nSoon' })
  expect((await (await gooServe(site)).get('/blog/wip')).status).toBe(404)
  expect((await (await gooServe(site, ['--draft', '0'])).get('/blog/wip')).status).toBe(200)
})

test.each([[[]], [['--nobuild']]])('with %j, a site with a prefix is served under it', async (flags) => {
  const site = makeFolder(withSettings('url: https://example.com/repo'))
  await goo(['build'], { cwd: site })
  const { url, get } = await gooServe(site, [...flags, '0'])
  expect(url).toMatch(/:\d+\/repo\/$/)
  expect(await get('/?q')).toMatchObject({ status: 302, headers: { location: '/repo/?q' } })
  expect(await get('/repo')).toMatchObject({ status: 301, headers: { location: '/repo/' } })
  expect((await get('/repo/')).text).toContain('href="/repo/static/style.css"')
  expect((await get('/repo/blog/one')).status).toBe(200)
  for (const outside of ['/blog/one', '/repoblog/one']) expect((await get(outside)).status).toBe(404)
})

test('a page keeps its bytes and its encoding, with the script after them', async () => {
  const utf16 = Buffer.from('\ufeff<p>é</p>', 'utf16le')
  const { get } = await gooServe(makeFolder({ ...SITE, 'static/wide.html': utf16 }))
  expect((await get('/static/wide.html')).body.toString('utf16le')).toMatch(
    /^\ufeff<p>é<\/p><script [^<]*<\/script>\n$/,
  )
})

test('bytes that are no request, and a download broken off, leave it running', async () => {
  const { port, get } = await gooServe(makeFolder({ ...SITE, 'static/film.mp4': randomBytes(20_000_000) }))
  for (const [sent, status] of [
    ['nonsense\r\n\r\n', 400],
    ['GET * HTTP/1.1\r\nHost: localhost\r\n\r\n', 400],
    ['GET /static/film.mp4 HTTP/1.1\r\nHost: localhost\r\n\r\n', 200],
  ]) {
    const socket = connect(port, '127.0.0.1')
    socket.write(sent)
    expect(String(await once(socket, 'data'))).toContain(`HTTP/1.1 ${status}`)
    socket.destroy()
  }
  expect((await get('/')).status).toBe(200)
})

test("the site's errors are told only to its own pages", async () => {
  const { port } = await gooServe(makeFolder({ ...SITE, 'templates/post.tmpl': '{{ nope }}' }))
  const listenFrom = (origin) => once(new WebSocket(`ws://127.0.0.1:${port}/__goo/reload.js`, { origin }), 'message')
  expect(String(await listenFrom(`http://localhost:${port}`))).toContain('templates/post.tmpl:1:')
  await expect(listenFrom('http://other.test')).rejects.toThrow('socket hang up')
})

describe('--nobuild', () => {
  const FILES = {
    'site.yaml': 'output: out\nplugins: [./missing.mjs]\npages: [{ title: T, path: /, template: missing.tmpl }]',
    'out/index.html': '<p>By hand</p>',
    'out/.well-known/a.txt': 'known',
    'out/.git/config': 'secret',
    'out/.env': 'secret',
  }

  test('serves the folder as it is at each moment, though the site would not build', async () => {
    const site = makeFolder(FILES)
    const { get } = await gooServe(site, ['--nobuild', '0'])
    const first = await get('/')
    expect(first.text).toBe('<p>By hand</p>')
    writeFiles(site, { 'out/index.html': '<p>By foot</p>' })
    expect((await get('/', { 'if-none-match': first.headers.etag })).text).toBe('<p>By foot</p>')
    expect((await get('/.well-known/a.txt')).text).toBe('known')
    for (const path of ['/.git/config', '/.env']) expect((await get(path)).status).toBe(404)
  })

  testOnPosix('follows only links that stay in the site', async () => {
    const site = makeFolder(FILES)
    const links = { 'in.html': 'index.html', 'out.txt': '../site.yaml', up: '..', git: '.git' }
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(site, 'out', name))
    const { get } = await gooServe(site, ['--nobuild', '0'])
    expect((await get('/in')).status).toBe(200)
    for (const path of ['/out.txt', '/up/site.yaml', '/git/config']) expect((await get(path)).status).toBe(404)
  })
})
