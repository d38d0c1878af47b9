import { BLOG, buildPage, buildSite, render } from '../support/build.js'

const DATA = `
text: "Café <b> & it's"
empty:
zero: 0
md: "*a* [b](https://x.test)"
words: [b, a10, Ä, a9]
typed: { n: 1.10, s: "2", t: true, z: 007, e: , x: "</script>" }
items:
  - { name: c, kind: talk, n: 10, date: "Feb 20, 2023", tags: [x, y] }
  - { name: a, kind: post, n: 9, date: 2023-12-01, tags: [y] }
  - { name: b, kind: talk, n: 1.5, date: 2022 March 3 }
  - { name: d }
`

test.each([
  ['d.gone | default "None"', 'None'],
  ['d.empty | upper | default d.gone | default d.zero', '0'],
  ['d.zero | default "None"', '0'],
  ['d.text | escape', 'Café &lt;b&gt; &amp; it&#39;s'],
  ['d.text | upper', "CAFÉ <B> & IT'S"],
  ['"ÀB" | lower', 'àb'],
  ['d.text | url', 'Caf%C3%A9%20%3Cb%3E%20%26%20it%27s'],
  ['d.text | slug', 'cafe-b-its'],
  ['"C++ и 日本語" | slug', 'c-plus-plus-и-日本語'],
  ['"abc def" | truncate 5', 'abc…'],
  ['"abcde" | truncate 5', 'abcde'],
  ['"👍🏽👍🏽👍🏽" | truncate 2 ""', '👍🏽👍🏽'],
  ['"*a<b* and more" | markdown | truncate 4', 'a&lt;b…'],
  ['d.md | markdown', '<p><em>a</em> <a href="https://x.test">b</a></p>\n'],
  ['d.words | length', '4'],
  ['d.words \\| sort \\| limit 1\\|join', 'Ä'],
  ['d.words\\|length', '4'],
  ['"é😀" | length', '2'],
  ['d.words | join', 'b, a10, Ä, a9'],
  ['d.words | sort | join "|"', 'Ä|a9|a10|b'],
  ['d.words | sort desc | limit 2 | reverse | join " }} "', 'a10 }} b'],
  ['d.typed | json', '{"n":1.10,"s":"2","t":true,"z":"007","e":null,"x":"\\u003c/script\\u003e"}'],
])('%s is %j', async (expression, text) => {
  expect(await render(`{{ data ${expression} }}`, DATA)).toBe(text)
})

test.each([
  ['where kind "talk"', 'cb'],
  ['where tags "y"', 'ca'],
  ['where tags', 'ca'],
  ['where n 9.0', 'a'],
  ['where nothing "x"', ''],
  ['sort name', 'abcd'],
  ['sort n', 'bacd'],
  ['sort n desc', 'cabd'],
  ['sort date', 'bcad'],
  ['sort name | sort kind', 'abcd'],
  ['where kind "talk" | sort name | limit 1', 'b'],
])('a list through `%s` is %j', async (filters, names) => {
  expect(await render(`{{ loop (d.items | ${filters}) \${name} }}`, DATA)).toBe(names)
})

test.each([
  ['-2|1.5|3|1,200|n/a', ''],
  ['1,25|1,5|3|1.200', ''],
  ['3|1\u00a0200', ''],
  ['1,200|3', 'language: de'],
])('%s is in order with %j', async (sorted, settings) => {
  expect(await render('{{ data d | sort | join "|" }}', JSON.stringify(sorted.split('|').reverse()), settings)).toBe(
    sorted,
  )
})

test('group gives each key with its items', async () => {
  expect(await render('{{ loop (d.items | group kind) ${key}:{{ loop items ${name} }}; }}', DATA)).toBe(
    'talk:cb;post:a;:d;',
  )
})

test('an argument may differ from turn to turn', async () => {
  expect(await render('{{ loop d.l {{ loop (d.items | where kind .) ${name} }}; }}', `${DATA}l: [talk, post]`)).toBe(
    'cb;a;',
  )
})

