import type { SiteFiles } from '../source/site-files.ts'
import type { WalkedFile } from '../source/walk.ts'
import { listPostsFolder, loadPost } from './posts.ts'
import { routePath } from './routes.ts'
import type { SiteSettings } from './schema.ts'
import type { Settings } from './settings.ts'
import { toCopies } from './static-files.ts'
import type { TreeOptions } from './tree/load-tree.ts'
import type { Collection, Copy, Post } from './types.ts'

/** What a collection's `posts` holds. */
export interface PostsFolder extends Pick<Collection, 'folder' | 'posts' | 'hidden' | 'tree'> {
  unlisted: Post[]
  /** Its files that are not Markdown. */
  others: Copy[]
}

export async function loadPostsFolder(
  settings: Settings<SiteSettings>,
  index: number,
  files: SiteFiles,
  options: TreeOptions,
): Promise<PostsFolder> {
  const folder = files.find(settings.named('collections', index, 'posts')!, 'folder')
  if (folder === undefined) return { posts: [], hidden: [], unlisted: [], others: [] }
  const path = routePath(settings.named('collections', index, 'path')!, files.problems)
  const copies = (found: WalkedFile[]) => (path === undefined ? [] : toCopies(found, path, files))
  if (settings.valid.collections![index]!.tree) {
    const { loadTree } = await import('./tree/load-tree.ts')
    const tree = await loadTree(folder, path ?? '', files, options)
    return { folder, ...tree, others: copies(tree.others) }
  }
  const { sources, others } = listPostsFolder(folder, files, options.conventions)
  const all = sources.map((each) =>
    loadPost(each.path, { name: each.name, collectionPath: path ?? '' }, files, options),
  )
  return {
    folder,
    posts: all.filter(({ hidden }) => !hidden),
    hidden: all.filter(({ hidden }) => hidden),
    unlisted: [],
    others: copies(others),
  }
}
