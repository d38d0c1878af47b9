// `extends: mkdocs.yml` and `extends: .gitbook.yaml`.
import { Problems } from '../../src/source/problems.ts'
import { SourceFile } from '../../src/source/source-file.ts'
import { pathSpec, wildcards } from '../../src/site/mkdocs/patterns.ts'
import { buildSite } from '../support/build.js'

const PAGES = { 'docs/index.md': '# Home', 'docs/guide/brew.md': '# Brew' }

const build = (config, files = {}, options = {}, own = '') =>
  buildSite(
    {
      'site.yaml': `extends: mkdocs.yml\nsearch: false\n${own}`,
      'mkdocs.yml': `site_name: Tea\n${config}`,
      ...PAGES,
      ...files,
    },
    options,
  )
const pagesOf = ({ posts }) => posts.map(({ path }) => path)
const menuOf = (html) =>
  [.../<nav class="sidebar"[^]*?<\/nav>/.exec(html)[0].matchAll(/<a [^>]*href="([^"]*)"/g)].map(([, url]) => url)

test('pages keep their addresses, those outside `nav` too, and every other file is copied', async () => {
  const files = { 'docs/extra.md': '# Extra', 'docs/CNAME': 'tea.example', 'docs/data/a.csv': 'a' }
  const site = await build('nav:\n  - Brewing: guide/brew.md\n  - index.md\n', files)
  expect([site.found, pagesOf(site)]).toEqual([[], ['extra/index.html', 'guide/brew/index.html', 'index.html']])
  expect(site.out).toMatchObject({ CNAME: 'tea.example', 'data/a.csv': 'a' })
  expect(menuOf(site.out['index.html'])).toEqual(['/guide/brew/', '/'])
  expect(pagesOf(await build('use_directory_urls: no'))).toEqual(['guide/brew.html', 'index.html'])
})

test('the look comes along', async () => {
  const config = `site_description: All about tea
copyright: By <b>us</b>
theme: { name: material, locale: pt_BR, logo: logo.svg, favicon: img/i.png, custom_dir: own, palette: [{ primary: deep purple }] }
extra_css: [a.css, 'https://cdn.example/b.css']
extra_javascript: [m.mjs, { path: d.js, defer: true }]`
  const files = { 'own/logo.svg': '<svg/>', 'own/a.css': 'theirs', 'own/hook.py': '', 'docs/a.css': 'ours' }
  const { out, found } = await build(config, { ...files, 'docs/img/i.png': '', 'docs/m.mjs': '', 'docs/d.js': '' })
  expect([found, out['logo.svg'], out['a.css'], out['hook.py']]).toEqual([[], '<svg/>', 'ours', undefined])
  const parts = ['lang="pt-BR"', '#7e56c2', 'By <b>us</b>', 'src="/logo.svg"', 'href="/img/i.png"', 'href="/a.css"']
  for (const part of [...parts, 'https://cdn.example/b.css']) expect(out['guide/brew/index.html']).toContain(part)
  expect(out['index.html']).toMatch(/<script src="\/m.mjs" type="module">[^]*<script src="\/d.js" defer>/)
})

test.each([
  ['edit_uri: edit/dev/text', 'https://git.example/tea/edit/dev/text/guide/brew.md'],
  ['edit_uri_template: "?f={path!q}&p={path_noext}"', 'https://git.example/tea?f=guide%2Fbrew.md&amp;p=guide/brew'],
  ['', 'https://git.example/tea/edit/main/docs/guide/brew.md'],
  ['edit_uri: ""', undefined],
  ['edit_uri: "javascript:alert(1)//"', undefined],
])('with %j a page is edited at %s', async (setting, url) => {
  const { out } = await build(`repo_url: https://git.example/tea\n${setting}`)
  expect(/class="edit" href="([^"]*)"/.exec(out['guide/brew/index.html'])?.[1]).toBe(url)
})

