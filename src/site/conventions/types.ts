import type { Calendar } from '../../source/dates.ts'
import type { Problems } from '../../source/problems.ts'
import type { Named, SiteFiles } from '../../source/site-files.ts'
import type { SourceFile } from '../../source/source-file.ts'
import type { Dict, Value } from '../../source/value.ts'
import type { WalkedFile } from '../../source/walk.ts'

/** What conventions may ask of the site as it loads. */
export interface LoadingSite {
  files: SiteFiles
  calendar: Calendar
  /** `global.future`: a date to come hides nothing. */
  showsFuture?: boolean
}

/** A page once it is read. `path` is its output file. */
export interface LoadedPage extends PageSource {
  path: string
  hidden?: string
}

/** What becomes of a file among the pages. */
export interface PlacedFile {
  file: WalkedFile
  /** Its output path, where that does not mirror its name. */
  path?: string
  /** It is published only if something refers to it. */
  waits?: boolean
}

/** A page's file: its path from the posts folder with `/`, that path without its extension, and its front matter. */
export interface PageSource {
  file: SourceFile
  name: string
  stem: string
  frontMatter: Dict
}

/** With `isLiteral`, it was made from a title or a name, and a `#` in it starts no fragment. */
export type Address = Named & { isLiteral?: boolean }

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
  /** A file or folder that the tool never looks at. A tool that has this may take the site's whole folder for its pages. */
  isIgnored?(name: string): boolean
  /** A page that its extension does not show to be one. */
  isPage?(file: WalkedFile): boolean
  /** A file that would be a page and is part of another's folder. It is not published. */
  isResource?(file: WalkedFile): boolean
  /** Where the files that are no pages go. One that it leaves out is not published. */
  placeFiles?(others: WalkedFile[], pages: LoadedPage[]): PlacedFile[]
  /** Reads a page's front matter, where that tool has other forms of it or forgives more. */
  readFrontMatter?: (
    file: SourceFile,
    edition: number,
    problems: Problems,
  ) => { frontMatter: Dict; bodyStart: number } | undefined
  /** Its dialect leaves out all that the tool takes for a comment, and the tool shows any other tool's. */
  readsComments?: boolean
  /** The keys of front matter that the functions below read, in lower case, so that none is reported as ignored. */
  keys?: string[]
  /**
   * What a file's front matter and name say in Goo's keys, such as `draft`, `publish_at`, `aliases` or `order`. These
   * replace what is typed. An included file has only its own name. Pass a typed value on, and it keeps its place.
   */
  translate?(frontMatter: Dict, name: string, file: SourceFile): Record<string, Value | undefined>
  /** A page's address: from the site's root if it starts with `/`, else from the collection's. It wins over `permalink`. */
  address?(page: PageSource, problems: Problems, permalink?: Named): Address | undefined
  /** An alias for an address that is taken earns a warning, not an error. Of two aliases, the later page's wins. */
  aliasesYield?: boolean
  /** Further placeholders of `permalink`, by name. */
  placeholders?: Record<string, (page: PageSource) => string>
  /** `template` in front matter may name one of that tool's, so a missing file is only a warning. */
  hasOwnTemplates?: boolean
  /** A page that opens with a lesser heading is not titled by it. */
  titleIsH1?: boolean
  /** A page's label in the menu, where that is not its title. */
  label?(page: PageSource): string | undefined
  /** A page that is published, and is left out of lists and the menu: with the entries below it, or `alone`. */
  isOffMenu?(frontMatter: Dict): boolean | 'alone'
  /** A page that asks search engines to leave it out, and so is in no sitemap. */
  isNoindex?(page: PageSource): boolean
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
