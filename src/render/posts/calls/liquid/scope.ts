// What Liquid knows as `site` and `page`.
import { defaultsFor, readDefaults } from '../../../../site/conventions/jekyll/defaults.ts'
import type { Post, Site } from '../../../../site/types.ts'
import { isoInZone } from '../../../../source/dates.ts'
import { toPlain, yaml11Scalar } from '../../../../source/plain.ts'
import { remembered } from '../../../../source/remembered.ts'
import { type Dict, child } from '../../../../source/value.ts'

type Data = Record<string, unknown>

/** Each value is converted when it is first asked for. */
function lazily(map: Dict, into: Data = {}): Data {
  for (const key of map.entries.keys())
    if (!Object.hasOwn(into, key)) define(into, key, () => toPlain(child(map, key)!, yaml11Scalar))
  return into
}

const define = (data: Data, key: string, value: () => unknown) =>
  Object.defineProperty(data, key, { get: remembered(value), enumerable: true, configurable: true })

/** Only published posts are in it. */
export function liquidScope(site: Site) {
  const { name, author, url = '' } = site.settings.valid
  const written = child(site.global, 'defaults')
  const defaults = readDefaults(written && toPlain(written, yaml11Scalar))
  const pageOf = remembered((post: Post) => {
    const address = site.urlOf(post.path)
    const page = lazily(post.frontMatter, {
      url: address,
      path: post.file.path,
      id: address.replace(/\/$|\.html$/, ''),
    })
    const type = /(?:^|\/)_([^/]+)\//.exec(post.file.path)?.[1] ?? 'pages'
    const given = { excerpt: page.description ?? '', ...defaultsFor(defaults, post.file.path, type) }
    for (const [key, value] of Object.entries(given)) if (!Object.hasOwn(page, key)) define(page, key, () => value)
    return page
  })
  const timeOf = (page: Data) => Date.parse(String(page.date)) || 0
  const collections = new Map(site.collections.map((each) => [each.name, each.posts]))
  const posts = remembered(() => {
    const dated = site.posts.filter(({ file }) => /(^|\/)_posts\//.test(file.path))
    return (dated.length > 0 ? dated : (collections.get('posts') ?? []))
      .map(pageOf)
      .sort((a, b) => timeOf(a) - timeOf(b))
      .reverse()
  })
  const grouped = (key: string) => {
    const groups = new Map<string, Data[]>()
    for (const page of posts())
      for (const word of [page[key] ?? []].flat().map(String))
        (groups.get(word) ?? groups.set(word, []).get(word)!).push(page)
    return Object.fromEntries(groups)
  }
  // A root-relative link gets the site's path later, so `baseurl` adds none.
  const origin = url.startsWith('/') ? '' : url.replace(/\/$/, '')
  const data: Data = { url: origin, baseurl: '', time: isoInZone(site.now, site.calendar), data: lazily(site.global) }
  for (const [key, members] of collections) define(data, key, () => members.map(pageOf))
  define(data, 'posts', posts)
  const labels = [...new Set(['posts', ...collections.keys()])].filter((label) => label !== 'pages')
  define(data, 'collections', () => labels.map((label) => ({ label, docs: data[label] })))
  define(data, 'tags', () => grouped('tags'))
  define(data, 'categories', () => grouped('categories'))
  lazily(site.global, data)
  const github = { url: origin, baseurl: '', repository_url: site.repository?.url }
  for (const [key, value] of Object.entries({ title: name, name, author, github }))
    if (!Object.hasOwn(data, key)) data[key] = value
  return { origin, of: (post: Post) => ({ site: data, page: pageOf(post), jekyll: { environment: 'production' } }) }
}
