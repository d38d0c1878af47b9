import { post } from '../support/build.js'
import { compare, LISTING, marked, page, reading, SITE, told } from './support.js'

const edited = (path, from, to) => ({ [path]: SITE[path].replace(from, to) })
const kinds = ({ changed }) => changed.map(({ path, kind }) => `${kind} ${path}`)
const FOOTER = { 'home.tmpl': page(LISTING, 'Made by robots.'), 'post.tmpl': page('{{ content }}', 'Made by robots.') }

test('a site that has not changed has no changes', async () => {
  const { added, removed, moved, changed, shared, markup, files, lostUrls, out } = await compare({})
  expect([added, removed, moved, changed, shared, markup, files, lostUrls].flat()).toEqual([])
  expect(out['_changes/index.html']).toContain('No page changes')
})

test('a sentence is told on its page, and a footer once with a count', async () => {
  const found = await compare({ ...FOOTER, ...edited('posts/crabs.md', 'a claw', 'any lost limb') })
  expect(kinds(found)).toEqual([
    'words blog/crabs.html',
    'shared blog/ants.html',
    'shared blog/bees.html',
    'shared index.html',
  ])
  expect(found.changed[0]).toMatchObject({ title: 'Crabs', file: 'posts/crabs.md', wordsAdded: 3, wordsRemoved: 2 })
  expect(told(found.changed[0])).toEqual(['Most of them can grow [-a claw-]{+any lost limb+} again.'])
  expect(found.shared.map((each) => [each.where, each.pages.length, told(each)])).toEqual([
    ['the footer', 4, ['Made by [-hand-]{+robots+}.']],
  ])
  expect(found.files).toEqual([{ path: 'blog/feed.xml', kind: 'generated', change: 'changed' }])
  expect(found.out[found.changed[0].marked]).toContain(
    '<del data-goo="1">a claw</del><ins data-goo="1">any lost limb</ins>',
  )
  expect(found.out[found.shared[0].marked]).toContain('>robots</ins>')
})

test('a title or summary that menus and listings repeat is told once', async () => {
  const found = await compare({
    'posts/bees.md': SITE['posts/bees.md'].replace('title: Bees', 'title: Bees and wasps').replace('dance', 'waggle'),
  })
  expect(told(found.changed[0])).toEqual(['Bees{+ and wasps+}', 'Bees [-dance-]{+waggle+} to show the way.'])
  expect(found.changed[0].excerpts.map(({ alsoOn }) => alsoOn)).toEqual([3, 1])
  expect(found.changed.slice(1).map(({ kind }) => kind)).toEqual(['shared', 'shared', 'shared'])
  expect(found.shared).toEqual([])
})

test('the same correction in every post stays with each', async () => {
  const posts = (word) =>
    Object.fromEntries(
      ['ants', 'bees', 'crabs'].map((name) => [
        `posts/${name}.md`,
        post(`title: ${name}`, `First.\n\nSee ${word} ${name}.`),
      ]),
    )
  expect(kinds(await compare(posts('the'), posts('teh')))).toEqual([
    'words blog/ants.html',
    'words blog/bees.html',
    'words blog/crabs.html',
  ])
})

test('a new post is one added page, though menus change and a post moves to the next page of a listing', async () => {
  const paged = {
    ...edited('site.yaml', 'home.tmpl', 'home.tmpl, paginate: { collection: blog, size: 2 }'),
    'home.tmpl': page(LISTING.replace('collections.blog', 'pager.items')),
  }
  const found = await compare({ 'posts/adders.md': post('title: Adders', 'Shy snakes.') }, paged)
  expect(found.added).toMatchObject([
    { path: 'blog/adders.html', file: 'posts/adders.md', opening: 'Shy snakes.', listedOn: 5 },
  ])
  expect([found.shared, found.markup, found.changed.flatMap(told)]).toEqual([[], [], []])
  expect(found.out[found.added[0].marked]).toContain('data-note="New page"')
  expect(found.out['_changes/index.html']).toContain('Shy snakes.')
})

