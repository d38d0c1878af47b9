import type { Problems } from '../../source/problems.ts'
import type { Named, SiteFiles } from '../../source/site-files.ts'
import type { SourceFile } from '../../source/source-file.ts'
import type { Dict, Value } from '../../source/value.ts'

/** A page's file: its path from the posts folder with `/`, that path without its extension, and its front matter. */
export interface PageSource {
  file: SourceFile
  name: string
  stem: string
  frontMatter: Dict
}

/** How a folder appears in a menu that is made from the folders. */
export interface FolderEntry {
  /** What to make a label of, in place of the folder's name, if it has neither a label nor a page. */
  name?: string
  label?: string
  order?: number
}

/** What another tool's conventions change as a site loads. A `name` is a path from the posts folder, with `/`. */
export interface Conventions {
  /** The extensions of its pages, where it has more than Markdown's. */
  pageExtensions?: RegExp
  /** A file that would be a page and is not. It is not published, but a page may include it. */
  isPartial?(name: string): boolean
  /** The keys of front matter that the functions below read, in lower case, so that none is reported as ignored. */
  keys?: string[]
  /**
   * What a file's front matter and name say in Goo's keys, such as `draft`, `publish_at`, `aliases` or `order`. These
   * replace what is typed. An included file has only its own name. Pass a typed value on, and it keeps its place.
   */
  translate?(frontMatter: Dict, name: string): Record<string, Value | undefined>
  /** A page's address: from the site's root if it starts with `/`, else from the collection's. It wins over `permalink`. */
  address?(page: PageSource, problems: Problems): Named | undefined
  /** Further placeholders of `permalink`, by name. */
  placeholders?: Record<string, (page: PageSource) => string>
  /** `template` in front matter may name one of that tool's, so a missing file is only a warning. */
  hasOwnTemplates?: boolean
  /** A page that opens with a lesser heading is not titled by it. */
  titleIsH1?: boolean
  /** A page's label in the menu, where that is not its title. */
  label?(page: PageSource): string | undefined
  /** A page that is its folder's own, as index.md is. */
  isFolderPage?(name: string): boolean
  /** A link to a page's file that starts with neither `./` nor `../` may be written from the posts folder. */
  linksFromTop?: boolean
  /** A folder's entry in the menu. `path` is absolute. */
  folder?(path: string, files: SiteFiles): Promise<FolderEntry>
  /** A folder of the posts folder whose files are all copied to the collection's path. */
  publicFolder?: string
  /** Files outside the tree's reach that a link publishes, as it does an image. Tested on the path from the site's folder. */
  uploads?: RegExp
}
