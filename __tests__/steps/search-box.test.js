// The search box in Chromium, on sites that the bundle builds.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import express from 'express'
import { browserTest, newPage } from '../support/browser.js'
import { post } from '../support/build.js'
import { goo, makeFolder } from '../support/sites.js'
import { BOX, layout, siteOf } from './search-support.js'

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')
const POSTS = {
  'docs/start.md': post('title: Start', 'Welcome.'),
  'docs/birds.md': post('title: Birds', `${'Filler.\n\n'.repeat(80)}## Größe\n\nThe wren is small.`),
  'docs/wren.md': post('title: Wren', 'It sings. 鷦鷯は小さい。'),
  'docs/markup.md': post('title: <img src=x onerror=alert(1)> trap', '`<script>alert(1)</script>` trap'),
  ...Object.fromEntries(Array.from({ length: 8 }, (_, n) => [`docs/gull-${n}.md`, post(`title: Gull ${n}`)])),
}

const servers = []
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()))

async function open({ files, settings = '', base = '/site/', start = 'start.html', ...options } = {}) {
  const cwd = makeFolder(siteOf({ ...POSTS, ...files }, settings))
  expect(await goo(['build', '--strict', '--base-url', base], { cwd })).toMatchObject({ status: 0 })
  const server = createServer(express().use(base, express.static(join(cwd, 'build')))).listen(0, '127.0.0.1')
  servers.push(server)
  await once(server, 'listening')
  const page = await newPage(options)
  const asked = []
  const faults = []
  page.on('request', (request) => asked.push(new URL(request.url()).pathname))
  page.on(
    'response',
    (reply) => reply.ok() || /favicon/.test(reply.url()) || reply.status() === 304 || faults.push(reply.url()),
  )
  page.on('pageerror', (error) => faults.push(error.message))
  await page.goto(`http://127.0.0.1:${server.address().port}${base}${start}`)
  const box = page.getByRole('combobox')
  const find = async (query) => {
    await box.fill('')
    await page.getByRole('status').waitFor({ state: 'hidden' })
    await box.fill(query)
    await page.getByRole('status').filter({ hasNotText: 'Searching…' }).waitFor()
    return page.getByRole('option').allTextContents()
  }
  return { page, box, find, asked, faults }
}

