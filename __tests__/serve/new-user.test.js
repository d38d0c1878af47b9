import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { browserTest, newPage } from '../support/browser.js'
import { gooServe } from '../support/servers.js'
import { goo, makeFolder, writeFiles } from '../support/sites.js'

browserTest(
  'init, copy the theme out, serve, add a post, see it listed, break a template, see the overlay, fix it',
  async () => {
    const site = makeFolder()
    expect((await goo(['init'], { cwd: site })).status).toBe(0)
    expect((await goo(['theme', 'theme'], { cwd: site })).status).toBe(0)
    writeFiles(site, { 'site.yaml': readFileSync(join(site, 'site.yaml'), 'utf8').replace('goo:blog', 'theme') })
    const { url } = await gooServe(site)
    const page = await newPage()
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('response', (response) => response.status() >= 400 && faults.push(response.url()))
    await page.goto(url)

    writeFiles(site, { 'posts/mine.md': '---\ntitle: My first post\ndate: 2099-01-01\n---\n\nHello from me.\n' })
    await page.getByRole('link', { name: 'My first post' }).click()
    await page.waitForURL(/\/mine/)

    const path = 'theme/templates/post.tmpl'
    const template = readFileSync(join(site, path), 'utf8')
    writeFiles(site, { [path]: `${template}<p>{{ contnet }}</p>\n` })
    const overlay = page.getByRole('dialog')
    const shown = await overlay.innerText()
    expect(shown).toContain(`${path}:${template.split('\n').length}:`)
    expect(shown).toContain('<p>{{ contnet }}</p>')
    expect(shown).toContain('Did you mean content?')
    expect(await page.locator('main').textContent()).toContain('Hello from me.')

    writeFiles(site, { [path]: `${template}<p>Mended</p>\n` })
    await page.getByText('Mended').waitFor()
    expect(await overlay.count()).toBe(0)
    expect([...faults, ...page.blocked]).toEqual([])
  },
)
