import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { globbySync } from 'globby'
import { parse } from 'yaml'
import { PROJECT } from '../support/sites.js'

const read = (path) => readFileSync(join(PROJECT, path), 'utf8')
const PAGES = globbySync(['**/*.md', '!README.md', '!SUMMARY.md'], { cwd: join(PROJECT, 'docs') })
const SURFACE = parse(read('__tests__/promises/surface.yaml'))

test("the README's table lists every page of the manual", () => {
  const table = read('README.md').split('## Manual')[1]
  expect(PAGES.filter((page) => !table.includes(`](docs/${page})`))).toEqual([])
})

test('the manual installs goo in one way', () => {
  const text = ['README.md', ...PAGES.map((page) => `docs/${page}`)].map(read).join('\n')
  expect([...new Set(text.match(/^np[mx] (?!install-ci-test).*/gm))]).toEqual([
    'npm install --global github:goo/build-action#v1',
  ])
})

test.each([
  ['docs/api.md', 'Exported types', /^Build(?:Options|Result)\.(\w+)$/],
  ['docs/templates.md', 'Template names', /^(site\.\w+)$/],
])('%s has the %s that it is the reference for', (page, kind, pattern) => {
  const names = SURFACE[kind].flatMap((name) => pattern.exec(name)?.[1] ?? [])
  expect(names.length).toBeGreaterThan(5)
  expect(names.filter((name) => !read(page).includes(`\`${name}\``))).toEqual([])
})
