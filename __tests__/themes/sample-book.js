// A book with all that strains a layout, built by the bundle and served under a path.
import { join } from 'node:path'
import axe from 'axe-core'
import { newPage } from '../support/browser.js'
import { host } from '../support/host.js'
import { goo, makeFolder, readFiles } from '../support/sites.js'

export const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true }
export const TABLET = { viewport: { width: 1000, height: 700 } }
export const DESKTOP = { viewport: { width: 1400, height: 800 } }

export const SETTINGS = `edition: 2
name: The Lighthouse Keeper's <Complete> Handbook of Lamps & Lenses
theme: goo:book
repository: { url: 'https://github.com/octo/light' }
collections:
  - { path: /, posts: docs, tree: true }
`

const LONG = 'Unbroken'.repeat(14)
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``
const filler = 'The lamp turns all night, and the keeper with it.\n\n'.repeat(25)
const cells = (text) => `${`| ${text} `.repeat(12)}|`

export const CODE = `// Trim the wick\nclass Lamp { lit = true; burn(hours = 12) { return /oil/.test("${LONG}") } }`

export const EVERYTHING = `A [link](https://example.com/${LONG}), \`${LONG}\`, <kbd>Esc</kbd> and a note.[^1]

## Code

${fence('js title="lamp.js" {1-2}', CODE)}

${fence('diff', '- oil\n+ paraffin')}

${fence('html', '<a href="/">&amp;</a>')}

${fence('', LONG)}

## Tables

${cells('Heading')}
${cells('---')}
${cells('`some_value`')}

## Alerts

${['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map((kind) => `> [!${kind}]\n> See [the \`code\`](#code).\n`).join('\n')}
> A quote.

### Math

$$
${'a^2 + '.repeat(40)} 1
$$

Inline: $${'x + '.repeat(40)} 1$.

<details><summary>More</summary>Folded words.</details>

<img alt="A wide picture" width="1500" height="100" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E">

مرحبا بكم في المنارة.

[^1]: The note.
`

export const BOOK = {
  'site.yaml': SETTINGS,
  'docs/SUMMARY.md': `[Welcome](README.md)

# Daily work

- [Lamps](lamps/README.md)
  - [Everything](lamps/everything.md)
  - [${LONG} <b> & more](lamps/long.md)
  - [Not written yet]()
- [Weather]()
  - [Fog](fog.md)

---

[Log](log.md)
`.replace('<b>', '\\<b>'),
  'docs/README.md': '# Welcome\n\nKeep the light burning.\n',
  'docs/lamps/README.md': '# Lamps\n\nAll about lamps.\n',
  'docs/lamps/everything.md': `# Everything\n\n${EVERYTHING}`,
  'docs/lamps/long.md': `# ${LONG} \\<b> & more\n\n## ${LONG}\n\n## Short\n`,
  'docs/fog.md': `# Fog\n\n${filler}## Bells\n\n${filler}## Horns\n\nSound the diaphone.\n\n${filler}`,
  'docs/log.md': 'No heading at all.\n\n- [x] Lit\n- [ ] Put out\n',
}

/** Builds a site under --strict and --safe, and serves it under /repo/. */
export async function publish(files) {
  const cwd = makeFolder(files)
  const built = await goo(['build', '--strict', '--safe', '--base-url', '/repo'], { cwd })
  expect(built).toMatchObject({ status: 0, stderr: '' })
  const out = readFiles(join(cwd, 'build'))
  const pages = Object.keys(out).filter((path) => path.endsWith('.html'))
  return { out, pages, url: await host(join(cwd, 'build'), '/repo/') }
}

const opened = []
afterEach(async () => {
  const pages = opened.splice(0)
  await Promise.all(pages.map((page) => page.context().close()))
  expect(pages.flatMap(({ faults, blocked }) => [...faults, ...blocked])).toEqual([])
})

/** The test fails if a script throws, a request fails or another host is asked. */
export async function visit(url, options) {
  const page = Object.assign(await newPage(options), { faults: [] })
  opened.push(page)
  page.on('pageerror', (error) => page.faults.push(error.message))
  page.on('response', (response) => response.status() >= 400 && page.faults.push(response.url()))
  await page.goto(url)
  return page
}

/** What axe-core finds, and whether the page scrolls sideways. */
export async function faultsOf(page) {
  await page.evaluate(axe.source)
  return page.evaluate(async () => {
    const { violations } = await globalThis.axe.run({ rules: { 'target-size': { enabled: true } } })
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))
    const { scrollWidth, clientWidth } = globalThis.document.documentElement
    return scrollWidth > clientWidth ? [...found, 'too wide'] : found
  })
}

export async function faultsOfEach({ url, pages }, options) {
  const page = await visit(url + pages[0], options)
  const faults = []
  for (const path of pages) {
    await page.goto(url + path)
    faults.push(...(await faultsOf(page)).map((fault) => `${path}: ${fault}`))
  }
  return faults
}

export const styleOf = (locator, name) =>
  locator.evaluate((element, property) => globalThis.getComputedStyle(element)[property], name)
