import fc from 'fast-check'
import { createCache } from '../../src/api.ts'
import { searcher } from '../../src/steps/search/browser/search.ts'
import { buildFolder, buildSite, post } from '../support/build.js'
import { makeFolder, writeFiles } from '../support/sites.js'
import { indexOf, layout, searchable, searchIn, siteOf } from './search-support.js'

const shown = (pieces) => pieces.map((piece, at) => (at % 2 ? `[${piece}]` : piece)).join('')

describe('what is indexed', () => {
  test('nothing, unless search is on', async () => {
    const { out } = await buildSite({ ...siteOf({ 'docs/a.md': 'A' }), 'site.yaml': 'search: false' })
    expect(Object.keys(out)).toEqual([])
  })

  test("a post's own content, by section", async () => {
    const { search, urls } = await searchable({
      'docs/a b.md': post(
        'title: Birds',
        'Intro.\n\n## Größe & weight\n\nA wr**en** is small.\n\n| x |\n| - |\n| egg |',
      ),
    })
    const { results } = await search('wren')
    expect(
      results.map(({ url, title, heading, passage }) => [decodeURI(url), ...[title, heading, passage].map(shown)]),
    ).toEqual([['/a b.html#größe--weight', 'Birds', 'Größe & weight', 'A [wren] is small. x egg']])
    expect(await urls('intro')).toEqual(['/a%20b.html'])
    expect(await urls('boilerplate')).toEqual([])
  })

  test('no draft, held-back post, post that opts out, or text that a reader cannot see', async () => {
    const built = await searchable({
      'docs/draft.md': post('draft: true', 'secret'),
      'docs/later.md': post('publish_at: 2099-01-01', 'secret'),
      'docs/out.md': post('search: false', 'secret'),
      'docs/a.md': `<!-- secret -->\n\n<script>secret</script>\n\n<div hidden><div>secret</div> secret</div>\n
<ul><li data-search="off">secret<ul><li>secret</ul><li>second</ul>\n\n<svg/>third <img hidden alt="secret"> ![fourth](//x/y)`,
    })
    expect(JSON.stringify(indexOf(built))).not.toContain('secret')
    expect(await built.urls('second third fourth')).toEqual(['/a.html'])
  })

  test('no content that the template leaves out, or that a plugin takes out', async () => {
    const built = await searchable(
      {
        'docs/teaser.md': post('template: teaser.tmpl', 'secret'),
        'docs/changed.md': 'A secret thing',
        'docs/gone.md': 'Another secret',
        'teaser.tmpl': '<main>Subscribe</main>',
        'p.mjs': `export default (goo) => {
          goo.transform('changed.html', ({ text }) => text.replace('secret', 'public'))
          goo.after((output) => output.remove('gone.html'))
        }`,
      },
      'plugins: [./p.mjs]',
    )
    expect(JSON.stringify(indexOf(built))).not.toContain('secret')
    expect([await built.urls('subscribe'), await built.urls('public')]).toEqual([['/teaser.html'], ['/changed.html']])
  })

  test.each([
    ['with <main>', '<div>menu</div><main><nav>menu</nav><header><h1>Top</h1></header></div><p>Hours</main><p>menu'],
    ['with role=main', '<div>menu</div><div role="main"><div>Top</div>Hours</div><p>menu'],
    [
      'with neither',
      '<header>menu</header><a href="/">menu</a> | <a href="/">menu</a><article><header>Top</header><p>See <a href="/">hours</a></article><footer>menu</footer>',
    ],
  ])('the main text of a page %s', async (_, body) => {
    const { urls } = await searchable(
      { 'docs/a.md': '', 'home.tmpl': layout(body) },
      'pages: [{ title: Home, path: /, template: home.tmpl }]',
    )
    expect([await urls('top hours'), await urls('menu')]).toEqual([['/'], []])
  })

  test('no 404 page, redirect, later page of a pager, or what a listing repeats', async () => {
    const { urls } = await searchable(
      {
        'docs/a.md': post('title: Heron\naliases: [/old]', 'It stands in the river all day.'),
        'docs/b.md': post('title: Swift'),
        'list.tmpl': layout(
          '<main>Welcome {{ loop pager.items <h2><a href="${url}">${title}</a></h2><p>${summary}</p> }}</main>',
        ),
        'lost.tmpl': 'Heron',
        'moved.tmpl': '<meta http-equiv="refresh" content="0; url=/">Heron',
      },
      `pages:
  - { title: Home, path: /, template: list.tmpl, paginate: { collection: docs, size: 1 } }
  - { title: Lost, path: /404, template: lost.tmpl }
  - { title: Heron, path: /moved, template: moved.tmpl }`,
    )
    expect(await Promise.all(['heron', 'river', 'welcome'].map(urls))).toEqual([['/a.html'], ['/a.html'], ['/']])
  })

  test('a post with no title takes the heading that it opens with', async () => {
    const { search } = await searchable({ 'docs/a.md': '# Gulls\n\nLoud.' })
    expect((await search('loud')).results).toMatchObject([{ url: '/a.html', title: ['Gulls'], heading: [''] }])
  })

  test.each([
    ['writes the title', '<h1>{{ title }}</h1>'],
    ['does not', ''],
  ])('each page of a tree once, where the template %s', async (_, heading) => {
    const built = await buildSite({
      'site.yaml': 'edition: 2\nsearch: true\ncollections: [{ path: /, template: t, posts: docs, tree: true }]',
      t: `<main>${heading}{{ content }} Boilerplate</main>`,
      'docs/a.md': '# Gulls\n\nLoud.',
      'docs/b/README.md': 'Loud too.',
    })
    const { search, urls } = searchIn(built)
    expect((await search('loud')).results).toMatchObject([
      { url: '/a.html', title: ['Gulls'], heading: [''] },
      { url: '/b/', title: [expect.stringMatching(/^b$/i)] },
    ])
    expect(await urls('boilerplate')).toEqual([])
  })

  test('every word of a site, however it is spread over files', async () => {
    const word = (n) => `w${n.toString(36)}q`
    const words = (from, count, step) => Array.from({ length: count }, (_, n) => word(from + n * step)).join(' ')
    const files = Array.from({ length: 80 }, (_, n) => [`docs/${n}.md`, `${words(n, 100, 80)} common`])
    const built = await searchable({ ...Object.fromEntries(files), 'docs/long.md': words(8000, 6000, 1) })
    expect(JSON.parse(built.out['goo-search/index.json']).terms.length).toBeGreaterThan(10)
    expect(await built.urls('common')).toHaveLength(80)
    const firsts = JSON.parse(built.out['goo-search/index.json']).terms.map(([first]) =>
      parseInt(first.slice(1, -1), 36),
    )
    for (const n of [...firsts.slice(1), ...fc.sample(fc.nat(13_999), { numRuns: 100, seed: 1 })])
      expect((await built.urls(word(n)))[0]).toBe(`/${n < 8000 ? n % 80 : 'long'}.html`)
  })
})

