import { BLOG, HOME, buildPage, buildSite, post, render } from '../support/build.js'

const pageAt = (path) => buildSite({ 'site.yaml': `pages:\n  - path: ${path}\n    template: t.tmpl\n`, 't.tmpl': 'x' })

describe('routes', () => {
  test.each([
    ['/', 'index.html'],
    ['/store', 'store.html'],
    ['/store/', 'store.html'],
    ['/a/b', 'a/b.html'],
    ['/404.html', '404.html'],
    ['/feed.xml', 'feed.xml'],
    ['/x.json', 'x.json'],
    ['/x.txt', 'x.txt'],
    ['/v1.2', 'v1.2.html'],
    ['/node.js', 'node.js.html'],
    ['\\a\\b', 'a/b.html'],
  ])('the page %s is %s', async (path, file) => {
    expect(Object.keys((await pageAt(path)).out)).toEqual([file])
  })

  test.each(['store', '/../x', '/a/../../x', '/.git/config'])('the path %s is an error at its line', async (path) => {
    expect((await pageAt(path)).found).toEqual(['site.yaml:2:11 bad-path'])
  })

  test('posts keep their names and folders; other files are copied, hidden ones and backups are not', async () => {
    const names = [
      'b+tree.md',
      '2024/x.md',
      'y.markdown',
      'Z.MD',
      'é #1 50%.md',
      'img/a.png',
      '.hidden.md',
      '.obsidian/a.md',
      'a.md~',
      '#a.md#',
      'a.md.bak',
    ]
    const files = Object.fromEntries(names.map((name) => [`posts/${name}`, 'text']))
    const { out, found } = await buildSite({ 'site.yaml': BLOG, 'post.tmpl': '{{ data page.url }}', ...files })
    expect(found).toEqual([])
    expect(Object.keys(out)).toEqual([
      'blog/2024/x.html',
      'blog/Z.html',
      'blog/b+tree.html',
      'blog/img/a.png',
      'blog/y.html',
      'blog/é #1 50%.html',
    ])
    expect(out['blog/é #1 50%.html']).toBe('/blog/%C3%A9%20%231%2050%25.html')
  })

  test('two sources for one file are an error that names both', async () => {
    const site = `${BLOG}pages:\n  - { path: /blog/a, template: post.tmpl }\n`
    const { found, messages } = await buildSite({ 'site.yaml': site, 'post.tmpl': '', 'posts/a.md': '' })
    expect(found).toEqual(['posts/a.md:1:1 output-conflict'])
    expect(messages[0]).toMatch(/blog\/a\.html.*site\.yaml:4.*posts\/a\.md/)
  })

  test('a file cannot also be a folder', async () => {
    const { found } = await buildSite({
      'site.yaml': `${BLOG}static_src: s\n`,
      'post.tmpl': '',
      'posts/a.md': '',
      's/blog': '',
    })
    expect(found).toEqual(['posts/a.md:1:1 output-conflict'])
  })

  test('names that differ only in case are a warning', async () => {
    const site = 'pages:\n  - { path: /a, template: t }\n  - { path: /A, template: t }\n'
    expect(await buildSite({ 'site.yaml': site, t: '' })).toMatchObject({
      ok: true,
      found: ['site.yaml:3:13 case-conflict'],
    })
  })
})

