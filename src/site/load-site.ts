import { readDate } from '../source/dates.ts'
import { toPlain, typedScalar } from '../source/plain.ts'
import type { SiteFiles } from '../source/site-files.ts'
import { isEmpty } from '../source/value.ts'
import { loadEntries, namesAt } from './entries.ts'
import { loadGlobal } from './global.ts'
import { hiddenPostTest, withoutHiddenPosts } from './hidden-posts.ts'
import { readLevels } from './levels.ts'
import { machineryOf } from './machinery.ts'
import { type PostsFolder, loadPostsFolder } from './posts-folder.ts'
import { inOwnFolder, joinPath, pageFile, urlMaker } from './routes.ts'
import { siteSchema, type SiteSettings } from './schema.ts'
import { readSettings, Settings } from './settings.ts'
import { loadStaticFiles } from './static-files.ts'
import { loadTheme, withThemeDefaults } from './theme.ts'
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
  const file = files.read(config)
  const written = file && (await readSettings(file, siteSchema, problems))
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
  const postOptions = { edition, hasActions, calendar, now, showDrafts: options.draft ?? draft }
  const machinery = machineryOf(config, settings, files, options.outputDir)

  // The posts come first, so that whatever else names a hidden one is refused.
  const folders: PostsFolder[] = []
  for (const index of settings.valid.collections?.keys() ?? [])
    folders.push(
      await loadPostsFolder(settings, index, files, { ...postOptions, machinery, readOutline: options.readOutline }),
    )
  files.isHidden = hiddenPostTest(folders, files, postOptions)
  const { pages, collections, themePages } = await loadEntries(settings, theme, folders, files, postOptions)
  const posts = [
    ...collections.flatMap((collection) => collection.posts),
    ...pages.flatMap(({ content }) => content ?? []),
  ]
  const fileOf = urls === 'folders' ? inOwnFolder : (path: string) => path
  for (const post of posts) post.path = fileOf(post.flatPath)

  const copiesOf = (isTree: boolean) => folders.flatMap(({ tree, others }) => (Boolean(tree) === isTree ? others : []))
  const statics = await loadStaticFiles(settings, theme, files)
  const copies = withoutHiddenPosts([...statics, ...copiesOf(false)], posts, files)
  const made = [...copies, ...posts.filter(({ state }) => state === 'published')].map(({ path }) => path)
  const fronts = collections.flatMap(({ tree, path = '' }) => (tree?.length ? joinPath(path, 'index.html') : []))
  const taken = new Set([...made, ...fronts, ...pages.map(({ path = '' }) => fileOf(pageFile(path)))])
  const layers = theme ? [theme, settings] : [settings]
  return {
    settings,
    edition,
    calendar,
    now,
    showDrafts: postOptions.showDrafts,
    escape: settings.valid.escape ?? edition > 1,
    pages: [...pages, ...themePages.filter(({ path = '' }) => !taken.has(fileOf(pageFile(path))))],
    collections,
    posts,
    global: await loadGlobal(layers, files),
    partials: new Map(layers.flatMap((layer) => namesAt(layer, ['partials']))),
    copies,
    reserve: new Map(copiesOf(true).map((copy) => [copy.path, copy])),
    machinery,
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
}

function repositoryOf({ url, branch = 'main', folder = '' }: Partial<Repository>): Repository | undefined {
  const parts = folder.split(/[/\\]/).filter((part) => part !== '' && part !== '.')
  return url === undefined ? undefined : { url: url.replace(/(\.git)?\/*$/, ''), branch, folder: parts.join('/') }
}

function pluginsOf(settings: Settings<SiteSettings>): Site['plugins'] {
  return (settings.valid.plugins ?? []).flatMap((_, index) => {
    const use = settings.named('plugins', index) ?? settings.named('plugins', index, 'use')
    const options = settings.value('plugins', index, 'options')
    return use ? { use, options: options && !isEmpty(options) ? toPlain(options, typedScalar) : {} } : []
  })
}
