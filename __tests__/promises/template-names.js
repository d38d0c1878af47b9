// Sites whose templates write down the names that they are given.
import { join } from 'node:path'
import { goo, makeFolder, readFiles } from '../support/sites.js'

async function buildProbe(files) {
  const cwd = makeFolder(files)
  const { ok, diagnostics } = JSON.parse((await goo(['build', '--format', 'json'], { cwd })).stdout)
  return { diagnostics, built: ok ? readFiles(join(cwd, 'build')) : {} }
}

async function namesWrittenBy(files) {
  const { diagnostics, built } = await buildProbe(files)
  expect(diagnostics).toEqual([])
  return Object.values(built).flatMap((text) => [...text.matchAll(/«(.*?)»/g)].map(([, name]) => name))
}

const blog = (post, pager = post, tag = post) => ({
  'site.yaml': `edition: 2
pages: [{ path: /, template: pager.tmpl, paginate: { collection: blog } }]
collections: [{ path: /blog, template: post.tmpl, posts: posts, tags: { path: /tags, template: tag.tmpl } }]`,
  'posts/a.md': '---\ntags: [a]\n---\n## A heading\n',
  'post.tmpl': post,
  'pager.tmpl': pager,
  'tag.tmpl': tag,
})

const tree = (template) => ({
  'site.yaml': 'edition: 2\ncollections: [{ path: /, template: page.tmpl, posts: docs, tree: true }]',
  'docs/README.md': '# Home',
  'docs/part/README.md': '# A part',
  'docs/part/chapter.md': '# A chapter',
  'page.tmpl': template,
})

/** A template that writes the keys of each map. `list[]` stands for the list's first item. */
const keysOf = (...paths) =>
  paths.map((path) => `{{ loop ${path.replaceAll('[]', '.0').replace('NAME', 'blog')} «${path}.\${key}» }}`).join('')

export async function templateNames() {
  const ofPost = keysOf('site', 'page', 'page.toc[]', 'page.tags[]', 'post', 'post.tag_links[]')
  const ofLists = keysOf('pager', 'collections.NAME[]', 'tags.NAME[]')
  const ofLoop = `{{ loop pager.items ${keysOf('loop')} }}`
  const keys = await namesWrittenBy(blog(ofPost, ofLists + ofLoop, keysOf('tag')))
  const ofTree = ['page.nav[]', 'page.breadcrumbs[]', 'page.children[]'].map(
    (path) => `{{ if ${path.slice(0, -2)} ${keysOf(path)} }}`,
  )
  keys.push(...(await namesWrittenBy(tree(ofTree.join('')))))
  const fromFrontMatter = ['post.tags', 'collections.NAME[].tags']
  return [...(await outermostNames()), ...keys.filter((name) => !fromFrontMatter.includes(name))]
}

/** No loop goes over a page's whole scope, but the error for an unknown name lists it. */
async function outermostNames() {
  const { diagnostics } = await buildProbe(blog('{{ data zzzzzz }}'))
  const lists = diagnostics.map(({ message }) => /The names here are (`\w+`(?:, `\w+`)*)\./.exec(message)[1])
  return lists.flatMap((list) => list.match(/\w+/g))
}
