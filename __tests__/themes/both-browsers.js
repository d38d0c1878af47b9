// Chromium and Firefox through Puppeteer, which leaves the back/forward cache on. Each can reach loopback and nothing else.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { executablePath as chromium, findProgram, FLAGS } from '../support/browser.js'

const firefox = process.env.GOO_TEST_FIREFOX || findProgram(['firefox-esr', 'firefox', 'firefox.exe'])
const MISSING = 'Firefox was not found. Put it on PATH, or set GOO_TEST_FIREFOX to its path.'
if (!firefox && !process.env.CI) process.stderr.write(`Skipping tests in Firefox. ${MISSING}\n`)

// Puppeteer's own profile already turns off updates, telemetry and Safe Browsing.
const QUIET = {
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.http.http3.enable': false,
  'network.trr.mode': 5,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
  'media.gmp-manager.updateEnabled': false,
}

/** Whatever is not for loopback goes to a proxy that answers nothing. */
const through = (port) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
})

async function launch(name) {
  const puppeteer = createRequire(import.meta.url)('puppeteer-core')
  const timeout = 120_000
  if (name === 'Chromium')
    return puppeteer.launch({ executablePath: chromium, args: [...FLAGS, '--no-sandbox'], timeout })
  if (!firefox) throw new Error(MISSING)
  const proxy = createServer(({ socket }) => socket.destroy())
    .listen(0, '127.0.0.1')
    .unref()
  await once(proxy, 'listening')
  const extraPrefsFirefox = { ...QUIET, ...through(proxy.address().port) }
  return puppeteer.launch({ browser: 'firefox', executablePath: firefox, extraPrefsFirefox, timeout })
}

/**
 * Declares `tests` once for each browser. They get `visit(url, viewport)`, whose pages share their storage until the test
 * ends. A test fails if a page's script throws. Without the browser they are skipped, except in CI.
 */
export function inBothBrowsers(tests) {
  for (const [name, path] of Object.entries({ Chromium: chromium, Firefox: firefox })) {
    const declare = path || process.env.CI ? describe : describe.skip
    declare(name, () => {
      let browser, context
      const errors = []
      beforeAll(async () => (browser = await launch(name)), 150_000)
      afterAll(() => browser?.close())
      beforeEach(async () => (context = await browser.createBrowserContext()))
      afterEach(async () => {
        await context.close()
        expect(errors.splice(0)).toEqual([])
      })
      tests(async (url, viewport = { width: 1400, height: 800 }) => {
        const page = await context.newPage()
        page.on('pageerror', (error) => errors.push(error.message))
        await page.setViewport(viewport)
        await page.goto(url)
        return page
      })
    })
  }
}
