import { MARKDOWN } from '../source/paths.ts'
import type { SiteFiles } from '../source/site-files.ts'
import { walk, type WalkedFile } from '../source/walk.ts'
import { type PostOptions, brokenPost, readPost } from './post.ts'
import { isSecret } from './static-files.ts'
import type { Post } from './types.ts'

// A backup of a draft is still a draft.
const HIDDEN_OR_BACKUP =
  /^\.|~$|^#.*#$|^~\$|\.(bak|orig|rej|sw[po]|tmp)$|\.(md|markdown)\.(old|backup|save)$|^(thumbs\.db|desktop\.ini)$/i

/** The Markdown files of a posts folder in natural order, and its other files. `skips` leaves out a file or folder. */
export function listPostsFolder(
  folder: string,
  files: SiteFiles,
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
    .filter(({ name }) => MARKDOWN.test(name))
    .map((file) => ({ order: naturalKey(file.name.replace(MARKDOWN, '')), ...file }))
    .sort((a, b) => (a.order < b.order ? -1 : a.order > b.order ? 1 : 0))
  return { sources, others: found.filter(({ name }) => !MARKDOWN.test(name)) }
}

export function loadPost(
  { name, path }: WalkedFile,
  collectionPath: string,
  files: SiteFiles,
  options: PostOptions,
): Post {
  const file = files.read(path)
  if (!file) return brokenPost(files.startOf(path).file, name, collectionPath)
  const post = readPost(file, name, collectionPath, options, files.problems)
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
