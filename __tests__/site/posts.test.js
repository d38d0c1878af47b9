import { BLOG, buildSite, post } from '../support/build.js'

const blog = (text, settings = '', options = {}) =>
  buildSite({ 'site.yaml': BLOG + settings, 'post.tmpl': '{{ title }}:{{ content }}', 'posts/a.md': text }, options)

describe('front matter', () => {
  test.each([
    ['Text.', 'Blog'],
    ['---\n---\nText.', 'Blog'],
    ['---\ntitle:\n---\nText.', 'Blog'],
    ['\n\n---  \ntitle: A\n---\t\nText.', 'A'],
    ['---\ntitle: |-\n  A\n  ---\n...\nText.', 'A\n---'],
  ])('%j has the title %j', async (text, title) => {
    expect((await blog(text)).out).toEqual({ 'blog/a.html': `${title}:<p>Text.</p>\n` })
  })

  test.each([
    ['\n---\ndraft: true\nText.', '2:1'],
    ['---\ndraft: true\ntitle: a: b\n---\n', '3:8'],
    ["---\ntitle: 'A\ndraft: true\nby: James'\n---\n", '2:8'],
    ['---\ndraft:true\n---\n', '2:1'],
  ])('%j is an error at %s', async (text, place) => {
    expect((await blog(text)).found).toEqual([`posts/a.md:${place} front-matter`])
  })

  test('values in prose follow `escape`, and an unknown one is at its place', async () => {
    const text = post('by: { name: <b>A</b> }', 'By {{ data post.by.name }}.')
    expect((await blog(text)).out['blog/a.html']).toBe('Blog:<p>By <b>A</b>.</p>\n')
    expect((await blog(text, 'escape: true')).out['blog/a.html']).toBe('Blog:<p>By &lt;b&gt;A&lt;/b&gt;.</p>\n')
    const { found, messages } = await blog(post('title: A\nl: [1]', 'x\n\nIs {{ data post.titel }} {{ data post.l }}'))
    expect(found).toEqual(['posts/a.md:7:12 unknown-key', 'posts/a.md:7:34 not-text'])
    expect(messages[0]).toContain('`post.title`')
  })
})

describe('drafts', () => {
  test.each([
    'draft: true',
    'draft: "true"',
    'draft: YES',
    "draft: 'On'",
    'draft: 1',
    'Draft: true',
    'draft: false\nDRAFT: true',
  ])('%j is a draft', async (line) => {
    expect(await blog(post(line))).toMatchObject({ ok: true, drafts: 1, files: [] })
  })

  test.each(['draft: false', 'draft: "No"', 'draft: off', 'draft: 0', 'draft:'])('%j is not', async (line) => {
    expect(Object.keys((await blog(post(line))).out)).toEqual(['blog/a.html'])
  })

  test.each(['draft: ture', 'draft: [true]', 'draft: 2'])('%j is an error', async (line) => {
    expect((await blog(post(line))).found).toEqual(['posts/a.md:2:8 bad-draft'])
  })

  test.each([
    ['', true, 1],
    ['draft: true', undefined, 1],
    ['draft: true', false, 0],
  ])('with %j and the option %s there are %i pages', async (setting, draft, pages) => {
    expect((await blog(post('draft: true'), setting, { draft })).pages).toHaveLength(pages)
  })
})

test("a draft's Markdown is not published as a static file either", async () => {
  const site = 'static_src: content\ncollections:\n  - { path: /b, template: t, posts: content/posts }'
  const { out } = await buildSite({
    'site.yaml': site,
    t: '',
    'content/posts/a.md': 'a',
    'content/posts/d.md': post('draft: true'),
  })
  expect(Object.keys(out)).toEqual(['b/a.html', 'posts/a.md'])
})

test.each([
  [post('darft: true'), '2:1'],
  [post('{draft:true}'), '2:2'],
  [post('publish-at: 2099-01-01'), '2:1'],
  ['+++\ntitle = "A"\ndraft = true\n+++\n', '3:1'],
  [`<!-- note -->\n${post('draft: true')}`, '3:1'],
])('%j is published with a warning', async (text, place) => {
  expect(await blog(text)).toMatchObject({ ok: true, found: [`posts/a.md:${place} unread-draft`] })
})