describe('what MkDocs hides', () => {
  const config = `exclude_docs: |\n  /inner/\n  *.py\n  !keep.py\ndraft_docs: soon*\nplugins:\n  - exclude: { glob: '*/old*' }`
  const names = ['inner/a.md', 'a.py', 'soon.md', 'soon.pdf', 'a/b/old.md', 'templates/a.md', '.a.md', 'README.md']
  const files = { ...Object.fromEntries(names.map((name) => [`docs/${name}`, 'SECRET'])), 'docs/keep.py': 'kept' }

  test('stays hidden, though the menu names it', async () => {
    const { out, ok } = await build(`${config}\nnav: [index.md, SECRET: inner/a.md, SECRET: soon.md]`, files)
    expect([ok, out['keep.py']]).toEqual([true, 'kept'])
    expect(Object.keys(out).filter((path) => out[path].includes('SECRET'))).toEqual([])
  })

  test('but for drafts, under `draft`', async () => {
    const { out } = await build(config, files, { draft: true })
    expect(Object.keys(out).filter((path) => out[path].includes('SECRET'))).toEqual(['soon.pdf', 'soon/index.html'])
  })

  const secretsIn = ({ out }) => Object.keys(out).filter((path) => out[path].includes('SECRET'))

  test('a file comes back from a folder that is left out', async () => {
    const site = await build('exclude_docs: "*\\n!*.md"', { 'docs/guide/a.txt': 'SECRET' })
    expect([pagesOf(site), secretsIn(site)]).toEqual([['guide/brew/index.html', 'index.html'], []])
  })

  test("a folder's .meta.yml makes drafts, and the nearest counts", async () => {
    const site = await build('plugins: [meta]', {
      'docs/.meta.yml': 'draft: true',
      'docs/guide/.meta.yml': 'draft: false',
      'docs/a/.meta.yml': 'tags: [a]',
      'docs/a/b.md': 'SECRET',
    })
    expect([pagesOf(site), secretsIn(site)]).toEqual([['guide/brew/index.html'], []])
  })

  test("`same-dir` leaves out the project's own files", async () => {
    const site = await build('docs_dir: .\nplugins: [same-dir]', {
      'a.toml': 'SECRET',
      'site/a.html': 'SECRET',
      'a.css': 'a',
    })
    expect([site.found, secretsIn(site), site.out['a.css']]).toEqual([[], [], 'a'])
  })

  test.each([
    'plugins: [encryptcontent]',
    'plugins: { blog: { draft_if_future_date: true } }',
    'plugins: { exclude: { regex: [a] } }',
    'exclude_docs: [a.md]',
  ])('stops the build where %j cannot be followed', async (setting) => expect((await build(setting)).ok).toBe(false))
})

describe('patterns', () => {
  const named = (text) => ({ text, place: new SourceFile('mkdocs.yml', text).at(0) })

  test.each([
    ['a/\n!a/b.md', 'a/b.md', false],
    ['*.md\n!a/', 'a/b.md', true],
    ['.*\n!.well-known', '.well-known/a.txt', false],
    ['*\n!a/', 'a/b.md', true],
    ['a/**/', 'a/b.md', true],
    ['a*\n!a1/', 'a1/a2.md', true],
    ['a/**\n!a/b/', 'a/b/c.md', true],
    ['a/**', 'a', false],
    ['a (1).md  ', 'b/a (1).md', true],
    ['a\n!b/c.md', 'a/', true],
    ['a\n!a/c.md', 'a/', false],
    ['/b.md', 'a/b.md', false],
    ['B.md', 'b.md', false],
    ['# b.md\n\\#c', '#c', true],
  ])('%j on %s is %s', (lines, name, expected) => expect(pathSpec(named(lines), new Problems())(name)).toBe(expected))

  test.each([
    ['a/*', 'a/b/c.md', true],
    ['*.tmp', 'a/.b.tmp', true],
    ['b.md', 'a/b.md', false],
    ['a (1)/[!x].md', 'a (1)/b.md', true],
  ])('the glob %j on %s is %s', (glob, name, expected) =>
    expect(wildcards([named(glob)], new Problems())(name)).toBe(expected),
  )

  test('one that could take for ever is refused', async () => {
    expect((await build('exclude_docs: "*a*a*a*a*a*b"')).found).toEqual(['mkdocs.yml:2:15 bad-value'])
  })
})

