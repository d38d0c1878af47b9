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

export const range = (length, each) => Array.from({ length }, (_, index) => each(index))

/** One empty post, a template `t` and a data file `d`. */
export const SMALL_SITE = {
  'site.yaml': 'collections:\n  - { path: /, template: t, posts: p, data: { d: d.yaml } }\n',
  t: '{{ content }}',
  'd.yaml': '',
  'p/a.md': '',
}

const postsIn = (folder, count) => Object.fromEntries(range(count, (n) => [`${folder}/note-${n}.md`, postNumbered(n)]))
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

export const bookSettings = (posts) =>
  `edition: 2\nname: Book\ntheme: goo:book\ncollections:\n  - { path: /, posts: ${JSON.stringify(posts)}, tree: true }\n`

/** A menu and `count` pages of about 1 kB, in `src`. */
export function shortPages(count) {
  const blocksOf = (n) =>
    postNumbered(n)
      .replace(/^---[^]*?\n---\n/, '')
      .trim()
      .split('\n\n')
  const textOf = (n) => {
    const blocks = blocksOf(n)
    const prose = blocks.filter((block) => /^[A-Z][^\n]*$/.test(block) && !block.includes(']('))
    return `# Chapter ${n}\n\n${prose[0]}\n\n## Example\n\n\`\`\`js\nconst chapter = ${n}\n\`\`\`\n\n${prose[1]}\n\nSee [the first](page-0.md).\n`
  }
  return {
    'src/SUMMARY.md': `# Summary\n\n${range(count, (n) => `- [Chapter ${n}](page-${n}.md)\n`).join('')}`,
    ...Object.fromEntries(range(count, (n) => [`src/page-${n}.md`, textOf(n)])),
  }
}

/** Twenty pages to a chapter, and ten chapters to a part. */
const inTree = (n) => `part-${Math.floor(n / 200)}/chapter-${Math.floor(n / 20)}/note-${n}.md`

export function makeTree(folder, count, textOf = postNumbered) {
  const pages = range(count, (n) => [`docs/${inTree(n)}`, textOf(n)])
  return writeTree(folder, { 'site.yaml': bookSettings('docs'), ...Object.fromEntries(pages) })
}

/** Each post lists others that share a tag, and has one tag of its own. They are short, so that the listing is what costs. */
export function makeRelatedSite(folder, count, { hasMenu = false } = {}) {
  const related =
    '{{ loop post.tags {{ loop (collections.blog | where tags . | limit 3) <a href="${url}">${title}</a> }} }}'
  const posts = range(count, (n) => [
    `posts/${inTree(n).replaceAll('/', hasMenu ? '/' : '-')}`,
    `---\ntitle: Note ${n}\ntags: [own-${n}, shared-${n % 10}]\n---\n\nText.\n`,
  ])
  return writeTree(folder, {
    'site.yaml': `edition: 2\ncollections:\n  - { path: /blog, template: post.tmpl, posts: posts${hasMenu ? ', tree: true' : ''} }\n`,
    'post.tmpl': page('{{ title }}', `${hasMenu ? '{{ data page.nav }}' : ''}{{ content }}${related}`),
    ...Object.fromEntries(posts),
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
