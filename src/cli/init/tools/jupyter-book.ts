import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { globbySync } from 'globby'
import { naturalKey } from '../../../site/posts.ts'
import { count } from '../../../source/quantities.ts'
import { MenuReader, type MenuItem } from '../menu.ts'
import { BY_NAMES, treeAt, type Folder, type Project } from '../project.ts'
import { dig, findConfig, readData, readSettings, textOf } from '../read-settings.ts'
import { listOf } from '../script.ts'

/** Jupyter Book 2 has its table of contents in myst.yml, and Jupyter Book 1 in _toc.yml. */
export function jupyterBook({ root }: Folder): Project | undefined {
  const names = ['myst.yml', '_toc.yml']
  const config = findConfig(root, [
    ...names,
    ...['book', 'content'].flatMap((top) => names.map((name) => `${top}/${name}`)),
  ])
  if (!config) return undefined
  const folder = posix.dirname(config)
  const isMyst = config.endsWith('myst.yml')
  const written = readData(join(root, config))
  const setting = readSettings(join(root, folder, isMyst ? 'myst.yml' : '_config.yml'))
  const toc = (isMyst ? dig(written, 'project', 'toc') : written) ?? readData(join(root, folder, '_toc.yml'))
  const reader = new TocReader(join(root, folder))
  const menu = reader.itemsOf(toc)
  const exclude = listOf(dig(written, 'project', 'exclude')).flatMap((each) => textOf(each) ?? [])
  const name = isMyst ? setting('project', 'title') : setting('title')
  const redirects = isMyst ? mystAddresses(reader.files, setting('site', 'options', 'folders') === 'true') : {}
  const moved = Object.keys(redirects).length
  return {
    kind: 'a Jupyter Book',
    folder,
    menu: menu.length > 0 ? `The menu is copied from ${config}.` : BY_NAMES,
    settings: {
      ...(name && { name }),
      collections: [
        treeAt(folder, { notebooks: true, ...(menu.length > 0 ? { menu } : { exclude: ['_build', ...exclude] }) }),
      ],
      ...(moved > 0 && { redirects }),
    },
    notes: [
      'Goo runs no notebook: a page shows the outputs that were saved in it.',
      ...reader.menu.notes(config, menu),
      ...(moved > 0
        ? [`Goo takes addresses from the files' names as they are, so site.yaml has ${count(moved, 'redirect')}.`]
        : []),
    ],
  }
}

class TocReader {
  readonly menu = new MenuReader()
  readonly files: string[] = []

  constructor(private readonly folder: string) {}

  itemsOf(entry: unknown, depth = 0): MenuItem[] {
    if (depth > 40) return []
    if (Array.isArray(entry)) return entry.flatMap((each) => this.itemsOf(each, depth + 1))
    const text = (...keys: string[]) => keys.map((key) => textOf(dig(entry, key))).find(Boolean)
    const [name, title, url, glob] = [
      text('file', 'root'),
      text('title', 'caption', 'part'),
      text('url'),
      text('glob', 'pattern'),
    ]
    if (url) return [{ [title ?? url]: url }]
    if (glob) return this.#matches(glob).flatMap((file) => this.#page(file))
    const page = name ? this.#page(name, title) : []
    const file = this.files.at(-1)!
    const below = ['parts', 'subtrees', 'chapters', 'sections', 'entries', 'children'].flatMap((key) =>
      this.itemsOf(listOf(dig(entry, key)), depth + 1),
    )
    if (page.length === 0) return this.menu.section(title, below)
    if (below.length === 0 || text('root')) return [...page, ...below]
    return [title ? { [title]: { [file]: below } } : { [file]: below }]
  }

  #page(name: string, title?: string): MenuItem[] {
    const file = ['', '.md', '.ipynb']
      .map((ending) => posix.normalize(name + ending))
      .find((each) => /\.(md|ipynb)$/.test(each) && existsSync(join(this.folder, each)))
    const items = this.menu.page(name, file, title)
    if (items.length > 0) this.files.push(file!)
    return items
  }

  #matches(glob: string): string[] {
    if (glob.includes('..') || glob.startsWith('/')) return []
    const found = globbySync(glob, { cwd: this.folder, followSymbolicLinks: false, suppressErrors: true })
    return found.filter((file) => /\.(md|ipynb)$/.test(file)).sort((a, b) => (naturalKey(a) < naturalKey(b) ? -1 : 1))
  }
}

/** MyST's address for each page but the first, which is the home page, where that is not Goo's. */
function mystAddresses(files: string[], hasFolders: boolean): Record<string, string> {
  const uses = new Map<string, number>()
  const entries = files.slice(1).flatMap((file) => {
    const stem = file.replace(/\.\w+$/, '')
    const parts = stem.split('/').slice(hasFolders ? 0 : -1)
    const slug = parts
      .map(mystSlug)
      .join('/')
      .replace(/\/index$/, '')
    const earlier = uses.get(slug) ?? 0
    uses.set(slug, earlier + 1)
    const address = earlier > 0 ? `${slug}-${earlier}` : slug
    return stem.replace(/\/(index|README)$/, '/') === `${address}/` ? [] : [[`/${address}/`, `/${stem}.html`] as const]
  })
  return Object.fromEntries(entries)
}

/** A number in front is dropped, unless it is a year, or all that there is. */
function mystSlug(name: string): string {
  const unnumbered = /^(?:[12]\d{3}|\d{5})/.test(name) ? name : name.replace(/^[\d_.-]+/, '') || name
  return (
    unnumbered
      .toLowerCase()
      .replaceAll('&', ' and ')
      .match(/[a-z\d]+/g) ?? []
  )
    .join('-')
    .slice(0, 50)
}
