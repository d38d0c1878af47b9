import { randomBytes } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { goo, makeFolder, NODE, PROJECT, readFiles, run, testOnLinux, testOnPosix } from '../support/sites.js'
import { pack, packFiles } from './packs.js'

const extract = (file, into, ...flags) => run(NODE, [file, '--extract', into, ...flags])

async function roundTrip(file) {
  const into = join(makeFolder(), 'new', 'folder')
  expect(await extract(file, into)).toMatchObject({ status: 0, stderr: '' })
  return into
}

test('binary, empty and oddly named files survive', async () => {
  const files = {
    empty: '',
    'every-byte.bin': Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
    'random.bin': randomBytes(3 * 1024 * 1024 + 1),
    'bom and crlf.txt': '\ufeffa\r\nb\r\n'.repeat(100),
    '100% #1 + more.html': 'x',
    '日本語/😀.txt': 'y',
    "${process.exit(3)}`'.js": '`${process.exit(4)}`</script>',
    '__proto__/constructor': 'z',
    'not-really.gz': 'plain',
    'line\u2028separator': 'w',
  }
  const source = makeFolder(files)
  const into = await roundTrip(await pack(source, ['--dir', '.']))
  expect(readFiles(into, 'base64')).toEqual(readFiles(source, 'base64'))
  expect(Object.keys(readFiles(into))).toHaveLength(Object.keys(files).length)
})

testOnPosix('names that Windows cannot hold survive', async () => {
  const files = { '"]};process.exit(3);': 'a', 'back\\slash': 'b', 'new\nline/x\ry': 'c', '*/?': 'd', ' ': 'e' }
  const into = await roundTrip(await packFiles(files, ['--include', '**']))
  for (const [path, text] of Object.entries(files)) expect(readFileSync(join(into, path), 'utf8')).toBe(text)
})

testOnLinux('names that are not UTF-8, or differ only in case or composition, survive', async () => {
  const source = makeFolder({ a: '1', A: '2', '\u00e9': '3', 'e\u0301': '4' })
  for (const name of ['caf\xe9', 'caf\xe8']) writeFileSync(Buffer.from(join(source, name), 'latin1'), name)
  const into = await roundTrip(await pack(source, ['--dir', '.']))
  const contents = (folder) =>
    readdirSync(folder, 'latin1').map((name) => [name, readFileSync(Buffer.from(join(folder, name), 'latin1'), 'utf8')])
  expect(contents(into)).toEqual(contents(source))
  expect(contents(into)).toHaveLength(6)
})

const REAL_SITES = join(PROJECT, '../shared/real-sites')
const withRealSites = existsSync(REAL_SITES) ? test : test.skip

withRealSites.each(['crypto-book', 'db-book'])('the real site %s comes out as goo build writes it', async (name) => {
  const config = join(REAL_SITES, name, 'site/site.yaml')
  const built = makeFolder()
  expect((await goo(['build', config, '--output', built])).status).toBe(0)
  const into = await roundTrip(await pack(makeFolder(), [config]))
  expect(readFiles(into, 'base64')).toEqual(readFiles(built, 'base64'))
})

describe('--extract', () => {
  let file
  beforeAll(async () => (file = await packFiles({ 'a.txt': 'new a', 'sub/b.txt': 'new b', 'z.txt': 'new z' })))

  test('writes nothing if a file is there, and with --force replaces only its own', async () => {
    const into = makeFolder({ 'z.txt': 'mine', 'other.txt': 'mine' })
    const refused = await extract(file, into)
    expect(refused.status).toBe(1)
    expect(refused.stderr).toMatch(/z\.txt` already exists.*--force/)
    expect(readFiles(into)).toEqual({ 'z.txt': 'mine', 'other.txt': 'mine' })
    expect((await extract(file, into, '--force')).status).toBe(0)
    expect(readFiles(into)).toEqual({ 'a.txt': 'new a', 'sub/b.txt': 'new b', 'z.txt': 'new z', 'other.txt': 'mine' })
  })

  test.each([
    [{ sub: 'a file' }, /sub` is a file where the pack has a folder/],
    [{ 'z.txt/inner': 'x' }, /z\.txt` is a folder where the pack has a file/],
  ])('even with --force, leaves %j', async (files, message) => {
    const into = makeFolder(files)
    expect(await extract(file, into, '--force')).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
    expect(readFiles(into)).toEqual(files)
  })

  testOnPosix('never writes through a link', async () => {
    const elsewhere = makeFolder({ precious: 'mine' })
    const [withFileLink, withFolderLink] = [makeFolder(), makeFolder()]
    symlinkSync(join(elsewhere, 'precious'), join(withFileLink, 'a.txt'))
    symlinkSync(elsewhere, join(withFolderLink, 'sub'))
    expect((await extract(file, withFileLink, '--force')).status).toBe(0)
    expect(readFiles(withFileLink)['a.txt']).toBe('new a')
    expect((await extract(file, withFolderLink, '--force')).stderr).toMatch(/sub` is a link/)
    expect(readFiles(elsewhere)).toEqual({ precious: 'mine' })
  })

  test('explains a target that is a file', async () => {
    const { status, stderr } = await extract(file, join(makeFolder({ taken: '' }), 'taken'))
    expect(status).toBe(1)
    expect(stderr).toMatch(/^site\.mjs: .*could not be written: a file [^\n]*\n$/)
  })

  test('gives files the time in SOURCE_DATE_EPOCH', async () => {
    const into = await roundTrip(await packFiles({ a: 'a' }, [], { SOURCE_DATE_EPOCH: '1700000000' }))
    expect(statSync(join(into, 'a')).mtimeMs).toBe(1_700_000_000_000)
  })

  testOnPosix('works when the pack is started through a link', async () => {
    const folder = join(makeFolder(), 'a folder #1')
    mkdirSync(folder)
    symlinkSync(file, join(folder, 'link.mjs'))
    expect(readFiles(await roundTrip(join(folder, 'link.mjs')))['a.txt']).toBe('new a')
  })
})

test.each([['70000'], ['eighty'], ['1', '2'], ['--extract'], ['--force'], ['--nope'], ['--extract', 'x', '80']])(
  'wrong usage of a pack is status 2: %s',
  async (...args) => {
    const { status, stderr } = await run(NODE, [await packFiles({ a: '' }), ...args], { cwd: makeFolder() })
    expect(status).toBe(2)
    expect(stderr).toMatch(/^site\.mjs: .+\nUsage:/)
  },
)
