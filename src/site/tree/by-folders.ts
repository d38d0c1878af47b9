import { join, posix } from 'node:path'
import { foldersOf } from '../../source/paths.ts'
import { type Problems, quote } from '../../source/problems.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { child, isEmpty, describeValue, type Value } from '../../source/value.ts'
import type { FolderEntry } from '../conventions/types.ts'
import { type FolderOptions, naturalKey } from '../posts.ts'
import type { Post, MenuEntry } from '../types.ts'
import { nameAsTitle } from './name-as-title.ts'

/** The menu of a tree that has none written: a branch for each folder, by `order` and then by name. */
export async function byFolders(
  posts: Post[],
  files: SiteFiles,
  { folder: root, conventions, rules }: FolderOptions,
): Promise<MenuEntry[]> {
  const ranks = new Map<MenuEntry, { name: string; order: number }>()
  const top: MenuEntry = { kind: 'group', children: [] }
  const folders = new Map([['.', top]])
  const add = (name: string, post: Post | undefined, { label, order, ...given }: FolderEntry = {}) => {
    const entry: MenuEntry = post
      ? { kind: 'page', post, label: label ?? conventions.label?.(post), children: [] }
      : { kind: 'group', label: label ?? nameAsTitle(given.name ?? posix.basename(name)), children: [] }
    order ??=
      (post && readOrder(child(post.frontMatter, 'order'), files.problems)) ??
      (post?.folder === '.' ? -Infinity : Infinity)
    // MkDocs lists a folder's files before its subfolders, each by the code points of its name.
    const asMkDocs = name === post?.stem && post.folder !== name ? `a${post.name}` : `b${name}`
    ranks.set(entry, { name: rules ? asMkDocs : naturalKey(posix.basename(name)), order })
    folders.get(posix.dirname(name))!.children.push(entry)
    return entry
  }
  const pages = new Map(posts.map((post) => [post.folder, post]))
  for (const post of posts) {
    const isBranch = post.folder !== undefined && post.folder !== '.'
    for (const name of foldersOf(isBranch ? `${post.folder}/` : post.name).filter((each) => !folders.has(each))) {
      folders.set(name, add(name, pages.get(name), await conventions.folder?.(join(root, name), files)))
    }
    if (!isBranch) add(post.stem, post)
  }
  const compare = <T>(a: T, b: T) => (a < b ? -1 : a > b ? 1 : 0)
  for (const { children } of [top, ...ranks.keys()])
    children.sort(
      (a, b) => compare(ranks.get(a)!.order, ranks.get(b)!.order) || compare(ranks.get(a)!.name, ranks.get(b)!.name),
    )
  return top.children
}

export function readOrder(value: Value | undefined, problems: Problems): number | undefined {
  if (!value || value.kind === 'broken' || isEmpty(value)) return undefined
  if (value.kind === 'scalar' && Number.isFinite(Number(value.text))) return Number(value.text)
  const found = value.kind === 'scalar' ? quote(value.text) : describeValue(value)
  return problems.error(
    'bad-value',
    value.place!,
    `A place in the menu's order must be a number, not ${found}`,
    'Write a number such as 2. Lower ones come first.',
  )
}
