// The pages, collections and menu that a Jekyll site gets under each theme.
import { posix } from 'node:path'
import { labelFor } from '../project.ts'
import { textOf } from '../read-settings.ts'
import { listOf } from '../script.ts'
import { type Data, listPage, mapOf } from './blog.ts'
import { type JekyllSite, MARKDOWN } from './jekyll-collections.ts'

/** The old layouts' stylesheet would take the place of the theme's. */
export const STYLES = 'style.css'
const HOUSEKEEPING = /^(readme|licen[cs]e|contributing|changelog|code_of_conduct|copying)\.\w+$/i

interface Layout {
  collections: Data[]
  pages?: Data[]
  menu?: Data[]
  notes: string[]
}

/** What is in the repository for its own sake. Jekyll makes no page of it. And the old stylesheet. */
const housekeeping = (site: JekyllSite) =>
  site.plain.filter(
    (name) => name === STYLES || (HOUSEKEEPING.test(name) && MARKDOWN.test(name) && !site.hasFrontMatter(name)),
  )

export function asBook(site: JekyllSite, others: Data[]): Layout {
  const hasIndex = site.plain.some((name) => /^index\.\w+$/.test(name))
  const left = housekeeping(site).filter((name) => hasIndex || !/^readme/i.test(name))
  const trees = others.map((each) => ({ ...each, path: `/${String(each.name)}`, tree: true }))
  return { collections: [{ ...site.pages([...left, ...site.templated()]), tree: true }, ...trees], notes: [] }
}

export function asBlog(site: JekyllSite, posts: Data[], others: Data[]): Layout {
  const { data } = site.config
  const shown = site.plain.filter(
    (name) => site.isPage(name) && !site.isHidden(name, 'pages') && site.read(name).keys.published !== 'false',
  )
  const index = shown.find((name) => site.urlOf(name) === '/')
  const { body = '' } = index ? site.read(index) : {}
  // A home page that lists the posts does so for a layout and a stylesheet that are gone.
  const isList = /\b(site|paginator)\.posts\b/.test(body)
  const keepsHome = index
    ? isList && MARKDOWN.test(index) && !body.includes('paginator.')
    : site.plain.includes('index.html')
  const content = index && !isList && body.trim() ? posix.join(site.source, index) : undefined
  const lists = posts.map(({ name }, at) => {
    const isHome = at === 0 && !keepsHome
    const title = isHome ? (textOf(data.title ?? data.name) ?? 'Posts') : labelFor(String(name))
    const path = isHome ? '/' : at === 0 ? '/all-posts' : `/${String(name)}-posts`
    return listPage(title, path, String(name), data.paginate, isHome ? content : undefined)
  })

  const feedFile = site.templated().find((name) => /<(rss|feed)\b/.test(site.read(name).body))
  const feed = posix.join(
    '/',
    (feedFile && (textOf(site.read(feedFile).keys.permalink) ?? feedFile)) ??
      textOf(mapOf(data.feed).path) ??
      'feed.xml',
  )
  const left = [...housekeeping(site), ...site.templated(), ...(index && !keepsHome ? [index] : [])]
  const chosen = listOf(data.header_pages).map(String)
  const inMenu = shown.filter((name) =>
    chosen.length > 0 ? chosen.includes(name) : !name.includes('/') && !/^404/.test(name),
  )
  const menu = [
    ...lists.filter(({ path }) => path !== '/').map(({ title, path }) => ({ label: title, url: `${path}.html` })),
    ...inMenu.flatMap((name) => {
      const label = textOf(site.read(name).keys.title)
      return label && name !== index ? { label, url: site.urlOf(name) } : []
    }),
  ]
  const isFeedKept = site.plain.includes(feed.slice(1)) && !feedFile
  return {
    pages: lists,
    menu: menu.length > 0 ? menu : undefined,
    collections: [
      ...posts.map((each, at) => ({
        ...each,
        feed: at === 0 && !isFeedKept ? feed : undefined,
        tags: { path: '/tags' },
      })),
      ...others,
      site.pages(left),
    ],
    notes: isList && !keepsHome ? [`The theme's list of posts takes the place of ${index!}.`] : [],
  }
}
