import { basename, resolve } from 'node:path'
import { realPath } from '../source/boundary.ts'
import { readDate } from '../source/dates.ts'
import { toPlain, typedScalar } from '../source/plain.ts'
import type { Named, SiteFiles } from '../source/site-files.ts'
import { isEmpty, text, type Value } from '../source/value.ts'
import { loadDataFile } from './data/data-file.ts'
import { loadGlobal } from './global.ts'
import { readLevels } from './levels.ts'
import { loadPosts, type PostOptions } from './posts.ts'
import { routePath } from './routes.ts'
import { siteSchema, type SiteSettings } from './schema.ts'
import { readSettings, type Settings } from './settings.ts'
import { loadStaticFiles } from './static-files.ts'
import { loadTheme } from './theme.ts'
import type { Collection, Copy, Entry, Page, Site } from './types.ts'

type Path = (string | number)[]

/** Reads site.yaml and all that it names but templates. Nothing comes back where there is too little to go on with. */
export async function loadSite(
  config: string,
  files: SiteFiles,
  options: { draft?: boolean; now: Date | string },
): Promise<Site | undefined> {
  const { problems } = files
  const file = files.read(config)
  const settings = file && (await readSettings(file, siteSchema, problems))
  if (!settings) return undefined
  problems.levels = readLevels(settings, problems)
  const themeName = settings.named('theme')
  const theme = themeName && (await loadTheme(themeName, files))
  // Without its theme, every template of the site would be reported as missing.
  if (themeName && !theme) return undefined
  const settingsAreSound = problems.errorCount === 0

  const { edition = 1, timezone = 'UTC', language = 'en', draft = false } = settings.valid
  const calendar = { timezone, language }
  const now = typeof options.now === 'string' ? readDate(options.now, calendar).date?.toJSDate() : options.now
  if (!now || Number.isNaN(now.getTime()))
    throw new TypeError(`The option \`now\` is not a time: ${String(options.now)}`)
  const layers = theme ? [theme, settings] : [settings]
  const statics = await loadStaticFiles(settings, theme, files)
  const pages: Page[] = []
  for (const index of settings.valid.pages?.keys() ?? []) pages.push(await loadPage(settings, index, files))
  const postOptions = { edition, calendar, now, showDrafts: options.draft ?? draft }
  const loaded = []
  for (const index of settings.valid.collections?.keys() ?? [])
    loaded.push(await loadCollection(settings, index, files, postOptions))
  const collections = loaded.map(({ collection }) => collection)

  return {
    settings,
    edition,
    calendar,
    now,
    escape: settings.valid.escape ?? edition > 1,
    pages,
    collections,
    global: await loadGlobal(layers, files),
    partials: new Map(layers.flatMap((layer) => namesAt(layer, ['partials']))),
    copies: withoutUnpublished([...statics, ...loaded.flatMap(({ copies }) => copies)], collections, files),
    plugins: pluginsOf(settings),
    isWhole:
      settingsAreSound &&
      loaded.every(({ folder }) => folder) &&
      [...pages, ...collections].every(({ path }) => path !== undefined),
  }
}

/** The posts may lie inside the static folder, or be linked from it, and a draft's Markdown is the draft too. */
function withoutUnpublished(copies: Copy[], collections: Collection[], files: SiteFiles): Copy[] {
  const hidden = collections.flatMap(({ posts }) => posts.filter(({ state }) => state !== 'published'))
  const paths = new Set(hidden.map(({ file }) => realPath(resolve(files.root, file.path))))
  return paths.size === 0 ? copies : copies.filter(({ source }) => !paths.has(realPath(source)))
}

/** The entries of a map of names to files. */
function namesAt(settings: Settings<unknown>, path: Path): [string, Named][] {
  const map = settings.value(...path)
  return [...(map?.kind === 'map' ? map.entries.keys() : [])].flatMap((key) => {
    const named = settings.named(...path, key)
    return named ? [[key, named]] : []
  })
}

async function loadEntry(settings: Settings<unknown>, at: Path, files: SiteFiles): Promise<Entry> {
  const data = new Map<string, Value>()
  for (const [name, file] of namesAt(settings, [...at, 'data'])) data.set(name, await loadDataFile(file, files))
  const path = settings.named(...at, 'path')!
  return {
    title: settings.value(...at, 'title') ?? text(''),
    path: routePath(path, files.problems),
    place: path.place,
    template: settings.named(...at, 'template')!,
    data,
  }
}

async function loadPage(settings: Settings<SiteSettings>, index: number, files: SiteFiles): Promise<Page> {
  const { paginate } = settings.valid.pages![index]!
  return {
    ...(await loadEntry(settings, ['pages', index], files)),
    paginate: paginate && {
      collection: settings.named('pages', index, 'paginate', 'collection')!,
      size: paginate.size ?? 10,
    },
  }
}

async function loadCollection(
  settings: Settings<SiteSettings>,
  index: number,
  files: SiteFiles,
  options: PostOptions,
): Promise<{ collection: Collection; copies: Copy[]; folder?: string }> {
  const at = ['collections', index]
  const { name, path, feed = false, tags } = settings.valid.collections![index]!
  const entry = await loadEntry(settings, at, files)
  const folder = files.find(settings.named(...at, 'posts')!, 'folder')
  const { posts, copies } = folder ? loadPosts(folder, entry.path ?? '', files, options) : { posts: [], copies: [] }
  const collection = {
    ...entry,
    name: (name ?? path.split(/[/\\]/).findLast(Boolean) ?? basename(folder ?? '')).normalize(),
    feed,
    tags: tags && { ...(await loadEntry(settings, [...at, 'tags'], files)), data: entry.data },
    posts,
  }
  return { collection, copies: entry.path === undefined ? [] : copies, folder }
}

function pluginsOf(settings: Settings<SiteSettings>): Site['plugins'] {
  return (settings.valid.plugins ?? []).flatMap((_, index) => {
    const use = settings.named('plugins', index) ?? settings.named('plugins', index, 'use')
    const options = settings.value('plugins', index, 'options')
    return use ? { use, options: options && !isEmpty(options) ? toPlain(options, typedScalar) : {} } : []
  })
}
