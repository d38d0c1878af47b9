// What the themes write into pages: labels, share cards, neighbours, and the page for print.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { scanHtml } from '../../src/html/scan-html.ts'
import { buildSite, post } from '../support/build.js'
import { PROJECT } from '../support/sites.js'

const build = (theme, settings, files, collection = '') =>
  buildSite({
    'site.yaml': `edition: 2\nname: Light\ntheme: goo:${theme}\ncollections: [{ path: /, posts: docs, ${collection} }]\n${settings}`,
    'docs/a.md': '# A\n\n> [!TIP]\n> Text.',
    ...files,
  })

const yamlOf = (path) => parse(readFileSync(join(PROJECT, 'themes', path), 'utf8'))
const metaOf = (html) =>
  Object.fromEntries([...html.matchAll(/<meta \w+="(.*?)" content="(.*?)"/g)].map(([, ...pair]) => pair))

test('each translation has every label of both themes, and the docs list them all', () => {
  const labels = Object.keys({ ...yamlOf('book/theme.yaml').global.labels, ...yamlOf('blog/theme.yaml').global.labels })
  const files = readdirSync(join(PROJECT, 'themes/shared/labels'))
  expect(files.length).toBeGreaterThanOrEqual(12)
  for (const file of files) {
    const keys = Object.keys(yamlOf(`shared/labels/${file}`)).filter((key) => key !== 'date_format')
    expect(keys.sort()).toEqual(labels.toSorted())
  }
  const docs = readFileSync(join(PROJECT, 'docs/themes.md'), 'utf8')
  expect(labels.filter((label) => !docs.includes(`\`${label.replace(/^callout_/, '')}\``))).toEqual([])
})

