import { buildSite, post } from '../support/build.js'

const COLLECTION =
  'collections: [{ title: Blog, path: /b, template: t, posts: p, feed: true, tags: { path: /t, template: u } }]'
const blog = (lines, { edition = 2, template = '{{ title }}', settings = COLLECTION } = {}) =>
  buildSite({ 'site.yaml': `edition: ${edition}\n${settings}`, t: template, u: '', 'p/a.md': post(lines) })

describe('a key in another letter case', () => {
  test('counts in edition 2, and keeps its own spelling too', async () => {
    const { out, found } = await blog('Title: Moss\nSLUG: s\nTags: [x]\nDate: 2024-05-01\nAliases: old', {
      template: '{{ title }} {{ data post.Title }} {{ data post.title }}',
    })
    expect([found, Object.keys(out)]).toEqual([[], ['b/feed.xml', 'b/old.html', 'b/s.html', 't/x.html']])
    expect(out['b/s.html']).toBe('Moss Moss Moss')
    expect(out['b/feed.xml']).toContain('<published>2024-05-01')
  })

  test('gives way to the key itself', async () => {
    expect((await blog('title: A\nTitle: B')).out['b/a.html']).toBe('A')
  })

  test('leaves the page alone in edition 1, with a warning', async () => {
    const { out, found } = await blog('Title: Moss', { edition: 1 })
    expect([out['b/a.html'], found]).toEqual(['Blog', ['p/a.md:2:1 unknown-key']])
  })
})

describe('a near miss', () => {
  test.each([
    ['titel', 'title'],
    ['Tilte', 'title'],
    ['daet', 'date'],
    ['tag', 'tags'],
    ['authors', 'author'],
    ['alias', 'aliases'],
    ['templte', 'template'],
  ])('%s earns a warning, and the fix %s', async (typed, text) => {
    expect((await blog(`${typed}: x`)).diagnostics).toMatchObject([
      { code: 'unknown-key', severity: 'warning', fix: { line: 2, column: 1, endColumn: typed.length + 1, text } },
    ])
  })

  test.each([
    ['is a word of its own', 'data: x\nrate: 1\nsubtitle: y\ntabs: z\nalias: true', {}],
    ['stands beside the key', 'title: A\ntitel: B', {}],
    ['is read by a template', 'titel: Moos', { template: '{{ data post.titel }}' }],
    [
      'is of a key that means nothing there',
      'tag: x\nauthors: y',
      { settings: 'collections: [{ path: /b, template: t, posts: p }]' },
    ],
  ])('earns none where it %s', async (_, lines, options) => {
    expect((await blog(lines, options)).found).toEqual([])
  })
})

describe("another generator's key", () => {
  const TREE = 'collections: [{ path: /b, template: t, posts: p, tree: true }]'

  test.each([
    ['permalink: /about/', undefined],
    ['redirect_from: [/b/a, /old]', 'aliases'],
    ['nav_order: 2', 'order'],
    ['weight: 2\nsidebar_position: 2', 'order'],
  ])('%j earns a warning in a tree, and none elsewhere', async (lines, fixed) => {
    const { diagnostics } = await blog(lines, { settings: TREE })
    expect(diagnostics.map(({ code, line, fix }) => [code, line, fix?.text])).toEqual([['ignored-input', 2, fixed]])
    expect((await blog(lines)).found).toEqual([])
  })

  test.each(['permalink: /b/a/', 'permalink: /old/\naliases: /old/', 'weight: 2\norder: 1'])(
    '%j loses nothing',
    async (lines) => {
      expect((await blog(lines, { settings: `urls: folders\n${TREE}` })).found).toEqual([])
    },
  )
})
