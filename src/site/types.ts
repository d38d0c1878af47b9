import type { Calendar } from '../source/dates.ts'
import type { Plain } from '../source/plain.ts'
import type { Named } from '../source/site-files.ts'
import type { Place, SourceFile } from '../source/source-file.ts'
import type { Dict, Value } from '../source/value.ts'
import type { Conventions } from './conventions/types.ts'
import type { SiteSettings } from './schema.ts'
import type { Settings } from './settings.ts'

/** Everything that a site's files say, checked. What had an error is left out or `broken`. */
export interface Site {
  settings: Settings<SiteSettings>
  edition: 1 | 2
  calendar: Calendar
  now: Date
  showDrafts: boolean
  conventions: Conventions
  /** Values are escaped when written. */
  escape: boolean
  global: Dict
  /** The file of `markdown.macros`. */
  macros?: SourceFile
  partials: Map<string, Named>
  pages: PageEntry[]
  collections: Collection[]
  /** The published posts of every collection, and the `content` of pages. */
  posts: Post[]
  /** Drafts, held-back posts and those that cannot be read. They are kept only to explain and to guard. */
  hidden: Post[]
  /** The Markdown files that a tree's menu leaves unpublished. They are no secret. */
  unlisted: Post[]
  /** What is published whether or not anything refers to it. */
  copies: Copy[]
  /** What is published only if something that is published refers to it, by output path. */
  onDemand: Map<string, Copy>
  /** Absolute paths of what no link may publish: the build's own inputs, and what settings exclude. */
  excludedPaths: string[]
  redirects: Redirect[]
  repository?: Repository
  /** The output file of the page whose file is `flatPath` under `urls: files`. */
  fileOf: (flatPath: string) => string
  /** The root-relative URL of an output file, before any prefix. */
  urlOf: (path: string) => string
  plugins: { use: Named; options: Plain }[]
  /** `false` when an error may have cost the site some of its output files. */
  isWhole: boolean
}

/** An entry of `redirects`. */
export interface Redirect {
  /** An output file. */
  from: Named
  /** An encoded URL, root-relative or external. */
  to: Named
}

export interface Repository {
  /** With no closing `/`. */
  url: string
  branch: string
  /** The folder of site.yaml, with no `/` at its ends; empty at the root. */
  folder: string
}

/** What pages, collections and tag pages have in common. */
export interface Entry {
  title: Value
  /** With `/` between its parts and none at the ends; empty for the root. Absent when the path is at fault. */
  path?: string
  /** Where its path is written. */
  place: Place
  template: Named
  /** It names no template, and has the theme's. */
  isThemed: boolean
  data: Map<string, Value>
}

export interface PageEntry extends Entry {
  paginate?: { collection: Named; size: number }
  content?: Post
}

export interface Collection extends Entry {
  name: string
  /** The output file of its feed. */
  feed?: string
  tags?: Entry
  sort?: { key: string; descending: boolean; place: Place }
  /** Absolute. Absent where it was not found. */
  folder?: string
  /** The published ones, in natural order of file name. */
  posts: Post[]
  hidden: Post[]
  unlisted: Post[]
  /** Its menu, with `tree: true`. It holds only published posts, and each as a page at most once. */
  tree?: MenuEntry[]
  /** What messages call its menu, if that is written and not made from the folders. */
  menuName?: string
}

/** An entry of a tree's menu. */
export interface MenuEntry {
  /** A `link` leads out of the site. A `group` is a folder with no index, or an entry with no file. */
  kind: 'page' | 'link' | 'group' | 'part' | 'separator'
  label?: string
  post?: Post
  url?: string
  /** Its link as the menu writes it. */
  link?: Named
  /** It stands in a list of SUMMARY.md, whose entries are the numbered chapters. */
  isNumbered?: boolean
  children: MenuEntry[]
}

/** An entry of SUMMARY.md or of `menu`, as it is written. */
export interface OutlineItem {
  kind: 'entry' | 'part' | 'separator'
  label: string
  link?: Named
  isInList?: boolean
  children: OutlineItem[]
}

export type ReadOutline = (file: SourceFile) => Promise<OutlineItem[]>

export interface Post {
  file: SourceFile
  /** Its file from the posts folder, with `/`. */
  name: string
  /** `name` without its extension. */
  stem: string
  /** Its output file. */
  path: string
  /** Its output file under `urls: files`, which is where its relative links start from. */
  flatPath: string
  /** `permalink` or the dialect gives it an address that need not mirror its file's. */
  isMoved?: boolean
  /** In a tree, the folder whose own page it is, from the posts folder. The top one is `.`. */
  folder?: string
  /** The symbolic link in a tree by which `file` was found, from the site's folder. */
  linkPath?: string
  frontMatter: Dict
  /** Where its Markdown begins in `file`. */
  bodyStart: number
  /** Why it is in `Site.hidden`. One that is `broken` cannot be read, and so may be either of the others. */
  hidden?: 'draft' | 'held back' | 'broken'
  /** When `hidden` next changes by the clock. */
  nextChange?: Date
  template?: Named
  /** Output files that redirect to it. */
  aliases: Named[]
}

/** A file that is copied as it is. */
export interface Copy {
  path: string
  source: string
  size: number
}
