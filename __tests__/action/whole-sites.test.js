import { once } from 'node:events'
import { cpSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname } from 'node:path'
import { browserTest, newPage } from '../support/browser.js'
import { makeFolder, readFiles, run } from '../support/sites.js'
import { filesIn } from './support/artifact-service.js'
import { succeeded, withGitHub } from './support/runner.js'
import { hasRealSite, REAL_SITE, site } from './support/sample-site.js'

const PREFIX = '/notes/pr-preview/pr-7/'
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' }

async function copyOfRealSite() {
  const folder = makeFolder()
  cpSync(REAL_SITE, folder, { recursive: true })
  await run('chmod', ['-R', 'u+w', folder])
  return folder
}

/** Serves a branch under /notes/, as Pages would. */
async function servePages(files) {
  const server = createServer(({ url }, response) => {
    const path = decodeURIComponent(url.split('?')[0]).replace(/^\/notes\//, '')
    const file = [path, `${path}.html`, `${path}index.html`].find((each) => Object.hasOwn(files, each))
    response
      .writeHead(file ? 200 : 404, { 'content-type': TYPES[extname(file ?? '')] ?? 'text/plain' })
      .end(files[file])
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}

/** Opens each page. Gives the paths on that origin which the browser asked for, and which the pages link to. */
async function visit(origin, paths) {
  const page = await newPage()
  const [requested, linked] = [[], []]
  page.on('request', (request) => requested.push(request.url()))
  for (const path of paths) {
    expect((await page.goto(origin + path)).status()).toBe(200)
    linked.push(...(await page.$$eval('a[href]', (links) => links.map(({ href }) => href))))
  }
  const local = (urls) => urls.filter((url) => url.startsWith(`${origin}/`)).map((url) => url.slice(origin.length))
  return { requested: local(requested), linked: local(linked) }
}

describe.each([
  ['a site of our own', () => makeFolder(site()), true],
  ['a real site', copyOfRealSite, hasRealSite],
])('%s', (_, checkOut, isHere) => {
  const [testIfHere, browserTestIfHere] = isHere ? [test, browserTest] : [test.skip, test.skip]

  testIfHere('arrives whole as an artifact and on a branch', () =>
    withGitHub(async ({ github, runner, repository }) => {
      const { outputs, workspace } = succeeded(await runner.run(await checkOut(), { output: 'out' }))
      const built = readFiles(outputs['output-dir'], 'hex')
      expect(Object.keys(built).filter((path) => path.endsWith('.html'))).toHaveLength(Number(outputs['page-count']))
      expect(await filesIn(github.artifacts[0], 'hex')).toEqual(built)
      succeeded(await runner.run(workspace, { publish: 'branch', output: 'out', 'base-url': '/' }))
      expect(repository.files('gh-pages', 'hex')).toEqual({
        ...built,
        '.nojekyll': '',
        '.goo-publish.json': expect.any(String),
      })
    }),
  )

  browserTestIfHere('loads as a preview with no request outside its prefix', () =>
    withGitHub(async ({ runner, repository }) => {
      succeeded(await runner.run(await checkOut(), { publish: 'branch' }, runner.pullRequest()))
      const files = repository.files('gh-pages', null)
      const pages = Object.keys(files).filter((path) => path.endsWith('.html'))
      const server = await servePages(files)
      const origin = `http://127.0.0.1:${server.address().port}`
      const paths = pages.map((path) => encodeURI(`/notes/${path}`))
      const { requested, linked } = await visit(origin, paths).finally(() => server.close().closeAllConnections())
      expect(requested.some((path) => path.endsWith('.css'))).toBe(true)
      expect(linked).not.toEqual([])
      expect([...requested, ...linked].filter((path) => !path.startsWith(PREFIX))).toEqual([])
    }),
  )
})
