import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { startNode } from '../support/servers.js'
import { makeFolder, NODE, PROJECT, run, writeFiles } from '../support/sites.js'
import { inPack, pack, packFiles } from './packs.js'

const FILES = {
  'index.html': 'home',
  'a.txt': 'é',
  'a/z.txt': 'z',
  'a/b/c.txt': 'c'.repeat(999),
  'ab/index.html': 'ab',
}
let folder, file
beforeAll(async () => (file = await pack((folder = makeFolder({ ...FILES, '.env': 'secret' })), ['--dir', '.'])))

describe.each(['the pack', 'open(dir)'])('files of %s', (kind) => {
  const withFiles = (body) =>
    inPack(file, `(pack, dir) => (${body})((dir ? pack.open(dir) : pack).files)`, kind !== 'the pack' && folder)

  test('list, readdir and sub', async () => {
    const lists = await withFiles((files) => ({
      all: files.list(),
      below: files.list('a/'),
      top: files.readdir(),
      names: files.readdir('/a'),
      sub: files.sub('a').list(),
      deeper: [files.sub('a').list('b'), files.sub('a').sub('./b').readdir('.')],
    }))
    expect(lists).toEqual({
      all: ['a.txt', 'a/b/c.txt', 'a/z.txt', 'ab/index.html', 'index.html'],
      below: ['a/b/c.txt', 'a/z.txt'],
      top: ['a', 'a.txt', 'ab', 'index.html'],
      names: ['b', 'z.txt'],
      sub: ['b/c.txt', 'z.txt'],
      deeper: [['b/c.txt'], ['c.txt']],
    })
  })

  test('has, text, bytes and stat', async () => {
    const answers = await withFiles((files) => ({
      has: ['a.txt', '/a.txt', 'a/../a.txt', 'a', 'A.txt', '.env', 'constructor'].map(files.has),
      text: files.text('a.txt'),
      bytes: [...files.bytes('a.txt')],
      stats: ['a/b/c.txt', 'a'].map(files.stat).map((stat) => [stat.size, stat.isFile(), stat.isDirectory()]),
    }))
    expect(answers).toEqual({
      has: [true, true, true, false, false, false, false],
      text: 'é',
      bytes: [0xc3, 0xa9],
      stats: [
        [999, true, false],
        [0, false, true],
      ],
    })
  })

  test('errors have the codes of node:fs, and a sub cannot be left', async () => {
    const codes = await withFiles((files) =>
      [
        ...['text', 'bytes', 'stat', 'list', 'readdir', 'sub'].map((method) => () => files[method]('nope')),
        () => files.sub('a').text('../a.txt'),
        () => files.text('a'),
        () => files.readdir('a.txt'),
      ].map((call) => {
        try {
          return call()
        } catch (error) {
          return error.code
        }
      }),
    )
    expect(codes).toEqual([...Array(7).fill('ENOENT'), 'EISDIR', 'ENOTDIR'])
  })

  test('nothing that a caller does changes them', async () => {
    const after = await withFiles((files) => {
      files.bytes('a/z.txt').fill(0)
      files.list().length = 0
      return [files.text('a/z.txt'), files.list().length, Reflect.set(files, 'text', null)]
    })
    expect(after).toEqual(['z', 5, false])
  })
})

test('open(dir) sees edits, shows hidden files when asked, and refuses a missing folder', async () => {
  const dir = makeFolder({ 'a.txt': 'old', '.known': '' })
  const seen = await inPack(
    file,
    async ({ open }, dir) => {
      const { files, fetch } = open(dir)
      const before = files.text('a.txt')
      process.getBuiltinModule('node:fs').writeFileSync(`${dir}/a.txt`, 'new')
      const served = await (await fetch(new Request('http://localhost/a.txt'))).text()
      const missing = await Promise.resolve(`${dir}/nope`)
        .then(open)
        .catch((error) => error.code)
      return [before, files.text('a.txt'), served, open(dir, { hidden: true }).files.list(), missing]
    },
    dir,
  )
  expect(seen).toEqual(['old', 'new', 'new', ['.known', 'a.txt'], 'ENOENT'])
})

