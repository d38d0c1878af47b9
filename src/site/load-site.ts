import { readDate } from '../source/dates.ts'
import { toPlain, typedScalar } from '../source/plain.ts'
import type { SiteFiles } from '../source/site-files.ts'
import { isEmpty } from '../source/value.ts'
import { buildInputPathsOf } from './build-inputs.ts'
import { conventionsOf } from './conventions/conventions.ts'
import { loadEntries, namesAt } from './entries.ts'
import { loadGlobal } from './global.ts'
import { hiddenPostTest, withoutHiddenPosts } from './hidden-posts.ts'
import { readLevels } from './levels.ts'
import { withoutNotebooks } from './notebooks/as-pages.ts'
import { namedFileTest } from './named-files.ts'
import { type PostsFolder, loadPostsFolder } from './posts-folder.ts'
import { readRedirects } from './redirects.ts'
import { repositoryOf } from './repository.ts'
import { inOwnFolder, joinPath, pageFile, urlMaker } from './routes.ts'
import type { SiteSettings } from './schema.ts'
import type { Settings } from './settings.ts'
import { readSiteSettings } from './site-settings.ts'
import { loadStaticFiles } from './static-files.ts'
import { loadTheme, withThemeDefaults } from './theme.ts'
import { finishTheme } from './themes/finish-theme.ts'
import type { Repository, ReadOutline, Site } from './types.ts'

export interface LoadOptions {
  draft?: boolean
  now: Date | string
  repository?: Partial<Repository>
  /** The absolute output folder, where it is not the one that site.yaml names. */
  outputDir?: string
  /** Reads a SUMMARY.md, which takes a Markdown parser. */
  readOutline: ReadOutline
}

/** Reads site.yaml and all that it names but templates. Nothing comes back where there is too little to go on with. */
export async function loadSite(config: string, files: SiteFiles, options: LoadOptions): Promise<Site | undefined> {
  const { problems } = files
  const written = await readSiteSettings(config, files)
  if (!written) return undefined
  problems.levels = readLevels(written, problems)
  const themeName = written.named('theme')
  const theme = themeName && (await loadTheme(themeName, files))
  // Without its theme, every template of the site would be reported as missing.
  if (themeName && !theme) return undefined
  const settingsAreSound = problems.errorCount === 0
  const settings = withThemeDefaults(written, theme)

  const { edition = 1, timezone = 'UTC', language = 'en', draft = false, urls } = settings.valid
  const calendar = { timezone, language }
  const now = typeof options.now === 'string' ? readDate(options.now, calendar).date?.toJSDate() : options.now
  if (!now || Number.isNaN(now.getTime()))
    throw new TypeError(`The option \`now\` is not a time: ${String(options.now)}`)
  const hasActions = settings.valid.markdown?.actions ?? false
  const fileOf = urls === 'folders' ? inOwnFolder : (path: string) => path
  const showsFuture = settings.named('global', 'future')?.text === 'true'
  const conventions = await conventionsOf(settings.valid.markdown?.dialect, { files, calendar, showsFuture })
  const postOptions = { edition, hasActions, calendar, now, showDrafts: options.draft ?? draft, conventions, fileOf }
  const buildInputPaths = buildInputPathsOf(config, settings, files, options.outputDir)

  // The posts come first, so that whatever else names a hidden one is refused.
  const folders: PostsFolder[] = []
  const folderOptions = { ...postOptions, buildInputPaths, readOutline: options.readOutline }
  for (const index of settings.valid.collections?.keys() ?? [])
    folders.push(await loadPostsFolder(settings, index, files, folderOptions))
  files.isHidden = hiddenPostTest(folders, files, postOptions)
  files.admits = namedFileTest(folders, files, postOptions)
  const { pages, collections, themePages } = await loadEntries(settings, theme, folders, files, postOptions)
  const contents = pages.flatMap(({ content }) => content ?? [])
  const posts = [...collections.flatMap(({ posts }) => posts), ...contents.filter(({ hidden }) => !hidden)]
  const hidden = [...collections.flatMap(({ hidden }) => hidden), ...contents.filter(({ hidden }) => hidden)]

  const statics = await loadStaticFiles(settings, theme, files)
  const amongPages = folders.flatMap(({ copies }) => copies)
  // Where a tool keeps its static files among its pages, those are laid over the theme's too.
  const laidOver = new Set(conventions.placeFiles && amongPages.map(({ path }) => path))
  const own = [...statics.filter(({ path }) => !laidOver.has(path)), ...amongPages]
  const inherited = settings.inherited?.copies?.filter(({ path }) => !own.some((copy) => copy.path === path)) ?? []
  const unlisted = folders.flatMap(({ unlisted }) => unlisted)
  const copies = withoutNotebooks(
    withoutHiddenPosts([...own, ...inherited], hidden, files),
    [...posts, ...unlisted],
    files,
  )
  const macros = settings.named('markdown', 'macros')
  const made = [...copies, ...posts].map(({ path }) => path)
  const fronts = collections.flatMap(({ tree, path = '' }) => (tree?.length ? joinPath(path, 'index.html') : []))
  const taken = new Set([...made, ...fronts, ...pages.map(({ path = '' }) => fileOf(pageFile(path)))])
  const layers = theme ? [theme, settings] : [settings]
  const site: Site = {
    settings,
    edition,
    calendar,
    now,
    showDrafts: postOptions.showDrafts,
    escape: settings.valid.escape ?? edition > 1,
    pages: [...pages],
    collections,
    posts,
    hidden,
    unlisted,
    conventions,
    global: await loadGlobal(layers, files),
    macros: macros && files.open(macros),
    partials: new Map(layers.flatMap((layer) => namesAt(layer, ['partials']))),
    copies,
    onDemand: new Map(folders.flatMap(({ onDemand }) => onDemand).map((copy) => [copy.path, copy])),
    excludedPaths: [...buildInputPaths, ...folders.flatMap(({ excluded }) => excluded)],
    redirects: [],
    repository: repositoryOf({ ...options.repository, ...settings.valid.repository }),
    fileOf,
    urlOf: urlMaker(urls === 'folders', collections),
    plugins: pluginsOf(settings),
    isWhole:
      settingsAreSound &&
      pages.length + collections.length === (settings.valid.pages?.length ?? 0) + folders.length &&
      folders.every(({ folder }) => folder) &&
      [...pages, ...collections].every(({ path }) => path !== undefined),
  }
  site.redirects = readRedirects(site, files)
  // A theme's page gives way to all that the site puts at its address.
  for (const { from } of site.redirects) taken.add(from.text)
  site.pages.push(...themePages.filter(({ path = '' }) => !taken.has(fileOf(pageFile(path)))))
  if (theme) await finishTheme(site, theme, files)
  return site
}

function pluginsOf(settings: Settings<SiteSettings>): Site['plugins'] {
  return (settings.valid.plugins ?? []).flatMap((_, index) => {
    const use = settings.named('plugins', index) ?? settings.named('plugins', index, 'use')
    const options = settings.value('plugins', index, 'options')
    return use ? { use, options: options && !isEmpty(options) ? toPlain(options, typedScalar) : {} } : []
  })
}
