import { sep } from 'node:path'
import { isBookkeeping } from '../source/bookkeeping.ts'
import { entersGit } from '../source/boundary.ts'
import { quote } from '../source/problems.ts'
import type { Named, SiteFiles } from '../source/site-files.ts'
import { walk, type WalkedFile } from '../source/walk.ts'
import type { DocsRules } from './inherited.ts'
import { type PostOptions, type PostSource, brokenPost, isPageFile, readPost, stemOf } from './post.ts'
import { isSecret } from './static-files.ts'
import type { Post } from './types.ts'

// A backup of a draft is still a draft.
const BACKUP =
  /~$|^#.*#$|^~\$|\.(bak|orig|rej|sw[po]|tmp)$|\.(md|markdown)\.(old|backup|save)$|^(thumbs\.db|desktop\.ini)$/i

/** How one collection reads its posts folder. */
export interface FolderOptions extends PostOptions {
  /** Absolute. */
  folder: string
  collectionPath: string
  permalink?: Named
  rules?: DocsRules
  /** The collection's `exclude`. */
  excludes?: (name: string) => boolean
}

/** The pages of a posts folder in natural order, and its other files. `skips` leaves out a file or folder. */
export function listPostsFolder(
  { folder, conventions, rules, excludes }: FolderOptions,
  files: SiteFiles,
  skips?: (path: string) => boolean,
  isNeeded?: (submodule: string) => boolean,
) {
  const excluded: string[] = []
  const isExcluded = (path: string, ...names: string[]) =>
    names.every((name) => rules?.isExcluded(name) || excludes?.(name)) && excluded.push(path) > 0
  const accept = (entry: string, path: string, real: string) => {
    if (BACKUP.test(entry) || skips?.(path)) return false
    if (rules ? entersGit(entry) || isBookkeeping(entry) : entry.startsWith('.')) return false
    // The entry may be a file or a folder.
    const name = (rules ?? excludes ?? conventions.isIgnored) && path.slice(folder.length + 1).replaceAll(sep, '/')
    if (name && conventions.isIgnored?.(name)) return false
    return !(name && isExcluded(path, name, `${name}/`)) && !isSecret(files, path, real)
  }
  const found = walk(files, folder, accept, isNeeded).filter(({ name, path }) => !isExcluded(path, name))
  const { publicFolder } = conventions
  const isPublic = ({ name }: WalkedFile) => publicFolder !== undefined && name.startsWith(`${publicFolder}/`)
  const isPage = (file: WalkedFile) => isPageFile(file.name, conventions) || conventions.isPage?.(file)
  const sources = found
    .filter(
      (file) =>
        isPage(file) && !conventions.isPartial?.(file.name) && !conventions.isResource?.(file) && !isPublic(file),
    )
    .map((file) => ({ order: naturalKey(stemOf(file.name)), ...file }))
    .sort((a, b) => (a.order < b.order ? -1 : a.order > b.order ? 1 : 0))
  return {
    sources,
    others: found.filter((file) => !isPage(file) && !isPublic(file)),
    statics: found.filter(isPublic).map(({ name, path }) => ({ name: name.slice(publicFolder!.length + 1), path })),
    excluded,
  }
}

export function postSource(name: string, { collectionPath, permalink, rules }: FolderOptions): PostSource {
  return { name, collectionPath, permalink, isDraft: rules?.isDraft(name) }
}

export function loadPost({ name, path }: WalkedFile, files: SiteFiles, options: FolderOptions): Post {
  const file = files.read(path)
  if (!file) return brokenPost(files.startOf(path).file, postSource(name, options))
  const post = readPost(file, postSource(name, options), options, files.problems)
  // A draft's template is a source too.
  const { template } = post
  if (template && typeof files.look(template.text, 'file') !== 'string' && options.conventions.hasOwnTemplates) {
    const cause = `${quote(template.text)} is no template of this site, so the page has the usual one`
    if (!post.hidden)
      files.problems.warn('ignored-input', template.place, cause, 'Write it for Goo, or remove the key.')
    post.template = undefined
  }
  return post
}

/** Sorts `2` before `10`, whatever the machine's locale. */
export function naturalKey(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(30, '0'))
}
