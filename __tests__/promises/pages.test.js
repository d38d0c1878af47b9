// A site keeps its pages.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { goo, makeFolder, PROJECT, readFiles } from '../support/sites.js'

const FIXTURES = join(PROJECT, '__tests__/promises/fixtures')
const DECODERS = { gz: gunzipSync, br: brotliDecompressSync }
const encodingOf = (path) => DECODERS[path.split('.').at(-1)]

describe.each([
  ['edition-1', 'edition-1.yaml', 'public', ['index.html.br', 'index.html.gz']],
  ['edition-2', 'edition-2.yaml', 'build', []],
  ['json', 'site.json', 'build', []],
  ['toml', 'site.toml', 'build', []],
])('the site %s', (name, config, output, compressedHome) => {
  let report, built
  beforeAll(async () => {
    const cwd = makeFolder()
    cpSync(join(FIXTURES, 'site'), cwd, { recursive: true })
    const { stdout } = await goo(['build', config, '--now', '2030-01-01T00:00Z', '--format', 'json'], { cwd })
    report = JSON.parse(stdout)
    built = report.ok ? Object.entries(readFiles(join(cwd, output), null)) : []
  })

  test('builds, and is warned only of the posts in go/, which are misread on purpose', () => {
    expect(report.diagnostics.filter(({ file, severity }) => severity === 'error' || !/^go[/\\]/.test(file))).toEqual(
      [],
    )
  })

  test('has the files of the release, byte for byte', () => {
    const texts = built.filter(([path]) => !encodingOf(path)).map(([path, bytes]) => [path, bytes.toString()])
    expect(Object.fromEntries(texts)).toEqual(readFiles(join(FIXTURES, 'pages', name)))
  })

  // Brotli's bytes differ between versions of Node, so these are not kept.
  test('has the compressed copies that it asks for', () => {
    const files = new Map(built)
    const copies = built.filter(([path]) => encodingOf(path))
    expect(copies.map(([path]) => path).filter((path) => path.startsWith('index.'))).toEqual(compressedHome)
    for (const [path, bytes] of copies) expect(encodingOf(path)(bytes).equals(files.get(path.slice(0, -3)))).toBe(true)
  })
})
