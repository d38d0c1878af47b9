import type { Calendar } from '../source/dates.ts'
import type { Plain } from '../source/plain.ts'
import type { Named } from '../source/site-files.ts'
import type { Place, SourceFile } from '../source/source-file.ts'
import type { Dict, Value } from '../source/value.ts'
import type { SiteSettings } from './schema.ts'
import type { Settings } from './settings.ts'

/** Everything that a site's files say, checked. What had an error is left out or `broken`. */
export interface Site {
  settings: Settings<SiteSettings>
  edition: 1 | 2
  calendar: Calendar
  now: Date
  /** Values are escaped when written. */
  escape: boolean
  global: Dict
  partials: Map<string, Named>
  pages: Page[]
  collections: Collection[]
  copies: Copy[]
  plugins: { use: Named; options: Plain }[]
  /** `false` when an error may have cost the site some of its output files. */
  isWhole: boolean
}

/** What pages, collections and tag pages have in common. */
export interface Entry {
  title: Value
  /** With `/` between its parts and none at the ends; empty for the root. Absent when the path is at fault. */
  path?: string
  /** Where its path is written. */
  place: Place
  template: Named
  data: Map<string, Value>
}

export interface Page extends Entry {
  paginate?: { collection: Named; size: number }
}

export interface Collection extends Entry {
  name: string
  feed: boolean
  tags?: Entry
  /** In natural order of file name. */
  posts: Post[]
}

export interface Post {
  file: SourceFile
  /** Its output file. */
  path: string
  frontMatter: Dict
  /** Where its Markdown begins in `file`. */
  bodyStart: number
  state: 'published' | 'draft' | 'held back' | 'broken'
  /** When `state` next changes by the clock. */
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
