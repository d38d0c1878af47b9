// The same posts as a site for each generator.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { postNumbered } from './posts.js'

export function writeTree(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
  return folder
}

const postsIn = (folder, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${folder}/note-${n}.md`, postNumbered(n)]))
const page = (title, main) =>
  `<!doctype html>\n<html lang="en">\n<head><meta charset="utf-8"><title>${title}</title></head>\n<body><main><h1>${title}</h1>\n${main}</main></body>\n</html>\n`
const COLLECTION = 'collections:\n  - title: Notes\n    path: /posts\n    template: post.tmpl\n    posts: posts\n'

export function makeSite(folder, count) {
  return writeTree(folder, {
    'site.yaml': COLLECTION,
    'post.tmpl': page('{{ title }}', '{{ content }}'),
    ...postsIn('posts', count),
  })
}

/** With a paginated listing, tag pages, a feed, and links to each post's neighbours. */
export function makeBlog(folder, count) {
  const listing = (list) =>
    page(
      '{{ title }}',
      `<ul>{{ loop ${list} <li><a href="\${url}">\${title}</a> \${date | date "D MMMM YYYY"}</li> }}</ul>`,
    )
  const neighbours = ['previous', 'next'].map(
    (side) => `{{ if page.${side} <a href="\${page.${side}.url}">\${page.${side}.title}</a> }}`,
  )
  return writeTree(folder, {
    'site.yaml': `${COLLECTION}    feed: true\n    tags: { path: /tags, template: tag.tmpl }
pages:\n  - { title: Notes, path: /, template: list.tmpl, paginate: { collection: posts, size: 10 } }\n`,
    'post.tmpl': page('{{ title }}', `{{ content }}${neighbours.join('')}`),
    'list.tmpl': listing('pager.items'),
    'tag.tmpl': listing('tag.posts'),
    ...postsIn('posts', count),
  })
}

/** Hugo makes only the posts' pages, as the plain Goo site does. It highlights code by default. */
export function makeHugoSite(folder, count) {
  return writeTree(folder, {
    'config.yaml':
      'uglyURLs: true\npublishDir: build\ndisableKinds: [404, RSS, home, robotsTXT, section, sitemap, taxonomy, term]\n',
    'layouts/_default/single.html': page('{{ .Title }}', '{{ .Content }}'),
    ...postsIn('content/posts', count),
  })
}

/** Eleventy highlights no code, and is spared running its template engine over the posts. */
export function makeEleventySite(folder, count) {
  return writeTree(folder, {
    'eleventy.config.mjs': "export const config = { markdownTemplateEngine: false, dir: { output: 'build' } }\n",
    'posts/posts.json': '{ "layout": "page.njk" }\n',
    '_includes/page.njk': page('{{ title }}', '{{ content | safe }}'),
    ...postsIn('posts', count),
  })
}
