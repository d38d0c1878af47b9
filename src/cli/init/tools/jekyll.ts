import { existsSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { DATA_EXTENSION } from '../../../site/data/data-file.ts'
import { listNames } from '../../../source/nearest.ts'
import { BY_NAMES, type Folder, type Project } from '../project.ts'
import { findConfig, folderPath, textOf } from '../read-settings.ts'
import { listOf } from '../script.ts'
import { type Data, emptyPagesNote, layoutTexts, macrosNote, readConfig, siteSettings, within } from './blog.ts'
import { JekyllSite } from './jekyll-collections.ts'
import { JekyllConfig } from './jekyll-config.ts'
import { asBlog, asBook, STYLES } from './jekyll-layout.ts'

const NOTE =
  "This is a Jekyll site. Its layouts, includes and theme do not carry over: see Goo's docs/guides/from-jekyll.md."
const BUILT_IN =
  /^jekyll-(feed|sitemap|seo-tag|paginate|redirect-from|gist|relative-links|optional-front-matter)$|^jemoji$/
/** Liquid has these without `global`. */
const KNOWN = /^(title|name|url|baseurl|time|data|posts|pages|collections|tags|categories)$/

export function jekyll({ root, wantsBook }: Folder): Project | undefined {
  const file = findConfig(root, ['_config.yml', '_config.yaml', '_config.toml'])
  if (!file && !existsSync(join(root, '_posts'))) return undefined
  const data = file ? readConfig(root, file) : {}
  // Hexo has a _config.yml and a _posts too.
  if ('source_dir' in data || 'public_dir' in data) return undefined
  const source = folderPath(posix.join(posix.dirname(file ?? '.'), textOf(data.source) ?? '.'))
  if (source.startsWith('..')) return undefined
  const site = new JekyllSite(root, source, new JekyllConfig(data))
  if (!site.files.some(site.isPage)) return undefined

  const [posts, templated] = [site.posts(), site.templated()]
  const isBlog = posts.length > 0 && !wantsBook
  const layout = isBlog ? asBlog(site, posts) : asBook(site, [...posts, ...site.others()])
  const plugins = [data.plugins, data.gems].flatMap(listOf).map(String)
  const lost = plugins.filter((name) => !BUILT_IN.test(name))
  const scoped = site.config.scopedKeys()
  const [inexact, unwritten] = [site.config.inexactRules(), site.unwritten()]
  const tabs = site.files.filter((name) => name.startsWith('_tabs/') && site.isPage(name))
  const pages = [...site.shownPages(), ...tabs]
  const unusual = site.config.included.filter(
    (name) => /^[_.]/.test(name) && statSync(join(root, source, name), { throwIfNoEntry: false })?.isFile(),
  )
  const notes = [
    NOTE,
    ...layout.notes,
    site.plain.includes(STYLES) && `${STYLES} is left out, because the theme has its own.`,
    templated.length > 0 && `Jekyll fills in or compiles ${listNames(templated)}, which site.yaml leaves out.`,
    lost.length > 0 && `No plugin runs, so what ${listNames(lost)} did is not done.`,
    scoped.length > 0 && `\`defaults\` sets ${listNames(scoped)} for some files only. Put that in their front matter.`,
    inexact.length > 0 &&
      `What ${listNames(inexact)} hides today is under \`exclude\`. Add any later file that it would hide.`,
    unwritten.length > 0 &&
      `Collections without \`output\` are not read, so a page that loops over ${listNames(unwritten)} lacks their text.`,
    ['unpublished', 'show_drafts'].some((key) => data[key] === true) &&
      'Jekyll is set to show drafts. Goo hides them, except with `--draft`.',
    unusual.length > 0 && `${listNames(unusual)} of \`include\` is not published. Put it in a \`static_src\` folder.`,
    emptyPagesNote(
      pages.filter((name) => site.urlOf(name) !== '/'),
      site.read,
    ),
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
      global: {
        description: textOf(data.description)?.trim(),
        future: data.future === true || undefined,
        ...valuesInUse(site),
        menu: layout.menu,
      },
      pages: layout.pages,
      collections: layout.collections,
    },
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
