import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { readdirSync, readFileSync, statSync, symlinkSync, truncateSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { startNode } from '../support/servers.js'
import { goo, makeFolder, readFiles, testOnPosix, writeFiles } from '../support/sites.js'
import { inPack, listOf, pack, packFiles } from './packs.js'

const PROSE = Array.from({ length: 5000 }, (_, n) => `Line ${n * n} of the text.\n`).join('')
const SITE = {
  'site.yaml': 'name: T\nstatic: static\npages:\n  - { title: Home, path: /, template: home.tmpl }\n',
  'home.tmpl': '<link rel="stylesheet" href="/static/style.css"><h1>{{ title }}</h1>',
  'static/style.css': 'h1 { color: red }\n'.repeat(50),
}

describe('a site', () => {
  test('becomes site.mjs and its types, and no output folder', async () => {
    const cwd = makeFolder(SITE)
    expect(await goo(['pack'], { cwd })).toMatchObject({ status: 0, stdout: expect.stringContaining('2 files') })
    expect(readdirSync(cwd).sort()).toEqual(['home.tmpl', 'site.d.mts', 'site.mjs', 'site.yaml', 'static'])
    expect(await listOf(join(cwd, 'site.mjs'))).toEqual(['index.html', 'static/style.css'])
  })

  test('with an error leaves the last pack as it was', async () => {
    const cwd = makeFolder(SITE)
    await goo(['pack'], { cwd })
    writeFiles(cwd, { 'home.tmpl': '\n{{ titel }}' })
    const before = readFiles(cwd)
    expect(await goo(['pack'], { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining('home.tmpl:2:') })
    expect(readFiles(cwd)).toEqual(before)
  })

  test('is served under its prefix, and its fingerprinted files are cached for ever', async () => {
    const cwd = makeFolder({ ...SITE, 'site.yaml': `${SITE['site.yaml']}assets: { fingerprint: ['**/*.css'] }\n` })
    const { url, get } = await startNode([await pack(cwd, ['--base-url', '/my book']), '0'])
    expect(new URL(url).pathname).toBe('/my%20book/')
    expect(await get('/')).toMatchObject({ status: 302, headers: { location: '/my%20book/' } })
    const home = await get('/my%20book/')
    expect(home.headers['cache-control']).toBe('no-cache')
    const style = await get(/href="(.*?)"/.exec(home.text)[1])
    expect(style).toMatchObject({ status: 200, headers: { 'cache-control': 'public, max-age=31536000, immutable' } })
  })

  test('is built as of SOURCE_DATE_EPOCH', async () => {
    const cwd = makeFolder({ ...SITE, 'home.tmpl': '{{ data site.now | date "YYYY" }}' })
    const file = await pack(cwd, [], { SOURCE_DATE_EPOCH: '1000000000' })
    expect(await inPack(file, ({ files }) => files.text('index.html'))).toBe('2001')
  })
})

describe('--dir', () => {
  const FILES = { 'a.html': '', 'a.map': '', 'js/b.js': '', 'js/b.map': '', 'js/.c': '', '.env': '', '.known/d': '' }

  test.each([
    [[], ['a.html', 'a.map', 'js/b.js', 'js/b.map']],
    [['--hidden'], Object.keys(FILES).sort()],
    [
      ['--exclude', '**/*.map'],
      ['a.html', 'js/b.js'],
    ],
    [['--exclude', './js/', '--exclude', '*.html'], ['a.map']],
    [
      ['--include', 'js', '--include', '*.{html,css}'],
      ['a.html', 'js/b.js', 'js/b.map'],
    ],
    [['--include', 'js/**', '--include', '!**/*.map'], ['js/b.js']],
    [
      ['--include', '**/*.html', '--include', '.known'],
      ['.known/d', 'a.html'],
    ],
    [['--hidden', '--include', 'js', '--exclude', '**/b.*'], ['js/.c']],
  ])('with %j takes %j', async (flags, paths) => {
    expect(await listOf(await packFiles(FILES, flags))).toEqual(paths)
  })

  testOnPosix('follows links inside the folder, and warns of what it cannot take', async () => {
    const cwd = makeFolder({ 'site/sub/a': 'a', 'site/.env': 'secret', outside: 'secret' })
    const links = { inner: 'sub', out: '../outside', env: '.env', broken: 'nowhere', 'sub/loop': '..', self: 'self' }
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, 'site', name))
    execFileSync('mkfifo', [join(cwd, 'site/pipe')])
    const { status, stderr } = await goo(['pack', '--dir', 'site'], { cwd })
    expect(status).toBe(0)
    for (const name of ['out', 'env', 'broken', 'sub/loop', 'self', 'pipe']) expect(stderr).toContain(`\`${name}\` is`)
    expect(await listOf(join(cwd, 'site.mjs'))).toEqual(['inner/a', 'sub/a'])
  })

  test('leaves its own earlier pack out', async () => {
    const cwd = makeFolder({ 'a.txt': 'a' })
    await goo(['pack', '--dir', '.'], { cwd })
    const first = readFiles(cwd)
    expect((await goo(['pack', '--dir', '.'], { cwd })).status).toBe(0)
    expect(readFiles(cwd)).toEqual(first)
  })
})

