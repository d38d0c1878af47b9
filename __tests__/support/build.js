// Builds small sites in this process.
import { build } from '../../src/api.ts'
import { bytesOf } from '../../src/output/file-bytes.ts'
import { makeFolder } from './sites.js'

export const HOME = 'pages:\n  - { title: Home, path: /, template: home.tmpl }\n'
export const BLOG = 'collections:\n  - { title: Blog, path: /blog, template: post.tmpl, posts: posts }\n'

export const post = (frontMatter, body = 'Text.') => `---\n${frontMatter}\n---\n${body}\n`

/** Builds a folder in memory. `out` has the text of each file, and `found` each diagnostic as `file:line:column code`. */
export async function buildFolder(folder, options = {}) {
  const result = await build({ config: folder, write: false, now: '2030-01-01T00:00Z', ...options })
  return {
    ...result,
    folder,
    out: Object.fromEntries(result.files.map((file) => [file.path, bytesOf(file).toString()])),
    found: result.diagnostics.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`),
    messages: result.diagnostics.map(({ message }) => message),
  }
}

export const buildSite = (files, options) => buildFolder(makeFolder(files), options)

export const writeSite = (folder, options) => buildFolder(folder, { write: true, ...options })

/** Builds one page from a template, with `data` as `d`. `settings` are further lines of site.yaml. */
export async function buildPage(template, data = '', settings = '', files = {}) {
  const site = `pages:\n  - { title: Home, path: /, template: home.tmpl, data: { d: d.yaml } }\n${settings}\n`
  const result = await buildSite({ 'site.yaml': site, 'home.tmpl': template, 'd.yaml': data, ...files })
  return { ...result, page: result.out['index.html'] }
}

/** The page, which must build without a diagnostic. */
export async function render(...args) {
  const { page, messages } = await buildPage(...args)
  expect(messages).toEqual([])
  return page
}