test('a new page explains no other change to a menu or a list', async () => {
  const home = (item, row) => ({
    'home.tmpl': page(`<table><tr><td>Week</td></tr>${row}</table>`),
    'post.tmpl': page('{{ content }}').replace('</ul>', `${item}</ul>`),
  })
  const row = '<tr><td><a href="/blog/dogs.html">Dogs</a></td><td>Exam on Friday</td></tr>'
  const found = await compare(
    { 'posts/dogs.md': post('title: Dogs'), ...home('', row) },
    home('<li><a href="/">Start</a></li>', ''),
  )
  const said = [...found.shared, ...found.changed].flatMap(told).join()
  expect([said, said]).toEqual([expect.stringContaining('Start'), expect.stringContaining('Exam on Friday')])
})

test('a renamed post is not told again as tags', async () => {
  const found = await compare({ 'posts/ants.md': null, 'posts/anthills.md': SITE['posts/ants.md'] })
  expect([found.shared, found.markup, found.changed.flatMap(told)]).toEqual([[], [], []])
  expect(found.out[found.moved[0].marked]).toContain('Moved from blog/ants.html')
})

test('the same change in an unrelated page is no echo', async () => {
  const version = (n) => ({
    'posts/ants.md': post('title: Ants', `One.\n\nSee step ${n} of the guide.`),
    'static/price.html': `<p>Tea costs step ${n} pounds.</p>`,
  })
  const { changed } = await compare(version(2), version(1))
  expect(changed.map(({ path, excerpts }) => [path, excerpts.map(({ alsoOn }) => alsoOn)])).toEqual([
    ['blog/ants.html', [undefined]],
    ['price.html', [undefined]],
  ])
})

test('a changed link is marked with both addresses, beside changed words', async () => {
  const link = (url, when) => ({ 'posts/ants.md': post('title: Ants', `One.\n\nGet [it](${url}) ${when}.`) })
  const { markup, out } = await compare(link('https://other.example/a', 'now'), link('https://good.example/a', 'today'))
  expect(markup).toMatchObject([{ near: 'it', marked: '_changes/pages/blog/ants.html' }])
  expect(out[markup[0].marked]).toMatch(
    /it<del [^>]*>https:..good.example.a<.del><ins [^>]*>https:..other.example.a<.ins>/,
  )
})

test('a new script, frame or form comes first, also on a new page or in a redirect', async () => {
  const redirect = (to, more = '') => ({
    'static/go.html': `<meta http-equiv="refresh" content="0; url=${to}">${more}`,
  })
  const { markup, redirects, out } = await compare(
    {
      'posts/ants.md': `${SITE['posts/ants.md']}\n\n<iframe src="https://a.example"></iframe>`,
      'posts/dogs.md': post('title: Dogs', 'One.\n\n<form action="https://b.example"></form>'),
      ...edited('posts/bees.md', 'A hive', '*A* hive'),
      ...redirect('https://other.example/', '<script>steal()</script>'),
    },
    redirect('https://good.example/'),
  )
  expect(markup.map(({ adds, pages }) => [adds, ...pages])).toEqual([
    ['frame', 'blog/ants.html'],
    ['form', 'blog/dogs.html'],
    ['script', 'go.html'],
    [undefined, 'blog/bees.html'],
  ])
  expect(redirects).toEqual([{ path: 'go.html', from: 'https://good.example/', to: 'https://other.example/' }])
  expect(/<h2>(.*?)</.exec(out['_changes/index.html'])[1]).toBe('New scripts, frames and forms')
})

test('a new alias brings no new script', async () => {
  const { markup, redirects } = await compare(edited('posts/ants.md', 'title:', 'aliases: [/emmets]\ntitle:'))
  expect([markup, redirects]).toMatchObject([[], [{ to: 'blog/ants.html' }]])
})

test('markup, links and styles are named apart from words', async () => {
  const link = (url, word) => ({
    'posts/ants.md': post('title: Ants', `One.\n\nSee [this](${url}).\n\nA ${word} end.`),
  })
  const found = await compare(
    {
      'post.tmpl': page('<div class="wide">{{ content }}</div>'),
      'static/style.css': 'p {}',
      ...link('https://b.test', 'good'),
    },
    link('https://a.test', 'bad'),
  )
  expect(kinds(found)).toEqual(['words blog/ants.html', 'markup blog/bees.html', 'markup blog/crabs.html'])
  expect(told(found.changed[0])).toEqual(['A [-bad-]{+good+} end.'])
  expect(found.markup).toMatchObject([
    { removed: [], added: ['<div class="wide">'], pages: ['blog/ants.html', 'blog/bees.html', 'blog/crabs.html'] },
    { removed: ['<a href="https://a.test">'], added: ['<a href="https://b.test">'], pages: ['blog/ants.html'] },
  ])
  expect(found.files).toContainEqual({ path: 'style.css', kind: 'style', change: 'changed' })
})