describe('a query', () => {
  let site
  beforeAll(async () => {
    site = await searchable({
      'docs/1-text.md': post(
        'title: Notes',
        'Ownership, ownership and ownership. A café library. Call `read_to_string` on a HashMap.',
      ),
      'docs/2-heading.md': post('title: Memory', 'Start.\n\n## Ownership\n\nOne owner.\n\n## Rules\n\nThree of them.'),
      'docs/3-title.md': post('title: What we mean when we speak of ownership', 'Reading files in C++.'),
      'docs/zh.md': post('title: 内存', '所有权的规则很简单，Rust会检查它们。'),
      'docs/ja.md': post('title: 変数', '東京タ\nワーは高い。猫'),
      'docs/ru.md': post('title: Владение', 'Правила'),
    })
  })

  test.each(['ownership', 'OWNERSHIP', 'owners', 'onwership', 'ownrship', 'pwnership', 'ownnershipp', 'onwersh'])(
    '%s finds the title, then the heading, then the text',
    async (query) => {
      const urls = await site.urls(query)
      expect(urls.filter((url) => !url.includes('#rules'))).toEqual([
        '/3-title.html',
        '/2-heading.html#ownership',
        '/1-text.html',
      ])
    },
  )

  test.each([
    ['cafe', '/1-text.html'],
    ['libraries', '/1-text.html'],
    ['read_to_str', '/1-text.html'],
    ['hashmap', '/1-text.html'],
    ['hash map', '/1-text.html'],
    ['c++', '/3-title.html'],
    ['how do I read a file?', '/3-title.html'],
    ['memory rules', '/2-heading.html#rules'],
    ['memory', '/2-heading.html'],
    ['所有权', '/zh.html'],
    ['所有权规则', '/zh.html'],
    ['什么是所有权的规则', '/zh.html'],
    ['权', '/zh.html'],
    ['rust 检查', '/zh.html'],
    ['タワー', '/ja.html'],
    ['ﾀﾜｰ', '/ja.html'],
    ['猫', '/ja.html'],
    ['владен', '/ru.html'],
  ])('%s finds only %s', async (query, url) => expect(await site.urls(query)).toEqual([url]))

  test.each(['', '?!', 'zebra', 'ownership zebra', '京都', '__proto__', 'constructor'])(
    '"%s" finds nothing',
    async (query) => {
      expect(await site.search(query)).toEqual({ results: [], total: 0 })
    },
  )

  test('shows the passage that holds its words together', async () => {
    const filler = 'Nothing to see here. '.repeat(30)
    const { search } = await searchable({ 'docs/a.md': `Red. ${filler} A fox. ${filler} The red fox ran. ${filler}` })
    expect(shown((await search('red fox')).results[0].passage)).toMatch(/^… .{0,40}The \[red fox\] ran\..{50,140} …$/)
    expect(shown((await site.search('所有权')).results[0].passage)).toBe('[所有权]的规则很简单，Rust会检查它们。')
    expect(shown((await site.search('权')).results[0].passage)).toBe('所有[权]的规则很简单，Rust会检查它们。')
  })
})

