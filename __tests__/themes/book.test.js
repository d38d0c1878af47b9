// goo:book as a reader uses it.
import { browserTest } from '../support/browser.js'
import { BOOK, CODE, DESKTOP, faultsOf, faultsOfEach, PHONE, publish, styleOf, TABLET, visit } from './sample-book.js'

let book
beforeAll(async () => (book = await publish(BOOK)))

const sidebarOf = (page) => page.getByRole('navigation', { name: 'Contents' })
const outlineOf = (page) => page.getByRole('navigation', { name: 'On this page' })
const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

browserTest.each([
  ['light', DESKTOP],
  ['dark', DESKTOP],
  ['light', PHONE],
  ['dark', PHONE],
])('axe-core finds nothing, and no page scrolls sideways: %s, %j', async (colorScheme, device) => {
  expect(book.pages).toHaveLength(7)
  expect(await faultsOfEach(book, { colorScheme, ...device })).toEqual([])
})

test('each page has one <h1> and a title of its own, and text stays text', () => {
  const titles = book.pages.map((path) => /<title>(.*?)<\/title>/.exec(book.out[path])[1])
  expect(new Set(titles).size).toBe(book.pages.length)
  for (const path of book.pages) {
    expect(book.out[path].match(/<h1\b/g)).toHaveLength(1)
    expect(book.out[path]).not.toMatch(/<b>|<Complete>|&amp;(lt|amp);[^<]*more/)
  }
})

browserTest.each([true, false])(
  'on a phone the text comes first, and the menus open. JavaScript: %s',
  async (javaScriptEnabled) => {
    const page = await visit(book.url, { ...PHONE, javaScriptEnabled })
    expect((await page.locator('h1').boundingBox()).y).toBeLessThan(120)
    expect(await sidebarOf(page).count()).toBe(0)
    await press(page, 'Contents')
    await sidebarOf(page).getByText('Weather').click()
    if (javaScriptEnabled) expect(await faultsOf(page)).toEqual([])
    await sidebarOf(page).getByRole('link', { name: 'Fog' }).click()
    await page.waitForURL(/fog/)
    await press(page, 'On this page')
    await outlineOf(page).getByRole('link', { name: 'Horns' }).click()
    await page.waitForURL(/#horns/)
    const { y } = await page.locator('#horns').boundingBox()
    expect(y).toBeGreaterThan((await page.getByRole('banner').boundingBox()).height)
    expect(y).toBeLessThan(120)
    expect(await page.getByRole('button', { name: 'Dark colours' }).count()).toBe(javaScriptEnabled ? 1 : 0)
  },
)

browserTest("the sidebar marks the page, opens only the page's section, and stays hidden once hidden", async () => {
  const page = await visit(`${book.url}lamps/everything.html`, TABLET)
  expect(await sidebarOf(page).locator('[aria-current=page]').textContent()).toBe('Everything')
  expect(await sidebarOf(page).getByRole('link', { name: 'Fog' }).count()).toBe(0)
  await sidebarOf(page).locator('summary').first().press('Enter')
  expect(await sidebarOf(page).getByRole('link', { name: 'Everything' }).count()).toBe(0)
  await press(page, 'Contents')
  await page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link', { name: 'Lamps' }).click()
  await page.waitForURL(/lamps\/(index\.html)?$/)
  expect(await sidebarOf(page).count()).toBe(0)
  await press(page, 'Contents')
  expect(await sidebarOf(page).isVisible()).toBe(true)
})

browserTest('"on this page" follows the reader', async () => {
  const page = await visit(`${book.url}fog.html`, DESKTOP)
  expect(await outlineOf(page).getByRole('link').allTextContents()).toEqual(['Bells', 'Horns'])
  for (const name of ['Horns', 'Bells']) {
    await page.getByRole('heading', { name, exact: true }).evaluate((heading) => heading.scrollIntoView())
    await outlineOf(page).locator('[aria-current]', { hasText: name }).waitFor()
  }
})

browserTest('the keyboard skips to the text, and turns the page unless it is scrolling code', async () => {
  const page = await visit(`${book.url}lamps/everything.html`, DESKTOP)
  await page.locator('pre').first().press('ArrowRight')
  await page.reload()
  expect(page.url()).toContain('everything')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  expect(await page.locator('main:focus').count()).toBe(1)
  await page.keyboard.press('ArrowRight')
  await page.waitForURL(/long/)
})

browserTest.each([PHONE, DESKTOP])('search leads to the section: %j', async (device) => {
  const page = await visit(`${book.url}lamps/`, device)
  await page.getByRole('combobox').click()
  await page.keyboard.type('diaphone')
  await page.getByRole('option').waitFor()
  expect(await faultsOf(page)).toEqual([])
  await page.getByRole('option').click()
  await page.waitForURL(/\/repo\/fog\.html.*#horns/)
})

browserTest('the button copies the code alone', async () => {
  const page = await visit(`${book.url}lamps/everything.html`, { permissions: ['clipboard-read', 'clipboard-write'] })
  await page.getByRole('button', { name: 'Copy the code' }).first().click()
  await page.getByText('Copied').waitFor()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(CODE)
})

browserTest('a chosen scheme lasts to the next page, and paper is light and has only the text', async () => {
  const page = await visit(book.url, { ...DESKTOP, colorScheme: 'light' })
  const background = () => styleOf(page.locator('body'), 'backgroundColor')
  expect(await background()).toBe('rgb(255, 255, 255)')
  await press(page, 'Dark colours')
  await page.goto(`${book.url}lamps/everything.html`)
  expect(await background()).toBe('rgb(21, 24, 29)')
  await page.emulateMedia({ media: 'print' })
  expect(await background()).toBe('rgb(255, 255, 255)')
  expect(await page.locator('nav:visible, header:visible, button:visible').count()).toBe(0)
  expect(
    await page
      .locator('pre, table')
      .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).length),
  ).toBe(0)
})
