// What both themes make of a page's text, on screen and on paper.
/* global window */
import { browserTest, newPage } from '../support/browser.js'
import { inFolder } from '../support/sites.js'
import { IMAGES, KINDS, RICH, tabs } from './rich-page.js'
import { DESKTOP, EVERYTHING, faultsOf, PHONE, publish, styleOf, visit } from './sample-book.js'

const siteOf = (theme, more = '') => ({
  'site.yaml': `edition: 2\nname: Light\ntheme: goo:${theme}\ncollections: [{ path: /, posts: notes }]\n${more}`,
  ...inFolder('notes', {
    ...IMAGES,
    'rich.md': `# Rich\n\n${RICH}`,
    'all.md': `# Everything\n\n${EVERYTHING}`,
    'twice.md': `# Twice\n\n${tabs({ A: 'Short.', B: 'Long.\n\n'.repeat(30) })}\n${tabs({ A: 'a', B: 'b' })}\n${'End.\n\n'.repeat(30)}`,
  }),
})

const widthOf = (locator) => locator.evaluate((each) => each.getBoundingClientRect().width)

describe.each(['book', 'blog'])('goo:%s', (theme) => {
  let url
  beforeAll(async () => ({ url } = await publish(siteOf(theme))))

  browserTest.each([
    ['light', PHONE],
    ['dark', DESKTOP],
  ])('axe-core finds nothing, and each kind of callout has its own look: %s, %j', async (colorScheme, device) => {
    const page = await visit(`${url}rich.html`, { colorScheme, ...device })
    expect(await faultsOf(page)).toEqual([])
    const looks = await page
      .locator('div > div.markdown-alert > .markdown-alert-title, article > div.markdown-alert > .markdown-alert-title')
      .evaluateAll((titles) =>
        titles.map((title) => window.getComputedStyle(title, '::before')).map((icon) => icon.color + icon.maskImage),
      )
    expect(looks).toHaveLength(KINDS.length)
    expect(new Set(looks).size).toBe(KINDS.length - 1)
    expect(looks.at(-1)).toBe(looks[0])
  })

  browserTest('without JavaScript, and on paper, every tab shows under its label', async () => {
    const plain = await visit(`${url}rich.html`, { javaScriptEnabled: false })
    const printed = await visit(`${url}rich.html`)
    expect(await printed.locator('.goo-tab pre:visible, .goo-tab-label:visible').count()).toBe(1)
    await printed.emulateMedia({ media: 'print' })
    for (const page of [plain, printed]) {
      expect(await page.locator('.goo-tab pre:visible').count()).toBe(3)
      expect((await page.locator('.goo-tab-label:visible').allTextContents()).join()).toBe(
        'Linux,macOS,windows,Oil,Gas,Slowly,Fast',
      )
      expect(await page.getByRole('tab').count()).toBe(0)
    }
  })

  browserTest('a tab that is pressed stays put while a group above it grows', async () => {
    const page = await visit(`${url}twice.html`)
    const tab = page.getByRole('tab', { name: 'B' }).last()
    const before = await tab.boundingBox()
    await tab.click()
    expect(await page.getByText('Long.').first().isVisible()).toBe(true)
    expect(Math.abs((await tab.boundingBox()).y - before.y)).toBeLessThan(1)
  })

  browserTest('an image that is shown smaller links to its full size', async () => {
    const page = await visit(`${url}rich.html`)
    await page.getByRole('link', { name: 'Wide' }).waitFor()
    expect(await page.locator('a:has(img)').evaluateAll((all) => all.map(({ href }) => href))).toEqual([
      `${url}wide.svg`,
    ])
  })

  browserTest('a wide formula is whole on paper', async () => {
    const page = await visit(`${url}all.html`, { viewport: { width: 640, height: 900 } })
    await page.emulateMedia({ media: 'print' })
    const room = await widthOf(page.locator('.text, .prose'))
    const widths = await page.locator('.math').evaluateAll((all) => all.map((each) => each.scrollWidth))
    expect(widths).toHaveLength(2)
    for (const width of widths) expect(width / room).toBeLessThan(1.01)
    expect(parseFloat(await styleOf(page.locator('.math.display > math'), 'fontSize'))).toBeGreaterThan(4)
  })

  browserTest('a table shows a shade on the side that has more columns, and only there', async () => {
    const table = (await visit(`${url}all.html`, PHONE)).locator('table')
    await table.scrollIntoViewIfNeeded()
    const { x, y, width } = await table.boundingBox()
    const spot = (left) =>
      table.page().screenshot({ clip: { x: Math.round(left), y: Math.round(y + 4), width: 1, height: 1 } })
    const shaded = async () => {
      const middle = await spot(x + width / 2)
      return [!middle.equals(await spot(x + 6)), !middle.equals(await spot(x + width - 6))]
    }
    expect(await shaded()).toEqual([false, true])
    await table.evaluate((each) => (each.scrollLeft = each.scrollWidth))
    expect(await shaded()).toEqual([true, false])
  })

  browserTest('with `math: mathjax`, only a page with math loads MathJax, and gives it the formulas', async () => {
    const site = await publish(siteOf(theme, 'markdown: { math: mathjax }'))
    const page = await newPage()
    const body = `Object.assign(MathJax, { texReset() {}, async typesetPromise(all) { for (const each of all) each.innerHTML = '<mjx-container>' } }).startup.pageReady()`
    await page.route(/mathjax@/, (route) => route.fulfill({ contentType: 'text/javascript', body }))
    await page.goto(`${site.url}rich.html`)
    expect(await page.evaluate(() => typeof window.MathJax)).toBe('undefined')
    await page.goto(`${site.url}all.html`)
    await page.locator('mjx-container').nth(1).waitFor({ state: 'attached' })
    await page.close()
  })

  browserTest(
    "a site's own opening partial, which names only the first stylesheets and script, gets tabs and callouts",
    async () => {
      const [file, names] = {
        book: [
          'top',
          '<link rel="stylesheet" href="/theme/page.css"><link rel="stylesheet" href="/theme/text.css"><script src="/theme/book.js"></script>',
        ],
        blog: ['header', '<link rel="stylesheet" href="/style.css">'],
      }[theme]
      const settings = `assets: { fingerprint: ['**'] }`
      const site = await publish({
        ...siteOf(theme, settings),
        [`partials/${file}.tmpl`]: `<!doctype html><link rel="icon" href="data:,">${names}`,
      })
      const page = await visit(`${site.url}rich.html`)
      await page.getByRole('tab', { name: 'macOS' }).click()
      expect(await styleOf(page.locator('.markdown-alert-bug'), 'display')).toBe('flow-root')
    },
  )
})

