import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { PROJECT } from '../../support/sites.js'

export const post = (title, text = 'Text.', more = '') =>
  `---\ntitle: ${JSON.stringify(title)}\n${more}---\n\n${text}\n`

export const SITE_YAML = `name: Notes
static: static
pages:
  - { title: Home, path: /, template: home.tmpl }
collections:
  - { title: Posts, path: /posts, posts: posts, template: post.tmpl }
`

const page = (body) =>
  `<!doctype html>\n<html>\n<head><title>{{ title }}</title><link rel="stylesheet" href="/static/style.css"></head>\n` +
  `<body>\n${body}\n</body>\n</html>\n`

/** A small site with root-relative links and a draft. `files` adds to it; `undefined` takes a file out. */
export function site(files = {}) {
  const all = {
    'site.yaml': SITE_YAML,
    'home.tmpl': page('<a href="/posts/first">First</a>'),
    'post.tmpl': page('<a href="/">Home</a>{{ content }}'),
    'posts/first.md': post('First'),
    'posts/second.md': post('Second'),
    'posts/secret.md': post('Secret', 'Not yet.', 'draft: true\n'),
    'static/style.css': 'body { background: url(/static/dot.svg) }\n',
    'static/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>\n',
    ...files,
  }
  return Object.fromEntries(Object.entries(all).filter(([, content]) => content !== undefined))
}

export const BUILT = ['index.html', 'posts/first.html', 'posts/second.html', 'static/dot.svg', 'static/style.css']

/** Posts with one error each, on line 3. */
export function faultyPosts(amount) {
  const name = (index) => `posts/bad-${String(index).padStart(3, '0')}.md`
  return Object.fromEntries(Array.from({ length: amount }, (_, i) => [name(i), post('Bad', '', `draft: maybe${i}\n`)]))
}

export const REAL_SITE = join(PROJECT, '../shared/real-sites/db-book/site')
export const hasRealSite = existsSync(REAL_SITE)
if (!hasRealSite) process.stderr.write('Skipping tests of a real site: ../shared/real-sites is not here.\n')