describe('storage', () => {
  const sizeOf = async (files) => statSync(await packFiles(files)).size

  test('the same files give the same bytes, whatever their folder, order and times', async () => {
    const entries = Array.from({ length: 40 }, (_, n) => [`d${n % 3}/${n}.txt`, PROSE.slice(0, (40 - n) ** 3)])
    const other = makeFolder(Object.fromEntries(entries.toReversed()))
    utimesSync(join(other, 'd0/0.txt'), 5, 5)
    const first = await packFiles(Object.fromEntries(entries))
    const second = await pack(makeFolder(), ['--dir', other], { TZ: 'Asia/Tokyo' })
    expect(readFileSync(second, 'utf8')).toBe(readFileSync(first, 'utf8'))
  })

  test('text is compressed, noise is not, and identical files are stored once', async () => {
    const noise = randomBytes(300_000)
    const empty = await sizeOf({ a: '' })
    expect((await sizeOf({ a: PROSE })) - empty).toBeLessThan(PROSE.length / 2)
    expect((await sizeOf({ a: noise, b: noise, 'c/d.png': noise })) - empty).toBeLessThan(401_000)
  })

  test('precompressed siblings are the encodings, stored once, unless they are stale', async () => {
    const [gzip, br] = [gzipSync(PROSE, { level: 1 }), brotliCompressSync(PROSE)]
    const files = { 'a.txt': PROSE, 'a.txt.gz': gzip, 'a.txt.br': br }
    expect((await sizeOf(files)) - (await sizeOf({ a: '' }))).toBeLessThan(((gzip.length + br.length) * 4) / 3 + 1000)
    const { get } = await startNode([await packFiles({ ...files, 'b.txt': `${PROSE}!`, 'b.txt.gz': gzip }), '0'])
    expect((await get('/a.txt', { 'accept-encoding': 'gzip' })).body.equals(gzip)).toBe(true)
    expect((await get('/a.txt', { 'accept-encoding': 'br' })).body.equals(br)).toBe(true)
    expect((await get('/a.txt.gz')).headers).toMatchObject({ 'content-type': 'application/gzip' })
    expect((await get('/b.txt')).text).toBe(`${PROSE}!`)
  })

  test('a large file is no long string, which Node would take minutes to load', async () => {
    const text = readFileSync(await packFiles({ a: randomBytes(3_000_000) }), 'utf8')
    expect(Math.max(...text.split('"').map((piece) => piece.length))).toBeLessThan(1_000_000)
  })

  test('past the limit, a pack is refused before anything is read', async () => {
    const cwd = makeFolder({ 'big/film.mp4': '', 'big/a.txt': 'a' })
    truncateSync(join(cwd, 'big/film.mp4'), 260_000_000)
    const { status, stderr } = await goo(['pack', '--dir', 'big'], { cwd })
    expect(status).toBe(1)
    expect(stderr).toMatch(/at most 250 MB.*260\.0 MB.*`film\.mp4`/)
    expect(readdirSync(cwd)).toEqual(['big'])
  })
})

test.each([
  [['--dir', 'nope'], 1, '`nope` could not be read: it does not exist'],
  [['--dir', 'site.yaml'], 1, 'is a file'],
  [['--dir', 'static', '--include', '*.js', '--out', 'a.mjs'], 1, 'no files to pack'],
  [['--dir', 'static'], 1, '`site.mjs` is not a pack'],
  [['--dir', '.', '--out', 'site.mjs'], 1, '`site.mjs` is not a pack'],
  [['--dir', 'static', '--out', 'site.yaml/a.mjs'], 1, 'could not be written'],
  [['--out', 'site.yaml'], 2, 'ends in .mjs'],
  [['--hidden'], 2, '--hidden needs --dir'],
  [['--dir', 'static', '--draft'], 2, '--dir builds nothing'],
  [['site.yaml', '--dir', 'static'], 2, 'not both'],
])('goo pack %j is refused and changes nothing', async (args, status, message) => {
  const files = { ...SITE, 'site.mjs': 'export const mine = 1' }
  const cwd = makeFolder(files)
  expect(await goo(['pack', ...args], { cwd })).toMatchObject({ status, stderr: expect.stringContaining(message) })
  expect(readFiles(cwd)).toEqual(files)
})

test('a SOURCE_DATE_EPOCH that is no number is refused', async () => {
  await expect(packFiles({ a: '' }, [], { SOURCE_DATE_EPOCH: 'today' })).rejects.toThrow(/SOURCE_DATE_EPOCH/)
})
