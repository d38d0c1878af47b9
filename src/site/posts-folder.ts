import type { SiteFiles } from '../source/site-files.ts'
import type { WalkedFile } from '../source/walk.ts'
import { listPostsFolder, loadPost } from './posts.ts'
import { routePath } from './routes.ts'
import type { SiteSettings } from './schema.ts'
import type { Settings } from './settings.ts'
import { toCopies } from './static-files.ts'
import type { TreeOptions } from './tree/load-tree.ts'
import type { Collection, Copy } from './types.ts'

/** What a collection's `posts` holds. */
export interface PostsFolder extends Pick<Collection, 'folder' | 'posts' | 'tree'> {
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
  if (folder === undefined) return { posts: [], others: [] }
  const path = routePath(settings.named('collections', index, 'path')!, files.problems)
  const copies = (found: WalkedFile[]) => (path === undefined ? [] : toCopies(found, path, files))
  if (settings.valid.collections![index]!.tree) {
    const { loadTree } = await import('./tree/load-tree.ts')
    const { posts, tree, others } = await loadTree(folder, path ?? '', files, options)
    return { folder, posts, tree, others: copies(others) }
  }
  const { sources, others } = listPostsFolder(folder, files)
  return {
    folder,
    posts: sources.map((source) => loadPost(source, path ?? '', files, options)),
    others: copies(others),
  }
}
