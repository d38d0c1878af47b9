// One set of rules, held against everything that serves a site.
import { createHash, randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { pack } from '../pack/packs.js'
import { gooServe, startNode } from '../support/servers.js'
import { goo, inFolder, makeFolder } from '../support/sites.js'

const CSS = 'p { color: red }\n'.repeat(200)
const HASHED = `app.${createHash('sha256').update(CSS).digest('hex').slice(0, 10)}.css`
const FILM = randomBytes(5_000_000)
const TYPES = {
  'a.html': 'text/html; charset=utf-8',
  'style.css': 'text/css; charset=utf-8',
  't.mjs': 'text/javascript; charset=utf-8',
  't.json': 'application/json; charset=utf-8',
  't.svg': 'image/svg+xml; charset=utf-8',
  't.PNG': 'image/png',
  't.ico': 'image/vnd.microsoft.icon',
  't.wasm': 'application/wasm',
  't.woff2': 'font/woff2',
  html: 'application/octet-stream',
}
const FILES = {
  ...Object.fromEntries(Object.keys(TYPES).map((name) => [name, ''])),
  'index.html': 'home',
  '404.html': 'lost',
  'a.html': 'page a',
  'a/index.html': 'folder a',
  'b c/index.html': 'folder b',
  'bare/x.txt': 'x',
  'é+100%#.html': 'odd',
  'digits.txt': '0123456789',
  'style.css': CSS,
  [HASHED]: CSS,
  'report.2027013100.css': CSS,
  'film.mp4': FILM,
}

let site, packFile
beforeAll(async () => {
  site = makeFolder({ 'site.yaml': 'static_src: static\n', 'secret.txt': 'secret', ...inFolder('static', FILES) })
  await goo(['build'], { cwd: site })
  packFile = await pack(site)
})

const serveExport = (listener) => {
  const script = `import { createServer } from 'node:http'
    import * as pack from ${JSON.stringify(pathToFileURL(packFile))}
    const server = createServer(${listener}).listen(0, '127.0.0.1', () =>
      console.log('Serving it at http://127.0.0.1:' + server.address().port))`
  return startNode(['--input-type=module', '-e', script])
}

const THROUGH_FETCH = `async ({ url, method, headers }, response) => {
  const reply = await pack.fetch(new Request('http://localhost' + url, { method, headers }))
  response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(Buffer.from(await reply.arrayBuffer()))
}`

const COMMANDS = {
  'goo serve': (...flags) => gooServe(site, [...flags, '0']),
  'goo serve --nobuild': (...flags) => gooServe(site, ['--nobuild', ...flags, '0']),
  'node site.mjs': (...flags) => startNode([packFile, ...flags, '0']),
}
const SERVERS = {
  ...COMMANDS,
  "a pack's fetch": () => serveExport(THROUGH_FETCH),
  "open(dir)'s handler": () => serveExport(`pack.open(${JSON.stringify(join(site, 'build'))}).handler`),
}

describe.each(Object.keys(SERVERS))('%s', (name) => {
  let get, stop
  beforeAll(async () => ({ get, stop } = await SERVERS[name]()))
  afterAll(() => stop())

  test.each([
    ['/', 200, 'home'],
    ['/index', 200, 'home'],
    ['/a?x=/%', 200, 'page a'],
    ['/a.html', 200, 'page a'],
    ['/a/', 200, 'folder a'],
    ['/%C3%A9+100%25%23', 200, 'odd'],
    ['/A', 404, 'lost'],
    ['/a.html/', 404, 'lost'],
    ['/bare/', 404, 'lost'],
    ['/bare', 404, 'lost'],
    ['/constructor', 404, 'lost'],
    ['//b%20c', 404, 'lost'],
    ['/site.yaml', 404, 'lost'],
    ['/../secret.txt', 404, 'lost'],
    ['/%2e%2e%2fsecret.txt', 404, 'lost'],
    ['/..%5csecret.txt', 404, 'lost'],
    ['/%', 400, 'malformed'],
    ['/%E0%A4', 400, 'malformed'],
    ['/a%00.html', 400, 'malformed'],
  ])('%s is %d %s', async (path, status, text) => {
    expect(await get(path)).toMatchObject({ status, text: expect.stringContaining(text) })
  })

  test('a folder is redirected to its slash, with the query', async () => {
    expect(await get('/b%20c?q=1')).toMatchObject({ status: 301, headers: { location: '/b%20c/?q=1' } })
  })

  test('types follow the extension', async () => {
    for (const [path, type] of Object.entries(TYPES)) expect((await get(`/${path}`)).headers['content-type']).toBe(type)
  })

  test('HEAD has the headers of GET and no body; other methods are refused', async () => {
    for (const path of ['/a', '/film.mp4', '/nope']) {
      const [whole, head] = [await get(path), await get(path, {}, 'HEAD')]
      expect(head).toMatchObject({ status: whole.status, text: '' })
      expect(head.headers).toEqual({ ...whole.headers, date: expect.any(String) })
      expect(head.headers['content-length']).toBe(String(whole.body.length))
    }
    expect(await get('/a', {}, 'DELETE')).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } })
  })

  test('ETags are strong, differ by encoding, and give 304', async () => {
    const { etag } = (await get('/style.css')).headers
    expect(etag).toMatch(/^"\w+"$/)
    for (const known of [etag, `W/${etag}`, `"other", ${etag}`, '*']) {
      const reply = await get('/style.css', { 'if-none-match': known })
      expect(reply).toMatchObject({ status: 304, text: '', headers: { etag, vary: 'Accept-Encoding' } })
    }
    expect((await get('/style.css', { 'if-none-match': etag, 'accept-encoding': 'gzip' })).status).toBe(200)
    expect((await get('/digits.txt', { 'if-none-match': etag })).status).toBe(200)
    expect((await get('/digits.txt', { 'if-match': etag })).status).toBe(412)
    expect((await get('/nope', { 'if-none-match': '*', range: 'bytes=0-0' })).status).toBe(404)
  })

  test.each([
    ['bytes=0-0', 206, '0', 'bytes 0-0/10'],
    ['bytes=7-', 206, '789', 'bytes 7-9/10'],
    ['bytes=8-99', 206, '89', 'bytes 8-9/10'],
    ['bytes=-2', 206, '89', 'bytes 8-9/10'],
    ['bytes=-99', 206, '0123456789', 'bytes 0-9/10'],
    ['bytes=10-', 416, expect.any(String), 'bytes */10'],
    ['bytes=-0', 416, expect.any(String), 'bytes */10'],
    ['bytes=5-2', 200, '0123456789', undefined],
    ['bytes=0-1,4-5', 200, '0123456789', undefined],
    ['lines=1-2', 200, '0123456789', undefined],
  ])('Range: %s is %d', async (range, status, text, contentRange) => {
    const reply = await get('/digits.txt', { range })
    expect([reply.status, reply.text, reply.headers['content-range']]).toEqual([status, text, contentRange])
  })

  test('a range counts plain bytes, heeds If-Range, and works in a large file', async () => {
    const { etag } = (await get('/style.css')).headers
    const asked = { range: 'bytes=4-8', 'accept-encoding': 'gzip' }
    expect(await get('/style.css', { ...asked, 'if-range': etag })).toMatchObject({ status: 206, text: 'color' })
    expect((await get('/style.css', { ...asked, 'if-range': '"old"' })).status).toBe(200)
    const { body } = await get('/film.mp4', { range: 'bytes=4000000-4099999' })
    expect(body.equals(FILM.subarray(4_000_000, 4_100_000))).toBe(true)
  })

  test.each([
    ['gzip, deflate, br', 'br'],
    ['GZIP', 'gzip'],
    ['br;q=0, gzip', 'gzip'],
    ['br; q=0.2, gzip;q=0.8', 'gzip'],
    ['*', 'br'],
    ['*, br;q=0.000', 'gzip'],
    ['gzip;q=0', undefined],
    ['gzip;q=0.1, identity', undefined],
    ['zstd, brotli', undefined],
    ['', undefined],
  ])('Accept-Encoding: %s gives %s', async (accepted, encoding) => {
    const { headers, body } = await get('/style.css', { 'accept-encoding': accepted })
    expect([headers['content-encoding'], headers.vary]).toEqual([encoding, 'Accept-Encoding'])
    const decode = { br: brotliDecompressSync, gzip: gunzipSync }[encoding] ?? String
    expect(String(decode(body))).toBe(CSS)
  })

  test('what compression would not shrink is sent as it is', async () => {
    for (const path of ['/digits.txt', '/film.mp4']) {
      expect((await get(path, { 'accept-encoding': 'br, gzip' })).headers).not.toHaveProperty('content-encoding')
    }
  })

  test('only a name that holds its hash is immutable', async () => {
    expect((await get(`/${HASHED}`)).headers['cache-control']).toMatch(/immutable/)
    expect((await get('/report.2027013100.css')).headers['cache-control']).toBe('no-cache')
  })
})

describe.each(Object.keys(COMMANDS))('%s', (name) => {
  test('answers only to loopback names, and explains a busy port', async () => {
    const { url, port, get } = await COMMANDS[name]()
    expect(url).toBe(`http://127.0.0.1:${port}/`)
    for (const host of ['localhost', `LOCALHOST:${port}`, `[::1]:${port}`, 'blog.localhost']) {
      expect((await get('/', { host })).status).toBe(200)
    }
    for (const host of ['other.test', 'localhost.other.test', `127.0.0.1.other.test:${port}`]) {
      expect(await get('/', { host })).toMatchObject({ status: 403, text: expect.stringContaining('--host') })
    }
    const second = name === 'node site.mjs' ? startNode([packFile, `${port}`]) : gooServe(site, [`${port}`])
    await expect(second).rejects.toThrow(new RegExp(`Port ${port} is already in use[^\n]*\n$`))
  })

  test.each([[['--host']], [['--host', '127.0.0.1']]])('answers to any name with %j', async (flags) => {
    const { get } = await COMMANDS[name](...flags)
    expect((await get('/', { host: 'laptop.test' })).status).toBe(200)
  })
})