browserTest('loads nothing until it is used, and works by keyboard', async () => {
  const { page, box, asked, faults } = await open()
  expect(asked.filter((path) => path.includes('goo-search'))).toEqual(['/site/goo-search/box.js'])
  await page.keyboard.press('/')
  await page.keyboard.type('wrne')
  await page.getByText('Results: 2').waitFor()
  await page.keyboard.press('Escape')
  expect([await box.getAttribute('aria-expanded'), await box.inputValue()]).toEqual(['false', 'wrne'])
  await page.keyboard.press('ArrowDown')
  await page.getByRole('listbox').waitFor()
  await page.keyboard.press('ArrowDown')
  const chosen = page.locator(`#${await box.getAttribute('aria-activedescendant')}`)
  expect(await chosen.textContent()).toBe('Birds › Größe The wren is small.')
  await page.keyboard.press('Enter')
  await page.waitForURL(/\/site\/birds\.html#/)
  expect(await page.locator(':target').textContent()).toBe('Größe')

  // Enter does not wait for the results to be shown.
  await page.keyboard.press('Control+k')
  await page.keyboard.type('gull')
  await page.getByRole('listbox').waitFor()
  await box.fill('welcome')

  await page.keyboard.press('Enter')
  await page.waitForURL(/start\.html$/)
  expect(faults).toEqual([])
})

browserTest('shows more results, no results, Japanese, and markup as text', async () => {
  const { page, find, faults } = await open()
  expect(await find('gull')).toHaveLength(7)
  await page.getByRole('option', { name: 'More results' }).click()
  await page.getByRole('option', { name: 'Gull 7' }).waitFor()
  expect(await find('zebra')).toEqual([])
  expect(await page.getByRole('status').textContent()).toBe('No results')
  expect(await find('小さい')).toEqual(['Wren It sings. 鷦鷯は小さい。'])
  expect(await find('trap')).toEqual(['<img src=x onerror=alert(1)> trap <script>alert(1)</script> trap'])
  expect(await page.locator('.goo-search :is(img, script)').count()).toBe(0)
  expect(faults).toEqual([])
})

browserTest('works in a preview, with folders for URLs, minified and fingerprinted', async () => {
  const { page, find, asked, faults } = await open({
    settings: "urls: folders\nassets: { minify: true, fingerprint: '**', precompress: true }",
    base: '/site/pr-preview/7/',
    start: 'start/',
  })
  await find('smal wren')
  await page.getByRole('option').click()
  await page.waitForURL(/\/site\/pr-preview\/7\/birds\/#/)
  expect(asked.join()).toMatch(/box\.\w+\.js/)
  expect(faults).toEqual([])
})

browserTest.each([
  ['a plain page', '', { width: 1200, height: 800 }],
  ['a dark page on a phone', 'body { background: #111; color: #eee }', { width: 320, height: 600 }],
  [
    'a narrow corner that clips',
    'header { margin: 500px 0 0 auto; width: 9em; overflow: hidden; transform: scale(1) }',
    { width: 900, height: 600 },
  ],
])('is whole and accessible in %s', async (_, css, viewport) => {
  const files = { 'post.tmpl': layout(`<style>${css}</style><main><h1>{{ title }}</h1>{{ content }}</main>`) }
  const { page, find } = await open({ files, viewport })
  await find('gull')
  const { x, y, width, height } = await page.locator('.goo-search-panel').boundingBox()
  expect(
    Math.min(x, y, viewport.width - x - width, viewport.height - y - height, width - 300, height - 200),
  ).toBeGreaterThanOrEqual(0)
  await page.evaluate(AXE)
  const { violations } = await page.evaluate('axe.run()')
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
  await page.getByRole('option').first().click()
  await page.waitForURL(/gull-0/)
})

browserTest('takes its labels from the line, under a strict content policy, and says when it cannot load', async () => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; img-src data:">`
  const line = BOX.replace('defer', 'defer data-label="Suche" data-failed="Fehler"')
  const { page, box, find } = await open({
    files: { 'post.tmpl': `<!doctype html>${policy}<body>${line}{{ content }}` },
  })
  expect(await box.getAttribute('aria-label')).toBe('Suche')
  await page.route('**/index.json', (route) => route.abort())
  expect(await find('wren')).toEqual([])
  expect(await page.getByRole('status').textContent()).toBe('Fehler')
  await page.unroute('**/index.json')
  expect(await find('wren')).toHaveLength(2)
})

const FAR = `Start.\n\n## Long\n\nA red one.\n\n${'Filler.\n\n'.repeat(200)}`
const marks = (page) => page.locator('mark.goo-search-mark')
const isInView = (mark) =>
  mark.evaluate((node) => {
    const { top, bottom, height } = node.getBoundingClientRect()
    return height > 0 && top >= 0 && bottom <= node.ownerDocument.defaultView.innerHeight && node.checkVisibility()
  })

browserTest.each([
  ['far below its heading', 'The red kite.', 'kite red', 'red|red|kite'],
  ['in coloured code', '```rust\nlet kite = Ok(());\n```', 'kite = Ok(())', 'kite |=| |Ok|(|(|)|)'],
  [
    'in a closed <details>',
    '<details><summary>More</summary><details><p>A ki&shy;te</details></details>',
    'kite',
    'ki\xadte',
  ],
  ['in a part that is hidden until found', '<div hidden="until-found">A kite</div>', 'kite', 'kite'],
])('a result leads to its match %s', async (_, text, query, expected) => {
  const { page, find, faults } = await open({ files: { 'docs/far.md': `${FAR}${text}\n\n## Next\n\nA red end.` } })
  // From another page, and then from the same one.
  for (const loads of [1, 0]) {
    let loaded = 0
    page.on('load', () => loaded++)
    await find(query)
    await page.getByRole('option').first().click()
    await marks(page).last().waitFor()
    expect((await marks(page).allTextContents()).join('').replaceAll(' ', '')).toBe(expected.replace(/[| ]/g, ''))
    await page.waitForLoadState()
    expect([await isInView(marks(page).last()), page.url().split('/').at(-1), loaded]).toEqual([
      true,
      'far.html#long',
      loads,
    ])
    await page.keyboard.press('Escape')
    expect(await marks(page).count()).toBe(0)
    await page.evaluate('scrollTo(0, 0)')
  }
  expect(faults).toEqual([])
})

browserTest('typing in a sticky bar does not move the page', async () => {
  const css = 'html { scroll-padding-top: 80px } header { position: sticky; top: 0 }'
  const files = { 'post.tmpl': layout(`<style>${css}</style><main>{{ content }}</main>`) }
  const { page } = await open({ files, start: 'birds.html' })
  await page.evaluate('scrollTo(0, 1200)')
  await page.keyboard.press('/')
  await page.keyboard.type('gull')
  await page.getByRole('listbox').waitFor()
  await page.keyboard.press('ArrowUp')
  expect(await page.evaluate('scrollY')).toBe(1200)
})

/** Holds back the requests that fit `pattern`, until the function that it gives is called. */
async function hold(page, pattern) {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route(pattern, (route) => released.then(() => route.continue()))
  return release
}

browserTest.each(['**/search-panel.js', '**/index.json'])(
  'says that it waits for %s, and keeps Enter',
  async (file) => {
    const { page, box } = await open()
    const release = await hold(page, file)
    await box.pressSequentially('sings')
    await page.keyboard.press('Enter')
    await page.getByText('Searching…').waitFor()
    release()
    await page.waitForURL(/wren\.html$/)
  },
)

browserTest("drops the last query's results while it waits", async () => {
  const { page, box, find } = await open()
  await find('gull')
  const release = await hold(page, '**/index/*')
  await box.fill('sings')
  await page.getByText('Searching…').waitFor()
  expect(await page.getByRole('option').count()).toBe(0)
  release()
  await page.getByText('Results: 1').waitFor()
})

browserTest("loads the stemmer of the site's language, when fingerprinted too", async () => {
  const settings = "language: de\nassets: { minify: true, fingerprint: '**' }"
  const { find, faults } = await open({ files: { 'docs/haus.md': post('title: Haus') }, settings })
  expect([await find('Häusern'), faults]).toEqual([[expect.stringMatching(/^Haus/)], []])
})

browserTest("a result opens the theme's tab that holds its match", async () => {
  const tab = (label, text) => `<div class="goo-tab"><p class="goo-tab-label">${label}</p><p>${text}</p></div>`
  const { page, find } = await open({
    files: {
      'site.yaml': 'edition: 2\nname: Birds\ntheme: goo:book\ncollections: [{ path: /, posts: docs, tree: true }]',
      'docs/far.md': `${FAR}<div class="goo-tabs">${tab('One', 'A hawk')}${tab('Two', 'A kite')}</div>`,
    },
  })
  await find('kite')
  await page.keyboard.press('Enter')
  await marks(page).waitFor()
  await page.waitForLoadState()
  expect([await isInView(marks(page)), await page.getByText('A hawk').isVisible()]).toEqual([true, false])
})
