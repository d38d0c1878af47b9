import { buildSite } from '../../support/build.js'
import { inFolder } from '../../support/sites.js'

/** The files of a site whose `docs` are a tree. `settings` are further lines of site.yaml. */
export const bookFiles = (docs, { template = '{{ content }}', settings = '', files = {}, path = '/' } = {}) => ({
  'site.yaml': `edition: 2\nname: Book\ncollections:\n  - { path: ${path}, posts: docs, tree: true, template: page.tmpl }\n${settings}\n`,
  'page.tmpl': template,
  ...inFolder('docs', docs),
  ...files,
})

export const buildBook = (docs, more, options) => buildSite(bookFiles(docs, more), options)

export const urlsIn = (html) => Array.from(html.matchAll(/(?:href|src)="([^"]*)"/g), (match) => match[1])
