import { basename, posix, relative } from 'node:path'
import { AROUND_NAMES, encodePath, decodePath, isExternal, resolvePath, splitUrl } from '../../html/url.ts'
import { createMarkdown } from '../../markdown/markdown.ts'
import type { RenderMarkdown } from '../../markdown/types.ts'
import { hiddenOwnerFinder } from '../../site/hidden-folders.ts'
import { readNotebook } from '../../site/notebooks/notebook.ts'
import type { Collection, Copy, Post, Site } from '../../site/types.ts'
import { realPath, isWithin } from '../../source/boundary.ts'
import { isNotebook } from '../../source/paths.ts'
import { Problems } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import { SiteFiles } from '../../source/site-files.ts'
import { type Value, entriesOf } from '../../source/value.ts'
import { referencesIn } from '../references-in.ts'
import { Catalog } from './catalog.ts'
import { markdownOptionsOf } from './markdown-options.ts'
import { postSources } from './post-source.ts'

/** The hidden post that a file stays back with. With `isOwn`, the file's folder or name says so, and not just a link. */
export interface Holder {
  post: Post
  isOwn: boolean
}

/** The files among the posts that belong to hidden ones: by their folder or name, or because one refers to them. */
export async function withheldCopies(site: Site, files: SiteFiles, siteUrl: string): Promise<Map<Copy, Holder>> {
  if (site.hidden.length === 0) return new Map()
  const realOf = remembered(realPath)
  const copies = [...site.copies, ...site.onDemand.values()]
  const among = site.collections.flatMap((collection) => copiesAmong(collection, copies, realOf))
  if (among.length === 0) return new Map()
  // A file may be copied to several paths, and counts under each.
  const held = new Map<string, Holder>()
  for (const { real, owner } of among) if (owner) held.set(real, { post: owner, isOwn: true })
  const hold = (real: string | undefined, post: Post | undefined) =>
    real !== undefined && post && !held.has(real) && held.set(real, { post, isOwn: false })
  const byAddress = new Map(
    among.flatMap(({ copy, real }) => [copy.path, files.nameOf(copy.source)].map((each) => [each.normalize(), real])),
  )
  const holdLinked = (urls: string[], pages: string[], source: string, post: Post) => {
    for (const address of urls.flatMap((url) => pages.flatMap((page) => readingsOf(url, page, source))))
      hold(byAddress.get(address.normalize()), post)
  }

  // Without the site's plugins, which never see a hidden post.
  const render = createMarkdown(markdownOptionsOf(site))
  const named = new Map<string, Post>()
  const markdownOf = await hiddenSources(site, files)
  for (const post of site.hidden) {
    const markdown = markdownOf(post)
    holdLinked(await urlsOf(post, markdown, render), [...new Set([post.flatPath, post.path])], post.file.path, post)
    for (const word of decodePath(`${post.file.text}\n${markdown}`).normalize().split(AROUND_NAMES))
      named.set(word, post)
  }
  // An action or a template may make a link of a bare name.
  const nameOf = (real: string) => basename(real).normalize()
  for (const real of held.keys()) named.delete(nameOf(real))
  for (const { real } of among) if (nameOf(real).includes('.')) hold(real, named.get(nameOf(real)))

  const byReal = new Map(among.map(({ copy, real }) => [real, copy]))
  // The map grows as it is gone through.
  for (const [real, { post }] of held) {
    const copy = byReal.get(real)!
    holdLinked(referencesIn(copy, siteUrl, false), [copy.path], files.nameOf(copy.source), post)
  }
  return new Map(among.flatMap(({ copy, real }) => (held.has(real) ? [[copy, held.get(real)!]] : [])))
}

function copiesAmong({ folder, posts, hidden, unlisted }: Collection, copies: Copy[], realOf: typeof realPath) {
  if (folder === undefined) return []
  const ownerOf = hiddenOwnerFinder([...posts, ...unlisted], hidden)
  const home = realPath(folder)
  return copies.flatMap((copy) => {
    const real = realOf(copy.source)
    const within = [
      [folder, copy.source],
      [home, real],
    ].find(([top, path]) => isWithin(top!, path!))
    return within ? { copy, real, owner: ownerOf(relative(within[0]!, within[1]!).replaceAll('\\', '/')) } : []
  })
}

/** Gives a hidden post's Markdown with its includes, and every cell of a notebook. Its faults are not the site's. */
async function hiddenSources(site: Site, { root, locator, budget }: SiteFiles): Promise<(post: Post) => string> {
  const problems = new Problems()
  const files = Object.assign(new SiteFiles(root, problems), { locator, budget })
  const collections = site.collections.map((collection) => ({ ...collection, posts: collection.hidden }))
  const sourceOf = await postSources(new Catalog({ ...site, collections }, problems), files)
  return (post) => {
    const cells = isNotebook(post.file.path) ? readNotebook(post.file, problems)?.cells : undefined
    return cells?.map(({ source }) => source.map((piece) => piece.text).join('')).join('\n\n') ?? sourceOf(post).text
  }
}

/** Its links, and the values of its front matter, which a template may make links of. */
async function urlsOf({ file, frontMatter }: Post, text: string, render: RenderMarkdown): Promise<string[]> {
  const texts = (value: Value): string[] =>
    value.kind === 'scalar'
      ? [value.text]
      : value.kind === 'list'
        ? value.items.flatMap(texts)
        : value.kind === 'map'
          ? entriesOf(value).flatMap(([, each]) => texts(each))
          : []
  const { links } = await render({ text, path: file.path })
  const inActions = Array.from(text.matchAll(/=["']([^"'\n]+)["']/g), (match) => match[1]!)
  return [...links.map(({ url }) => url), ...texts(frontMatter), ...inActions]
}

/** What a URL may name: an output path, with or without the site's host and prefix, or a source file. */
function readingsOf(url: string, flatPath: string, source: string): string[] {
  const parsed = URL.parse(url, `http://site/${encodePath(flatPath)}`)
  if (!parsed) return []
  const path = decodePath(parsed.pathname).replace(/\/$/, '/index.html').slice(1)
  const unprefixed = url.startsWith('/') || isExternal(url) ? [path.replace(/^[^/]*\//, '')] : []
  const inQuery = [...parsed.searchParams.values()].flatMap((value) => resolvePath(value, flatPath) ?? [])
  return [
    path,
    `${path}.html`,
    `${path}/index.html`,
    ...unprefixed,
    ...inQuery,
    posix.join(posix.dirname(source), decodePath(splitUrl(url).path)),
  ]
}
