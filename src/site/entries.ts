import { basename, posix } from 'node:path'
import { quote } from '../source/problems.ts'
import { type Named, SiteFiles, hiddenSource } from '../source/site-files.ts'
import { type Value, text } from '../source/value.ts'
import { loadDataFile } from './data/data-file.ts'
import { type PostOptions, readPost, brokenPost } from './post.ts'
import type { PostsFolder } from './posts-folder.ts'
import { joinPath, outputPath, routePath, pageFile } from './routes.ts'
import type { SiteSettings, ThemeSettings, PageSettings, CollectionSettings } from './schema.ts'
import type { Settings } from './settings.ts'
import type { PageEntry, Collection, Entry, Post } from './types.ts'

type Path = (string | number)[]

/** The entries of a map of names to files. */
export function namesAt(settings: Settings<unknown>, path: Path): [string, Named][] {
  const map = settings.value(...path)
  return [...(map?.kind === 'map' ? map.entries.keys() : [])].flatMap((key) => {
    const named = settings.named(...path, key)
    return named ? [[key, named]] : []
  })
}

/** The site's pages and collections, and the pages that its theme offers. An entry with no template is left out. */
export async function loadEntries(
  settings: Settings<SiteSettings>,
  theme: Settings<ThemeSettings> | undefined,
  folders: PostsFolder[],
  files: SiteFiles,
  postOptions: PostOptions,
): Promise<{ pages: PageEntry[]; collections: Collection[]; themePages: PageEntry[] }> {
  const readerOf = (layer: Settings<unknown>) =>
    new EntryReader(layer, files, theme?.named('defaults', 'template'), postOptions)
  return {
    pages: await loadEach(settings.valid.pages, (page, index) => readerOf(settings).page(['pages', index], page)),
    collections: await loadEach(settings.valid.collections, (collection, index) =>
      readerOf(settings).collection(['collections', index], collection, folders[index]!),
    ),
    themePages: await loadEach(theme?.valid.defaults?.pages, (page, index) =>
      readerOf(theme!).page(['defaults', 'pages', index], page),
    ),
  }
}

async function loadEach<From, To>(items: From[] = [], load: (item: From, index: number) => Promise<To | undefined>) {
  const loaded: (To | undefined)[] = []
  for (const [index, item] of items.entries()) loaded.push(await load(item, index))
  return loaded.filter((each) => each !== undefined)
}

class EntryReader {
  constructor(
    private readonly settings: Settings<unknown>,
    private readonly files: SiteFiles,
    private readonly themeTemplate: Named | undefined,
    private readonly postOptions: PostOptions,
  ) {}

  async page(at: Path, { paginate }: PageSettings): Promise<PageEntry | undefined> {
    const entry = await this.entry(at)
    const content = this.settings.named(...at, 'content')
    return (
      entry && {
        ...entry,
        paginate: paginate && {
          collection: this.settings.named(...at, 'paginate', 'collection')!,
          size: paginate.size ?? 10,
        },
        content: content && this.content(content, entry.path ?? ''),
      }
    )
  }

  async collection(at: Path, valid: CollectionSettings, folder: PostsFolder): Promise<Collection | undefined> {
    const { name, path, feed, sort } = valid
    const entry = await this.entry(at)
    const tags = valid.tags && (await this.entry([...at, 'tags']))
    const [key, direction] = sort?.trim().split(/\s+/) ?? []
    const place = this.settings.place(...at, 'sort')
    if (key && folder.tree) {
      const hint = 'Remove it. A tree takes its order from SUMMARY.md, or from `order` in front matter.'
      this.files.problems.warn('ignored-input', place, '`sort` is ignored, because `tree` is set', hint)
    }
    return (
      entry && {
        ...folder,
        ...entry,
        name: (name ?? path.split(/[/\\]/).findLast(Boolean) ?? basename(folder.folder ?? '')).normalize(),
        feed: feed ? this.feedFile(at, feed, entry.path ?? '') : undefined,
        tags: tags && { ...tags, data: entry.data },
        sort: key === undefined ? undefined : { key, descending: direction === 'desc', place },
      }
    )
  }

  /** A path with no leading `/` is under the collection's. */
  private feedFile(at: Path, feed: true | string, base: string): string | undefined {
    if (feed === true) return joinPath(base, 'feed.xml')
    const path = outputPath(this.settings.named(...at, 'feed')!, this.files.problems)
    return path === undefined ? undefined : joinPath(feed.startsWith('/') ? '' : base, path)
  }

  private async entry(at: Path): Promise<Entry | undefined> {
    const { settings, files } = this
    const own = settings.named(...at, 'template')
    const template = own ?? this.themeTemplate
    if (!template) {
      const name = quote([...at, 'template'].filter((key) => typeof key === 'string').join('.'))
      const hint = 'Add `template:` with a value to this entry, or use a theme that has one, such as `theme: goo:book`.'
      return files.problems.error('missing-setting', settings.place(...at, 'template'), `${name} is missing`, hint)
    }
    const data = new Map<string, Value>()
    for (const [name, file] of namesAt(settings, [...at, 'data'])) data.set(name, await loadDataFile(file, files))
    const path = settings.named(...at, 'path')!
    const title = settings.value(...at, 'title') ?? text('')
    return { title, path: routePath(path, files.problems), place: path.place, template, isThemed: !own, data }
  }

  /** The page's `path` settles where it is published, whatever the front matter's `slug` says. */
  private content(name: Named, route: string): Post {
    const { files } = this
    const flatPath = pageFile(route)
    const file = files.open(name)
    const source = { name: posix.basename(file?.path ?? name.text), collectionPath: '' }
    const post = file
      ? readPost(file, source, this.postOptions, files.problems)
      : brokenPost(files.startOf(name.text).file, source)
    if (post.hidden && post.hidden !== 'broken') files.report(hiddenSource(name.text), name.place)
    return { ...post, path: this.postOptions.fileOf(flatPath), flatPath, isMoved: false }
  }
}
