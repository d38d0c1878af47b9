import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { browserTest, newPage } from '../support/browser.js'
import { eventually, gooServe } from '../support/servers.js'
import { makeFolder, writeFiles } from '../support/sites.js'
import { SITE, withSettings } from './site.js'

async function visit(files, path = '') {
  const folder = makeFolder(files)
  const server = await gooServe(folder)
  const page = await newPage()
  await page.goto(server.url + path)
  return { ...server, folder, page, overlay: page.getByRole('dialog'), write: (changed) => writeFiles(folder, changed) }
}

browserTest('an edited style sheet reloads the page, and nothing is asked for outside the prefix', async () => {
  const { page, url, write } = await visit(withSettings('url: https://example.com/repo'))
  const asked = []
  page.on('request', (request) => asked.push(request.url())).on('websocket', (socket) => asked.push(socket.url()))
  write({ 'static/style.css': 'h1 { color: rgb(4, 5, 6) }\n' })
  await page.waitForFunction("getComputedStyle(document.querySelector('h1')).color === 'rgb(4, 5, 6)'")
  expect(asked).toContain(`${url}static/style.css`)
  expect(asked.filter((each) => !each.replace(/^ws/, 'http').startsWith(url))).toEqual([])
})

browserTest("the overlay shows the site's text as text, whatever the page's styles and policy", async () => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'">`
  const home = SITE['templates/home.tmpl'].replace('<title>', `${policy}<title>`)
  const hiding = 'dialog, pre, h3, div, p { display: none }'
  const { page, overlay, write } = await visit({ ...SITE, 'templates/home.tmpl': home, 'static/style.css': hiding })
  write({ 'templates/home.tmpl': `${home}<img src=x>{{ data home.moto }}` })
  await overlay.waitFor()
  const text = await overlay.innerText()
  for (const part of ['1 error', 'templates/home.tmpl:3:', '<img src=x>{{ data home.moto }}', 'home.motto']) {
    expect(text).toContain(part)
  }
  expect(await page.locator('img').count()).toBe(0)

  await page.keyboard.press('Escape')
  await overlay.waitFor({ state: 'hidden' })
  await page.reload()
  await overlay.waitFor()
  expect(await page.textContent('h1')).toBe('Welcome')

  write({ 'templates/home.tmpl': home })
  await overlay.waitFor({ state: 'detached' })
})

browserTest('a site that starts broken shows its errors, then itself', async () => {
  const { page, overlay, write, get } = await visit({ ...SITE, 'data/home.yaml': 'motto: [' })
  expect(await get('/')).toMatchObject({ status: 500, text: expect.stringContaining('data/home.yaml:1:') })
  await eventually(async () => expect(await overlay.innerText()).toContain('data/home.yaml:1:'))
  write({ 'data/home.yaml': 'motto: Mended' })
  await page.getByText('Mended').waitFor()
})

browserTest('a tab on a missing page, among many, loads it once it is written', async () => {
  const { page, url, write } = await visit(SITE, 'blog/two')
  for (let tabs = 0; tabs < 7; tabs++) await (await page.context().newPage()).goto(url)
  write({ 'posts/two.md': 'Here at last' })
  await page.getByText('Here at last').waitFor()
  expect(page.url()).toBe(`${url}blog/two`)
})

browserTest('an open page finds the server again after a restart', async () => {
  const { page, folder, port, stop, write } = await visit(SITE)
  await stop()
  write({ 'data/home.yaml': 'motto: Back again' })
  await gooServe(folder, [String(port)])
  await page.getByText('Back again').waitFor()
  expect(await page.textContent('h1')).toBe('Back again')
})

browserTest('a closed overlay leaves a sign for as long as the site is broken', async () => {
  const { page, overlay, write } = await visit(SITE)
  const sign = page.getByRole('button', { name: 'The site has 1 error' })
  write({ 'data/home.yaml': 'motto: [' })
  await overlay.waitFor()
  await page.keyboard.press('Escape')
  write({ 'posts/one.md': 'Another save' })
  await sign.click()
  await overlay.getByRole('button', { name: 'Close' }).click()
  await sign.waitFor()
  write({ 'data/home.yaml': SITE['data/home.yaml'] })
  await sign.waitFor({ state: 'detached' })
})

const paragraphs = (word, count) => Array.from({ length: count }, (_, n) => `${word} ${n}.\n\n`).join('')

browserTest.each(['', '#start'])("keeps the reader's place at %p, by its text and through a rename", async (hash) => {
  const undrawn = '<math><semantics><mi>x</mi><annotation>Source</annotation></semantics></math>\n\n'
  const text = `## Start\n\n${undrawn}<details><summary>More</summary>\n\n${paragraphs('Line', 200)}</details>`
  const { page, folder, write } = await visit({ ...SITE, 'posts/one.md': text }, `blog/one${hash}`)
  const line = page.getByText('Line 100.', { exact: true })
  const top = async () => Math.round((await line.boundingBox()).y)
  await page.getByText('More', { exact: true }).click()
  await line.evaluate((node) => node.scrollIntoView({ block: 'center' }))
  const before = await top()
  const expectSamePlace = async (news) => {
    await page.getByText(news).waitFor()
    await page.waitForLoadState()
    expect(Math.abs((await top()) - before)).toBeLessThanOrEqual(1)
  }

  write({ 'posts/one.md': paragraphs('Added', 30) + text })
  await expectSamePlace('Added 29.')

  renameSync(join(folder, 'posts/one.md'), join(folder, 'one.md~'))
  await page.getByText('no such page').waitFor()
  write({ 'posts/one.md': paragraphs('Saved', 5) + text })
  await expectSamePlace('Saved 4.')

  // The browser's own way is back for a reload by hand.
  write({ 'posts/one.md': paragraphs('Open', 5) + text.replace('<details>', '<details open>') })
  await expectSamePlace('Open 4.')
  await page.reload()
  await eventually(() => expectSamePlace('Open 4.'))
})

browserTest('a page that is gone for a moment does not give way to the 404 page', async () => {
  const { page, folder, write } = await visit(SITE, 'blog/one')
  const statuses = []
  page.on('response', (reply) => reply.request().isNavigationRequest() && statuses.push(reply.status()))
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  const asked = page.waitForResponse((reply) => reply.request().method() === 'HEAD')
  renameSync(join(folder, 'posts/one.md'), join(folder, 'one.md~'))
  await asked
  write({ 'posts/one.md': 'Saved' })
  await page.getByText('Saved').waitFor()
  expect(statuses).toEqual([200])
})
