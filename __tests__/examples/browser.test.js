import axe from 'axe-core'
import { browserTest, newPage } from '../support/browser.js'
import { host } from '../support/host.js'
import { buildShipped } from './shipped-sites.js'

const PHONE = { width: 360, height: 740 }
const DESKTOP = { width: 1100, height: 700 }
const UNDER_A_PATH = ['--base-url', '/repo']

/** What `look` sees on each page of a built site, which must load all that it asks for and ask no other host. */
async function onEachPage({ folder, pages }, options, look) {
  const url = await host(folder, '/repo/')
  const page = await newPage(options)
  const failed = []
  page.on('response', (response) => response.status() >= 400 && failed.push(response.url()))
  const seen = {}
  for (const path of pages) {
    await page.goto(url + path)
    seen[path] = await look(page)
  }
  await page.close()
  // Chromium asks for an icon of its own accord.
  expect([...failed.filter((each) => !each.endsWith('/favicon.ico')), ...page.blocked]).toEqual([])
  return seen
}

browserTest.each(['starter/blog', 'starter/course', 'examples/blog', 'examples/course', 'examples/plugin'])(
  '%s looks the same minified and fingerprinted',
  async (site) => {
    const plain = await buildShipped(site, { assets: {}, args: UNDER_A_PATH })
    const lean = await buildShipped(site, { assets: { minify: true, fingerprint: ['**'] }, args: UNDER_A_PATH })
    expect(lean.pages).toEqual(plain.pages)
    const withoutHashes = lean.files['index.html'].replace(/\.[0-9a-f]{10}\./g, '.')
    expect(withoutHashes.length).toBeLessThan(plain.files['index.html'].length)
    expect(lean.files['index.html']).toMatch(/(style|page)\.[0-9a-f]{10}\.css/)
    // A script adds the search box, and its corners differ by a shade with the moment at which they are painted.
    const shot = (page) => page.screenshot({ fullPage: true, mask: [page.locator('.search')] })
    const shoot = (built) => onEachPage(built, { viewport: DESKTOP }, shot)
    const [before, after] = [await shoot(plain), await shoot(lean)]
    expect(plain.pages.filter((path) => !before[path].equals(after[path]))).toEqual([])
  },
)

browserTest.each([
  ['blog', 'light', DESKTOP],
  ['blog', 'dark', PHONE],
  ['book', 'dark', DESKTOP],
  ['course', 'light', PHONE],
])('axe-core finds no violation in the %s starter, and no page scrolls sideways: %s, %j', async (kind, colorScheme, viewport) => {
  const starter = await buildShipped(`starter/${kind}`, { args: [...UNDER_A_PATH, '--draft'] })
  const faults = await onEachPage(starter, { colorScheme, viewport }, async (page) => {
    await page.evaluate(axe.source)
    return page.evaluate(async () => {
      const { violations } = await globalThis.axe.run()
      const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
      return globalThis.document.documentElement.scrollWidth > globalThis.innerWidth ? [...found, 'too wide'] : found
    })
  })
  expect(starter.pages.length).toBeGreaterThan(5)
  expect(faults).toEqual(Object.fromEntries(starter.pages.map((path) => [path, []])))
})

browserTest("the first Tab in the starter shows a link that skips to the page's content", async () => {
  const page = await newPage()
  await page.goto(await host((await buildShipped('starter/blog')).folder))
  await page.keyboard.press('Tab')
  expect((await page.locator(':focus').boundingBox()).y).toBeGreaterThanOrEqual(0)
  await page.keyboard.press('Enter')
  await page.keyboard.press('Tab')
  expect(await page.locator('main :focus').textContent()).toBe('Read the blog')
})
