import { Parser } from 'htmlparser2'
import { bytesOf } from '../../src/output/file-bytes.ts'
import { markPage } from '../../src/review/changes/mark-page.ts'
import { compareBuilds } from '../../src/review/compare.ts'
import { diffPages } from '../../src/review/diff/page-diff.ts'
import { Work } from '../../src/review/work.ts'
import { buildSite, post } from '../support/build.js'

export const page = (main, footer = 'Made by hand.') =>
  `<!doctype html><html lang="en"><head><title>{{ title }} | Notes</title></head><body>
<nav><ul>{{ loop collections.blog <li><a href="\${url}">\${title}</a></li> }}</ul></nav>
<main><h1>{{ title }}</h1>${main}</main><footer><p>${footer}</p></footer></body></html>`

export const LISTING = '<ul>{{ loop collections.blog <li><a href="${url}">${title}</a><p>${summary}</p></li> }}</ul>'

export const SITE = {
  'site.yaml': `edition: 2
static_src: static
pages:
  - { title: Home, path: /, template: home.tmpl }
collections:
  - { title: Blog, path: /blog, template: post.tmpl, posts: posts, feed: true }
url: https://example.com
`,
  'home.tmpl': page(LISTING),
  'post.tmpl': page('{{ content }}'),
  'static/style.css': 'p { margin: 0 }',
  'posts/ants.md': post('title: Ants', 'Ants live in large colonies.\n\nThey carry leaves home along narrow trails.'),
  'posts/bees.md': post('title: Bees', 'Bees dance to show the way.\n\nA hive has one queen and many workers.'),
  'posts/crabs.md': post('title: Crabs', 'Crabs walk sideways on the sand.\n\nMost of them can grow a claw again.'),
}

/** Compares a site with itself after `edits`, in which `null` removes a file. `out` has the text of `_changes/`. */
export async function compare(edits, before = {}, options = {}) {
  const files = (all) => Object.fromEntries(Object.entries(all).filter(([, content]) => content !== null))
  const base = await buildSite(files({ ...SITE, ...before }), options)
  const head = await buildSite(files({ ...SITE, ...before, ...edits }), options)
  for (const { ok, messages } of [base, head]) if (!ok) throw new Error(messages.join('\n'))
  const comparison = compareBuilds(base, head)
  const out = Object.fromEntries(comparison.changesFiles().map((file) => [file.path, bytesOf(file).toString()]))
  return { ...comparison, base, head, out }
}

/** Excerpts as `git diff --word-diff` writes them. */
export const told = ({ excerpts }) =>
  excerpts.map(({ parts }) =>
    parts.map(({ kind, text }) => ({ kept: text, removed: `[-${text}-]`, added: `{+${text}+}` })[kind]).join(''),
  )

export function marked(before, after) {
  const version = (html) => ({ html, imageKey: (url) => url })
  return markPage(diffPages(version(before), version(after), new Work()), () => undefined)
}

/** The words, images and formulas of a page, less what is in the marks called `dropped`. */
export function reading(html, dropped) {
  let text = ''
  const open = []
  const write = (piece) => void (open.includes(true) || (text += piece))
  const edge = (name) =>
    /^(p|div|li|[uod]l|d[td]|t[dhr]|table|pre|h\d|blockquote|section|br|hr)$/.test(name) && write(' ')
  new Parser({
    onopentag(name, attributes) {
      open.push(name === 'script' || (name === dropped && 'data-goo' in attributes))
      edge(name)
      if (name === 'img') write(`[${attributes.src}]`)
    },
    onclosetag: (name) => (edge(name), open.pop()),
    ontext: write,
  }).end(html)
  return text.replace(/\s+/g, ' ').trim()
}
