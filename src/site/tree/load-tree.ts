import { existsSync } from 'node:fs'
import { basename, join, posix, sep } from 'node:path'
import { isWithin } from '../../source/boundary.ts'
import { foldersOf } from '../../source/paths.ts'
import { Problems } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import type { WalkedFile } from '../../source/walk.ts'
import type { Conventions } from '../conventions/types.ts'
import { readPost } from '../post.ts'
import { type FolderOptions, listPostsFolder, loadPost, postSource } from '../posts.ts'
import { isIndex } from '../routes.ts'
import type { SiteSettings } from '../schema.ts'
import type { Settings } from '../settings.ts'
import type { MenuEntry, Post, ReadOutline } from '../types.ts'
import { byFolders } from './by-folders.ts'
import { followMenu } from './follow-menu.ts'
import { nameAsTitle } from './name-as-title.ts'
import { SUMMARY, writtenMenu } from './written-menu.ts'

// What Jekyll, Bundler and Python keep in a project. The Markdown there is not the author's pages.
const OTHER_TOOLS = /^[/\\](_site|_includes|_layouts)$|[/\\](vendor[/\\]bundle|site-packages)$/

export interface TreeOptions {
  buildInputPaths: string[]
  readOutline: ReadOutline
}

/** The posts of a collection with `tree: true`, their menu, and the other files that they may refer to. */
export async function loadTree(
  settings: Settings<SiteSettings>,
  index: number,
  files: SiteFiles,
  options: FolderOptions & TreeOptions,
) {
  const { folder, rules } = options
  const own = settings.valid.collections![index]!
  const inputs = new Set(options.buildInputPaths)
  // A menu names what it needs, so a submodule that it does not reach into may be absent.
  const takesAll = own.unlisted === 'publish' || !(own.menu ?? existsSync(join(folder, SUMMARY)))
  const skips = (at: string) =>
    inputs.has(at) ||
    at.endsWith(`${sep}node_modules`) ||
    (takesAll && !rules && OTHER_TOOLS.test(at.slice(folder.length)))
  const { sources: all, ...rest } = listPostsFolder(options, files, skips, (submodule) => submodule === '' || takesAll)
  // The output may lie in such a folder, since the walk leaves it out.
  if (isWithin(folder, files.root)) files.walked.delete(folder)
  for (const source of all) files.sources.add(source.path)

  const menu = await writtenMenu(settings, index, all, files, options)
  const sources = all.filter(({ path }) => path !== menu?.path)
  const load = remembered(({ name, path, real }: WalkedFile) => {
    const post = loadPost({ name, path: real ?? path }, files, options)
    if (real) post.linkPath = files.nameOf(path)
    return post
  })
  const listed = menu && followMenu(menu, { sources, load, files, options })
  const isTaken = (source: WalkedFile) => !listed || own.unlisted === 'publish' || listed.sources.has(source)
  const loaded = sources.filter(isTaken).map(load)
  const leftOut = sources.filter((source) => !isTaken(source)).map((source) => peekPost(source, files, options))
  const posts = loaded.filter(({ hidden }) => !hidden)
  const hidden = [...loaded, ...leftOut].filter(({ hidden }) => hidden)
  const unlisted = leftOut.filter(({ hidden }) => !hidden)
  // To MkDocs, readme.md is a page like any other.
  const readme = rules ? /^README\./ : /^readme\./i
  makeIndexes(posts, readme)
  makeIndexes([...hidden, ...unlisted], readme)
  findFolderPages(posts, options.conventions)
  const isInMenu = ({ path, name }: Post) => path !== '404.html' && !rules?.isOutOfMenu(name)
  const entries = listed?.tree ?? (await byFolders(posts.filter(isInMenu), files, options))
  const tree = options.conventions.isOffMenu ? inMenu(entries, options.conventions) : entries
  return { ...rest, posts, hidden, unlisted, tree, menuName: menu && (menu.path ? basename(menu.path) : '`menu`') }
}

function inMenu(entries: MenuEntry[], conventions: Conventions): MenuEntry[] {
  return entries.flatMap((entry): MenuEntry[] => {
    const { post, label } = entry
    const isOff = post && conventions.isOffMenu?.(post.frontMatter)
    if (isOff === true) return []
    const children = inMenu(entry.children, conventions)
    if (children.length === 0 && (isOff || (entry.kind === 'group' && entry.children.length > 0))) return []
    if (!isOff) return [{ ...entry, children }]
    return [{ kind: 'group', label: label ?? nameAsTitle(posix.basename(post.folder ?? post.stem)), children }]
  })
}

/** It is no page, so its faults are not the site's. Whether it is hidden still counts, since a page can include it. */
function peekPost({ name, path }: WalkedFile, files: SiteFiles, options: FolderOptions): Post {
  const file = files.peek(path) ?? files.startOf(path).file
  const post = readPost(file, postSource(name, options), options, new Problems())
  return { ...post, hidden: post.hidden === 'broken' ? undefined : post.hidden, aliases: [], nextChange: undefined }
}

/** README.md is its folder's index.html, unless an index.md is. */
function makeIndexes(posts: Post[], readme: RegExp): void {
  const taken = new Set(posts.map(({ flatPath }) => flatPath))
  for (const post of posts) {
    const index = post.flatPath.replace(/(^|\/)readme\.html$/i, '$1index.html')
    if (taken.has(index) || post.isMoved || !readme.test(posix.basename(post.name))) continue
    taken.add(index)
    post.path = post.flatPath = index
  }
}

/** A folder's own page is its index, else its `_index.md`, else the page of the same name beside it. */
function findFolderPages(posts: Post[], conventions: Conventions): void {
  const free = new Set(['.', ...posts.flatMap(({ name }) => foldersOf(name))])
  const claim = (post: Post, folder: string) => {
    if (post.folder === undefined && free.delete(folder)) post.folder = folder
  }
  const tests: ((post: Post) => boolean | undefined)[] = [
    ({ isMoved, flatPath, stem }) => (isMoved ? /(^|\/)(index|readme)$/i.test(stem) : isIndex(flatPath)),
    ({ name, stem }) => posix.basename(stem) === '_index' || conventions.isFolderPage?.(name),
  ]
  for (const test of tests) for (const post of posts.filter(test)) claim(post, posix.dirname(post.name))
  for (const post of posts) claim(post, post.stem)
}
