// What a reader does most, in Chromium and in Firefox.
/* global document, window, history, getComputedStyle */
import { eventually } from '../support/servers.js'
import { inBothBrowsers } from './both-browsers.js'
import { folded, IMAGES, RICH, tabs } from './rich-page.js'
import { BOOK, publish } from './sample-book.js'
import { inFolder } from '../support/sites.js'

const PHONE = { width: 500, height: 400 }
const filler = 'The lamp turns all night.\n\n'.repeat(40)
const more = Array.from({ length: 20 }, (_, number) => `more-${number}`)

let url
beforeAll(async () => {
  const site = await publish({
    ...BOOK,
    ...inFolder('docs', IMAGES),
    ...Object.fromEntries(more.map((name) => [`docs/${name}.md`, `# ${name}`])),
    'docs/SUMMARY.md': `${BOOK['docs/SUMMARY.md']}\n${['rich', 'hidden', ...more].map((name) => `[${name}](${name}.md)`).join('\n')}`,
    'docs/rich.md': `# Rich\n\n${RICH}`,
    'docs/hidden.md': `# Hidden\n\n${filler}${tabs({ Linux: 'One.', macOS: folded('Shut', '## Deep\n\nA quokka.') })}\n${filler}`,
  })
  url = site.url
})

const chosenTabs = (page) => page.$$eval('[role=tab][aria-selected=true]', (all) => all.map((tab) => tab.textContent))
const isDark = (page) => page.$eval('body', (body) => getComputedStyle(body).backgroundColor === 'rgb(21, 24, 29)')
const follow = (page, selector) => Promise.all([page.waitForNavigation(), page.click(selector)])

/** Whether an element is in view, with nothing over it. */
const isOnTop = (page, selector) =>
  page.$eval(selector, (element) => {
    const { x, y, width, height } = element.getBoundingClientRect()
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
  })

inBothBrowsers((visit) => {
  test("a press beside a phone's menu only closes it, and its close button stays in view", async () => {
    const page = await visit(`${url}more-19.html`, PHONE)
    await page.click('.open-sidebar')
    await eventually(async () => expect(await isOnTop(page, '.sidebar [aria-current]')).toBe(true))
    expect(await page.$eval('.sidebar', (menu) => menu.scrollTop)).toBeGreaterThan(300)
    expect(await isOnTop(page, '.sidebar-head button')).toBe(true)
    const { x, y } = await (await page.$('.switch-scheme')).boundingBox()
    await page.mouse.click(x + 20, y + 20)
    expect(await page.$(':popover-open')).toBeNull()
    expect(await isDark(page)).toBe(false)
  })

  test('a section that the reader opened stays open, until the reader closes it', async () => {
    const page = await visit(url)
    const opened = () => page.$$eval('.sidebar details', (all) => all.map((each) => each.open))
    await page.click('.sidebar .group summary')
    await follow(page, '.pager [rel=next]')
    expect(await opened()).toEqual([true, true])
    await page.click('.sidebar .group summary')
    await page.goto(url)
    expect(await opened()).toEqual([false, false])
  })

  test('typing a search leaves the page where it is, and the result opens the tab and callout that hold it', async () => {
    const page = await visit(`${url}fog.html`)
    await page.evaluate(() => window.scrollTo(0, 1500))
    await page.keyboard.type('/quokka')
    await page.waitForSelector('[role=option]')
    expect(await page.evaluate(() => window.scrollY)).toBe(1500)
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')])
    await eventually(async () => expect(await isOnTop(page, '#deep + p')).toBe(true))
  })

  test('tabs work by keyboard, and a label chosen once is chosen on the next page', async () => {
    const page = await visit(`${url}rich.html`)
    expect(await chosenTabs(page)).toEqual(['Linux', 'Gas', 'Slowly'])
    await page.focus('[role=tab]')
    for (const [key, label] of [
      ['ArrowLeft', 'windows'],
      ['Home', 'Linux'],
      ['ArrowRight', 'macOS'],
    ]) {
      await page.keyboard.press(key)
      expect((await chosenTabs(page))[0]).toBe(label)
    }
    const shown = await page.$eval('.goo-tabs', (box) => box.innerText)
    expect(shown.match(/\w+ install/g)).toEqual(['brew install'])
    await page.goto(`${url}hidden.html`)
    expect(await chosenTabs(page)).toEqual(['macOS'])
  })

  test('a link into a closed tab and callout opens them, and lands below the bar', async () => {
    const page = await visit(`${url}hidden.html#deep`)
    await eventually(async () => expect(await isOnTop(page, '#deep')).toBe(true))
    expect(await chosenTabs(page)).toEqual(['macOS'])
  })

  test('the choice of dark holds after Back and in other tabs, and pictures follow it', async () => {
    const other = await visit(url)
    const page = await visit(`${url}rich.html`)
    const pictures = () =>
      page.$$eval('[alt=Either], [src*="#only"]', (all) =>
        all.filter((each) => each.checkVisibility()).map((each) => /\w+(?=\.svg)/.exec(each.currentSrc)[0]),
      )
    expect(await pictures()).toEqual(['day', 'day'])
    await page.evaluate(() => (window.isSamePage = true))
    await follow(page, '.pager [rel=next]')
    await page.click('.switch-scheme')
    await page.evaluate(() => void setTimeout(() => history.back()))
    await eventually(async () => expect(await pictures()).toEqual(['night', 'night']))
    expect(await page.evaluate(() => window.isSamePage)).toBe(true)
    expect(await isDark(page)).toBe(true)
    expect(await page.$eval('.switch-scheme', (button) => button.ariaPressed)).toBe('true')
    await eventually(async () => expect(await isDark(other)).toBe(true))
  })

  test('a wide formula scrolls within the page, and the keyboard can reach it', async () => {
    const page = await visit(`${url}lamps/everything.html`, PHONE)
    await page.waitForSelector('.math.display[tabindex]')
    const [formula, whole] = await page.$$eval('.math.display, html', (all) =>
      all.reverse().map((each) => each.scrollWidth / each.clientWidth),
    )
    expect(formula).toBeGreaterThan(2)
    expect(whole).toBe(1)
  })
})
