import { posix, relative } from 'node:path'
import { encodePath, decodePath, isExternal, resolvePath, splitUrl } from '../../html/url.ts'
import { createMarkdown } from '../../markdown/markdown.ts'
import type { RenderMarkdown } from '../../markdown/types.ts'
import { isHidden } from '../../site/post.ts'
import type { Site, Copy, Post } from '../../site/types.ts'
import { realPath, isWithin } from '../../source/boundary.ts'
import { foldersOf } from '../../source/paths.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { type Value, entriesOf } from '../../source/value.ts'
import { referencesIn } from '../references-in.ts'
import { markdownOptionsOf } from './markdown-options.ts'

/** The files among the posts that belong to hidden ones: by a link, or by lying in a subfolder that has no other posts. */
export async function withheldCopies(site: Site, files: SiteFiles, siteUrl: string): Promise<Set<Copy>> {
  // Without the site's plugins, which never see a hidden post.
  const render = createMarkdown(markdownOptionsOf(site))
  const withheld = new Set<Copy>()
  for (const { folder, posts, tree } of site.collections) {
    const hidden = posts.filter(isHidden)
    if (folder === undefined || tree || hidden.length === 0) continue
    const home = realPath(folder)
    // By where the file lies, so that it counts under each path that it is copied to.
    const among = site.copies.flatMap((copy) => {
      const within = [
        [folder, copy.source],
        [home, realPath(copy.source)],
      ].find(([top, path]) => isWithin(top!, path!))
      return within ? { copy, name: relative(within[0]!, within[1]!).replaceAll('\\', '/').normalize() } : []
    })
    if (among.length === 0) continue
    const isShown = new Map<string, boolean>()
    for (const post of posts)
      for (const each of foldersOf(post.name.normalize())) isShown.set(each, isShown.get(each) || !isHidden(post))
    const byAddress = new Map(
      among.flatMap(({ copy, name }) => [copy.path, files.nameOf(copy.source)].map((each) => [each.normalize(), name])),
    )
    const byName = new Map(among.map(({ copy, name }) => [name, copy]))
    const names = new Set(
      [...byName.keys()].filter((name) => foldersOf(name).some((each) => isShown.get(each) === false)),
    )
    const hold = (urls: string[], page: string, source: string) => {
      for (const address of urls.flatMap((url) => readingsOf(url, page, source))) {
        const name = byAddress.get(address.normalize())
        if (name !== undefined) names.add(name)
      }
    }
    for (const post of hidden) hold(await urlsOf(post, render), post.flatPath, post.file.path)
    // The set grows as it is gone through.
    for (const name of names) {
      const copy = byName.get(name)!
      hold(referencesIn(copy, siteUrl, false), copy.path, files.nameOf(copy.source))
    }
    for (const { copy, name } of among) if (names.has(name)) withheld.add(copy)
  }
  return withheld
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
