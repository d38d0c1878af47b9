import { basename, posix, relative } from 'node:path'
import { AROUND_NAMES, encodePath, decodePath, isExternal, resolvePath, splitUrl } from '../../html/url.ts'
import { createMarkdown } from '../../markdown/markdown.ts'
import type { RenderMarkdown } from '../../markdown/types.ts'
import type { Collection, Copy, Post, Site } from '../../site/types.ts'
import { realPath, isWithin } from '../../source/boundary.ts'
import { foldersOf } from '../../source/paths.ts'
import { remembered } from '../../source/remembered.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { type Value, entriesOf } from '../../source/value.ts'
import { referencesIn } from '../references-in.ts'
import { markdownOptionsOf } from './markdown-options.ts'

/** The files among the posts that belong to hidden ones: by a link or a name, or by lying in a folder that has no other posts. */
export async function withheldCopies(site: Site, files: SiteFiles, siteUrl: string): Promise<Set<Copy>> {
  const { hidden } = site
  if (hidden.length === 0) return new Set()
  const realOf = remembered(realPath)
  const among = site.collections.flatMap((collection) => copiesAmong(collection, site.copies, realOf))
  if (among.length === 0) return new Set()
  // A file may be copied to several paths, and counts under each.
  const held = new Set(among.filter(({ hasOnlyHiddenPosts }) => hasOnlyHiddenPosts).map(({ real }) => real))
  const byAddress = new Map(
    among.flatMap(({ copy, real }) => [copy.path, files.nameOf(copy.source)].map((each) => [each.normalize(), real])),
  )
  const hold = (urls: string[], pages: string[], source: string) => {
    const found = urls
      .flatMap((url) => pages.flatMap((page) => readingsOf(url, page, source)))
      .flatMap((address) => byAddress.get(address.normalize()) ?? [])
    for (const real of found) held.add(real)
  }

  // Without the site's plugins, which never see a hidden post.
  const render = createMarkdown(markdownOptionsOf(site))
  const named = new Set<string>()
  for (const post of hidden) {
    hold(await urlsOf(post, render), [...new Set([post.flatPath, post.path])], post.file.path)
    for (const word of decodePath(post.file.text).normalize().split(AROUND_NAMES)) named.add(word)
  }
  // An action or a template may make a link of a bare name.
  const nameOf = (real: string) => basename(real).normalize()
  for (const real of held) named.delete(nameOf(real))
  for (const { real } of among) if (nameOf(real).includes('.') && named.has(nameOf(real))) held.add(real)

  const byReal = new Map(among.map(({ copy, real }) => [real, copy]))
  // The set grows as it is gone through.
  for (const real of held) {
    const copy = byReal.get(real)!
    hold(referencesIn(copy, siteUrl, false), [copy.path], files.nameOf(copy.source))
  }
  return new Set(among.filter(({ real }) => held.has(real)).map(({ copy }) => copy))
}

/** A tree has none, since each of its files waits for a link. */
function copiesAmong({ folder, posts: shown, hidden, tree }: Collection, copies: Copy[], realOf: typeof realPath) {
  if (folder === undefined || tree) return []
  const posts = [...shown, ...hidden]
  // With an index, the posts folder is one page's own, as a subfolder is. Without, it may hold any of the site's files.
  const top = posts.some(({ name }) => /^(index|readme)\.\w+$/i.test(name)) ? [''] : []
  const foldersOver = (name: string) => [...top, ...foldersOf(name.normalize())]
  const isShown = new Map<string, boolean>()
  for (const post of posts)
    for (const each of foldersOver(post.name)) isShown.set(each, isShown.get(each) || !post.hidden)
  for (const { stem } of hidden) {
    const namesake = stem.normalize()
    if (!isShown.has(namesake)) isShown.set(namesake, false)
  }
  const home = realPath(folder)
  return copies.flatMap((copy) => {
    const real = realOf(copy.source)
    const within = [
      [folder, copy.source],
      [home, real],
    ].find(([top, path]) => isWithin(top!, path!))
    if (!within) return []
    const name = relative(within[0]!, within[1]!).replaceAll('\\', '/')
    return { copy, real, hasOnlyHiddenPosts: foldersOver(name).some((each) => isShown.get(each) === false) }
  })
}

/** Its links, and the values of its front matter, which a template may make links of. */
async function urlsOf({ file, bodyStart, frontMatter }: Post, render: RenderMarkdown): Promise<string[]> {
  const texts = (value: Value): string[] =>
    value.kind === 'scalar'
      ? [value.text]
      : value.kind === 'list'
        ? value.items.flatMap(texts)
        : value.kind === 'map'
          ? entriesOf(value).flatMap(([, each]) => texts(each))
          : []
  const text = file.text.slice(bodyStart)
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