describe('goo:book', () => {
  let url
  beforeAll(async () => ({ url } = await publish(siteOf('book'))))

  browserTest.each([PHONE, DESKTOP])(
    'the copy button covers no code, and copies no number or removed line: %j',
    async (device) => {
      const page = await visit(`${url}rich.html`, { ...device, permissions: ['clipboard-read', 'clipboard-write'] })
      for (const block of await page.locator('.code:visible').all()) {
        const [button, code] = [await block.locator('.copy').boundingBox(), await block.locator('code').boundingBox()]
        expect(button.y + button.height).toBeLessThanOrEqual(code.y)
      }
      await page.locator('.code-block .copy').click()
      await page.getByText('Copied').waitFor()
      expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^let lit\nlight\(\)\nburn\(gas\)/)
    },
  )

  browserTest('a tap beside the open outline presses nothing behind it', async () => {
    const page = await visit(`${url}rich.html`, PHONE)
    const { x, y } = await page.locator('.switch-scheme').boundingBox()
    await page.locator('.open-outline').tap()
    expect(await faultsOf(page)).toEqual([])
    await page.touchscreen.tap(x + 20, y + 20)
    await page.locator('.outline').waitFor({ state: 'hidden' })
    expect(await page.locator('.switch-scheme').getAttribute('aria-pressed')).toBe('false')
  })

  browserTest.each(['light', 'dark'])(
    'on a %s system, pictures and diagrams follow the page, and on paper are light',
    async (colorScheme) => {
      const page = await visit(`${url}rich.html`, { colorScheme })
      await page
        .locator('.text')
        .evaluate((text) => text.insertAdjacentHTML('beforeend', '<div class="mermaid" data-processed><svg/></div>'))
      const expectDark = async (isDark) => {
        const name = isDark ? 'night' : 'day'
        await page.waitForFunction(
          (file) =>
            [...window.document.querySelectorAll('picture img')]
              .find((each) => each.checkVisibility())
              .currentSrc.includes(file),
          name,
        )
        expect(await page.locator('[src*="#only"]:visible').getAttribute('src')).toContain(name)
        expect(await styleOf(page.locator('.mermaid svg'), 'filter')).toMatch(isDark ? 'invert' : 'none')
      }
      for (const isDark of [colorScheme === 'dark', colorScheme !== 'dark']) {
        await expectDark(isDark)
        await page.emulateMedia({ media: 'print' })
        await expectDark(false)
        await page.emulateMedia({ media: 'screen' })
        await page.locator('.switch-scheme').click()
      }
    },
  )
})

browserTest("a script that waits for Material's `document$` runs once the page is there", async () => {
  const { url } = await publish({
    ...siteOf('book', 'static: static\nglobal: { extra_javascript: [/static/extra.js] }'),
    'static/extra.js': "document$.subscribe(({ body }) => (window.seen = body.querySelector('h1').textContent))",
  })
  const page = await visit(`${url}twice.html`)
  expect(await page.evaluate(() => window.seen)).toContain('Twice')
})