describe('site.yaml', () => {
  test('an unknown key is a warning with the nearest known one, at any depth', async () => {
    const site = 'ouput: x\npages:\n  - { titel: A, path: /, template: t }\nmarkdown: { maths: mathml }\n'
    const { ok, found, messages } = await buildSite({ 'site.yaml': site, t: '' })
    expect(ok).toBe(true)
    expect(found).toEqual([
      'site.yaml:1:1 unknown-setting',
      'site.yaml:3:7 unknown-setting',
      'site.yaml:4:13 unknown-setting',
    ])
    expect(messages.map((message) => /Did you mean `(\w+)`/.exec(message)[1])).toEqual(['output', 'title', 'math'])
  })

  test('an empty key is as if absent, and a number is a fine title', async () => {
    const site =
      'name:\nglobal:\npartials: ~\ncollections:\noutput:\npages:\n  - { title: 404, path: /, template: t, data: }\n'
    expect(await buildSite({ 'site.yaml': site, t: '{{ title }}' })).toMatchObject({
      found: [],
      out: { 'index.html': '404' },
    })
  })

  test.each([
    ['pages: home', '1:8 wrong-type', 'must be a list'],
    ['pages:\n  path: /', '1:1 wrong-type', 'not a map'],
    ['pages:\n  - home', '2:5 wrong-type', 'An item of `pages` must be a map'],
    ['pages:\n  - path: /', '2:5 missing-setting', '`pages.template` is missing'],
    ['draft: maybe', '1:8 wrong-type', 'true or false'],
    ['edition: 3', '1:10 bad-value', '`1`, `2`'],
    ['markdown:\n  math: mathmll', '2:9 bad-value', 'Did you mean `mathml`'],
    ['timezone: Mars/Olympus', '1:11 bad-value', 'IANA'],
    ['language: zz', '1:11 bad-value', 'language tag'],
    ['url: example.com', '1:6 bad-value', 'https://'],
    ['assets:\n  minify: [css, png]', '2:17 bad-value', '`png`'],
    ['plugins:\n  - { options: 1 }', '2:5 missing-setting', '`plugins.use`'],
    ['partials:\n  a: [b]', '2:3 wrong-type', 'must be text'],
    ['name: a\noutput:\u00a0b', '2:1 data-syntax', 'no-break space'],
    ['name: a\n output: b', '2:2 data-syntax', 'indented'],
    ['links:\n  ignore: "*a*a*a*a*b"', '2:11 bad-value', 'at most 3'],
    [`assets:\n  exclude: [a, "${'{a,b}'.repeat(22)}"]`, '2:16 bad-value', 'combinations'],
    ['- a', '1:1 wrong-type', 'map of settings'],
    ['name: a\n\toutput: b', '2:1 data-syntax', 'spaces'],
    ['name: "open\noutput: b\n', '1:7 data-syntax', 'quote'],
    ['name: a\npages: [a,\n  b\noutput: c', '2:8 data-syntax', ']'],
  ])('%j is an error at %s', async (site, place, text) => {
    const { found, messages } = await buildSite({ 'site.yaml': site })
    expect(found).toEqual([`site.yaml:${place}`])
    expect(messages[0]).toContain(text)
  })

  test('a faulty setting does not hide the faults of other files', async () => {
    const site = 'draft: maybe\npages:\n  - oops\n  - { path: nope, template: a }\n  - { path: /, template: b }\n'
    const { found } = await buildSite({ 'site.yaml': site, a: '{{ data x }}', b: '{{ nope }}' })
    expect(found).toEqual([
      'a:1:9 unknown-key',
      'b:1:4 unknown-action',
      'site.yaml:1:8 wrong-type',
      'site.yaml:3:5 wrong-type',
      'site.yaml:4:13 bad-path',
    ])
  })

  test('a missing file is reported at the line that names it, with the nearest name', async () => {
    const site = 'pages:\n  - path: /\n    template: views/hom.tmpl\n    data:\n      d: Data/d.yaml\n'
    const { found, messages } = await buildSite({ 'site.yaml': site, 'views/home.tmpl': '', 'data/d.yaml': '' })
    expect(found).toEqual(['site.yaml:3:15 missing-file', 'site.yaml:5:10 wrong-case'])
    expect(messages[0]).toContain('Did you mean `views/home.tmpl`?')
    expect(messages[1]).toContain('`data/d.yaml`')
  })

  test('a missing partial is an error where it is used, and a warning where it is not', async () => {
    const { diagnostics } = await buildPage('{{ partial a }}', '', 'partials:\n  a: a.tmpl\n  b: b.tmpl')
    expect(diagnostics.map(({ line, severity }) => [line, severity])).toEqual([
      [4, 'error'],
      [5, 'warning'],
    ])
  })

  test('global holds values as they are, and loads those that name data files', async () => {
    const global =
      'global:\n  message: Hello, you\n  file: more/g.yaml\n  nested: { name: a.yaml }\n  link: https://x.test/a.json\n  root: /a.json\n  prose: See site.yaml'
    const template =
      '{{ template ${global.message}|${global.file.k}|${global.nested.name}|${global.link}|${global.root}|${global.prose} }}'
    expect(await render(template, '', global, { 'more/g.yaml': 'k: v' })).toBe(
      'Hello, you|v|a.yaml|https://x.test/a.json|/a.json|See site.yaml',
    )
  })

  test.each([
    ['site.json', '{\n\t"pages": [{"title": "T", "path": "/", "template": "t"}],\n\t"draft": false\n}'],
    ['site.toml', 'draft = false\n[[pages]]\ntitle = "T"\npath = "/"\ntemplate = "t"\n'],
    ['site.yml', 'pages: [{ title: T, path: /, template: t }]'],
  ])('%s works as site.yaml does', async (name, text) => {
    expect(await buildSite({ [name]: text, t: '{{ title }}' })).toMatchObject({ found: [], out: { 'index.html': 'T' } })
  })

  test('a fault in site.toml has its line', async () => {
    expect((await buildSite({ 'site.toml': '[[pages]]\npath = "/"\ntemplate = "gone"\n' })).found).toEqual([
      'site.toml:3:12 missing-file',
    ])
  })

  test('no site.yaml is a diagnostic too', async () => {
    expect((await buildSite({})).found).toEqual(['site.yaml:1:1 missing-file'])
  })
})