describe('schedules', () => {
  const scheduled = post('publish_at: 2027-03-01\nexpires_at: 2027-07-01 18:30')
  const NEW_YORK = 'timezone: America/New_York'

  test.each([
    ['2027-03-01T04:59:59Z', 0, '2027-03-01T05:00:00.000Z'],
    ['2027-03-01T05:00:00Z', 1, '2027-07-01T22:30:00.000Z'],
    ['2027-07-01 18:29', 1, '2027-07-01T22:30:00.000Z'],
    ['2027-07-01 18:30', 0, undefined],
  ])("at %s, in the site's zone, there are %i pages until %s", async (now, pages, next) => {
    const result = await blog(scheduled, NEW_YORK, { now })
    expect([result.pages.length, result.heldBack, result.nextChange?.toISOString()]).toEqual([pages, 1 - pages, next])
  })

  test('an offset wins over the zone, and the default zone is UTC', async () => {
    const next = async (time, setting) => (await blog(post(`publish_at: ${time}`), setting)).nextChange.toISOString()
    expect(await next('2031-01-01T09:00+09:00', NEW_YORK)).toBe('2031-01-01T00:00:00.000Z')
    expect(await next('Jan 1, 2031 9am')).toBe('2031-01-01T09:00:00.000Z')
  })

  test('`draft: true` shows everything, a draft changes nothing, and `date` hides nothing', async () => {
    expect(await blog(scheduled, 'draft: true', { now: '2020-01-01' })).toMatchObject({
      pages: [{}],
      nextChange: undefined,
    })
    expect((await blog(post('draft: true\npublish_at: 2099-01-01'))).nextChange).toBeUndefined()
    expect((await blog(post('date: 2099-01-01'))).pages).toHaveLength(1)
  })

  test.each([
    ['03/04/2027', 'ambiguous'],
    ['2027-11-07 01:30', 'clocks'],
    ['2027-02-30', 'exists'],
    ['2027-01-01 25:00', 'exists'],
    ['2027-01-01 09:00 EST', 'cannot be read'],
    ['soon', 'cannot be read'],
  ])('%s is an error', async (time, text) => {
    const { found, messages } = await blog(post(`publish_at: ${time}`), NEW_YORK)
    expect(found).toEqual(['posts/a.md:2:13 bad-date'])
    expect(messages[0]).toContain(text)
  })

  test('a post that can never appear earns a warning', async () => {
    expect(await blog(post('publish_at: 2040-01-02\nexpires_at: 2040-01-01'))).toMatchObject({
      found: ['posts/a.md:3:13 never-published'],
      nextChange: undefined,
    })
  })
})

describe('files as people save them', () => {
  test('bytes that are not UTF-8 are Windows-1252, with a warning', async () => {
    const { out, found } = await blog(Buffer.from('---\ntitle: \x93Caf\xe9\x94 \x80\n---\n', 'latin1'))
    expect([out['blog/a.html'], found]).toEqual(['“Café” €:', ['posts/a.md:2:8 legacy-encoding']])
  })

  test('a stray byte does not spoil the UTF-8 around it', async () => {
    const { out, found } = await blog(Buffer.concat([Buffer.from('Crème brûlée\r\né '), Buffer.from([0x80])]))
    expect([out['blog/a.html'], found]).toEqual(['Blog:<p>Crème brûlée\né €</p>\n', ['posts/a.md:2:3 legacy-encoding']])
  })

  test('a link finds its file however their accents are stored', async () => {
    const files = {
      [`posts/${'é'.normalize('NFD')}.md`]: `[a](${'ü'.normalize('NFD')}.png?x)`,
      'posts/ü.png': '',
      'posts/a.md': '[[é]]',
    }
    const { out, found } = await buildSite({ 'site.yaml': BLOG, 'post.tmpl': '{{ content }}', ...files })
    expect(found).toEqual([])
    expect(
      Object.values(out)
        .join('')
        .match(/href=".*?"/g),
    ).toEqual(['href="e%CC%81.html"', 'href="%C3%BC.png?x"'])
  })

  test('a name with accents is found however they are stored', async () => {
    const site = `pages:\n  - { path: /, template: ${'é.tmpl'.normalize('NFC')} }\n`
    expect((await buildSite({ 'site.yaml': site, ['é.tmpl'.normalize('NFD')]: 'x' })).out).toEqual({
      'index.html': 'x',
    })
  })
})
