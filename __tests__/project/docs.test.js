// In a page of docs/, a block marked `file=PATH` is a file of that page's site, and one marked `output=PATH` must be in
// that built file, white space aside.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { slug } from 'github-slugger'
import { remark } from 'remark'
import { siteJsonSchema } from '../../src/site/schema.ts'
import { CODES } from '../../src/source/codes.ts'
import { ACTIONS } from '../../src/template/actions/actions.ts'
import { FILTERS } from '../../src/template/filters/filters.ts'
import { PROJECT, goo, makeFolder, readFiles } from '../support/sites.js'

const PAGES = [
  'README.md',
  ...readdirSync(join(PROJECT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const read = (page) => readFileSync(join(PROJECT, page), 'utf8')
const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)]
const nodesOf = (page, type) => descendants(remark().parse(read(page))).filter((node) => node.type === type)
const marked = (page, mark) =>
  nodesOf(page, 'code').flatMap(({ meta, value }) =>
    meta?.startsWith(`${mark}=`) ? [[meta.slice(mark.length + 1), `${value}\n`]] : [],
  )
const squeezed = (text) => text.replace(/\s+/g, '')

const MINIMAL = {
  'site.yaml': 'collections:\n  - { path: /, template: post.tmpl, posts: posts }\n',
  'post.tmpl': '{{ content }}',
}

test.each(PAGES.filter((page) => marked(page, 'file').length > 0))(
  'the example site of %s builds as shown',
  async (page) => {
    const files = Object.fromEntries(marked(page, 'file'))
    const cwd = makeFolder(files['site.yaml'] ? files : { ...MINIMAL, ...files })
    symlinkSync(join(PROJECT, 'node_modules'), join(cwd, 'node_modules'), 'junction')
    expect(await goo(['build', '--strict', '--output', 'out'], { cwd })).toMatchObject({ status: 0, stderr: '' })
    const built = readFiles(join(cwd, 'out'))
    for (const [path, text] of marked(page, 'output')) expect(squeezed(built[path])).toContain(squeezed(text))
  },
)

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const broken = [...nodesOf(page, 'link'), ...nodesOf(page, 'image')].filter(({ url }) => {
    if (/^\w+:/.test(url)) return false
    const [path, anchor] = url.split('#')
    const target = path ? join(dirname(page), path) : page
    if (!existsSync(join(PROJECT, target))) return true
    const textOf = (heading) =>
      descendants(heading)
        .map(({ value = '' }) => value)
        .join('')
    return anchor && !nodesOf(target, 'heading').some((heading) => slug(textOf(heading)) === anchor)
  })
  expect(broken.map(({ url }) => url)).toEqual([])
})

test.each([
  ['docs/diagnostics.md', CODES],
  ['docs/templates.md', [...FILTERS.keys(), ...[...ACTIONS.keys()].map((name) => `{{ ${name}`)]],
  ['docs/site-format.md', Object.keys(siteJsonSchema().properties)],
])('%s names everything that it is the reference for', (page, names) => {
  expect(names.filter((name) => !read(page).includes(`\`${name}`))).toEqual([])
})
