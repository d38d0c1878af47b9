import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { parseBaseUrl } from '../../../html/base-url.ts'
import { decodePath, isExternal, splitUrl } from '../../../html/url.ts'
import { listNames } from '../../../source/nearest.ts'
import { isMap } from '../../../source/plain.ts'
import { exclusions, hidingNote } from '../exclusions.ts'
import { MenuReader, type MenuItem } from '../menu.ts'
import { BY_NAMES, filesIn, labelFor, rooted, treeAt, type Folder, type Project } from '../project.ts'
import { dig, findConfig, folderPath, languageOf, textOf } from '../read-settings.ts'
import { CODE, listOf } from '../script.ts'
import { readRewrites } from './vitepress-rewrites.ts'

const NAMES = ['config', 'config/index'].flatMap((name) =>
  ['ts', 'mts', 'js', 'mjs'].map((ending) => `${name}.${ending}`),
)

/** The options of `markdown` that change how a page is read. */
const SYNTAX_OPTIONS = ['config', 'preConfig', 'attrs', 'anchor', 'codeTransformers', 'breaks']

export async function vitePress({ root, markdown }: Folder): Promise<Project | undefined> {
  const own = findConfig(root, ['.vitepress'])
  if (!own) return undefined
  const file = NAMES.map((name) => posix.join(own, name)).find((path) => existsSync(join(root, path)))
  const config = file ? (await import('../script-data.ts')).readScript(join(root, file)) : {}
  const folder = folderPath(posix.join(own, '..', textOf(dig(config, 'srcDir')) ?? '.'))
  const names = filesIn(folder, markdown).map((path) => posix.relative(folder, path))
  if (names.length === 0) return undefined

  // The root locale's settings are laid over the site's.
  const setting = (...keys: string[]) => dig(config, 'locales', 'root', ...keys) ?? dig(config, ...keys)
  const { exclude, kept, hasCode } = exclusions(undefined, setting('srcExclude'), names)
  const reader = new MenuReader()
  const isPartlyCode = [config, setting('themeConfig'), dig(config, '...'), setting('themeConfig', '...')].includes(
    CODE,
  )
  const sidebar = setting('themeConfig', 'sidebar') ?? (isPartlyCode ? CODE : [])
  const { pages, redirects, isWhole } = readRewrites(setting('rewrites'), kept)
  const menu = readSidebar(sidebar, listOf(setting('themeConfig', 'nav')), pages, reader)
  const ownSyntax = SYNTAX_OPTIONS.filter((key) => setting('markdown', key)).map((key) => `markdown.${key}`)
  const notes = [
    ...reader.notes(file ?? own, menu),
    hasCode && hidingNote(`\`srcExclude\` in ${file}`),
    config === CODE && `${file} is code that Goo could not read. Check the addresses and what is published.`,
    ...['srcDir', 'base'].map(
      (key) => setting(key) === CODE && `\`${key}\` in ${file} is code, so VitePress' default is taken.`,
    ),
    redirects && `Each page is at its file's address, so \`rewrites\` in ${file} became \`redirects\` in site.yaml.`,
    !isWhole &&
      `Goo could not read all of \`rewrites\` in ${file}. Add \`redirects\` for those addresses to site.yaml.`,
    ownSyntax.length > 0 &&
      `${listNames(ownSyntax)} in ${file} ${ownSyntax.length > 1 ? 'do' : 'does'} not carry over, so check the syntax and heading ids that come from there.`,
  ]
  const name = textOf(setting('title'))
  const base = textOf(setting('base')) ?? '/'
  const logo = setting('themeConfig', 'logo')
  const icon = listOf(setting('head')).find((tag) => dig(tag, 1, 'rel') === 'icon')
  const settings = {
    ...(name && { name }),
    url: base !== '/' && parseBaseUrl(base) ? base : undefined,
    language: languageOf(textOf(setting('lang'))),
    markdown: { dialect: 'vitepress', math: setting('markdown', 'math') ? 'mathml' : undefined },
    global: {
      description: textOf(setting('description')),
      logo: rooted(textOf(dig(logo, 'src') ?? dig(logo, 'light') ?? logo)),
      icon: rooted(textOf(dig(icon, 1, 'href'))),
      numbers: false,
    },
    redirects,
    collections: [treeAt(folder, { exclude, ...(menu.length > 0 && { unlisted: 'publish', menu }) })],
  }
  return {
    kind: 'a VitePress site',
    folder,
    settings,
    menu: menu.length > 0 ? `The menu of ${file} is now in site.yaml.` : BY_NAMES,
    notes: notes.filter((note) => typeof note === 'string'),
  }
}

/** A site may have a sidebar for each path. Each becomes a section, with the name that the top bar has for it. */
function readSidebar(sidebar: unknown, nav: unknown[], pages: Map<string, string>, reader: MenuReader): MenuItem[] {
  const itemsOf = (item: unknown, outerBase = ''): MenuItem[] => {
    if (Array.isArray(item)) return item.flatMap((each) => itemsOf(each, outerBase))
    if (!isMap(item)) return reader.code()
    if ([item.text, item.link, item.base].includes(CODE)) reader.code()
    const base = textOf(item.base) ?? outerBase
    // A label may hold HTML, such as a badge.
    const label =
      textOf(item.text)
        ?.replace(/<[^<>]*>/g, '')
        .trim() || undefined
    const link = textOf(item.link)
    const own =
      link === undefined ? [] : entryFor(isExternal(link) ? link : base + link, label, item.items !== undefined)
    return item.items === undefined ? own : reader.section(label, [...own, ...itemsOf(item.items, base)])
  }
  const entryFor = (link: string, label: string | undefined, isSection: boolean): MenuItem[] => {
    if (isExternal(link)) return [{ [label ?? link]: link }]
    const { path, suffix } = splitUrl(link)
    const stem = posix
      .join('/', decodePath(path))
      .slice(1)
      .replace(/\.(md|html)$/, '')
    const file = [`${stem}.md`, posix.join(stem, 'index.md')].map((each) => pages.get(each)).find(Boolean)
    if (file && suffix && label) return [{ [label]: file + suffix }]
    return reader.page(link, file, isSection ? undefined : label)
  }
  if (!isMap(sidebar)) return itemsOf(sidebar)
  return Object.entries(sidebar).flatMap(([key, items]) => {
    const path = posix.join('/', key, '/')
    const inBar =
      path === '/' ? undefined : nav.find((each) => posix.join('/', `${textOf(dig(each, 'link'))}/`).startsWith(path))
    const label = path === '/' ? undefined : (textOf(dig(inBar, 'text')) ?? labelFor(posix.basename(path)))
    const section = itemsOf(items)
    // One that is a single section has its name already.
    return section.length === 1 ? section : reader.section(label, section)
  })
}