describe('front matter', () => {
  const page = async (text) => {
    const { found, ok, out } = await build('', { 'docs/a.md': text })
    return { found, ok, html: out?.['a/index.html'] }
  }

  test('may be lines of keys, with no `---`', async () => {
    const { found, html } = await page('Title: Green\n    tea\nowner: SECRET\n\nNote: [b](b.md)')
    expect(found).toEqual(['docs/a.md:5:11 broken-link'])
    expect(html).toContain('<title>Green tea')
    expect(html).not.toContain('SECRET')
    expect(await page('draft: true\n# A')).toEqual({ found: [], ok: true, html: undefined })
  })

  test('hides a snippet in that form too', async () => {
    const files = { 'docs/a.md': '--8<-- "b.md"', 'b.md': 'draft: true\n\nSECRET' }
    expect((await build('markdown_extensions: [pymdownx.snippets]', files)).found).toEqual([
      'docs/a.md:1:1 draft-source',
    ])
  })

  test.each([
    ['---\ntitle: a: b\n---\nOolong', '2:8 front-matter'],
    ['---\nOolong', '1:1 front-matter'],
    ['---\ntitle: [a]\n---\nOolong', '2:8 ignored-input'],
    ['---\norder: first\n---\nOolong', '2:8 ignored-input'],
    ['---\naliases: [Why tea?]\n---\nOolong', '2:10 ignored-input'],
    ['---\ntemplate: home.html\n---\nOolong', '2:11 ignored-input'],
  ])('%j builds, with a warning', async (text, found) => {
    expect(await page(text)).toEqual({
      found: [`docs/a.md:${found}`],
      ok: true,
      html: expect.stringContaining('Oolong'),
    })
  })

  test('that is broken and may hide the page stops the build', async () => {
    expect((await page('---\ntitle: a: b\ndraft: true\n---')).ok).toBe(false)
  })
})

test("with no `nav`, the menu is in MkDocs' order, and its pages are at MkDocs' addresses", async () => {
  const names = ['a.md', 'a-b.md', 'Z.mkd', '10.md', '2.md', 'B/readme.md']
  const { out } = await build('', Object.fromEntries(names.map((name) => [`docs/${name}`, 'a'])))
  expect(menuOf(out['index.html']).join(' ')).toBe('/ /10/ /2/ /Z/ /a-b/ /a/ /B/readme/ /guide/brew/')
})

test('a label in `nav` is HTML', async () => {
  const { out } = await build('nav: [{ Q &amp; <b>A</b>: [{ List<T>: guide/brew.md }] }]')
  for (const label of ['>Q &amp; A<', '>List&lt;T&gt;<']) expect(out['index.html']).toContain(label)
})

test('`pages` is the old name of `nav`', async () => {
  expect(menuOf((await build('pages: [B: guide/brew.md]')).out['index.html'])).toEqual(['/guide/brew/'])
})

test('of two files with one address, the one that MkDocs publishes is kept', async () => {
  const files = {
    'docs/guide.md': 'Lost',
    'docs/guide/index.md': 'Kept',
    'docs/index.html': '',
    'docs/sitemap.xml': 'own',
  }
  const { found, out } = await build('site_url: https://tea.example', files)
  expect(found).toEqual(['docs/guide.md:1:1 ignored-input', 'docs/index.html:1:1 ignored-input'])
  expect([out['guide/index.html'].includes('Kept'), out['sitemap.xml']]).toEqual([true, 'own'])
})

test('an address with a space is a link, and earns no warning', async () => {
  const { found, out } = await build('', { 'docs/a.md': '[b](b c.md)', 'docs/b c.md': 'b' })
  expect([found, out['a/index.html'].includes('<a href="../b%20c/">b</a>')]).toEqual([[], true])
})

test.each([
  ['theme: { custom_dir: gone }', '2:22'],
  ['pages: [[index.md, Home]]', '2:8'],
  ['markdown_extensions: { pymdownx.magiclink: { repo_url_shorthand: true, repo_url_shortener: yes } }', '2:24'],
])('%j builds, with a warning', async (config, at) => {
  const { found, ok } = await build(config)
  expect([found, ok]).toEqual([[`mkdocs.yml:${at} ignored-input`], true])
})

test('redirects lead from the old address to the page', async () => {
  const config =
    'plugins:\n  - redirects:\n      redirect_maps: { old.md: guide/brew.md#brew, a/README.md: "https://x.example/" }'
  const { out, found } = await build(config)
  expect(found).toEqual([])
  expect(out['old/index.html']).toContain('guide/brew/#brew')
  expect(out['a/index.html']).toContain('https://x.example/')
})

test('what does not carry over is said once, on its line', async () => {
  const config = `plugins:
  - search
  - mkdocstrings
  - social: { enabled: false }
hooks: [hook.py]
markdown_extensions: [admonition, mdx_own]
theme: { custom_dir: docs/own }
extra_javascript: [a.js]`
  const { found, out } = await build(config, {
    'docs/own/main.html': '{% block %}',
    'docs/a.js': 'document$.subscribe(f)',
  })
  expect(found).toEqual(['4:5', '6:9', '7:35', '8:22'].map((at) => `mkdocs.yml:${at} ignored-input`))
  expect(out).not.toHaveProperty(['own/main.html'])
})

