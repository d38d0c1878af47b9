// Plugins are imported by Node itself, so these tests go through the bundle.
import { existsSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { BLOG, HOME, post } from '../support/build.js'
import { PROJECT, goo, makeFolder, readFiles } from '../support/sites.js'

async function withPlugins(plugins, files, flags = []) {
  const site = {
    'site.yaml': `${HOME}${BLOG}plugins: ${plugins}\n`,
    'home.tmpl': 'home',
    'post.tmpl': '{{ content }}',
    'posts/a.md': post('title: A'),
  }
  const folder = makeFolder({ ...site, ...files })
  if (!Object.keys(files).some((path) => path.startsWith('node_modules')))
    symlinkSync(join(PROJECT, 'node_modules'), join(folder, 'node_modules'), 'junction')
  const { stdout, stderr, status } = await goo(['build', '--format', 'json', ...flags], { cwd: folder })
  expect(stderr).not.toMatch(/^\s+at /m)
  const { diagnostics } = JSON.parse(stdout)
  return { folder, status, diagnostics, out: status === 0 && readFiles(join(folder, 'build')) }
}
const withPlugin = (body, files = {}, flags) =>
  withPlugins('[./p.mjs]', { 'p.mjs': `export default function (goo) {\n${body}\n}`, ...files }, flags)

test('every call of the interface', async () => {
  const plugin = `
    let seen
    console.log('a log line does not spoil the JSON')
    goo.filter('shout', (value, ...args) => value.toUpperCase() + args.join(''))
    goo.filter('later', async (list) => list.map(({ tag }) => tag + '?'))
    goo.before(async (site) => { seen = site.collections.blog[0].frontMatter.title })
    goo.data('releases', async () => [{ tag: 'v1', n: 1 }, { tag: seen, n: null }])
    goo.transform('**/*.html', async (file) => file.path + file.bytes.length + ':' + file.text)
    goo.transform('nothing/**', () => { throw new Error('not matched') })
    goo.after((output) => {
      output.add('list.txt', output.list().join() + output.read('blog/a.html').text)
      output.remove('blog/a.html')
    })`
  const home =
    '{{ data title | shout "!" 1 }} {{ loop releases ${tag}${n}; }} {{ data releases | later | join | shout }}<a href="/list.txt">'
  const { out, diagnostics } = await withPlugin(plugin, { 'home.tmpl': home })
  expect(diagnostics).toEqual([])
  expect(out).toEqual({
    'index.html': 'index.html41:HOME!1 v11;A; V1?, A?<a href="/list.txt">',
    'list.txt': 'blog/a.html,index.htmlblog/a.html13:<p>Text.</p>\n',
  })
})

test('ESM, CommonJS and packages load in the order listed, with their options', async () => {
  const adds = (mark) =>
    `(goo, options) => goo.transform('index.html', ({ text }) => text + '${mark}' + JSON.stringify(options))`
  const { out } = await withPlugins(
    '[b.cjs, { use: only-esm, options: { n: 2, on: true, s: "2" } }, compiled, ./a.mjs]',
    {
      'a.mjs': `export default ${adds('a')}`,
      'b.cjs': `module.exports = ${adds('b')}`,
      'node_modules/only-esm/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
      'node_modules/only-esm/main.js': `export default ${adds('c')}`,
      'node_modules/compiled/index.js': `exports.__esModule = true; exports.default = ${adds('d')}`,
    },
  )
  expect(out['index.html']).toBe('homeb{}c{"n":2,"on":true,"s":"2"}d{}a{}')
})

test.each([
  ["throw new Error('boom')", 2, /setting up: boom/],
  ["goo.filter('f', () => {\n  null.x\n})", 3, /`f` at post\.tmpl:2 for blog\/a\.html/],
  ["goo.filter('f', async () => {\n  await 1\n  throw new Error('boom')\n})", 4, /boom/],
  [
    "goo.filter('f', String)\ngoo.transform('**', () => Promise.reject('just text'))",
    3,
    /transforming blog\/a\.html: just text/,
  ],
  ["goo.filter('f', String)\ngoo.transform('**', () => 5)", 3, /string or a Uint8Array/],
  ["goo.filter('f', String)\ngoo.data('x', () => new Promise(() => {}))", 3, /never settles/],
  ["goo.filter('f', String)\ngoo.before(() => JSON.parse('{'))", 3, /`before` hook/],
  ["goo.filter('f', String)\ngoo.after((output) => {\n  output.add('../out.txt', '')\n})", 4, /climbs out/],
  [
    "goo.filter('f', String)\ngoo.remark(() => () => {\n  throw new Error('boom')\n})",
    4,
    /rendering posts\/a\.md: boom/,
  ],
  [
    "goo.filter('f', String)\ngoo.after(() => {\n  Promise.reject(new Error('stray'))\n  return new Promise((done) => setTimeout(done, 20))\n})",
    4,
    /stray/,
  ],
  ['\nlet let = 1', 3, /loading/],
])('%j is one error on its line %i', async (body, line, text) => {
  const { status, diagnostics, folder } = await withPlugin(body, {
    'post.tmpl': '\n{{ title | f }}',
    'posts/b.md': 'b',
  })
  expect([status, existsSync(join(folder, 'build'))]).toEqual([1, false])
  expect(diagnostics).toMatchObject([
    { code: 'plugin-failed', file: 'p.mjs', line, message: expect.stringMatching(text) },
  ])
})

test.each([
  ['[./gone.mjs]', {}, { code: 'plugin-missing', file: 'site.yaml', line: 5 }],
  ['[no-such-package]', {}, { code: 'plugin-missing', file: 'site.yaml', line: 5 }],
  ['[p.mjs]', { 'p.mjs': 'export const x = 1' }, { code: 'plugin-failed', file: 'p.mjs', line: 1 }],
  ['[p.mjs]', { 'p.mjs': "\nimport 'no-such-package'" }, { code: 'plugin-failed', file: 'p.mjs', line: 2 }],
  [
    '[p.mjs]',
    { 'p.mjs': "import './lib.mjs'", 'lib.mjs': '\nlet let' },
    { code: 'plugin-failed', file: 'lib.mjs', line: 2 },
  ],
  [
    '[p.mjs]',
    {
      'p.mjs': "export { default } from './build/a.mjs'",
      'build/a.mjs': 'export default (goo) => { goo.data("its", { data: 1 }); goo.filter("its_filter", String) }',
    },
    { code: 'unsafe-output' },
  ],
  ['[p.cjs]', { 'p.cjs': '\n\nlet let = 1' }, { code: 'plugin-failed', file: 'p.cjs', line: 3 }],
])('%s with %j is one error', async (plugins, files, diagnostic) => {
  expect(
    (await withPlugins(plugins, { ...files, 'home.tmpl': '{{ data its.data | its_filter }}' })).diagnostics,
  ).toMatchObject([diagnostic])
})

test('remark plugins from npm add syntax, and their messages land on the post', async () => {
  const plugin = `import directive from 'remark-directive'
    import lint from 'remark-lint-no-undefined-references'
    export default (goo) => {
      goo.remark(directive)
      goo.remark(({ tag }) => (tree) => { tree.children[0].data = { hName: tag } }, { tag: 'aside' })
      goo.remark(lint)
    }`
  const { out, diagnostics } = await withPlugins('[p.mjs]', {
    'p.mjs': plugin,
    'posts/a.md': post('title: A', ':::note\nHi\n:::\n\nSee [this][nowhere].'),
  })
  expect(out['blog/a.html']).toContain('<aside><p>Hi</p></aside>')
  expect(diagnostics).toMatchObject([
    { severity: 'warning', code: 'plugin-message', file: 'posts/a.md', line: 8, column: 5 },
  ])
})

test("a plugin's warning about a page is traced to the template's line", async () => {
  const plugin = "goo.transform('index.html', (file) => file.warn('Too loud', { line: 3, column: 2 }))"
  const { diagnostics } = await withPlugin(plugin, { 'home.tmpl': '{{ loop collections.blog a\nb\n}}LOUD' })
  expect(diagnostics).toMatchObject([
    { severity: 'warning', file: 'home.tmpl', line: 3, column: 4, message: 'Too loud' },
  ])
})

test('a link that a plugin corrects is not reported', async () => {
  const { diagnostics } = await withPlugin("goo.transform('*.html', ({ text }) => text.replace('/old', '/'))", {
    'home.tmpl': '<a href="/old">',
  })
  expect(diagnostics).toEqual([])
})

test('a link that a plugin breaks is reported once, at the plugin', async () => {
  const { diagnostics } = await withPlugin("goo.transform('**/*.html', ({ text }) => text + '<a href=/gone>')")
  expect(diagnostics).toMatchObject([{ code: 'broken-link', file: 'p.mjs' }])
})

test('a timer that a plugin leaves running does not keep the command alive', async () => {
  expect((await withPlugin('setInterval(() => {}, 1000)')).status).toBe(0)
})

test('--safe does not even import a plugin', async () => {
  const plugin = "import { writeFileSync } from 'node:fs'\nwriteFileSync('ran', '')\nexport default () => {}"
  const { folder, diagnostics } = await withPlugins(
    '[p.mjs]',
    { 'p.mjs': plugin, 'home.tmpl': '{{ title | its_filter }}' },
    ['--safe'],
  )
  expect(diagnostics).toMatchObject([{ code: 'plugin-unsafe', file: 'site.yaml', line: 5 }])
  expect(existsSync(join(folder, 'ran'))).toBe(false)
})
