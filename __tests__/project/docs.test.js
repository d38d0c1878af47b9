// A page of docs/ is followed from top to bottom, by the marks on its code blocks:
//   file=PATH    is a file of that page's site
//   append=PATH  goes at the end of that file
//   under=KEY    goes into that list or map of site.yaml
//   run          has `goo` commands to run
//   output=PATH  must be in that file of the finished site, white space aside
import { appendFileSync, existsSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { slug } from 'github-slugger'
import { globbySync } from 'globby'
import { remark } from 'remark'
import { siteJsonSchema } from '../../src/site/schema.ts'
import { CODES } from '../../src/source/codes.ts'
import { ACTIONS } from '../../src/template/actions/actions.ts'
import { FILTERS } from '../../src/template/filters/filters.ts'
import { PROJECT, goo, makeFolder, readFiles, writeFiles } from '../support/sites.js'

const PAGES = ['README.md', ...globbySync('docs/**/*.md', { cwd: PROJECT }).sort()]
const read = (page) => readFileSync(join(PROJECT, page), 'utf8')
const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)]
const nodesOf = (page, type) => descendants(remark().parse(read(page))).filter((node) => node.type === type)
const stepsOf = (page) =>
  nodesOf(page, 'code').flatMap(({ meta, value }) => {
    const [, mark, path] = /^(file|append|under|run|output)(?:=(\S+)|$)/.exec(meta ?? '') ?? []
    // docs/ is a tree, where an include that is only shown needs a backslash.
    return mark ? [{ mark, path, text: `${value.replaceAll('\\{{#', '{{#')}\n` }] : []
  })
const squeezed = (text) => text.replace(/\s+/g, '')

const MINIMAL = {
  'site.yaml': 'collections:\n  - { path: /, template: post.tmpl, posts: posts }\n',
  'post.tmpl': '{{ content }}',
}

/** Runs a block's `goo` commands but `serve`, which does not end. Gives the folder that its `cd` leads to. */
async function runCommands(text, cwd) {
  for (const line of text.split('\n')) {
    const [program, ...args] = line.replace(/^npx | *#.*/g, '').split(' ')
    if (program === 'cd') cwd = join(cwd, args[0])
    if (program !== 'goo' || args[0] === 'serve') continue
    expect({ line, ...(await goo(args, { cwd })) }).toMatchObject({ line, status: 0, stderr: '' })
  }
  return cwd
}

function addSetting(cwd, key, text) {
  const settings = readFileSync(join(cwd, 'site.yaml'), 'utf8')
  const added = text.replace(/^(?=.)/gm, '  ')
  writeFiles(cwd, { 'site.yaml': settings.replace(`\n${key}:\n`, (line) => line + added) })
}

test.each(PAGES.filter((page) => stepsOf(page).length > 0))('the example site of %s builds as shown', async (page) => {
  const steps = stepsOf(page)
  let cwd = makeFolder()
  symlinkSync(join(PROJECT, 'node_modules'), join(cwd, 'node_modules'), 'junction')
  for (const { mark, path, text } of steps) {
    if (mark === 'file') writeFiles(cwd, { [path]: text })
    if (mark === 'append') appendFileSync(join(cwd, path), `\n${text}`)
    if (mark === 'under') addSetting(cwd, path, text)
    if (mark === 'run') cwd = await runCommands(text, cwd)
  }
  if (!existsSync(join(cwd, 'site.yaml'))) writeFiles(cwd, MINIMAL)
  const out = makeFolder()
  expect(await goo(['build', '--strict', '--output', out], { cwd })).toMatchObject({ status: 0, stderr: '' })
  const built = readFiles(out)
  for (const { path, text } of steps.filter(({ mark }) => mark === 'output'))
    expect(squeezed(built[path] ?? `${path} is not built`)).toContain(squeezed(text))
})

test('docs/ builds under strict, with a page for each of its files', async () => {
  const out = makeFolder()
  expect(await goo(['build', 'docs', '--strict', '--output', out], { cwd: PROJECT })).toMatchObject({
    status: 0,
    stderr: '',
  })
  const built = readFiles(out)
  const sources = globbySync(['**/*.md', '!SUMMARY.md'], { cwd: join(PROJECT, 'docs') })
  const pages = sources.map((path) => path.replace('README.md', 'index.md').replace(/md$/, 'html'))
  expect(pages.filter((path) => !built[path])).toEqual([])
  expect(built['guides/first-site.html']).toContain('<figcaption>posts/moss.md</figcaption>')
})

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