test('a tag runs nothing, and reads no variable', async () => {
  const config = `site_description: !ENV [PATH, Green]
site_author: !ENV PATH
extra: { a: !!python/object/apply:os.system [exit], b: !!python/name:os.system }`
  const { out, found } = await build(config, { 'docs/index.md': '' })
  expect(found).toEqual(['mkdocs.yml:2:31 ignored-input', 'mkdocs.yml:3:19 ignored-input'])
  expect(out['index.html']).toContain('content="Green"')
})

test('`INHERIT` merges maps and replaces lists, and site.yaml wins over both', async () => {
  const base = 'site_name: Base\nnav: [index.md]\ntheme: { language: de, logo: a.svg }\nexclude_docs: b.md'
  const config = 'INHERIT: up/base.yml\nnav: [guide/brew.md]\ntheme: { logo: b.svg }'
  const own = 'name: Mine\nglobal: { footer: Foot }\ncollections: [{ posts: docs/, path: /manual }]'
  const site = await build(config, { 'up/base.yml': base, 'docs/b.svg': '', 'docs/b.md': '' }, {}, own)
  const page = site.out['manual/index.html']
  expect([pagesOf(site), menuOf(page)]).toEqual([
    ['manual/guide/brew/index.html', 'manual/index.html'],
    ['/manual/guide/brew/'],
  ])
  for (const part of ['Mine', 'lang="de"', 'b.svg', 'Foot']) expect(page).toContain(part)
})

test.each([
  ['docs_dir: dcos', 'mkdocs.yml:2:11 missing-file'],
  ['site_url: tea', 'mkdocs.yml:2:11 bad-value'],
  ['nav: index.md', 'mkdocs.yml:2:6 wrong-type'],
  ['nav: [index.md, gone.md]', 'mkdocs.yml:2:17 missing-file'],
  ['use_directory_urls: perhaps', 'mkdocs.yml:2:21 bad-value'],
  ['INHERIT: gone.yml', 'mkdocs.yml:2:10 missing-file'],
  ['INHERIT: ./mkdocs.yml', 'mkdocs.yml:2:10 bad-value'],
  ['INHERIT: ../../x.yml', 'mkdocs.yml:2:10 outside-root'],
  ['docs_dir: /', 'mkdocs.yml:2:11 outside-root'],
])('%j is %s', async (config, found) => expect((await build(config, {}, { safe: true })).found).toEqual([found]))

test("a file of Goo's own settings is not taken in silence", async () => {
  const { found } = await buildSite({ 'site.yaml': 'extends: base.yaml', 'base.yaml': 'name: Tea', ...PAGES })
  expect(found).toEqual(['base.yaml:1:1 ignored-input'])
})

test("a snippet's `base_path` may be a single file", async () => {
  const config = 'markdown_extensions: { pymdownx.snippets: { base_path: [up/a.txt] } }'
  const files = { 'docs/index.md': '--8<-- "a.txt"\n\n--8<-- "b.txt"', 'up/a.txt': 'Oolong', 'up/b.txt': 'SECRET' }
  const { found, out } = await build(config, files)
  expect([found, /Oolong/.test(out['index.html'])]).toEqual([['docs/index.md:3:1 missing-file'], true])
})

test('paths in a mkdocs.yml elsewhere start from its folder', async () => {
  const { out, found } = await buildSite({
    'site.yaml': 'extends: en/mkdocs.yml',
    'en/mkdocs.yml':
      'site_name: Tea\nmarkdown_extensions:\n  pymdownx.snippets: { base_path: !relative $docs_dir/.parts }',
    'en/docs/index.md': '--8<-- "a.txt"',
    'en/docs/.parts/a.txt': 'Oolong',
  })
  expect(found).toEqual([])
  expect(out['index.html']).toContain('Oolong')
})

test('.gitbook.yaml gives the root, the menu and the redirects', async () => {
  const site = await buildSite({
    'site.yaml': 'extends: .gitbook.yaml',
    '.gitbook.yaml': 'root: ./book/\nstructure: { summary: toc.md }\nredirects: { old/a: ./b/ }',
    'book/toc.md': '* [Start](start.md)\n* [B](b/README.md)',
    'book/start.md': '# Start',
    'book/b/README.md': '# B',
    'book/unlisted.md': '# No',
  })
  expect([site.found, pagesOf(site)]).toEqual([[], ['b/index.html', 'start/index.html']])
  expect(site.out['old/a/index.html']).toMatch(/url=[./]*b\//)
})
