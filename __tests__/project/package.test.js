import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import Ajv from 'ajv'
import { parse } from 'yaml'
import { HOME } from '../support/build.js'
import { NODE, PROJECT, makeFolder, readFiles, run } from '../support/sites.js'

const npm = (command, cwd) => run(command, [], { cwd, shell: true })

describe("installed from npm pack's tarball", () => {
  const cwd = makeFolder({
    'package.json': '{ "type": "module" }',
    'site.yaml': HOME,
    'home.tmpl': '{{ data "*a*" | markdown }}',
    'use.ts': `import { build, formatDiagnostic, type Plugin } from '@goo/build-action'
      export const plugin: Plugin<{ mark: string }> = (goo, { mark }) => goo.filter('shout', (value) => value.toUpperCase() + mark)
      const { diagnostics, pages } = await build({ config: 'site.yaml', write: false })
      export const report: string[] = [...diagnostics.map((each) => formatDiagnostic(each)), ...pages.map(({ path }) => path)]
      // @ts-expect-error A build needs its config.
      export const wrong = () => build({})`,
  })

  beforeAll(async () => {
    const { stdout } = await npm(`npm pack --silent --pack-destination "${cwd}"`, PROJECT)
    expect(await npm(`npm install --offline ./${stdout.trim()}`, cwd)).toMatchObject({ status: 0 })
  })

  test('npx goo builds a site, with nothing else installed', async () => {
    expect(await npm('npx --offline goo build', cwd)).toMatchObject({ status: 0 })
    expect(readFiles(join(cwd, 'build'))).toEqual({ 'index.html': '<p><em>a</em></p>\n' })
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['@goo'])
  })

  test('the build function comes with types that check', async () => {
    const tsc = join(PROJECT, 'node_modules/typescript/bin/tsc')
    expect(await run(process.execPath, [tsc, '--strict', '--module', 'nodenext', 'use.ts'], { cwd })).toMatchObject({
      status: 0,
      stdout: '',
    })
    expect(
      (await run(NODE, ['-e', "import('./use.js').then(({ report }) => console.log(...report))"], { cwd })).stdout,
    ).toBe('index.html\n')
  })
})

test('dist/ runs wherever it is copied, and is under 8 MB gzipped', async () => {
  const cwd = makeFolder({ 'site.yaml': HOME, 'home.tmpl': 'a' })
  cpSync(join(PROJECT, 'dist'), join(cwd, 'dist'), { recursive: true })
  expect(await run(NODE, ['dist/cli.js', 'check'], { cwd })).toMatchObject({ status: 0 })
  expect(gzipSync(Buffer.concat(Object.values(readFiles(join(cwd, 'dist'), null)))).length).toBeLessThan(8e6)
})

test('the lock file names no registry', () => {
  expect(readFileSync(join(PROJECT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"')
})

describe('the JSON Schema of site.yaml', () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(
    JSON.parse(readFileSync(join(PROJECT, 'dist/site.schema.json'), 'utf8')),
  )

  test.each([
    'starter/blog',
    'starter/book',
    'starter/course',
    ...readdirSync(join(PROJECT, 'examples')).map((name) => `examples/${name}`),
  ])('accepts %s', (folder) => {
    validate(parse(readFileSync(join(PROJECT, folder, 'site.yaml'), 'utf8')))
    expect(validate.errors).toBeNull()
  })

  test.each(['ouput: x', 'pages: [{ template: a }]', 'draft: [1]', 'markdown: { math: katex }'])(
    'rejects %s',
    (text) => {
      expect(validate(parse(text))).toBe(false)
    },
  )
})
