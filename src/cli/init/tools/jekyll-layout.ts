// The pages, collections and menu that a Jekyll site gets under each theme.
import { posix } from 'node:path'
import { labelFor } from '../project.ts'
import { textOf } from '../read-settings.ts'
import { type Data, listPage, mapOf, PAGE_TEMPLATE } from './blog.ts'
import { type JekyllSite, MARKDOWN } from './jekyll-collections.ts'
import { menuOf } from './jekyll-menu.ts'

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

export function asBlog(site: JekyllSite, posts: Data[]): Layout {
  const { data } = site.config
  const shown = site.shownPages()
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

  // Any other page that paginates gives its address to such a list too.
  const paged = shown.filter((name) => name !== index && site.read(name).body.includes('paginator.posts'))
  const pagedLists = paged.map((name) => {
    const title = textOf(site.read(name).keys.title) ?? 'Posts'
    return listPage(title, site.urlOf(name).replace(/\/$/, '/index.html'), String(posts[0]!.name), data.paginate)
  })
  const replaced = [...(isList && !keepsHome ? [index!] : []), ...paged]

  const feedFile = site.templated().find((name) => /<(rss|feed)\b/.test(site.read(name).body))
  const feed = posix.join(
    '/',
    (feedFile && (textOf(site.read(feedFile).keys.permalink) ?? feedFile)) ??
      textOf(mapOf(data.feed).path) ??
      'feed.xml',
  )
  const left = [...housekeeping(site), ...site.templated(), ...paged, ...(index && !keepsHome ? [index] : [])]
  const menu = menuOf(
    site,
    shown.filter((name) => name !== index),
    lists.filter(({ path }) => path !== '/'),
  )
  const isFeedKept = site.plain.includes(feed.slice(1)) && !feedFile
  return {
    pages: [...lists, ...pagedLists],
    menu: menu.length > 0 ? menu : undefined,
    collections: [
      ...posts.map((each, at) => ({
        ...each,
        feed: at === 0 && !isFeedKept ? feed : undefined,
        tags: { path: '/tags' },
      })),
      ...site
        .others(left)
        .map((each) => (/^[_.]|^tabs$/.test(String(each.name)) ? { ...each, template: PAGE_TEMPLATE } : each)),
      { ...site.pages(left), template: PAGE_TEMPLATE },
    ],
    notes: replaced.map((name) => `The theme's list of posts takes the place of ${name}.`),
  }
}