describe('dates', () => {
  const formatted = (date, format, settings) => render(`{{ data d.v | date "${format}" }}`, `v: "${date}"`, settings)

  test.each([
    '2023-02-20',
    '2023 February 20',
    'Feb 20, 2023',
    '20 Feb 2023',
    '2023/02/20',
    'Monday, February 20th 2023',
    '20.02.2023',
    '2/20/2023',
    '2023-02-20T23:30:00-08:00',
    '2023-02-20 00:10:00 +0900',
  ])('%s is the day that was typed', async (date) => {
    expect(await formatted(date, 'D MMMM YYYY', 'timezone: Pacific/Auckland')).toBe('20 February 2023')
  })

  test.each([
    ['ddd, DD MMM YY at h:mm a', '', 'Wed, 01 Mar 23 at 2:05 pm'],
    ['YYYY-MM-DDTHH:mm:ssZ', 'timezone: Europe/Paris', '2023-03-01T14:05:09+01:00'],
    ['[Day] Do, M', '', 'Day 1st, 3'],
    ['dddd, D. MMMM', 'language: de', 'Mittwoch, 1. März'],
    ['D MMMM', 'language: pl', '1 marca'],
    ['MMMM', 'language: pl', 'marzec'],
    ['YYYY年M月D日', 'language: ja', '2023年3月1日'],
  ])('%s with %j is %s', async (format, settings, text) => {
    expect(await formatted('2023-03-01 14:05:09', format, settings)).toBe(text)
  })

  test("month names are read in the site's language too", async () => {
    expect(await formatted('3 août 2023', 'YYYY-MM-DD', 'language: fr')).toBe('2023-08-03')
  })

  test('one that cannot be read is an error where it is written, when it is needed as a date', async () => {
    expect((await buildPage('{{ loop (d | sort) x }}', '[03/04/2024]')).found).toEqual(['d.yaml:1:2 bad-date'])
    const data = 'l:\n  - when: 2023-01-01\n  - when: 03/04/2023\n  - when: 2023-01-02'
    expect(await render('{{ loop d.l ${when} }}', data)).toContain('03/04/2023')
    expect((await buildPage('{{ loop (d.l | sort when) ${when | date} }}', data)).found).toEqual([
      'd.yaml:3:11 bad-date',
    ])
  })
})

test.each([
  ['{{ data title | uper }}', '17 unknown-filter', '`upper`'],
  ['{{ if d.gone ${title | nope} }}', '24 unknown-filter', '`nope`'],
  ['{{ data title | truncate }}', '17 bad-argument', 'LENGTH'],
  ['{{ data title | upper 3 }}', '23 bad-argument', 'too many'],
  ['{{ data d.words | limit "x" }}', '25 bad-argument', 'whole number'],
  ['{{ data d.words | limit title }}', '25 bad-argument', 'whole number'],
  ['{{ data title | join }}', '17 bad-argument', 'takes a list'],
  ['{{ data d.words | upper }}', '19 bad-argument', 'takes text'],
  ['{{ data d.items | join }}', '19 bad-argument', 'a map'],
  ['{{ loop (d.items | sort nmae) x }}', '25 unknown-key', '`name`'],
  ['{{ loop (d.items | sort name down) x }}', '30 bad-argument', '`desc`'],
  ['{{ data site.now | date "%Y" }}', '25 bad-argument', 'YYYY'],
  ['{{ data title | datauri }}', '17 bad-argument', 'inline'],
])('%s is an error at column %s', async (template, place, text) => {
  const { found, messages } = await buildPage(template, DATA)
  expect(found).toEqual([`home.tmpl:1:${place}`])
  expect(messages[0]).toContain(text)
})

describe('absolute', () => {
  const site = (template) =>
    buildSite({
      'site.yaml': `url: https://x.test/blog\nlinks: { check: false }\n${BLOG}`,
      'post.tmpl': template,
      'posts/a.md': '',
    })

  test.each([
    ['page.url', 'https://x.test/blog/blog/a.html'],
    ['"/blog/a.html#top"', 'https://x.test/blog/blog/a.html#top'],
    ['"/blog/logo.png"', 'https://x.test/blog/logo.png'],
    ['"/"', 'https://x.test/blog/'],
    ['"../../a b.png?v=1"', 'https://x.test/blog/a%20b.png?v=1'],
    ['"b.html"', 'https://x.test/blog/blog/b.html'],
    ['"mailto:a@x.test"', 'mailto:a@x.test'],
    ['""', ''],
  ])('of %s is %j', async (value, url) => {
    expect((await site(`<a href="{{ data ${value} | absolute }}">`)).out['blog/a.html']).toBe(`<a href="${url}">`)
  })
})

test('`where` goes through a list once, however many values it is asked for', async () => {
  // Going through it for each would pass the limit of a page's steps.
  const items = Array.from({ length: 4000 }, (_, n) => `${n},${n >> 1}`)
  const template = '{{ loop global.l {{ loop (global.l | where pair pair | limit 1) ${id}; }} }}'
  const page = await render(template, '', 'global: { l: l.csv }', { 'l.csv': `id,pair\n${items.join('\n')}` })
  expect(page).toBe(items.map((_, n) => `${n - (n % 2)};`).join(''))
})

test('`truncate` finds the text of long HTML, however late it starts', async () => {
  const html = `<p title="${'x'.repeat(5000)}">${'<b>&eacute;</b>'.repeat(2000)}</p>`
  expect(await render('{{ data d.v | raw | truncate 300 }}', `v: '${html}'`)).toBe(`${'é'.repeat(299)}…`)
})
