import { browserTest, newPage } from '../support/browser.js'
import { BLOG, post } from '../support/build.js'
import { gooServe } from '../support/servers.js'
import { makeFolder } from '../support/sites.js'

const serve = () =>
  gooServe(
    makeFolder({
      'site.yaml': `edition: 2\nurl: /r\nstatic_src: s\nassets: { minify: true }\n${BLOG}`,
      'post.tmpl': '{{ content }}',
      'posts/a.md': post('aliases: [/old/]', '# Part'),
      's/404.html': '<link rel="stylesheet" href="a.css"><p>Lost',
      's/a.css': 'p { width: 7px }',
    }),
  )

browserTest('an alias forwards the query and the fragment', async () => {
  const [{ url }, page] = [await serve(), await newPage()]
  await page.goto(`${url}old/?a=1#part`, { waitUntil: 'commit' })
  await page.waitForSelector('h1:target')
  expect(page.url()).toBe(`${url}blog/a.html?a=1#part`)
})

browserTest('404.html finds its stylesheet at any depth', async () => {
  const [{ url }, page] = [await serve(), await newPage()]
  await page.goto(`${url}no/such/page`)
  expect((await page.locator('p').boundingBox()).width).toBe(7)
})
