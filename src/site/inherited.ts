import type { Plain } from '../source/plain.ts'
import type { Dict } from '../source/value.ts'

/** What `extends` gives: settings as site.yaml would have them, each with its place in the other tool's file. */
export interface BaseSettings {
  settings: Dict
  inherited: Inherited
}

/** What another tool's settings say that site.yaml has no key for. */
export interface Inherited {
  /** Python-Markdown's extensions, by their names as written, each with its options. */
  markdownExtensions?: Record<string, Record<string, Plain>>
  docs?: DocsRules
  /** Files that are published from outside that folder, unless the site has one at the same path. */
  copies?: { path: string; source: string; size: number }[]
}

/** How that tool treats its folder of pages. Each function takes a file's path from that folder, with `/`. */
export interface DocsRules {
  /** The folder, absolute. The rules hold for the tree whose `posts` it is. */
  folder: string
  /** It is as if the file were not there. */
  isExcluded(name: string): boolean
  /** The file is a draft, whether or not it is Markdown. */
  isDraft(name: string): boolean
  /** The page is published, but a menu that is made from the folders leaves it out. */
  isOutOfMenu(name: string): boolean
  /** Where to edit a page. Without this function, `repository` says; where it gives nothing, there is no link. */
  editUrl?: (name: string) => string | undefined
}
