// Hugo's sections and pages, as Goo's collections.
import { join, posix } from 'node:path'
import { urlize } from '../../../site/conventions/hugo/placeholders.ts'
import { remembered } from '../../../source/remembered.ts'
import { labelFor } from '../project.ts'
import { dig, textOf } from '../read-settings.ts'
import { listOf } from '../script.ts'
import {
  type Data,
  excludeLines,
  filesUnder,
  listPage,
  literally,
  mapOf,
  PAGE_TEMPLATE,
  readPage,
  within,
} from './blog.ts'
import { hiddenByConfig, hides, lowerKeys, withCascades } from './hugo-config.ts'
import { menuOf } from './hugo-menu.ts'

const PAGE = /\.(md|markdown|mdown|html?)$/i
const LIST = /(^|\/)_index\.[\w.-]+$/
/** Go's way to write the parts of a date. */
const DATE_PARTS: Record<string, string> = { '2006': ':year', '01': ':month', '02': ':day' }

/** A Hugo site's content folder. `source` is from the folder of site.yaml, and every other path is from `source`. */
export class HugoContent {
  readonly pages: string[]
  private readonly files: string[]
  private readonly hidden

  constructor(
    private readonly root: string,
    readonly source: string,
    private readonly config: Data,
  ) {
    this.files = filesUnder(join(root, source))
    this.hidden = hiddenByConfig(config, join(root, source), (name) =>
      PAGE.test(name) ? this.read(name).keys : undefined,
    )
    this.pages = this.files.filter((name) => PAGE.test(name) && !this.hidden.isHidden(name))
  }

  readonly read = remembered((name: string) => {
    const { keys, body } = readPage(join(this.root, this.source, name))
    return { keys: mapOf(lowerKeys(keys)), body }
  })

  /** A manual's pages are put in order by `weight`. Where the settings name a main section, it decides. */
  isDated(): boolean {
    const main = this.sections().find((name) => name === this.mainSection())
    const pages = this.pages
      .filter((name) => !LIST.test(name) && (!main || name.startsWith(`${main}/`)))
      .map((name) => this.read(name).keys)
    const dated = pages.filter((keys) => (keys.date ?? keys.publishdate) && !keys.weight)
    return this.sections().length > 0 && dated.length > pages.length / 3
  }

  asBook(): Data[] {
    const own = this.sections().filter((name) => this.patternOf(name, false))
    const trees = own.map((name) => this.collection(name, []))
    return [
      this.collection(
        '.',
        own.map((name) => `${name}/`),
      ),
      ...trees,
    ].map((each) => ({ ...each, tree: true }))
  }

  /** As in Hugo, the home page lists the main section. */
  asBlog() {
    const sections = this.sections()
    const size = dig(this.config, 'pagination', 'pagersize') ?? this.config.paginate
    const listOfSection = (folder: string, collection: string) => {
      const index = this.shownIndexOf(folder)
      const { keys = {}, body = '' } = index ? this.read(index) : {}
      const path = posix.join('/', textOf(keys.url) ?? urlize(folder)).replace(/(.)\/$/, '$1')
      const title = textOf(keys.title) ?? (folder === '.' ? (textOf(this.config.title) ?? 'Posts') : labelFor(folder))
      return listPage(
        title.trim(),
        path,
        collection,
        size,
        body.trim() || keys.aliases ? posix.join(this.source, index!) : undefined,
      )
    }
    const isListed = (name: string) => this.indexOf(name) === this.shownIndexOf(name)
    const lists = sections.filter(isListed).map((name) => listOfSection(name, name))
    const home = lists.some(({ path }) => path === '/') ? [] : [listOfSection('.', sections[0]!)]
    const indexes = (folder: string) => [this.shownIndexOf(folder) ?? []].flat().map((name) => posix.basename(name))
    const hasTags = (section: string) =>
      this.pages.some((name) => name.startsWith(`${section}/`) && listOf(this.read(name).keys.tags).length > 0)
    const listsTags =
      sections.some(hasTags) &&
      !this.pages.some((name) => /^tags(\.|\/_?index\.)/.test(name)) &&
      !sections.includes('tags')
    const tags = listsTags ? [{ title: 'Tags', path: '/tags', template: 'templates/tags.tmpl' }] : []
    const collections = sections.map((name, at) => ({
      ...this.collection(name, indexes(name)),
      feed: at === 0 ? '/index.xml' : 'index.xml',
      tags: at === 0 || hasTags(name) ? { path: '/tags' } : undefined,
    }))
    const rest = this.collection('.', [...sections.map((name) => `${name}/`), ...indexes('.')])
    const menu = menuOf(
      this.config,
      this.patternOf('/', false) ? [] : this.pages.map((name) => ({ name, keys: this.read(name).keys })),
      lists.filter(({ path }) => path !== '/').map(({ title, path }) => ({ label: title, url: `${path}/` })),
    )
    return {
      menu,
      pages: [...home, ...lists, ...tags],
      collections: [
        ...collections,
        { ...rest, name: sections.includes('pages') ? 'other-pages' : 'pages', template: PAGE_TEMPLATE },
      ],
    }
  }

