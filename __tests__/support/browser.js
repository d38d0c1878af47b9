// Real Chromium for tests. It can reach loopback and nothing else.
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']
const LOOPBACK = ['localhost', '127.0.0.1', '[::1]']
const MISSING = 'Chromium was not found. Put it on PATH, or set GOO_TEST_CHROMIUM to its path.'

export const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-proxy-server',
  // Covers Chromium's own requests too, which no page route sees.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1, EXCLUDE ::1',
]

export const findProgram = (names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path))

export const executablePath = process.env.GOO_TEST_CHROMIUM || findProgram(NAMES)

const isSkipped = !executablePath && !process.env.CI
if (isSkipped) process.stderr.write(`Skipping browser tests. ${MISSING}\n`)

/** As `test`, but skipped where there is no Chromium. In CI it fails there instead. */
export const browserTest = isSkipped ? test.skip : test

let browser
afterAll(async () => (await browser?.catch(() => undefined))?.close())

async function launch() {
  if (!executablePath) throw new Error(MISSING)
  return createRequire(import.meta.url)('playwright-core').chromium.launch({ executablePath, args: FLAGS })
}

/**
 * A Playwright page in a fresh context, which takes `options` such as `viewport` and `colorScheme`. It closes when the
 * test file ends. `page.blocked` lists the URLs on other hosts that it asked for.
 */
export async function newPage(options = {}) {
  const context = await (await (browser ??= launch())).newContext(options)
  const page = Object.assign(await context.newPage(), { blocked: [] })
  context.on('request', (request) => {
    const { protocol, hostname, href } = new URL(request.url())
    if (protocol.startsWith('http') && !LOOPBACK.includes(hostname)) page.blocked.push(href)
  })
  return page
}
