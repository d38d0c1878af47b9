import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { DATA_EXTENSION } from '../../../site/data/data-file.ts'
import { listNames } from '../../../source/nearest.ts'
import { BY_NAMES, labelFor, type Folder, type Project } from '../project.ts'
import { findConfig, folderPath, textOf } from '../read-settings.ts'
import { listOf } from '../script.ts'
import { type Data, layoutTexts, listPage, macrosNote, mapOf, readConfig, siteSettings, within } from './blog.ts'
import { JekyllSite, MARKDOWN } from './jekyll-collections.ts'
import { JekyllConfig } from './jekyll-config.ts'

const NOTE =
  "This is a Jekyll site. Its layouts, includes and theme do not carry over: see Goo's docs/guides/from-jekyll.md."
const BUILT_IN =
  /^jekyll-(feed|sitemap|seo-tag|paginate|redirect-from|gist|relative-links|optional-front-matter)$|^jemoji$/
const HOUSEKEEPING = /^(readme|licen[cs]e|contributing|changelog|code_of_conduct|copying)\.\w+$/i
/** Liquid has these without `global`. */
const KNOWN = /^(title|name|url|baseurl|time|data|posts|pages|collections|tags|categories)$/

export function jekyll({ root, wantsBook }: Folder): Project | undefined {
  const file = findConfig(root, ['_config.yml', '_config.yaml', '_config.toml'])
  if (!file && !existsSync(join(root, '_posts'))) return undefined
  const data = file ? readConfig(root, file) : {}
  const source = folderPath(posix.join(posix.dirname(file ?? '.'), textOf(data.source) ?? '.'))
  if (source.startsWith('..')) return undefined
  const site = new JekyllSite(root, source, new JekyllConfig(data))
  if (!site.files.some(site.isPage)) return undefined

  const [posts, others, templated] = [site.posts(), site.others(), site.templated()]
  const isBlog = posts.length > 0 && !wantsBook
  const layout = isBlog ? asBlog(site, posts, others) : asBook(site, [...posts, ...others])
  const plugins = [data.plugins, data.gems].flatMap(listOf).map(String)
  const lost = plugins.filter((name) => !BUILT_IN.test(name))
  const scoped = site.config.scopedKeys()
  const notes = [
    NOTE,
    ...layout.notes,
    templated.length > 0 && `Jekyll fills in or compiles ${listNames(templated)}, which site.yaml leaves out.`,
    lost.length > 0 && `No plugin runs, so what ${listNames(lost)} did is not done.`,
    scoped.length > 0 && `\`defaults\` sets ${listNames(scoped)} for some files only. Put that in their front matter.`,
    ['future', 'unpublished', 'show_drafts'].some((key) => data[key] === true) &&
      'Jekyll is set to show drafts or future posts. Goo hides them, except with `--draft`.',
    macrosNote(layoutTexts(join(root, source), ['_{layouts,includes}/**/*.html'])),
  ]
  const url = (textOf(data.url) ?? '').replace(/\/$/, '') + posix.join('/', textOf(data.baseurl) ?? '')
  const { title, name, author, lang, locale, timezone } = data
  return {
    kind: 'a Jekyll site',
    folder: source,
    menu: isBlog ? 'Each keeps its address.' : BY_NAMES,
    notes: notes.filter((note) => note !== false),
    settings: {
      ...siteSettings({ name: title ?? name, url, author, language: lang ?? locale, timezone }),
      theme: isBlog ? 'goo:blog' : 'goo:book',
      markdown: { dialect: 'jekyll', ...(plugins.includes('jemoji') && { emoji: true }) },
      sitemap:
        (plugins.includes('jekyll-sitemap') && !site.plain.includes('sitemap.xml')) ||
        templated.includes('sitemap.xml') ||
        undefined,
      global: { description: textOf(data.description)?.trim(), ...valuesInUse(site), menu: layout.menu },
      pages: layout.pages,
      collections: layout.collections,
    },
  }
}

interface Layout {
  collections: Data[]
  pages?: Data[]
  menu?: Data[]
  notes: string[]
}

/** What is in the repository for its own sake. Jekyll makes no page of it. */
const housekeeping = (site: JekyllSite) =>
  site.plain.filter((name) => HOUSEKEEPING.test(name) && MARKDOWN.test(name) && !site.hasFrontMatter(name))

function asBook(site: JekyllSite, others: Data[]): Layout {
  const hasIndex = site.plain.some((name) => /^index\.\w+$/.test(name))
  const left = housekeeping(site).filter((name) => hasIndex || !/^readme/i.test(name))
  const trees = others.map((each) => ({ ...each, path: `/${String(each.name)}`, tree: true }))
  return { collections: [{ ...site.pages([...left, ...site.templated()]), tree: true }, ...trees], notes: [] }
}

function asBlog(site: JekyllSite, posts: Data[], others: Data[]): Layout {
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

/** The settings, data files and defaults that pages read as `site.NAME`, `site.data.NAME` and `page.NAME`. */
function valuesInUse(site: JekyllSite): Data {
  const bodies = site.files
    .filter((name) => !/^_(layouts|includes)\//.test(name) && site.isPage(name))
    .map((name) => site.read(name).body)
  const used = new Set(
    bodies.flatMap((body) => [...body.matchAll(/\bsite\.(?:data\.|data\[["'])?([\w-]+)/g)].map(([, key]) => key!)),
  )
  const folder = textOf(site.config.data.data_dir) ?? '_data'
  const files = within(folder, site.files).filter((name) => DATA_EXTENSION.test(name))
  const entries = [
    ...Object.entries(site.config.data).filter(([key]) => !KNOWN.test(key)),
    ...files.map((name) => [name.replace(DATA_EXTENSION, ''), posix.join(site.source, folder, name)] as const),
  ]
  const ofPages = new Set(bodies.flatMap((body) => [...body.matchAll(/\bpage\.([\w-]+)/g)].map(([, key]) => key!)))
  const defaults = site.config.defaults.flatMap(({ path, type, values }) => {
    const read = Object.entries(values).filter(([key]) => ofPages.has(key))
    const scope = { path: path && posix.join(site.source, path), type }
    return read.length > 0 ? { scope, values: Object.fromEntries(read) } : []
  })
  return { ...Object.fromEntries(entries.filter(([key]) => used.has(key))), ...(defaults.length > 0 && { defaults }) }
}
