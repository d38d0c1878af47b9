import { posix } from 'node:path'
import { decodePath, encodePath, findServed, isExternal, splitUrl } from '../html/url.ts'
import { isHtml } from '../source/paths.ts'
import { quote } from '../source/problems.ts'
import type { Named, SiteFiles } from '../source/site-files.ts'
import { entriesOf } from '../source/value.ts'
import { isPageFile, stemOf } from './post.ts'
import { addressFile, joinPath } from './routes.ts'
import type { Post, Redirect, Site } from './types.ts'

// As many as a browser follows.
const MOST_STEPS = 20

/** `redirects` of site.yaml. One that leads to another leads straight to where that one does. */
export function readRedirects(site: Site, files: SiteFiles): Redirect[] {
  const { problems } = files
  const written = site.settings.value('redirects')
  if (written?.kind !== 'map') return []
  const targetOf = targetFinder(site, files)
  const redirects = entriesOf(written).flatMap(([old, value]) => {
    if (value.kind !== 'scalar' || value.text === '') return []
    const place = written.keyPlaces?.get(old) ?? value.place!
    const from = addressFile({ text: decodePath(old), place }, '', problems)
    const to = targetOf({ text: value.text, place: value.place! })
    if (!from || isHtml(from.text)) return from && to ? { from, to } : []
    const cause = `${quote(old)} cannot redirect, because only a page can`
    return problems.warn('ignored-input', place, cause, 'Keep the file at its old address, or remove the entry.') ?? []
  })

  const byFile = new Map(redirects.map((redirect) => [redirect.from.text, redirect]))
  const isLive = new Set(site.posts.map(({ path }) => path))
  const next = ({ to }: Redirect) => {
    const path = decodePath(splitUrl(to.text).path).slice(1)
    const found = isExternal(to.text) ? undefined : findServed(path, (file) => isLive.has(file) || byFile.has(file))
    return found && !isLive.has(found.file) ? byFile.get(found.file) : undefined
  }
  return redirects.flatMap((redirect) => {
    let last = redirect
    for (let steps = 0; steps < MOST_STEPS; steps++) last = next(last) ?? last
    if (!next(last)) return { from: redirect.from, to: last.to }
    const hint = 'Lead it to a page.'
    return problems.error('bad-value', redirect.to.place, 'This redirect leads only to other redirects', hint) ?? []
  })
}

/** A target is a URL, a post's file, or an address from the site's root. */
function targetFinder(site: Site, { problems }: SiteFiles): (target: Named) => Named | undefined {
  const all = [...site.hidden, ...site.posts]
  const byFile = new Map<string, Post>([
    ...all.map((post) => [post.name.normalize(), post] as const),
    ...all.map((post) => [post.file.path.normalize(), post] as const),
  ])
  const byFlatPath = new Map(all.map((post) => [post.flatPath, post]))
  const byPath = new Map([...byFlatPath, ...all.map((post) => [post.path, post] as const)])
  return ({ text, place }) => {
    if (isExternal(text)) {
      const url = /^https?:/i.test(text) ? URL.parse(text) : undefined
      const hint = 'Write a URL that starts with `https://`, or a path such as `/new.html`.'
      return url ? { text: url.href, place } : problems.error('bad-path', place, `${quote(text)} is no page`, hint)
    }
    const { path, suffix } = splitUrl(text)
    const address = posix.join('/', decodePath(path).replaceAll('\\', '/'))
    const name = address.slice(1).normalize()
    const isFile = isPageFile(name, site.conventions)
    const post = isFile ? byFile.get(name) : byPath.get(findServed(name, (file) => byPath.has(file))?.file ?? '')
    // Another tool may generate a page that is missing here, so it gets the address that it would have.
    const file =
      post?.path ?? (isFile && site.fileOf(joinPath(site.collections[0]?.path ?? '', `${stemOf(name)}.html`)))
    if (!post?.hidden) return { text: (file ? site.urlOf(file) : encodePath(address)) + suffix, place }
    // The redirect's page would give the post's address away.
    const cause = `${quote(text)} leads to ${post.file.path}, which is hidden, so there is no redirect`
    return problems.warn('draft-link', place, cause, 'Publish the post, or remove the entry.')
  }
}