test('a rebuild gives the index that a first build does, and an open page moves on to it', async () => {
  const folder = makeFolder(siteOf({ 'docs/a.md': 'Apple', 'docs/b.md': 'Pear', 'docs/c.md': 'Plum' }))
  const cache = createCache()
  let built = await buildFolder(folder, { cache })
  const search = searcher(async (path) => JSON.parse(built.out[`goo-search/${path}`]))
  expect((await search('apple')).total).toBe(1)
  writeFiles(folder, { 'docs/a.md': post('draft: true'), 'docs/b.md': 'Quince\n\n## Plum' })
  built = await buildFolder(folder, { cache })
  expect(indexOf(built)).toEqual(indexOf(await buildFolder(folder)))
  expect(await searchIn(built).urls('apple')).toEqual([])
  // The text of b.md that it has yet to fetch is gone.
  expect((await search('pear')).total).toBe(0)
  expect((await search('plum')).results.map(({ url }) => url)).toEqual(['/b.html#plum', '/c.html'])
})

test("the index draws on the site's budget, and the error is at the page that costs most", async () => {
  const { diagnostics } = await buildSite(
    siteOf(
      { 'docs/a.md': '', 'many.tmpl': `{{ loop d ${'<h2>a'.repeat(3000)} }}`, 'd.yaml': '- a\n'.repeat(1000) },
      'pages: [{ path: /, template: many.tmpl, data: { d: d.yaml } }]',
    ),
  )
  expect(diagnostics).toMatchObject([{ code: 'too-large', file: 'site.yaml', line: 5 }])
})

test('the bytes of an index depend on nothing but the text', async () => {
  const { out } = await searchable({ 'docs/a.md': '# Straße\n\nİstanbul ΟΔΟΣ readFile 東京 \ua7cb \u{10d50}' })
  const { terms } = JSON.parse(out['goo-search/index.json'])
  // The last two letters have a lower case only from Unicode 16 on.
  expect(JSON.parse(out[`goo-search/index/${terms[0][1]}.json`])[0].join(' ')).toBe(
    'file istanbul read readfile strasse οδοσ 京 東京',
  )
})

test('a file of the site in the way of the index is an error', async () => {
  const { diagnostics } = await buildSite(siteOf({ 'docs/a.md': '', 'goo-search/box.js': '' }, 'static: goo-search'))
  expect(diagnostics).toMatchObject([{ code: 'output-conflict', file: 'site.yaml', line: 2 }])
})
