import { existsSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import { isWithin } from '../../source/boundary.ts'
import { Problems } from '../../source/problems.ts'
import { remembered } from '../../source/remembered.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import type { WalkedFile } from '../../source/walk.ts'
import { type PostOptions, readPost } from '../post.ts'
import { listPostsFolder, loadPost } from '../posts.ts'
import type { ReadOutline, Post, MenuEntry } from '../types.ts'
import { byFolders } from './by-folders.ts'
import { followSummary } from './summary.ts'

const SUMMARY = 'SUMMARY.md'
// What Jekyll, Bundler and Python keep in a project. The Markdown there is not the author's pages.
const OTHER_TOOLS = /^[/\\](_site|_includes|_layouts)$|[/\\](vendor[/\\]bundle|site-packages)$/

export interface TreeOptions extends PostOptions {
  buildInputPaths: string[]
  readOutline: ReadOutline
}

/** The posts of a collection with `tree: true`, their menu, and the other files that they may refer to. */
export async function loadTree(
  folder: string,
  path: string,
  files: SiteFiles,
  options: TreeOptions,
): Promise<{ posts: Post[]; hidden: Post[]; unlisted: Post[]; tree: MenuEntry[]; others: WalkedFile[] }> {
  const inputs = new Set(options.buildInputPaths)
  // SUMMARY.md names what it needs, so a submodule that it does not reach into may be absent.
  const hasSummary = existsSync(join(folder, SUMMARY))
  const skips = (at: string) =>
    inputs.has(at) || at.endsWith(`${sep}node_modules`) || (!hasSummary && OTHER_TOOLS.test(at.slice(folder.length)))
  const listing = listPostsFolder(
    folder,
    files,
    options.conventions,
    skips,
    (submodule) => submodule === '' || !hasSummary,
  )
  // The output may lie in such a folder, since the walk leaves it out.
  if (isWithin(folder, files.root)) files.walked.delete(folder)
  for (const source of listing.sources) files.sources.add(source.path)
  const summaryPath = listing.sources.find(({ name }) => name === SUMMARY)?.path
  const sources = listing.sources.filter(({ name }) => name !== SUMMARY)
  const load = remembered((source: WalkedFile) =>
    loadPost(source.path, { name: source.name, collectionPath: path }, files, options),
  )

  const summary = summaryPath === undefined ? undefined : files.read(summaryPath)
  const listed = summary && followSummary(summary, await options.readOutline(summary), { sources, load, files })
  const isListed = (source: WalkedFile) => !listed || listed.sources.has(source)
  const loaded = sources.filter(isListed).map(load)
  const leftOut = sources.filter((source) => !isListed(source)).map((source) => peekPost(source, path, files, options))
  const posts = loaded.filter(({ hidden }) => !hidden)
  const hidden = [...loaded, ...leftOut].filter(({ hidden }) => hidden)
  const unlisted = leftOut.filter(({ hidden }) => !hidden)
  makeIndexes(posts)
  makeIndexes([...hidden, ...unlisted])
  const inMenu = posts.filter((post) => post.path !== '404.html')
  return { posts, hidden, unlisted, tree: listed?.tree ?? byFolders(inMenu, files.problems), others: listing.others }
}

/** It is no page, so its faults are not the site's. Whether it is hidden still counts, since a page can include it. */
function peekPost({ name, path }: WalkedFile, collectionPath: string, files: SiteFiles, options: PostOptions): Post {
  const file = files.peek(path) ?? files.startOf(path).file
  const post = readPost(file, { name, collectionPath }, options, new Problems())
  return { ...post, hidden: post.hidden === 'broken' ? undefined : post.hidden, aliases: [], nextChange: undefined }
}

/** README.md is its folder's index.html, unless an index.md is. */
function makeIndexes(posts: Post[]): void {
  const taken = new Set(posts.map(({ flatPath }) => flatPath))
  for (const post of posts) {
    const index = post.flatPath.replace(/(^|\/)readme\.html$/i, '$1index.html')
    if (taken.has(index) || !/^readme\./i.test(posix.basename(post.name))) continue
    taken.add(index)
    post.path = post.flatPath = index
  }
}
