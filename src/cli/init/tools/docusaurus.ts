import { join, posix } from 'node:path'
import { globbySync } from 'globby'
import { parseBaseUrl } from '../../../html/base-url.ts'
import { isFolder } from '../../../source/disk.ts'
import { isMap } from '../../../source/plain.ts'
import { exclusions, hidingNote } from '../exclusions.ts'
import { MenuReader } from '../menu.ts'
import { BY_NAMES, rooted, treeAt, type Folder, type Project } from '../project.ts'
import { dig, findConfig, folderPath, languageOf, textOf } from '../read-settings.ts'
import { CODE, listOf, type ReadScript } from '../script.ts'
import { readPlugins } from './docusaurus-plugins.ts'
import { BY_FOLDERS, readSidebars } from './docusaurus-sidebars.ts'
import { versionsOf } from './docusaurus-versions.ts'

const NAMES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((ending) => `docusaurus.config.${ending}`)

export async function docusaurus({ root }: Folder): Promise<Project | undefined> {
  const file = findConfig(root, NAMES)
  if (!file) return undefined
  const readScript: ReadScript = await import('../script-data.ts').then(
    ({ readScript }) =>
      (path) =>
        readScript(join(root, path)),
  )
  const config = readScript(file)
  const inSite = (path: string) => folderPath(posix.join(posix.dirname(file), path))
  const has = (path: string) => isFolder(join(root, path))
  const notes = isMap(config)
    ? []
    : [`${file} is code that Goo could not read. Check the addresses and what is published.`]
  const menus: string[] = []
  const redirects = redirectsOf(config, file, notes)

  const collections = docsPlugins(config).flatMap((docs) => {
    const unread = ['path', 'routeBasePath', 'lastVersion', 'versions', '...'].filter((key) => dig(docs, key) === CODE)
    if (docs === CODE || unread.length > 0)
      notes.push(
        `The docs' ${unread.map((key) => `\`${key}\``).join(', ') || 'options'} in ${file} is code, so Docusaurus' default is taken.`,
      )
    const versions = versionsOf(docs, inSite, readScript).filter(({ folder }) => has(folder))
    if (versions.length > 1)
      notes.push('Each version of the docs is a collection in site.yaml. Remove those that you do not want.')
    return versions.map(({ folder, path, sidebars }) => {
      const names = globbySync('**/*.{md,mdx}', {
        cwd: join(root, folder),
        ignore: ['**/node_modules', '**/_*'],
      }).sort()
      const { exclude, kept, hasCode } = exclusions(dig(docs, 'include'), dig(docs, 'exclude'), names)
      if (hasCode) notes.push(hidingNote(`\`include\` or \`exclude\` in ${file}`))
      const reader = new MenuReader()
      const { menu, indexes } = readSidebars(sidebars ? sidebars.read() : BY_FOLDERS, join(root, folder), kept, reader)
      for (const [slug, page] of indexes) redirects[posix.join('/', path, slug, '/')] = posix.join(folder, page)
      if (indexes.length > 0) notes.push("The address of a category's generated index now leads to its first page.")
      if (sidebars) notes.push(...reader.notes(sidebars.file, menu))
      if (sidebars && menu.length > 0) menus.push(sidebars.file)
      return treeAt(folder, { path, exclude, ...(menu.length > 0 && { unlisted: 'publish', menu }) })
    })
  })
  if (collections.length === 0) return undefined

  const others = ['blog', 'src/pages', 'i18n'].map(inSite).filter(has)
  if (others.length > 0)
    notes.push(`Only the docs carry over, and not ${others.map((each) => `${each}/`).join(' or ')}.`)
  const statics = inSite(textOf(dig(config, 'staticDirectories', 0)) ?? 'static')
  const url = (textOf(dig(config, 'url')) ?? '').replace(/\/$/, '') + (textOf(dig(config, 'baseUrl')) ?? '/')
  const isUrlRead = url !== '/' && dig(config, 'baseUrl') !== CODE && parseBaseUrl(url)
  if ([dig(config, 'url'), dig(config, 'baseUrl')].includes(CODE))
    notes.push(`The site's address in ${file} is code. Write it as \`url\` in site.yaml.`)
  if (dig(config, 'noIndex'))
    notes.push(`\`noIndex\` in ${file} does not carry over. Write its \`<meta>\` tag in partials/head.tmpl.`)
  const plugins = readPlugins(config, docsPlugins(config), root, file)
  notes.push(...plugins.notes)
  const name = textOf(dig(config, 'title'))
  const settings = {
    ...(name && { name }),
    url: isUrlRead ? url : undefined,
    language: languageOf(textOf(dig(config, 'i18n', 'defaultLocale'))),
    urls: dig(config, 'trailingSlash') === false ? undefined : 'folders',
    markdown: { dialect: 'docusaurus', math: plugins.hasMath ? 'mathml' : undefined },
    static_src: has(statics) ? statics : undefined,
    global: {
      description: textOf(dig(config, 'tagline')),
      logo: rooted(textOf(dig(config, 'themeConfig', 'navbar', 'logo', 'src'))),
      icon: rooted(textOf(dig(config, 'favicon'))),
      numbers: false,
    },
    redirects: Object.keys(redirects).length > 0 ? redirects : undefined,
    collections,
  }
  const menu = menus.length > 0 ? `The menu of ${menus[0]} is now in site.yaml.` : BY_NAMES
  return { kind: 'a Docusaurus site', folder: collections[0]!.posts, settings, menu, notes: [...new Set(notes)] }
}

/** The options of each preset or plugin of this name. */
function optionsOf(entries: unknown, name: string): unknown[] {
  const isNamed = (each: unknown) => textOf(each)?.replace(/^@docusaurus\/(preset|plugin)-/, '') === name
  return listOf(entries)
    .map(listOf)
    .flatMap(([each, options]) => (isNamed(each) ? [options ?? {}] : []))
}

function docsPlugins(config: unknown): unknown[] {
  const presets = optionsOf(dig(config, 'presets'), 'classic').map((each) =>
    each === CODE ? CODE : (dig(each, 'docs') ?? {}),
  )
  const all = [...presets, ...optionsOf(dig(config, 'plugins'), 'content-docs')]
  return all.length > 0 ? all.filter((docs) => docs !== false) : [{}]
}

function redirectsOf(config: unknown, file: string, notes: string[]): Record<string, string> {
  const [options] = optionsOf(dig(config, 'plugins'), 'client-redirects')
  if (!options) return {}
  const pairs = listOf(dig(options, 'redirects')).flatMap((each) =>
    listOf(dig(each, 'from') ?? CODE).map((from) => [textOf(from), textOf(dig(each, 'to'))]),
  )
  const read = pairs.filter((pair): pair is [string, string] => pair.every(Boolean))
  if (options === CODE || read.length < pairs.length || dig(options, 'createRedirects'))
    notes.push(`Some redirects in ${file} are code, which Goo could not read. Add them to \`redirects\` in site.yaml.`)
  // Docusaurus writes a folder for each, and so serves it with or without a closing `/`.
  const inFolder = (from: string) => (from.endsWith('.html') ? from : posix.join(from, '/'))
  return Object.fromEntries(read.map(([from, to]) => [inFolder(from), to]))
}