test.each([
  ['at the root', {}, ''],
  ['in a preview', { preview: 'pr-preview/pr-7' }, ''],
  ['with fingerprints', {}, 'assets: { fingerprint: "**/*.png", minify: true }\n'],
])('a replaced image shows old and new: %s', async (_, options, settings) => {
  const before = {
    'site.yaml': SITE['site.yaml'] + settings,
    'posts/nest.png': 'old',
    'posts/ants.md': post('title: Ants', 'One.\n\n![A nest](nest.png)'),
  }
  const found = await compare({ 'posts/nest.png': 'new' }, before, options)
  expect(kinds(found)).toEqual(['images blog/ants.html'])
  expect(found.files.filter(({ kind }) => kind === 'image').map(({ change }) => change)).toEqual(['changed'])
  expect([found.markup, found.changed[0].excerpts]).toEqual([[], []])
  const { marked } = found.files.find(({ pages }) => pages?.[0] === 'blog/ants.html')
  const shown = [...found.out[marked].matchAll(/<img src="?([^" ]+)/g)].map(([, url]) =>
    new URL(url, `http://site/${marked}`).pathname.slice(1),
  )
  expect(shown.map((path) => ({ ...found.head.out, ...found.out })[path])).toEqual(['old', 'new'])
})

test('Chinese is compared by words, and a formula as a whole', async () => {
  const text = (when, power) => ({
    'posts/ants.md': post('title: Ants', `One.\n\n我们${when}去图书馆。\n\nSo $a + x^${power}$ it is.`),
  })
  const found = await compare(text('明天', 3), text('今天', 2))
  expect(told(found.changed[0])).toEqual([
    '我们[-今天-]{+明天+}去图书馆。',
    'So [-\\(a + x^2\\)-]{+\\(a + x^3\\)+} it is.',
  ])
})

test('a changed cell is quoted with its row, under its heading', async () => {
  const table = (day, note) => ({
    'posts/ants.md': post(
      'title: Ants',
      `One.\n\n## Dates\n\n|Week|Day|Note|\n|-|-|-|\n|1|Monday||\n|2|${day}|${note}|`,
    ),
  })
  const { changed } = await compare(table('Friday', 'moved'), table('Monday', ''))
  expect(told(changed[0])).toEqual(['2 | [-Monday-]{+Friday+} | {+moved+}'])
  expect(changed[0].excerpts[0].heading).toBe('Dates')
})

test('code is compared by lines, and then by words', async () => {
  const code = (lines) => ({ 'posts/ants.md': post('title: Ants', `One.\n\n~~~\nif a:\n${lines}\n    end(a)\n~~~`) })
  const { out, changed } = await compare(code('    go(a)\n    stop(b)'), code('    wait(a)\n    go(a)\n    stop(a)'))
  expect(out[changed[0].marked].replace(/ data-goo="\d"/g, '')).toContain(
    'if a:\n<del>    wait(a)\n</del>    go(a)\n    stop(<del>a</del><ins>b</ins>)\n    end(a)',
  )
})

test('a page that differs as others do, and in one more way, is not taken for them', async () => {
  const posts = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`posts/z${n}.md`, post(`title: Z${n}`)]))
  const template = (word, footer) => page(`{{ content }}{{ if post.mark <p>${word}</p> }}`, footer)
  const before = { ...posts, 'posts/z3.md': post('title: Z3\nmark: true'), 'post.tmpl': template('cold') }
  const found = await compare({ ...FOOTER, 'post.tmpl': template('warm', 'Made by robots.') }, before)
  expect(found.changed.filter(({ kind }) => kind !== 'shared').map((each) => [each.path, told(each)])).toEqual([
    ['blog/z3.html', ['[-cold-]{+warm+}']],
  ])
  expect(found.shared.map(({ pages }) => pages.length)).toEqual([9])
})

