import { fixBytes } from '../../src/review/fix-bytes.ts'
import { knownProblems } from '../../src/review/known-problems.ts'
import { buildSite, post } from '../support/build.js'
import { compare, SITE } from './support.js'

describe('lost addresses', () => {
  const BODY = 'Ants live in large colonies.\n\nThey carry leaves home along narrow trails.\n'
  const renamed = (text) => ({ 'posts/ants.md': null, 'posts/emmets.md': text })

  test('the warning is on the new file, with the line to add', async () => {
    const { lostUrls } = await compare(renamed(SITE['posts/ants.md']))
    expect(lostUrls).toMatchObject([{ severity: 'warning', code: 'lost-url', file: 'posts/emmets.md', line: 2 }])
    expect(lostUrls[0].message).toContain('`aliases: [/blog/ants.html]`')
  })

  test.each([
    ['no aliases', '---\ntitle: Ants\n---\n', '---\naliases: [/blog/ants.html]\ntitle: Ants\n---\n'],
    [
      'a list on one line',
      '---\ntitle: A\naliases: [a] # b\n---\n',
      '---\ntitle: A\naliases: [/blog/ants.html, a] # b\n---\n',
    ],
    [
      'a list of lines',
      '---\ntitle: A\naliases:\n  - a\n---\n',
      '---\ntitle: A\naliases:\n  - /blog/ants.html\n  - a\n---\n',
    ],
    ['one alias', '---\ntitle: A\naliases: a\n---\n', '---\ntitle: A\naliases: [/blog/ants.html, a]\n---\n'],
    ['an empty key', '---\ntitle: A\naliases:\n---\n', '---\ntitle: A\naliases: [/blog/ants.html]\n---\n'],
    ['no front matter', '', '---\naliases: [/blog/ants.html]\n---\n'],
  ])('its fix clears it in a post with %s', async (_, before, after) => {
    const untitled = { 'post.tmpl': '{{ content }}', 'home.tmpl': 'Home' }
    const { lostUrls } = await compare(renamed(before + BODY), untitled)
    const fixed = fixBytes(Buffer.from(before + BODY), lostUrls).bytes.toString()
    expect(fixed).toBe(after + BODY)
    expect((await compare(renamed(fixed), untitled)).lostUrls).toEqual([])
  })

  test.each([
    ['front matter in braces', renamed(`---\n{ title: Ants }\n---\n${BODY}`), {}],
    [
      'edition 1, which has no aliases',
      renamed(SITE['posts/ants.md']),
      { 'site.yaml': SITE['site.yaml'].replace('edition: 2', '') },
    ],
    ['a name that changes only in case', { 'posts/ants.md': null, 'posts/Ants.md': SITE['posts/ants.md'] }, {}],
  ])('there is no fix for %s', async (_, edits, before) => {
    expect((await compare(edits, before)).lostUrls.map(({ fix }) => fix)).toEqual([undefined])
  })

  test('an alias that is dropped, and a page that is removed, are lost too', async () => {
    const { lostUrls } = await compare(
      { 'posts/ants.md': SITE['posts/ants.md'], 'posts/bees.md': null },
      { 'posts/ants.md': post('title: Ants\naliases: [/old/]') },
    )
    expect(lostUrls.map(({ file, cause }) => [file, cause])).toEqual([
      ['posts/ants.md', '`/old/` will be gone'],
      ['site.yaml', '`/blog/bees.html` will be gone'],
    ])
  })

  test('a page that is no post is told of in site.yaml, with no talk of a line to add', async () => {
    const at = (path, data) => ({
      'site.yaml': SITE['site.yaml'].replace(
        'pages:',
        `pages:\n  - { title: About, path: ${path}, template: home.tmpl }${data}`,
      ),
    })
    const { lostUrls } = await compare(
      at('/us', ''),
      at('/about', '\n  - { title: Dates, path: /dates.ics, template: home.tmpl }'),
    )
    expect(lostUrls.map(({ file, message }) => `${file} ${message}`)).toEqual([
      expect.stringMatching(
        /^site.yaml `.about.html` will be gone: the page is now at `.us.html`. To keep links working, add `.about.html: .us.html` under `redirects`/,
      ),
      expect.stringMatching(/^site.yaml `.dates.ics` will be gone/),
    ])
  })

  test('a page merged into another is not lost', async () => {
    const { lostUrls, removed } = await compare({
      'posts/bees.md': null,
      'posts/ants.md': post('title: Ants\naliases: [bees]'),
    })
    expect(lostUrls).toEqual([])
    expect(removed).toMatchObject([{ path: 'blog/bees.html', redirectsTo: 'blog/ants.html' }])
  })

  test.each([
    ['off', []],
    ['error', ['error']],
  ])('`diagnostics` makes it %s', async (level, severities) => {
    const { lostUrls } = await compare({
      'posts/bees.md': null,
      'site.yaml': `${SITE['site.yaml']}diagnostics: { lost-url: ${level} }`,
    })
    expect(lostUrls.map(({ severity }) => severity)).toEqual(severities)
  })
})

describe('problems that are not new', () => {
  const linking = (body, name = 'dogs') => ({ [`posts/${name}.md`]: post('title: Dogs', `First.\n\n${body}`) })
  async function judge(before, after) {
    const [base, head] = [await buildSite({ ...SITE, ...before }), await buildSite({ ...SITE, ...after })]
    const { notNew, cured } = knownProblems(base, head)
    return { cured, found: head.diagnostics.map((each) => `${each.line} ${notNew.has(each) ? 'old' : 'new'}`) }
  }

  test.each([
    ['its line moves', linking('Text.\n\n[a](gone)'), ['8 old'], 0],
    ['its line is reworded', linking('Now see [that](gone).'), ['6 old'], 0],
    ['its file is renamed', linking('[a](gone)', 'wild/wolves'), ['6 old'], 0],
    ['it is made a second time', linking('See [b](gone).\n\n[a](gone)'), ['6 new', '8 old'], 0],
    [
      'it is made in another file too',
      { ...linking('[a](gone)'), ...linking('[a](gone)', 'wolves') },
      ['6 old', '6 new'],
      0,
    ],
    ['another takes its place', linking('[a](lost)'), ['6 new'], 1],
    ['it is mended', linking('[a](ants.md)'), [], 1],
    [
      'it is only turned off',
      { ...linking('[a](gone)'), 'site.yaml': `${SITE['site.yaml']}diagnostics: { broken-link: off }` },
      [],
      0,
    ],
    ['an error keeps links from being checked', { ...linking('[a](gone)'), 'site.yaml': 'pages: [' }, ['1 new'], 0],
  ])('a broken link, when %s', async (_, after, found, cured) => {
    expect(await judge(linking('[a](gone)'), after)).toEqual({ found, cured })
  })
})
