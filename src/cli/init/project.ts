import { posix } from 'node:path'
import { isExternal } from '../../html/url.ts'

/** A folder that `goo init` is asked to make a site of. */
export interface Folder {
  /** Absolute. */
  root: string
  /** Its Markdown files that git does not ignore, from the root with `/`, the shallowest first. */
  markdown: string[]
  /** The user asked for a book, so that even posts/ is made into one. */
  wantsBook: boolean
}

/** Pages that a folder already holds, and what the tool that built them was told. */
export interface Project {
  /** Such as `an MkDocs project`. Absent for plain Markdown. */
  kind?: string
  /** Where the pages are, from the root: `docs`, or `.` */
  folder: string
  /** For site.yaml. They replace the usual `name`, `theme` and `collections`; `undefined` leaves a key out. */
  settings: Record<string, unknown>
  /** Further files that the settings name: their text, by path from the root. */
  files?: Record<string, string>
  /** A sentence on where the menu comes from. */
  menu: string
  /** What does not carry over, or needs a decision. */
  notes: string[]
}

/** Another tool's settings file is at fault. */
export class UnreadableSettings extends Error {}

/** Gives nothing for a folder that is not its tool's. */
export type Recogniser = (folder: Folder) => Project | undefined | Promise<Project | undefined>

export const treeAt = (posts: string, more?: object) => ({ path: '/', posts, tree: true, ...more })

export const filesIn = (folder: string, files: string[]) =>
  files.filter((path) => folder === '.' || path.startsWith(`${folder}/`))

export const BY_NAMES = 'The menu follows their names.'

/** A path in the built site as a URL. */
export const rooted = (path: string | undefined) => (path && !isExternal(path) ? posix.join('/', path) : path)

/** `apiReference` or `api-reference` as "Api reference". */
export function labelFor(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[-_]+/g, ' ')
    .trim()
    .toLowerCase()
  return words.replace(/^./u, (first) => first.toUpperCase()) || name
}
