import { posix } from 'node:path'
import { encodePath } from '../../../../html/url.ts'
import { contentPath, urlize, withoutLanguage } from '../../../../site/conventions/hugo/placeholders.ts'
import type { Post, Site } from '../../../../site/types.ts'

/** Gives a function for the URL of `ref` and `relref`. One that finds no published page is left to the link check. */
export function refFinder(site: Site): (typed: string, from: Post) => string {
  const keyOf = (path: string) =>
    withoutLanguage(path.replace(/\.(md|markdown|html)$/i, ''), site.calendar.language)
      .replace(/\/_?index$|\/$/, '')
      .toLowerCase()
  const all = [...site.hidden, ...site.posts]
  const byPath = new Map(all.map((post) => [keyOf(`/${contentPath(post.file.path)}`), post]))
  const byName = new Map<string, Post | undefined>()
  for (const [path, post] of byPath)
    byName.set(posix.basename(path), byName.has(posix.basename(path)) ? undefined : post)

  return (typed, from) => {
    const [, path = '', fragment = ''] = /^([^#]*)(.*)/s.exec(typed.trim())!
    if (path === '') return fragment
    const folder = posix.dirname(`/${contentPath(from.file.path)}`)
    const bases = path.startsWith('/') ? ['/'] : [folder, posix.dirname(folder), '/']
    const post = bases.map((base) => byPath.get(keyOf(posix.join(base, path)))).find(Boolean) ?? byName.get(keyOf(path))
    if (!post) return `${encodePath(urlize(keyOf(posix.join('/', path))))}/${fragment}`
    return (post.hidden ? `/${encodePath(post.file.path)}` : site.urlOf(post.path)) + fragment
  }
}