describe('under Express', () => {
  const serveWithExpress = (packFile, mount) => {
    const script = `import express from 'express'
      import { handler } from ${JSON.stringify(pathToFileURL(packFile))}
      const app = express()
      app.use((request, response, next) => (response.vary('Origin'), next()))
      app.use(${JSON.stringify(mount)}, handler)
      app.use((request, response) => response.status(418).send('next'))
      const server = app.listen(0, '127.0.0.1', () => console.log('Serving it at http://127.0.0.1:' + server.address().port))`
    return startNode(['--input-type=module', '-e', script], { cwd: PROJECT })
  }

  test('a mount path is kept in redirects, and what the site lacks goes to the next handler', async () => {
    const { get } = await serveWithExpress(file, '/docs/v1')
    expect(await get('/docs/v1/')).toMatchObject({ text: 'home', headers: { vary: 'Origin, Accept-Encoding' } })
    expect(await get('/docs/v1?q=1')).toMatchObject({ status: 301, headers: { location: '/docs/v1/?q=1' } })
    expect(await get('/docs/v1/ab?q=1')).toMatchObject({ status: 301, headers: { location: '/docs/v1/ab/?q=1' } })
    expect((await get('/docs/v1/nope')).text).toBe('next')
    expect((await get('/docs/v1/', {}, 'POST')).text).toBe('next')
  })

  test("the site's own 404.html answers where it has one", async () => {
    const { get } = await serveWithExpress(await packFiles({ '404.html': 'lost' }), '/')
    expect(await get('/nope')).toMatchObject({ status: 404, text: 'lost' })
  })

  test.each([
    ['/', '/a/book/'],
    ['/a', '/a/book/'],
    ['/a/book', '/a/book/'],
    ['/elsewhere', '/elsewhere/'],
  ])('a site built for /a/book and mounted at %s is at %s', async (mount, path) => {
    const site = makeFolder({ 'site.yaml': 'pages: [{ title: T, path: /, template: t.tmpl }]', 't.tmpl': 'home' })
    const { get } = await serveWithExpress(await pack(site, ['--base-url', '/a/book']), mount)
    expect(await get(path)).toMatchObject({ status: 200, text: 'home' })
    expect(await get(path.slice(0, -1))).toMatchObject({ status: 301, headers: { location: path } })
  })
})

test('importing a pack starts nothing, and it needs only Node itself', async () => {
  const program = join(makeFolder({ 'main.mjs': `import ${JSON.stringify(pathToFileURL(file))}` }), 'main.mjs')
  expect(await run(NODE, [program])).toEqual({ status: 0, stdout: '', stderr: '' })
  expect(await run(NODE, ['-e', 'import(url.pathToFileURL(process.argv[1]))', file])).toMatchObject({ stdout: '' })
  const imports = [...readFileSync(file, 'utf8').matchAll(/\bfrom\s*"(.*?)"/g)].map((match) => match[1])
  expect(imports).toContain('node:http')
  expect(imports.filter((name) => !name.startsWith('node:'))).toEqual([])
})

test('TypeScript finds the types', async () => {
  writeFiles(dirname(file), {
    'use.mts': `import { createServer } from 'node:http'
      import { fetch, files, handler, open } from './site.mjs'
      createServer(handler)
      export const status: number = (await fetch(new Request('http://localhost/'))).status
      export const size: number = open('.').files.sub('a').stat('b').size
      // @ts-expect-error
      export const wrong: number = files.text('a')`,
  })
  const flags = '--noEmit --strict --module nodenext --lib es2023 --types node'.split(' ')
  const tsc = ['node_modules/typescript/bin/tsc', ...flags, join(dirname(file), 'use.mts')]
  expect(await run(process.execPath, tsc, { cwd: PROJECT })).toMatchObject({ status: 0, stdout: '' })
})