describe.each(['book', 'blog'])('goo:%s', (theme) => {
  test.each([
    ['language: de-AT', 'Tipp', 'Seite nicht gefunden'],
    ['language: zh-TW', '提示', '找不到頁面'],
    ['language: fi', 'Tip', 'Page not found'],
    ['language: de\nglobal: { labels: { callout_tip: <Rat>, not_found: Weg } }', '&lt;Rat', 'Weg'],
  ])('with %j, a tip is titled %s and the 404 page %s', async (settings, tip, title) => {
    const { out, messages } = await build(theme, settings)
    expect(messages).toEqual([])
    expect(out['a.html'].replace('&#x3C;', '&lt;')).toContain(`class="markdown-alert-title">${tip}`)
    expect(out['404.html']).toContain(`<title>${title} · Light`)
  })

  test("a mistyped label gets a warning, and one that the site's template uses does not", async () => {
    const { found, messages } = await build(theme, 'global:\n  labels:\n    serach: Find\n    mine: Mine', {
      'partials/head.tmpl': '{{ data global.labels.mine }}',
    })
    expect(found).toEqual(['site.yaml:7:5 unknown-setting'])
    expect(messages[0]).toContain('Did you mean `search`?')
  })

  test('stylesheets and scripts may be lists', async () => {
    const { out, messages } = await build(
      theme,
      'global: { stylesheet: [//x/a.css, //x/b.css], extra_javascript: [//x/a.js, { src: //x/b.js, type: module, async: true }] }',
    )
    expect(messages).toEqual([])
    expect(out['a.html']).toMatch(/a\.css.*b\.css.*<\/main>.*<script src="\/\/x\/a.js">.*b\.js" type="module" async>/s)
  })

  test.each(['files', 'folders'])('a share card names files that are published, with `urls: %s`', async (urls) => {
    const files = {
      'docs/in/named.md': post('description: Say "so"\nimage: my cover.png', '![](first.png)'),
      'docs/in/first.md': post('image: none', 'Summary.\n\n![](badge.svg) ![](first.png)'),
      ...Object.fromEntries(['my cover.png', 'first.png', 'badge.svg'].map((name) => [`docs/in/${name}`, 'x'])),
    }
    const { out, messages } = await build(
      theme,
      `url: https://example.com/x\nurls: ${urls}`,
      files,
      `tree: ${theme === 'book'}`,
    )
    expect(messages).toEqual([])
    const [named, first] = ['named', 'first'].map((name) => out[`in/${name}.html`] ?? out[`in/${name}/index.html`])
    const url = `https://example.com/x/in/named${urls === 'files' ? '.html' : '/'}`
    expect(named).toContain(`<link rel="canonical" href="${url}">`)
    expect(metaOf(named)).toMatchObject({
      'og:url': url,
      'og:site_name': 'Light',
      'og:description': 'Say &quot;so&quot;',
      'og:image': 'https://example.com/x/in/my%20cover.png',
      'twitter:card': 'summary_large_image',
    })
    expect(out['in/my cover.png']).toBe('x')
    expect(metaOf(first)).toMatchObject({ description: 'Summary.', 'og:image': 'https://example.com/x/in/first.png' })
    expect(metaOf(out['index.html'])['twitter:card']).toBe('summary')
    expect(out['404.html']).not.toContain('canonical')
  })

  test('a missing image is reported once, and the card has the next', async () => {
    const files = { 'docs/a.md': '![](gone.png) ![](b.png)', 'docs/b.png': 'x' }
    const { out, messages } = await build(theme, 'url: https://example.com', files)
    expect(messages).toEqual([expect.stringContaining('`gone.png`')])
    expect(metaOf(out['a.html'])['og:image']).toBe('https://example.com/b.png')
  })

  test('tags and a paginated page need name no template', async () => {
    const files = { 'docs/b.md': post('title: Bee\ntags: [oil]') }
    const { out, messages } = await build(
      theme,
      'pages: [{ path: /all, paginate: { collection: docs } }]',
      files,
      'tags: { path: /tags }',
    )
    expect(messages).toEqual([])
    for (const path of ['tags/oil.html', 'all.html']) expect(out[path]).toMatch(/<main.*href="\/b.html">Bee/s)
  })

  test.each([true, false])(
    'a post with a title and several `#` headings shows its title first. Tree: %s',
    async (tree) => {
      const { out } = await build(theme, '', { 'docs/b.md': post('title: Whole', '# One\n\n# Two') }, `tree: ${tree}`)
      expect([...out['b.html'].matchAll(/<h[12]\b[^>]*>(.*?)</g)].map(([, text]) => text)).toEqual([
        'Whole',
        'One',
        'Two',
      ])
    },
  )
})

test.each([
  ['accent: teel', 'Did you mean `teal`?'],
  ['accent: 2458c5', "`'#2458c5'`"],
  ["dark: { text: '#12345' }", 'Write a CSS colour'],
  ["light: { background: 'rgb(1, 2)' }", 'Write a CSS colour'],
])("`%s` gets a warning, and the theme's colour", async (setting, hint) => {
  const [{ out, messages }, plain] = [await build('book', `global: { ${setting} }`), await build('book', '')]
  expect(messages).toEqual([expect.stringContaining(hint)])
  expect(out).toEqual(plain.out)
})

test.each([
  'RebeccaPurple',
  '#abc',
  'rgb(1 2 3 / 50%)',
  'hsl(120deg, 50%, 50%)',
  'oklch(from red l c h)',
  'var(--brand)',
])('%s is a colour', async (colour) =>
  expect((await build('book', `global: { accent: '${colour}' }`)).messages).toEqual([]),
)

test.each([
  ['', 'date: 2024-01-0N', 'N', 'Newer 3,Older 1'],
  ['sort: date', 'date: 2024-01-0N', 'N', 'Older 1,Newer 3'],
  ['', '', '2024-01-0N-post', 'Older 1,Newer 3'],
  ['', '', 'N', 'Previous 1,Next 3'],
])("with %j, %j and the name %s, a post's neighbours are %s", async (sort, date, name, expected) => {
  const posts = ['1', '2', '3'].map((n) => [
    `docs/${name.replace('N', n)}.md`,
    post(`title: ${n}\n${date.replace('N', n)}`),
  ])
  const { out } = await buildSite({
    'site.yaml': `edition: 2\ntheme: goo:blog\ncollections: [{ path: /, posts: docs, ${sort} }]`,
    ...Object.fromEntries(posts),
  })
  const links = [...out[`${name.replace('N', '2')}.html`].matchAll(/<small>(\w+)<\/small>\s+(\d)/g)]
  expect(links.map(([, label, title]) => `${label} ${title}`).join()).toBe(expected)
})

test.each(['', 'sort: date'])("with %j, the blog's latest posts are the newest", async (sort) => {
  const posts = [1, 2, 3].map((n) => [`docs/${n}.md`, post(`title: Post ${n}\ndate: 2024-01-0${n}`)])
  const { out, messages } = await buildSite({
    'site.yaml': `edition: 2\ntheme: goo:blog\ncollections: [{ path: /, posts: docs, ${sort} }]`,
    ...Object.fromEntries(posts),
  })
  expect([messages, out['index.html'].match(/Post \d/g)]).toEqual([[], ['Post 3', 'Post 2', 'Post 1']])
})

test.each([
  ['', 2],
  ['global: { feed: false }', 0],
])("with %j, the blog links to its collection's feed %i times", async (settings, times) => {
  const files = { 'docs/a.md': post('date: 2024-01-01') }
  const { out, messages } = await build('blog', `url: https://example.com\n${settings}`, files, 'feed: true')
  expect(messages).toEqual([])
  expect(out['a.html'].split('href="/feed.xml"')).toHaveLength(times + 1)
})

describe('print: true', () => {
  const chapter = (title, links) =>
    `# ${title}\n\n## Setup\n\nA note.[^1] ${links}\n\n\`\`\`mermaid\ngraph\n\`\`\`\n\n[^1]: Of ${title}.`
  const files = {
    'docs/SUMMARY.md': '- [Z](z.md)\n- [B](in/b.md)\n- [A](a.md)\n- [Draft](draft.md)',
    'docs/z.md': chapter('Zed', '[there](in/b.md#setup) [here](#setup) [whole](a.md)'),
    'docs/in/b.md': chapter('Bee', '![pic](pic.png) <svg><g id="g"/><use href="#g" fill="url(#g)"/></svg>'),
    'docs/in/pic.png': 'x',
    'docs/a.md': 'Untitled.',
    'docs/draft.md': post('draft: true', 'Secret'),
  }

  test.each(['files', 'folders'])(
    'it is the book in order, with its own ids and inner links, with `urls: %s`',
    async (urls) => {
      const { out, messages } = await build(
        'book',
        `print: true\nsitemap: true\nurl: https://example.com/x\nurls: ${urls}`,
        files,
        'tree: true',
      )
      expect(messages).toEqual([])
      const html = out['print.html']
      expect([...html.matchAll(/<h1\b[^>]*>(.*?)</g)].map(([, text]) => text)).toEqual(['Light', 'Zed', 'Bee', 'A'])
      const { ids, references } = scanHtml(html)
      expect(new Set(ids).size).toBe(ids.length)
      expect(references.filter(({ url }) => url[0] === '#' && !ids.includes(url.slice(1)))).toEqual([])
      expect(html).toMatch(/"#page-in-b--setup">there.*"#page-z--setup">here.*"#page-a">whole/)
      expect(html).toMatch(/src="\/x\/in\/pic.png".*url\(#page-in-b--g\)/)
      expect(html.match(/mermaid.min.js/g)).toHaveLength(1)
      expect(html).not.toContain('Secret')
      expect(html).toMatch(/goo-toc.*"#page-z">Z<.*"#page-in-b">B<.*"#page-a">A<\/a><\/li><\/ul><\/nav>/)
      const listings = Object.keys(out).filter((path) => /^(goo-search\/.*json|sitemap)/.test(path))
      expect(listings.filter((path) => out[path].includes('print.html'))).toEqual([])
    },
  )

  test.each(['content', 'data post.content'])(
    'with `{{ %s }}`, text that a page leaves out is left out',
    async (use) => {
      const { out, messages } = await buildSite({
        'site.yaml': 'edition: 2\nprint: true\ncollections: [{ path: /, posts: docs, template: t.tmpl }]',
        't.tmpl': `{{ unless post.closed {{ ${use} }} }}`,
        'teaser.tmpl': '{{ data post.content | truncate 5 }}',
        'docs/a.md': post('title: A\nclosed: true', 'Secret'),
        'docs/b.md': post('title: B', 'First'),
        'docs/c.md': post('title: C\ntemplate: teaser.tmpl', 'Soon. Secret'),
        'docs/d.md': post('title: D', 'Last'),
      })
      expect(messages).toEqual([])
      expect(out['print.html']).toMatch(/<a href="\/a.html">A<.*First.*<a href="\/c.html">C<.*Last/s)
      expect(out['print.html']).not.toContain('Secret')
    },
  )

  test("it works with a site's own template, and is not made unless asked for", async () => {
    const site = (more) => ({
      ...files,
      'site.yaml': `edition: 2\ncollections: [{ path: /, posts: docs, tree: true, template: t.tmpl }]\n${more}`,
      't.tmpl': '<title>{{ data post.title }}</title>{{ content }}',
    })
    const { out, messages } = await buildSite(site('print: true'))
    expect(messages).toEqual([])
    expect(out['print.html'].match(/break-before:page/g)).toHaveLength(3)
    expect((await buildSite(site(''))).out['print.html']).toBeUndefined()
  })
})
