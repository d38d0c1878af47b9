// Jekyll's posts, collections and pages, as Goo's collections.
import { statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { remembered } from '../../../source/remembered.ts'
import { textOf } from '../read-settings.ts'
import { listOf } from '../script.ts'
import {
  type Data,
  excludeLines,
  filesUnder,
  hasFrontMatter,
  literally,
  mapOf,
  readConfig,
  readPage,
  within,
} from './blog.ts'
import type { JekyllConfig } from './jekyll-config.ts'

const STYLES: Data = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  weekdate: '/:categories/:year/W:week/:short_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
}
export const MARKDOWN = /\.(md|markdown|mkdn?|mkdown)$/i
const TEMPLATED = /\.(s[ac]ss|css|js|json|xml|txt|coffee|liquid)$/i

/** A Jekyll site's files. `source` is from the folder of site.yaml, and every other path is from `source`. */
export class JekyllSite {
  readonly files: string[]
  /** Those that Jekyll publishes where they lie. */
  readonly plain: string[]
  private readonly style: string

  constructor(
    private readonly root: string,
    readonly source: string,
    readonly config: JekyllConfig,
  ) {
    this.files = filesUnder(join(root, source), ['_site', 'vendor/bundle'])
    this.plain = this.files.filter((name) => !/(^|\/)[_#~]/.test(name) && !config.isExcluded(name))
    const typed = textOf(config.data.permalink) ?? 'date'
    this.style = textOf(STYLES[typed]) ?? typed
  }

  readonly read = remembered((name: string) => readPage(join(this.root, this.source, name)))
  readonly hasFrontMatter = (name: string) => hasFrontMatter(join(this.root, this.source, name))
  readonly isPage = (name: string) => MARKDOWN.test(name) || (/\.html?$/.test(name) && this.hasFrontMatter(name))

  isHidden(name: string, type: string): boolean {
    return (
      this.config.isExcluded(name) || (this.isPage(name) && this.config.isUnpublished(name, type, this.read(name).keys))
    )
  }

  /** Stylesheets, feeds and the like that Jekyll fills in or compiles. */
  templated(): string[] {
    return this.plain.filter((name) => TEMPLATED.test(name) && this.hasFrontMatter(name))
  }

  /** One for each `_posts`, the fullest first. */
  posts(): Data[] {
    const folderOf = (name: string) => /^((?:[^_][^/]*\/)*_posts)\//.exec(name)?.[1]
    const found = this.files
      .filter((name) => this.isPage(name) && !this.config.isExcluded(name))
      .flatMap((name) => folderOf(name) ?? [])
    const sizeOf = (folder: string) => found.filter((each) => each === folder).length
    return [...new Set(found)]
      .sort((a, b) => sizeOf(b) - sizeOf(a))
      .map((folder, index) => {
        const own = textOf(mapOf(mapOf(this.config.data.collections).posts).permalink)
        const given = ['categories', 'category'].flatMap((key) =>
          listOf(this.config.defaultOf(key, `${folder}/`, 'posts')),
        )
        const pattern = (own && (textOf(STYLES[own]) ?? own)) ?? this.style
        const name = index === 0 ? 'posts' : posix.dirname(folder).replace(/^\.$/, 'other').replaceAll('/', '-')
        const collection = this.collection(name, folder, 'posts', pattern)
        const categories = [...given.map((each) => String(each).toLowerCase()), ':categories'].join('/')
        return { ...collection, permalink: collection.permalink.replace(':categories', () => categories) }
      })
  }

  /** The collections that have `output: true`, and the folders such as `_pages` that `include` brings in, but for the files in `left`. */
  others(left: string[] = []): Data[] {
    const { collections, collections_dir: folder } = this.config.data
    const written = Object.entries(mapOf(collections)).filter(
      ([name, each]) => name !== 'posts' && mapOf(each).output === true,
    )
    const own = written.map(([name, each]) => {
      const pattern = textOf(mapOf(each).permalink) ?? `/:collection/:path${this.ending()}`
      return {
        ...this.collection(name, posix.join(textOf(folder) ?? '.', `_${name}`), name, pattern),
        path: `/${name}`,
      }
    })
    const included = this.includedFolders().map((name) => ({
      ...this.collection(name, name, 'pages', `/${name}/:folder/:basename${this.ending()}`, within(name, left)),
      path: `/${name}`,
    }))
    return [...own, ...included].filter(({ posts }) =>
      statSync(join(this.root, posts), { throwIfNoEntry: false })?.isDirectory(),
    )
  }

  includedFolders(): string[] {
    const collections = mapOf(this.config.data.collections)
    return this.config.included
      .map((name) => name.replace(/\/$/, ''))
      .filter((name) => /^[_.][\w-]+$/.test(name) && mapOf(collections[name.slice(1)]).output !== true)
  }

  /** The published pages that belong to no collection. */
  shownPages(): string[] {
    const included = this.includedFolders().flatMap((folder) =>
      within(folder, this.files).flatMap((name) => (/(^|\/)[_#~]/.test(name) ? [] : `${folder}/${name}`)),
    )
    return [...this.plain, ...included].filter((name) => this.isShown(name, 'pages'))
  }

  isShown(name: string, type: string): boolean {
    if (!this.isPage(name) || this.isHidden(name, type)) return false
    const { published, draft } = this.read(name).keys
    return published !== 'false' && draft !== 'true'
  }

  readData(name: string): Data {
    return this.files.includes(name) ? readConfig(this.root, posix.join(this.source, name)) : {}
  }

  /** The collections that have no pages of their own, for other pages to loop over. */
  unwritten(): string[] {
    const { collections } = this.config.data
    const names = Array.isArray(collections) ? collections.map(String) : Object.keys(mapOf(collections))
    return names.filter((name) => name !== 'posts' && mapOf(mapOf(collections)[name]).output !== true)
  }

  /** All the rest, but for the files in `left`. */
  pages(left: string[]): Data {
    return this.collection('pages', '.', 'pages', `/:folder/:basename${this.ending()}`, left)
  }

  /** Where a page is published, for a link to it. */
  urlOf(name: string): string {
    const typed = textOf(this.read(name).keys.permalink)
    const stem = name.replace(/\.\w+$/, '')
    if (typed) return posix.join('/', typed)
    return /(^|\/)index$/.test(stem) ? `/${stem.slice(0, -5)}` : `/${stem}${this.ending() === '/' ? '/' : '.html'}`
  }

  private ending = () => (this.style.endsWith('/') ? '/' : ':output_ext')

  private collection(name: string, folder: string, type: string, pattern: string, left: string[] = []) {
    const given = textOf(this.config.defaultOf('permalink', folder === '.' ? '' : `${folder}/`, type))
    const names = within(folder, this.files).filter((each) => !/(^|\/)[_#~]/.test(each))
    const isLeftOut = (each: string) => left.includes(each) || this.isHidden(posix.join(folder, each), type)
    const lines = [
      ...(folder === '.' && this.files.some((each) => each.includes('_posts/')) ? ['_posts/'] : []),
      ...this.config.linesFor(folder, type),
      ...left.filter((each) => !each.startsWith('_')).map(literally),
    ]
    const ofPages = given?.replace(':path/:basename', ':folder/:basename')
    return {
      name,
      path: '/',
      posts: posix.join(this.source, folder),
      permalink: posix.join('/', (type === 'pages' ? ofPages : given) ?? pattern).replaceAll(':collection', name),
      exclude: excludeLines(lines, names, isLeftOut),
    }
  }
}