describe('static files', () => {
  const files = { 'home.tmpl': '', 'assets/a.css': 'a' }

  test.each([
    ['static: assets', 'assets/a.css'],
    ['static_src: assets', 'a.css'],
    ['static_src: assets\nstatic_dest: "."', 'a.css'],
    ['static_src: ./assets/\nstatic_dest: /x\\y', 'x/y/a.css'],
  ])('%j gives %s', async (setting, path) => {
    expect((await buildSite({ 'site.yaml': setting, ...files })).out).toEqual({ [path]: 'a' })
  })

  test('dotfiles are copied, but never .git, .DS_Store or .env', async () => {
    const names = ['.well-known/x', '.htaccess', '.git/config', 'a/.git', 'a/.DS_Store', '.env', 'a/.env.local']
    const { out, found } = await buildSite({
      'site.yaml': 'static_src: s',
      ...Object.fromEntries(names.map((name) => [`s/${name}`, 'x'])),
    })
    expect(Object.keys(out)).toEqual(['.htaccess', '.well-known/x'])
    expect(found).toEqual(['s/.env:1:1 secret-file', 's/a/.env.local:1:1 secret-file'])
  })

  test('a missing folder is only a warning', async () => {
    expect(await buildSite({ 'site.yaml': `static: gone\n${HOME}`, ...files })).toMatchObject({
      ok: true,
      found: ['site.yaml:1:9 missing-static'],
    })
  })

  test('the destination cannot climb out', async () => {
    expect((await buildSite({ 'site.yaml': 'static_src: assets\nstatic_dest: ../x', ...files })).found).toEqual([
      'site.yaml:2:14 bad-path',
    ])
  })

  test('include and exclude choose among them', async () => {
    const site = "static: s\nassets:\n  include: ['**/*.css', '.well-known/**']\n  exclude: [old]\n"
    const { out } = await buildSite({
      'site.yaml': site,
      's/a.css': '',
      's/a.psd': '',
      's/old/b.css': '',
      's/.well-known/x': '',
    })
    expect(Object.keys(out)).toEqual(['s/.well-known/x', 's/a.css'])
  })

  test('a glob cannot reach out of the folder', async () => {
    expect(
      (await buildSite({ 'site.yaml': "static: assets\nassets:\n  include: ['../**']\n", ...files })).found,
    ).toEqual(['site.yaml:3:12 bad-path'])
  })
})

describe('themes', () => {
  const theme = (folder) => ({
    [`${folder}/theme.yaml`]:
      'name: T\nauthors: [A]\npartials: { head: head.tmpl, foot: foot.tmpl }\nglobal: { colours: { text: black, link: blue }, size: 1 }\n',
    [`${folder}/post.tmpl`]:
      '{{ partial head }} {{ template ${global.colours.text} ${global.colours.link} ${global.size} }} {{ partial foot }}',
    [`${folder}/head.tmpl`]: 'theme head',
    [`${folder}/foot.tmpl`]: 'theme foot',
    [`${folder}/static/a.css`]: 'theme a',
    [`${folder}/static/b.css`]: 'theme b',
  })
  const own = { 'posts/a.md': post('title: A'), 'foot.tmpl': 'own foot', 'static/b.css': 'own b' }

  test.each([
    ['look', 'look'],
    ['@x/look', 'node_modules/@x/look'],
  ])("with the theme %s, the site's own files win and global merges", async (name, folder) => {
    const site = `theme: "${name}"\nstatic: static\nglobal: { colours: { link: red }, size: }\n${BLOG}`
    const { out, found } = await buildSite({ 'site.yaml': site, ...theme(folder), ...own })
    expect(found).toEqual([])
    expect(out).toEqual({
      'blog/a.html': 'theme head black red 1 own foot',
      'static/a.css': 'theme a',
      'static/b.css': 'own b',
    })
  })

  test("a site with no static folder gets the theme's at the root", async () => {
    const { out } = await buildSite({ 'site.yaml': 'theme: look', ...theme('look'), ...own })
    expect(out).toEqual({ 'a.css': 'theme a', 'b.css': 'own b' })
  })

  test("diagnostics point into the theme's file", async () => {
    const { found } = await buildSite({
      'site.yaml': `theme: look\n${BLOG}`,
      ...theme('look'),
      ...own,
      'look/head.tmpl': '\n{{ data nope }}',
    })
    expect(found).toEqual(['look/head.tmpl:2:9 unknown-key'])
  })

  test('a missing theme is one error', async () => {
    expect((await buildSite({ 'site.yaml': `theme: look\n${BLOG}`, ...own })).found).toEqual([
      'site.yaml:1:8 missing-file',
    ])
  })
})

test("a mistyped static folder is warned of beside a theme's own", async () => {
  const { found } = await buildSite({
    'site.yaml': 'static: statc\ntheme: th\npages: [{ path: /, template: t }]',
    t: '',
    'th/theme.yaml': 'name: T',
    'th/static/a.css': '',
    'static/b': '',
  })
  expect(found).toEqual(['site.yaml:1:9 missing-static'])
})
