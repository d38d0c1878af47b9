import type { SiteFiles } from '../source/site-files.ts'
import { walk, type WalkedFile } from '../source/walk.ts'
import type { Conventions } from './conventions/types.ts'
import { type PostOptions, type PostSource, brokenPost, isPageFile, readPost, stemOf } from './post.ts'
import { isSecret } from './static-files.ts'
import type { Post } from './types.ts'

// A backup of a draft is still a draft.
const HIDDEN_OR_BACKUP =
  /^\.|~$|^#.*#$|^~\$|\.(bak|orig|rej|sw[po]|tmp)$|\.(md|markdown)\.(old|backup|save)$|^(thumbs\.db|desktop\.ini)$/i

/** The Markdown files of a posts folder in natural order, and its other files. `skips` leaves out a file or folder. */
export function listPostsFolder(
  folder: string,
  files: SiteFiles,
  conventions: Conventions,
  skips?: (path: string) => boolean,
  isNeeded?: (submodule: string) => boolean,
) {
  const found = walk(
    files,
    folder,
    (name, at, real) => !HIDDEN_OR_BACKUP.test(name) && !skips?.(at) && !isSecret(files, at, real),
    isNeeded,
  )
  const sources = found
    .filter(({ name }) => isPageFile(name, conventions) && !conventions.isPartial?.(name))
    .map((file) => ({ order: naturalKey(stemOf(file.name)), ...file }))
    .sort((a, b) => (a.order < b.order ? -1 : a.order > b.order ? 1 : 0))
  return { sources, others: found.filter(({ name }) => !isPageFile(name, conventions)) }
}

export function loadPost(path: string, source: PostSource, files: SiteFiles, options: PostOptions): Post {
  const file = files.read(path)
  if (!file) return brokenPost(files.startOf(path).file, source)
  const post = readPost(file, source, options, files.problems)
  // A draft's template is a source too.
  if (post.template) files.look(post.template.text, 'file')
  return post
}

/** Sorts `2` before `10`, whatever the machine's locale. */
export function naturalKey(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(30, '0'))
}
