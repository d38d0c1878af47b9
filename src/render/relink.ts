import { posix } from 'node:path'
import { encodePath, findServed, isExternal, resolvePath, rootRelative, splitUrl } from '../html/url.ts'
import { downloadPathOf } from '../site/notebooks/download-path.ts'
import { isIndex, pageFile, joinPath } from '../site/routes.ts'
import type { Post } from '../site/types.ts'
import { isNotebook } from '../source/paths.ts'
import { remembered } from '../source/remembered.ts'
import type { SiteFiles } from '../source/site-files.ts'
import type { Place } from '../source/source-file.ts'
import type { Attachments } from './attachments.ts'
import type { Catalog } from './posts/catalog.ts'
import { PostFinder } from './posts/post-finder.ts'
import type { PagePaths } from './page-paths.ts'
import { TreeLinks } from './tree/tree-links.ts'

/** Leads each link to where its target is published: a Markdown file to its page, a moved page to its folder. */
export class Relinker {
  private readonly posts: PostFinder
  private readonly treeLinks: TreeLinks
  readonly hasFolders: boolean

  constructor(
    private readonly catalog: Catalog,
    private readonly attachments: Attachments,
    files: SiteFiles,
  ) {
    this.posts = new PostFinder(catalog.site)
    this.treeLinks = new TreeLinks(catalog, this.posts, attachments, files, this.isPlanned)
    this.hasFolders = catalog.site.settings.valid.urls === 'folders'
  }

  /** What to write for a link of a post, where it leads somewhere. `written` is the file that holds it. */
  inPost(post: Post, link: { url: string; tag: string }, written: string): string | undefined {
    const { url } = link
    if (isExternal(url)) return undefined
    const { path, suffix } = splitUrl(url)
    if (path === '') return undefined
    const { site } = this.catalog
    const collection = this.catalog.collectionOf(post)
    const isAmongSources = !collection || collection.tree !== undefined || post.isMoved
    const target = isAmongSources
      ? this.treeLinks.target(post, link, written)
      : site.edition > 1 || this.hasFolders
        ? this.posts.linked(post.file.path, url)
        : undefined
    if (target === undefined) return this.inPage(post, url)
    if (typeof target === 'string') return target + suffix
    // A link to a post that is not published stays as written, so that its slug is not given away.
    if ('file' in target && !this.posts.isPublished(target) && target.hidden !== 'broken') return undefined
    if ('file' in target && isNotebook(target.file.path) && (suffix === '?download' || (target === post && !suffix)))
      return relativeUrl(post.path, downloadPathOf(target), false)
    const asFolder = (isAmongSources || this.hasFolders || 'isMoved' in target) && site.urlOf(target.path).endsWith('/')
    return relativeUrl(post.path, target.path, asFolder) + suffix
  }

  /**
   * The root-relative URL for one that a template makes absolute on `page`. Where pages have moved, it is read as a link
   * is: from the post whose front matter has it, else from the page.
   */
  fromRoot(url: string, written: Place | undefined, page: string): string | undefined {
    const post = written && this.posts.at(written.file.path)
    if (post && this.posts.isPublished(post) && (this.hasFolders || post.isMoved))
      return rootRelative(this.inPost(post, { url, tag: 'img' }, post.file.path), post.path)
    const flatPath = this.flatPaths().get(page) ?? page.replace(/\/index\.html$/, '.html')
    return rootRelative(this.inPage({ path: page, flatPath }, url), page)
  }

  private readonly flatPaths = remembered(
    () => new Map(this.catalog.site.posts.map((post) => [post.path, post.flatPath])),
  )

  /** Under `urls: folders`, what to write for a link that leads somewhere from the page's old place, or else from its new one. */
  inPage(from: PagePaths, url: string): string | undefined {
    if (!this.hasFolders) return undefined
    const { path, suffix } = splitUrl(url)
    const { fileOf, urlOf } = this.catalog.site
    const flat = path === '' ? undefined : resolvePath(path, from.flatPath)
    if (flat === undefined) return undefined
    const asWritten = findServed(resolvePath(path, from.path) ?? '', this.isPlanned)
    const old = findServed(flat, (file) => this.isPlanned(file) || this.isPlanned(fileOf(file)))?.file
    const file = old === undefined || this.isPlanned(old) ? old : fileOf(old)
    if (file === undefined || (file === asWritten?.file && !asWritten.redirect)) return asWritten && url
    return (path.startsWith('/') ? urlOf(file) : relativeUrl(from.path, file, isIndex(file))) + suffix
  }

  private readonly pages = remembered(() => {
    const { site } = this.catalog
    return new Set([
      ...site.pages.map(({ path = '' }) => site.fileOf(pageFile(path))),
      ...site.posts.map(({ path }) => path),
      ...site.collections.flatMap((collection) => [...this.catalog.tags(collection).values()].map(({ path }) => path)),
      ...site.collections.flatMap(({ tree, path = '' }) => (tree ? joinPath(path, 'index.html') : [])),
    ])
  })

  private isPlanned = (path: string): boolean => this.attachments.has(path) || this.pages().has(path)
}

function relativeUrl(from: string, to: string, asFolder: boolean): string {
  const way = encodePath(posix.relative(posix.dirname(`/${from}`), `/${to}`))
  return asFolder ? way.replace(/index\.html$/, '') || './' : way
}