  private mainSection = () => listOf(this.config.mainsections ?? dig(this.config, 'params', 'mainsections'))[0]

  private indexOf = (folder: string) => this.pages.find((name) => LIST.test(name) && posix.dirname(name) === folder)

  /** A hidden one stays in its collection, so that its files stay back with it. A cascade reaches its own page too. */
  private shownIndexOf(folder: string): string | undefined {
    const index = this.indexOf(folder)
    const cascades = [this.indexOf('.'), index].flatMap((name) => (name ? listOf(this.read(name).keys.cascade) : []))
    return index && !hides(withCascades(this.read(index).keys, cascades.toReversed(), index)) ? index : undefined
  }

  /** The top folders that hold pages and are no bundle, the main one first. */
  private readonly sections = remembered(() => {
    const inFolders = this.pages.filter((name) => name.includes('/') && !LIST.test(name))
    const isBundle = (folder: string) => within(folder, inFolders).some((name) => /^index\.[\w.-]+$/.test(name))
    const main = this.mainSection()
    const sizeOf = (folder: string) => (folder === main ? inFolders.length + 1 : within(folder, inFolders).length)
    const folders = new Set(inFolders.map((name) => name.split('/')[0]!))
    return [...folders].filter((folder) => !isBundle(folder)).sort((a, b) => sizeOf(b) - sizeOf(a))
  })

  private patternOf(section: string, isUgly = this.config.uglyurls === true): string | undefined {
    const { permalinks } = this.config
    const typed = textOf(dig(permalinks, 'page', section.toLowerCase()) ?? dig(permalinks, section.toLowerCase()))
    const pattern =
      typed &&
      posix.join(
        '/',
        typed.replace(/:(2006|01|02)\b/g, (_, part: string) => DATE_PARTS[part]!),
      )
    return isUgly ? (pattern ?? '/:sections/:slugorcontentbasename').replace(/(\.html|\/)?$/, '.html') : pattern
  }

  private collection(folder: string, left: string[]) {
    const prefix = folder === '.' ? '/' : `/${folder}/`
    const lines = this.hidden.lines.flatMap((line) => {
      if (!line.startsWith('/') || line.startsWith('/**')) return line
      return line.startsWith(prefix) ? line.slice(prefix.length - 1) || [] : []
    })
    const isLeftOut = (name: string) =>
      left.some((each) => each === name || (each.endsWith('/') && name.startsWith(each))) ||
      this.isHidden(posix.join(folder, name))
    return {
      name: folder === '.' ? 'pages' : folder,
      path: posix.join('/', urlize(folder)),
      posts: posix.join(this.source, folder),
      permalink: this.patternOf(folder === '.' ? '/' : folder),
      exclude: excludeLines([...left.map(literally), ...lines], within(folder, this.files), isLeftOut),
    }
  }

  /** The files of a bundle go with its page. */
  private readonly hiddenBundles = remembered(() =>
    this.files
      .filter((name) => /\/index\.(md|markdown|html)$/.test(name) && this.hidden.isHidden(name))
      .map((name) => `${posix.dirname(name)}/`),
  )

  private isHidden = (name: string) =>
    this.hidden.isHidden(name) || this.hiddenBundles().some((folder) => name.startsWith(folder))
}