test("a page's text stays text in the index and where it is put back", async () => {
  const text = (code) => ({ 'posts/ants.md': post(`title: "<i>${code.length}"`, `One.\n\nType \`${code}\` here.`) })
  const { out, changed } = await compare(text('<img onerror=b>'), text('<script>a</script>'))
  for (const path of ['_changes/index.html', changed[0].marked]) expect(out[path]).not.toMatch(/<script>|<img|<i>/)
  expect(reading(out[changed[0].marked], 'ins')).toContain('Type <script>a</script> here.')
})

test('what is put back brings no id and no script', async () => {
  const before = {
    'posts/ants.md': post(
      'title: Ants',
      'One.\n\n<div id="gone" onclick="a()"><p>Old words</p><script>b()</script></div>',
    ),
  }
  const { out, changed } = await compare({ 'posts/ants.md': post('title: Ants', 'One.') }, before)
  expect(out[changed[0].marked]).toContain('<div data-goo-removed="1"><p><del data-goo="1">Old words</del></p></div>')
})

test('a site that has a _changes folder keeps it', async () => {
  const { index, out } = await compare(edited('posts/ants.md', 'narrow', 'wide'), {
    'static/_changes/index.html': 'Ours',
  })
  expect(index).toBe('_changes-2/index.html')
  expect(Object.keys(out).filter((path) => !path.startsWith('_changes-2/'))).toEqual([])
})

describe('moves', () => {
  const ants = SITE['posts/ants.md']
  const rewritten = (key) => post(`title: Other\n${key}`, 'Nothing is the same.')
  test.each([
    ['a renamed file', { 'posts/ants.md': null, 'posts/emmets.md': ants }, false],
    ['a renamed and edited file', { 'posts/ants.md': null, 'posts/emmets.md': ants.replace('narrow', 'wide') }, false],
    ['a slug', { 'posts/ants.md': rewritten('slug: emmets') }, false],
    ['an alias', { 'posts/ants.md': null, 'posts/emmets.md': rewritten('aliases: [ants]') }, true],
  ])('by %s', async (_, edits, isRedirected) => {
    const { added, removed, moved, lostUrls } = await compare(edits)
    expect([added, removed]).toEqual([[], []])
    expect(moved).toMatchObject([{ from: 'blog/ants.html', path: 'blog/emmets.html', isRedirected }])
    expect(lostUrls).toHaveLength(isRedirected ? 0 : 1)
  })

  test('one post removed and another added is no move', async () => {
    const { added, removed, moved } = await compare({
      'posts/ants.md': null,
      'posts/dogs.md': post('title: Dogs', 'Dogs bark at the moon.'),
    })
    expect([added, removed, moved].map((pages) => pages.map(({ path }) => path))).toEqual([
      ['blog/dogs.html'],
      ['blog/ants.html'],
      [],
    ])
  })
})

describe('hidden posts', () => {
  const secret = (key) =>
    post(`title: Zebra plans\n${key}`, 'The merger closes on Friday morning.\n\nTell nobody about it.')
  const SECRETS = /Zebra|merger|Friday|nobody/
  const everything = ({ base, head, ...rest }) => (
    expect([base.ok, head.ok]).toEqual([true, true]),
    JSON.stringify(rest)
  )

  test.each([
    ['becomes a draft', { 'posts/b.md': secret('draft: true') }],
    ['expires', { 'posts/b.md': secret('expires_at: 2020-01-01') }],
    ['is renamed as it is hidden', { 'posts/b.md': null, 'posts/c.md': secret('draft: true') }],
    ['gives its address to another', { 'posts/b.md': secret('draft: true'), 'posts/c.md': post('title: C\nslug: b') }],
    [
      'gives its place in a listing to another',
      {
        'posts/b.md': secret('draft: true'),
        'posts/ba.md': post('title: Other plans', 'The shop closes on Monday morning.'),
      },
    ],
  ])('no word shows of a post that %s', async (_, edits) => {
    const found = await compare({ ...edits, ...FOOTER }, { 'posts/b.md': secret('') })
    expect(found.removed).toMatchObject([{ path: 'blog/b.html', title: '' }])
    expect(everything(found)).not.toMatch(SECRETS)
    expect(found.shared.flatMap(told)).toContain('Made by [-hand-]{+robots+}.')
  })

  test('nor does what it included, or an image that went with it', async () => {
    const before = {
      'posts/b.md': post('title: B', '{{#include ../plan.txt}}\n\n![](/zebra.png)'),
      ...edited('site.yaml', 'feed: true', 'tree: true'),
      'plan.txt': 'The merger closes on Friday morning.',
      'static/zebra.png': 'Zebra',
    }
    const found = await compare({ 'posts/b.md': post('title: B\ndraft: true'), 'static/zebra.png': null }, before)
    expect(found.base.out['index.html']).toMatch(SECRETS)
    expect(everything(found)).not.toMatch(SECRETS)
  })

  test('nor does a file that is held back with it', async () => {
    const found = await compare(
      { 'posts/b.md': secret('draft: true') },
      { 'posts/b.md': secret(''), 'posts/b.png': 'Zebra' },
    )
    expect([found.base.out['blog/b.png'], found.head.out['blog/b.png']]).toEqual(['Zebra', undefined])
    expect(everything(found)).not.toMatch(SECRETS)
  })

  test('an edited draft shows only where drafts are built', async () => {
    const sides = [
      { 'posts/b.md': secret('draft: true').replace('Friday', 'Monday') },
      { 'posts/b.md': secret('draft: true') },
    ]
    expect((await compare(...sides)).changed).toEqual([])
    expect(told((await compare(...sides, { draft: true })).changed[0])).toEqual([
      'The merger closes on [-Friday-]{+Monday+} morning.',
    ])
  })
})

