import { isWithin, realPath } from '../source/boundary.ts'
import type { SiteFiles } from '../source/site-files.ts'
import type { WalkedFile } from '../source/walk.ts'
import type { PlacedFile } from './conventions/types.ts'
import { warnOfEarlyPosts } from './hidden-folders.ts'
import { withNotebooks } from './notebooks/as-pages.ts'
import { checkPattern } from './permalink.ts'
import type { PostOptions } from './post.ts'
import { type FolderOptions, listPostsFolder, loadPost } from './posts.ts'
import { routePath } from './routes.ts'
import type { SiteSettings } from './schema.ts'
import type { Settings } from './settings.ts'
import { toCopies } from './static-files.ts'
import type { TreeOptions } from './tree/load-tree.ts'
import type { Collection, Copy } from './types.ts'

/** What a collection's `posts` holds. */
export interface PostsFolder extends Pick<
  Collection,
  'folder' | 'posts' | 'hidden' | 'unlisted' | 'tree' | 'menuName'
> {
  /** Its other files: those that are always published, and those that wait for a link. */
  copies: Copy[]
  onDemand: Copy[]
  /** Absolute paths of what settings exclude, and of the other files that they make drafts. */
  excluded: string[]
  draftFiles: string[]
}

export async function loadPostsFolder(
  settings: Settings<SiteSettings>,
  index: number,
  files: SiteFiles,
  options: PostOptions & TreeOptions,
): Promise<PostsFolder> {
  const { problems } = files
  const named = (key: string) => settings.named('collections', index, key)
  const folder = files.find(named('posts')!, 'folder')
  if (folder === undefined)
    return { posts: [], hidden: [], unlisted: [], copies: [], onDemand: [], excluded: [], draftFiles: [] }
  const path = routePath(named('path')!, problems)
  const pattern = named('permalink')
  const permalink = pattern && checkPattern(pattern, options.conventions, problems)
  const docs = settings.inherited?.docs
  const rules = docs && realPath(docs.folder) === realPath(folder) ? docs : undefined
  const { tree: isTree, exclude, notebooks } = settings.valid.collections![index]!
  const lines = exclude && { text: exclude.join('\n'), place: settings.place('collections', index, 'exclude') }
  const excludes = lines && (await import('./mkdocs/patterns.ts')).pathSpec(lines, problems)
  const conventions = notebooks ? withNotebooks(options.conventions) : options.conventions
  const own = { ...options, conventions, folder, collectionPath: path ?? '', permalink, rules, excludes }

  for (const key of isTree ? [] : ['menu', 'unlisted'].filter((key) => settings.value('collections', index, key))) {
    const cause = `\`${key}\` is ignored, because \`tree\` is not set`
    problems.warn('ignored-input', settings.place('collections', index, key), cause, 'Add `tree: true`, or remove it.')
  }
  const { others, statics, ...loaded } = isTree
    ? await (await import('./tree/load-tree.ts')).loadTree(settings, index, files, own)
    : loadPlain(files, own)
  warnOfEarlyPosts(loaded.posts, loaded.hidden, problems)
  const copies = (found: WalkedFile[]) => (path === undefined ? [] : toCopies(found, path, files))
  const waits = isTree && !rules && !options.conventions.placeFiles
  const placed: PlacedFile[] =
    options.conventions.placeFiles?.(others, [...loaded.posts, ...loaded.hidden]) ?? others.map((file) => ({ file }))
  const placedCopies = (thatWait: boolean) =>
    placed
      .filter((each) => !!(waits || each.waits) === thatWait)
      .flatMap(({ file, path }) => copies([file]).map((copy) => (path ? { ...copy, path } : copy)))
  return {
    folder,
    ...loaded,
    copies: [...copies(statics), ...placedCopies(false)],
    onDemand: placedCopies(true),
    draftFiles: others.filter(({ name }) => rules?.isDraft(name)).map(({ path }) => path),
  }
}

function loadPlain(files: SiteFiles, options: FolderOptions & TreeOptions) {
  // Jekyll's pages lie all over the site's folder, among the output and the templates.
  const isAroundSite = options.conventions.isIgnored && isWithin(options.folder, files.root)
  const inputs = new Set(isAroundSite ? options.buildInputPaths : [])
  const { sources, ...rest } = listPostsFolder(options, files, (path) => inputs.has(path))
  if (isAroundSite) {
    files.walked.delete(options.folder)
    for (const { path } of [...sources, ...rest.others]) files.sources.add(path)
  }
  const all = sources.map((source) => loadPost(source, files, options))
  return {
    ...rest,
    posts: all.filter(({ hidden }) => !hidden),
    hidden: all.filter(({ hidden }) => hidden),
    unlisted: [],
  }
}
