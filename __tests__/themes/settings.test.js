// What a site can set in the bundled themes, and sites of other shapes than one small tree.
import { browserTest } from '../support/browser.js'
import { buildSite } from '../support/build.js'
import { BOOK, DESKTOP, EVERYTHING, faultsOf, faultsOfEach, PHONE, publish, styleOf, visit } from './sample-book.js'

const THEMES = ['goo:book', 'goo:blog']

const plainSite = (theme, more = '') => ({
  'site.yaml': `edition: 2\nname: Light\ntheme: ${theme}\ncollections: [{ path: /notes, posts: notes }]\n${more}`,
  'notes/all.md': `---\ntitle: Everything\ndate: 2024-01-01\n---\n\n${EVERYTHING}`,
})

describe.each(THEMES)('%s', (theme) => {
  test('a plain collection and a page of Markdown each show their title once, and there is a home page', async () => {
    const { out, messages } = await buildSite({
      ...plainSite(theme, 'pages: [{ path: /about, content: about.md }]'),
      'notes/headed.md': '# Its own heading\n\nText.',
      'about.md': '# About us\n\nText.',
    })
    expect(messages).toEqual([])
    const titlesOf = (path) => [...out[path].matchAll(/<h1\b[^>]*>(.*?)<\/h1>/g)].map(([, title]) => title)
    expect(['notes/all.html', 'notes/headed.html', 'about.html', 'index.html'].map(titlesOf)).toEqual([
      ['Everything'],
      ['Its own heading'],
      ['About us'],
      ['Light'],
    ])
    expect(out['index.html']).toMatch(/href="\/notes\/all.html">Everything.*href="\/notes\/headed.html"/s)
  })

  test.each([1, 2])(
    'it builds with no name, and keeps a title inside its attribute, in edition %i',
    async (edition) => {
      const { out, messages } = await buildSite({
        'site.yaml': `edition: ${edition}\ntheme: ${theme}\ncollections: [{ path: /, posts: docs, tree: true }]`,
        'docs/a.md': '# Say "a" & \\<b>\n\nIt is "so".',
      })
      expect(messages).toEqual([])
      expect(out['a.html']).toContain('<title>Say &quot;a&quot; &amp; &lt;b&gt;')
      expect(out['a.html']).toContain('content="It is &quot;so&quot;."')
      expect(out['index.html']).toContain('It is')
    },
  )

  browserTest(
    'colours, logo, stylesheet, menu, footer and labels are settings, and a pale accent can be read',
    async () => {
      const site = await publish({
        ...plainSite(
          theme,
          `static_src: static
search: true
global:
  accent: '#ffee00'
  dark: { background: black }
  logo: /logo.svg
  stylesheet: /mine.css
  menu: [{ label: Everything, url: /notes/all.html }]
  footer: Kept by *us*
  labels: { search: Suchen }`,
        ),
        'static/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
        'static/mine.css': 'body { word-spacing: 3px }',
      })
      const page = await visit(`${site.url}notes/all.html`, { ...DESKTOP, colorScheme: 'light' })
      expect(await styleOf(page.locator('body'), 'wordSpacing')).toBe('3px')
      expect(await page.locator('.brand img').evaluate((logo) => logo.naturalWidth)).toBe(9)
      expect(await page.getByRole('banner').locator('[aria-current=page]').textContent()).toBe('Everything')
      expect(await page.locator('footer em').textContent()).toBe('us')
      expect(await page.getByRole('combobox', { name: 'Suchen' }).count()).toBe(1)
      const [, , hue] = (await styleOf(page.getByRole('link', { name: 'link', exact: true }), 'color')).match(/[\d.]+/g)
      expect(Number(hue)).toBeCloseTo(103, -1)
      expect(await faultsOf(page)).toEqual([])
      await page.emulateMedia({ colorScheme: 'dark' })
      expect(await styleOf(page.locator('body'), 'backgroundColor')).toBe('rgb(0, 0, 0)')
    },
  )

  browserTest('in Arabic, pages run from right to left and code does not', async () => {
    const site = await publish(plainSite(theme, 'language: ar'))
    expect(await faultsOfEach(site, PHONE)).toEqual([])
    const page = await visit(`${site.url}notes/all.html`, DESKTOP)
    expect(await styleOf(page.locator('h1'), 'direction')).toBe('rtl')
    expect(await styleOf(page.locator('pre').first(), 'direction')).toBe('ltr')
    expect(await styleOf(page.locator(':not(pre) > code').first(), 'direction')).toBe('ltr')
    // The sample's text is English, whose full stops would otherwise come first.
    expect(await styleOf(page.locator(':is(.text, .prose) > p').first(), 'unicodeBidi')).toBe('plaintext')
  })
})

test('the site can turn off what the book turns on', async () => {
  const settings = `${BOOK['site.yaml']}search: false\nmarkdown: { highlight: inline }\nurls: folders\n`
  const { out, messages } = await buildSite({ ...BOOK, 'site.yaml': settings })
  expect(messages).toEqual([])
  expect(Object.entries(out).join()).not.toContain('goo-search/')
  expect(out['lamps/everything/index.html']).toMatch(/<pre[^>]* style=.*<math/s)
})

test.each([
  ['in one folder', (number) => `docs/page-${number}.md`],
  ['in 40 folders', (number) => `docs/part-${number % 40}/page-${number}.md`],
])('with 2,000 pages %s, a page has few links, and the menu alone reaches every page', async (_, pathOf) => {
  const pages = Array.from({ length: 2000 }, (_, number) => [pathOf(number), `# Page ${number}\n`])
  const { out, messages } = await buildSite({
    'site.yaml': `${BOOK['site.yaml']}search: false`,
    ...Object.fromEntries(pages),
  })
  expect(messages).toEqual([])
  const reached = new Set(['index.html'])
  for (const path of reached) {
    expect(out[path].match(/<a /g).length).toBeLessThan(150)
    const [sidebar] = /<nav class="sidebar".*?<\/nav>/s.exec(out[path])
    for (const [, url] of sidebar.matchAll(/href="\/(.*?)"/g)) reached.add(url)
  }
  expect(reached.size).toBe(2001)
})

browserTest.each([
  ['', /^"1.1"/],
  ['global: { numbers: false }', /^none$/],
])("with %j, a chapter's number in the sidebar is %s", async (more, number) => {
  const page = await visit(`${(await publish({ ...BOOK, 'site.yaml': BOOK['site.yaml'] + more })).url}lamps/`, DESKTOP)
  const link = page.locator('.sidebar').getByRole('link', { name: 'Everything', exact: true })
  expect(await link.evaluate((each) => globalThis.getComputedStyle(each, '::before').content)).toMatch(number)
})

test('a book under /docs gets a home page that leads to it', async () => {
  const { out, messages } = await buildSite({
    ...BOOK,
    'site.yaml': BOOK['site.yaml'].replace('path: /,', 'path: /docs,'),
  })
  expect(messages).toEqual([])
  expect(out['index.html']).toMatch(/<main.*href="\/docs\/fog.html">Fog/s)
})