describe('limits', () => {
  test.each([
    ['nested too deeply', (word) => `${'<div>'.repeat(5000)}${word}`],
    ['too long', (word) => `${'words '.repeat(800_000)}${word}`],
  ])('a page that is %s is too different, and the others are still compared', async (_, html) => {
    const found = await compare(
      { 'static/big.html': html('new'), ...edited('posts/ants.md', 'narrow', 'wide') },
      { 'static/big.html': html('old') },
    )
    expect(kinds(found)).toEqual(['words blog/ants.html', 'too-different big.html'])
    expect(found.isPartial).toBe(true)
  })

  test('a long page with many small edits is compared', async () => {
    const html = (word) =>
      Array.from({ length: 3000 }, (_, n) => `<p>Paragraph ${n} is ${n % 3 ? 'the same' : word} as ever.</p>`).join('')
    const { changed } = await compare({ 'static/big.html': html('new') }, { 'static/big.html': html('old') })
    expect(changed).toMatchObject([{ kind: 'words', wordsAdded: 1000, wordsRemoved: 1000 }])
  })
})

test('a title is not taken for the breadcrumb that repeats it', () => {
  expect(marked('<h1>Sub</h1><p>Old</p>', '<nav><p>Sub</p></nav><h1>Sub</h1><p>New</p>')).toContain('<h1>Sub</h1>')
})

test("a book's new chapter is one entry, and an edit to another is not told again for the print page", async () => {
  const book = (word, ...names) => ({
    'site.yaml':
      'edition: 2\ntheme: goo:book\nprint: true\ncollections: [{ title: A, path: /, posts: docs, tree: true }]',
    'docs/SUMMARY.md': names.map((name) => `- [${name}](${name}.md)\n`).join(''),
    ...Object.fromEntries(
      names.map((name) => [`docs/${name}.md`, `# ${name}\n\nIt is ${name === 'one' ? word : name}.`]),
    ),
  })
  const found = await compare(book('new', 'one', 'extra', 'two', 'three'), book('old', 'one', 'two', 'three'))
  expect([found.added.map(({ path }) => path), found.shared, found.markup]).toEqual([['extra.html'], [], []])
  expect(found.changed.flatMap(told)).toEqual(['It is [-old-]{+new+}.'])
})

test.each([
  ['grow', (text) => text],
  ['shrink', (text) => text.reverse()],
])('words that only %s change no tags: not ids, contents, descriptions or colours', async (_, ordered) => {
  const book = (more) => ({
    'site.yaml':
      'edition: 2\nurl: https://example.com\ntheme: goo:book\ncollections: [{ title: A, path: /, posts: docs, tree: true }]',
    'docs/index.md': `# Tides${more}\n\nThey rise${more}.\n\n## High${more}\n\n## Low\n\n~~~js\nlet a = 1 //${more}\n~~~`,
  })
  const found = await compare(...ordered([book(' again'), book('')]))
  expect([found.markup, found.shared, told(found.changed[0]).length]).toEqual([[], [], 4])
})
