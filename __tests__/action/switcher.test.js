// The manual's workflow for versions, from its runs to a reader's browser.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { browserTest, newPage } from '../support/browser.js'
import { host } from '../support/host.js'
import { makeFolder, PROJECT } from '../support/sites.js'
import { actionsCheckout } from './support/checkout.js'
import { Author, RealPullRequest } from './support/real-pull-request.js'
import { succeeded, withGitHub } from './support/runner.js'
import { site } from './support/sample-site.js'

const SITE_YAML =
  'edition: 2\nname: Widget\ntheme: goo:book\nsearch: true\ncollections: [{ path: /, posts: docs, tree: true }]\n'
const book = (word) => ({
  'site.yaml': SITE_YAML,
  'docs/README.md': '# Widget\n\nRead the [guide](guide.md).\n',
  'docs/guide.md': `# Guide\n\n## Setup\n\nInstall the ${word} widget.\n`,
})
const SLOW = 240_000

const serve = (repository) => host(makeFolder(repository.files('gh-pages', null)), '/notes/')

async function publishAll({ github, runner, repository }) {
  const author = new Author(repository)
  const publish = async (ref, files, version, alias = '') => {
    const env = { GITHUB_REF: ref, GITHUB_SHA: author.commit(files, ref) }
    const inputs = { publish: 'branch', 'production-branch': 'main', version, 'version-alias': alias }
    expect(succeeded(await runner.run(actionsCheckout(github, ref).folder, inputs, { env })).warnings).toEqual([])
  }
  await publish('refs/tags/v1.9', book('wooden'), 'v1.9', 'latest')
  await publish('refs/tags/v1.10', { ...book('copper'), 'docs/new.md': '# New\n' }, 'v1.10', 'latest')
  await publish('refs/heads/main', book('silver'), 'dev')
  const pull = new RealPullRequest(runner, { author, base: {}, change: book('golden') })
  succeeded(await pull.run({ publish: 'branch', 'production-branch': 'main', version: 'dev' }))
}

browserTest(
  'two tags, main and a pull request give a site to switch in',
  () =>
    withGitHub(async (context) => {
      await publishAll(context)
      const root = await serve(context.repository)
      const page = await newPage()
      const menu = page.getByRole('combobox', { name: 'Version' })
      const notice = page.locator('.goo-versions-notice')
      const choose = async (version, path) => {
        await menu.selectOption(version)
        await page.waitForURL(root + path)
      }

      await page.goto(`${root}#top`)
      await page.waitForURL(`${root}latest/#top`)
      await page.goto(`${root}latest/guide.html#setup`)
      expect(await page.textContent('main')).toContain('copper')
      expect(await menu.inputValue()).toBe('v1.10')
      expect(await menu.locator('option').allTextContents()).toEqual(['dev', 'v1.10 (latest)', 'v1.9'])

      await choose('v1.9', 'v1.9/guide.html#setup')
      expect(await notice.textContent()).toContain('old version')
      await page.getByRole('combobox', { name: 'Search' }).fill('install')
      const result = page.getByRole('option', { name: /Install/ })
      expect(await result.textContent()).toContain('wooden')
      await page.reload()
      await notice.getByRole('link').click()
      await page.waitForURL(`${root}v1.10/guide.html#setup`)

      await page.goto(`${root}dev/new.html`, { waitUntil: 'networkidle' })
      expect([await menu.inputValue(), await notice.count()]).toEqual(['dev', 0])
      await choose('v1.9', 'v1.9/')

      await page.goto(`${root}v1.9/new.html`, { waitUntil: 'networkidle' })
      expect(await page.locator('li').allTextContents()).toEqual(['dev: has this page', 'v1.10: has this page', 'v1.9'])
      await page.goto(`${root}guide.html#setup`)
      await page.waitForURL(`${root}latest/guide.html#setup`)
      await page.goto(`${root}v1.9/guide/#setup`)
      await page.waitForURL(`${root}v1.9/guide.html#setup`)
      await menu.waitFor()

      const asked = []
      page.on('request', (request) => asked.push(request.url()))
      await page.goto(`${root}pr-preview/pr-7/guide.html`, { waitUntil: 'networkidle' })
      expect(await page.textContent('main')).toContain('golden')
      expect([asked.filter((url) => url.includes('versions')), page.blocked]).toEqual([[], []])
    }),
  SLOW,
)

browserTest(
  "the manual's line gives any template the switcher, and titles stay text",
  () =>
    withGitHub(async ({ runner, repository }) => {
      const [line] = /^\{\{ if site\.version .*/m.exec(readFileSync(join(PROJECT, 'docs/versions.md'), 'utf8'))
      const title = '<img src=x> & "more"'
      repository.commit({
        'versions.json': JSON.stringify([
          { version: '1 <b>#', title, aliases: [] },
          { version: '0.1', title: '0.1', aliases: [], properties: { hidden: true } },
        ]),
        '1 <b>#/posts/first/index.html': 'By MkDocs.',
        '0.1/index.html': '',
      })
      const files = site({ 'post.tmpl': `<!doctype html><body>${line}{{ content }}</body>` })
      succeeded(await runner.run(files, { publish: 'branch', version: '2' }))
      const root = await serve(repository)
      const page = await newPage()
      await page.goto(`${root}nowhere`)
      expect(await page.locator('li').allTextContents()).toEqual(['2', title])
      let loads = 0
      page.on('request', (request) => (loads += Number(request.isNavigationRequest())))
      await page.goto(`${root}404.html`, { waitUntil: 'networkidle' })
      expect(loads).toBe(1)
      await page.goto(`${root}2/posts/first.html`)
      await page.selectOption('select', { label: title })
      await page.waitForURL(`${root}1%20%3Cb%3E%23/posts/first/`)
      await page.goBack()
      expect([await page.inputValue('select'), await page.locator('option').count()]).toEqual(['2', 2])
    }),
  SLOW,
)
