import { basename, dirname, resolve } from 'node:path'
import { realPath, isWithin } from '../source/boundary.ts'
import { decodeText } from '../source/decode.ts'
import { readStart } from '../source/disk.ts'
import { remembered } from '../source/remembered.ts'
import type { SiteFiles } from '../source/site-files.ts'
import type { PostsFolder } from './posts-folder.ts'
import type { Post, Copy } from './types.ts'
import { type VisibilityOptions, hidesItself } from './visibility.ts'

/** Front matter that hides a file from Jekyll or Hugo. */
const HIDDEN_ELSEWHERE = /^\s*(?:---|\+\+\+) *\n(?:(?!---|\+\+\+).*\n)*?(?:published: *false|draft *= *true)\b/

/** Tells, by a file's real path, whether it is a hidden post or a copy of one. */
export function hiddenPostTest(
  folders: PostsFolder[],
  files: SiteFiles,
  options: VisibilityOptions,
): (real: string) => boolean {
  if (options.showDrafts) return () => false
  const realOf = ({ file }: Post) => realPath(resolve(files.root, file.path))
  const hidden = new Set(folders.flatMap(({ hidden }) => hidden).map(realOf))
  for (const path of folders.flatMap(({ draftFiles }) => draftFiles)) hidden.add(realPath(path))
  const posts = remembered(() => new Set(folders.flatMap(({ posts, unlisted }) => [...posts, ...unlisted]).map(realOf)))
  const homes = folders.flatMap(({ folder }) => (folder === undefined ? [] : realPath(folder)))
  return (real) => {
    if (hidden.has(real)) return true
    if (!homes.some((home) => isWithin(home, real)) || posts().has(real)) return false
    if (originalsOf(real).some((original) => hidden.has(original))) return true
    const file = startsWithRule(real) ? files.peek(real) : undefined
    return file !== undefined && (hidesItself(file, options) || HIDDEN_ELSEWHERE.test(file.text.slice(0, 10_000)))
  }
}

/** The posts may lie inside the static folder, or be linked or copied to it, and a draft's Markdown is the draft too. */
export function withoutHiddenPosts(copies: Copy[], hidden: Post[], files: SiteFiles): Copy[] {
  const texts = new Set(hidden.map(({ file }) => file.text))
  const isTwin = ({ source }: Copy) =>
    texts.size > 0 && startsWithRule(source) && texts.has(files.peek(source)?.text ?? '')
  return copies.filter((copy) => !files.isHidden(realPath(copy.source)) && !isTwin(copy))
}

/** The posts that a file would be a backup of, as editors name those: `a.md~`, `#a.md#`, `.a.md.swp`, `a.md.txt`, `a.bak`. */
function originalsOf(path: string): string[] {
  const name = basename(path).replace(/^(\.#|#|\.|~\$)/, '')
  const whole = /^.+\.(md|markdown)(?![a-z])/i.exec(name)?.[0]
  const [, stem, ending = ''] = /^(.+)\.(\w+)$/.exec(name) ?? []
  const names = whole
    ? [whole]
    : /^(bak|backup|old|orig|save|tmp)$/i.test(ending)
      ? [`${stem}.md`, `${stem}.markdown`]
      : []
  return names.map((each) => resolve(dirname(path), each))
}

export function startsWithRule(path: string): boolean {
  return /^\s*(---|\+\+\+)/.test(decodeText(readStart(path, 128)).text)
}
