import { createCache } from '../../src/api.ts'
import { buildFolder, post } from '../support/build.js'
import { makeFolder, writeFiles } from '../support/sites.js'
import { indexOf, layout, searchable, searchIn, siteOf } from './search-support.js'

const many = (count, page) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`docs/${n}.md`, page(n)]))

describe('exact text', () => {
  let site
  beforeAll(async () => {
    site = await searchable({
      ...many(60, () =>
        post(
          'title: Traits to impl, a mut test, OK',
          '## Value of the one\n\nTrait = mut & test [x] (ok) > isn t. Runs.',
        ),
      ),
      'docs/z.md': post(
        'title: Last',
        "Return `impl Trait`, `#[test]`, `&mut x`, `Ok(())`, `1..=5`, `a => b`. So n ≤ 9 → 🦀. It isn’t so: the value of one, Trait's. Run.",
      ),
    })
  })

  test.each([
    ...['impl Trait', 'IMPL  trait', 'impl Tra', '#[test]', '&mut', 'Ok(())', '..=', '=>', "isn't so"],
    ...['≤', '→', '🦀', '9 →'],
    ...['the value of one', 'value of one trait', 'run'],
  ])('%s comes before sixty pages with its words in their titles', async (query) => {
    expect((await site.search(query)).results[0].url).toBe('/z.html')
  })

  test('counts most in a heading', async () => {
    const { urls } = await searchable({ 'docs/a.md': '`..=` '.repeat(9), 'docs/b.md': 'Ranges.\n\n## With `..=`' })
    expect(await urls('..=')).toEqual(['/b.html#with-', '/a.html'])
  })

  test('is found among many sections that repeat its words', async () => {
    const others = 'one two red big new old far low top set key row'.split(' ')
    const noise = others.map((word) => `${word} lamp ${word} oil`).join(' ')
    const { search } = await searchable({ ...many(40, () => `${noise} end`), 'docs/z.md': 'Buy lamp oil now.' })
    expect((await search('lamp oil')).results[0].url).toBe('/z.html')
  })

  test('may be typed with other forms of its letters', async () => {
    const files = { 'docs/a.md': post('title: جدید کتابی', 'متن'), 'docs/b.md': 'این کتابی جدید است' }
    const [{ url, matches }] = (await (await searchable(files, 'language: fa')).search('كتابي جديد')).results
    expect([url, matches]).toEqual(['/b.html', ['کتابی جدید']])
  })

  test('is marked whole, and named for the page to highlight', async () => {
    const [{ passage, matches }] = (await site.search('ok(())')).results
    expect([passage[1], passage.length, matches]).toEqual(['Ok(())', 3, ['Ok(())']])
  })
})

test.each([
  ['max_pool_size_limit', ['pool_size', 'size_limit', 'max_pool', 'poolSize', 'pool']],
  ['maxPoolSizeLimit', ['PoolSize', 'pool_size', 'SizeLimit']],
  ['--max-pool-size', ['pool-size']],
  ['parseHTTPResponseBody', ['HTTPResponse', 'ResponseBody']],
])('any run of the parts of %s finds it', async (name, queries) => {
  const { urls } = await searchable({ 'docs/a.md': `Set \`${name}\`.`, 'docs/b.md': 'Other' })
  for (const query of queries) expect([query, await urls(query)]).toEqual([query, ['/a.html']])
})

// A query that is only a typo away would be found anyway, so the list of words for typos is taken away.
test.each([
  ['ar', 'التثبيت', 'تثبيت'],
  ['ar', 'تثبيت', 'والتثبيت'],
  ['ar', 'بالملفات', 'ملف'],
  ['ar', 'إِعدادات', 'اعدادات'],
  ['fa', 'کتابی ۱۴', 'كتابي 14'],
  ['fa', 'می‌شود', 'میشود'],
  ['de', 'Größe', 'groesse'],
  ['de', 'Groesse', 'Größe'],
  ['de-AT', 'Haus', 'Häusern'],
  ['fr', 'cheval', 'chevaux'],
  ['es', 'instalación', 'instalaciones'],
  ['ru', 'установкой', 'установка'],
  ['en', 'Größe', 'groesse'],
  ['de', 'Sil&shy;ben&shy;tren<wbr>nung', 'Silbentrennung'],
  ['ja', '<ruby>東<rp>(</rp><rt>とう</rt><rp>)</rp>京<rt>きょう</ruby>都', '東京都'],
  ['ja', '<ruby><rb>東<rt>とう<rb>京<rt>きょう</ruby>都', '東京都'],
])('in %s, %s is found by %s', async (language, text, query) => {
  const { out } = await searchable({ 'docs/a.md': `So ${text}`, 'docs/b.md': 'Other' }, `language: ${language}`)
  const { words } = JSON.parse(out['goo-search/index.json'])
  const { results } = await searchIn({ out: { ...out, [`goo-search/index/${words}.json`]: '[]' } }).search(query)
  expect(results.map(({ url }) => url)).toEqual(['/a.html'])
  expect(results[0].matches).not.toEqual([])
})

test.each('ar bg da de el es fi fr ga hi hu hy id it lt nb ne nl pt ro ru sr sv ta tr uk'.split(' '))(
  'a site in %s has its own stemmer, which takes words of any script',
  async (language) => {
    const words = ['a', 'Wörter', 'слова', 'λέξεις', 'كلمات', 'शब्दों', 'constructor', 'x_1', 'C++']
    const { out, urls } = await searchable({ 'docs/a.md': words.join(' ') }, `language: ${language}`)
    expect(Object.keys(out).filter((path) => path.includes('stemmer'))).toEqual(['goo-search/stemmer.js'])
    for (const word of words) expect(await urls(word)).toEqual(['/a.html'])
  },
)

test('a rebuild in another language gives the index that a first build does', async () => {
  const folder = makeFolder(siteOf({ 'docs/a.md': 'Häusern' }))
  const cache = createCache()
  await buildFolder(folder, { cache })
  writeFiles(folder, siteOf({}, 'language: de'))
  expect(indexOf(await buildFolder(folder, { cache }))).toEqual(indexOf(await buildFolder(folder)))
})

test('the text before a title that the template writes is found', async () => {
  const { urls } = await searchable({
    'site.yaml': 'edition: 2\nsearch: true\ncollections: [{ path: /, template: post.tmpl, posts: docs, tree: true }]',
    'docs/README.md': '[Deutsch](https://example.com/de)\n\n# Lamps\n\nWicks.',
  })
  expect([await urls('deutsch'), await urls('wicks'), await urls('boilerplate')]).toEqual([['/'], ['/'], []])
})

test('no two results have one address', async () => {
  const { search } = await searchable({
    'docs/a.md': `Start\n\n## Long\n\n${'A wren sings here. '.repeat(2000)}\n\n<h2>No id</h2>wren\n\n<h2 id="b">B</h2>wren<h2 id="long">C</h2>wren`,
  })
  const { results, total } = await search('wren')
  expect([results.map(({ url }) => url).sort(), total]).toEqual([['/a.html#b', '/a.html#long'], 2])
})

test.each(['body', 'main'])('a page whose %s opts out is not found, even by its title', async (name) => {
  const { urls } = await searchable(
    { 'docs/a.md': '', 'all.tmpl': `<${name} data-search="off">${layout('Heron')}` },
    'pages: [{ title: Heron, path: /, template: all.tmpl }]',
  )
  expect(await urls('heron')).toEqual([])
})
