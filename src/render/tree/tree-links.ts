import { posix, resolve } from 'node:path'
import { decodePath, splitUrl, findServed, resolvePath } from '../../html/url.ts'
import { isPageFile } from '../../site/post.ts'
import { repositoryUrl } from '../../site/repository.ts'
import type { Post, Copy } from '../../site/types.ts'
import { isWithin, realPath } from '../../source/boundary.ts'
import { foldersOf } from '../../source/paths.ts'
import { remembered } from '../../source/remembered.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import type { Attachments } from '../attachments.ts'
import type { Catalog } from '../posts/catalog.ts'
import type { PostFinder } from '../posts/post-finder.ts'

const IMAGE = /\.(png|jpe?g|gif|svg|webp|avif|ico|bmp)$/i

/** Reads the links of a tree's pages, and of a page's `content`, as GitHub does: as paths among the source files. */
export class TreeLinks {
  constructor(
    private readonly catalog: Catalog,
    private readonly posts: PostFinder,
    private readonly attachments: Attachments,
    private readonly files: SiteFiles,
    private readonly isPlanned: (path: string) => boolean,
  ) {}

  /** A post, a file to publish, or an address in the repository. Nothing for a link that is to stay as it is. */
  target(post: Post, { url, tag }: { url: string; tag: string }, written: string): Post | Copy | string | undefined {
    const { site } = this.catalog
    const path = decodePath(splitUrl(url).path)
    const isServed = () =>
      findServed(
        resolvePath(url, post.flatPath) ?? '',
        (file) => this.isPlanned(file) || this.isPlanned(site.fileOf(file)),
      )
    if (path.startsWith('/') && isServed()) return undefined
    const repositoryRoot = posix.relative(`/${site.repository?.folder ?? ''}`, '/')
    const top = this.files.nameOf(this.catalog.collectionOf(post)?.folder ?? this.files.root)
    const bases = path.startsWith('/')
      ? [top, '', repositoryRoot]
      : [post.file.path, post.linkPath ?? written, written].map((file) => posix.dirname(file))
    if (site.conventions.linksFromTop && !path.startsWith('.') && isPageFile(path, site.conventions)) bases.push(top)
    const names = [...new Set(bases)].map((base) => {
      const name = posix.join(base || '.', path, '.').replace(/\/$/, '')
      // From a file outside the site's folder, a link may lead back into it.
      return ((name.startsWith('../') && base.startsWith('..') && this.nameOf(name)) || name).normalize()
    })
    const first = <T>(find: (name: string) => T | undefined) =>
      names.reduce<T | undefined>((found, name) => found ?? find(name), undefined)
    const found = first((name) => this.published(name)) ?? first((name) => this.image(name))
    // A link to another part of the site stays, even where the repository has a folder of that name.
    const leavesSite = posix.join(posix.dirname(post.flatPath), path).startsWith('..')
    return found ?? (!leavesSite && isServed() ? undefined : first((name) => this.inRepository(name, tag === 'a')))
  }

  private nameOf(name: string): string {
    return this.files.nameOf(resolve(this.files.root, name)) || '.'
  }

  /** mdBook's authors write `x.html` for `x.md`, and a wiki's write `x`. */
  private published(name: string): Post | Copy | undefined {
    return (
      this.posts.at(name) ??
      this.attachments.from(name) ??
      this.folders().get(name) ??
      this.posts.named(name.replace(/\.html$/, '')) ??
      (posix.basename(name) === 'index.html' ? this.folders().get(posix.dirname(name)) : undefined)
    )
  }

  /** The page of each folder: its index, else the first of its pages. */
  private readonly folders = remembered(() => {
    const pages = new Map<string, Post>()
    for (const collection of this.catalog.site.collections.filter(({ tree }) => tree)) {
      const top = this.files.nameOf(collection.folder!)
      const nameOf = (folder: string) => posix.join(top || '.', folder).normalize()
      const ordered = this.catalog.ordered(collection)
      for (const post of ordered.toReversed())
        for (const folder of ['.', ...foldersOf(post.name)]) pages.set(nameOf(folder), post)
      for (const post of collection.posts) if (post.folder !== undefined) pages.set(nameOf(post.folder), post)
    }
    return pages
  })

  /** An image elsewhere in the site's folder. */
  private image(name: string): Copy | undefined {
    const { files } = this
    const found = IMAGE.test(name) || this.catalog.site.conventions.uploads?.test(name) ? this.locate(name) : undefined
    if (found?.kind === 'file') files.touched.add(found.path)
    if (found?.kind !== 'file' || !isWithin(files.root, realPath(found.path))) return undefined
    if (this.catalog.site.excludedPaths.some((path) => isWithin(path, found.path))) return undefined
    return this.attachments.adopt(name, files.use(found.path), this.isPlanned)
  }

  private inRepository(name: string, isLink: boolean): string | undefined {
    const { site } = this.catalog
    const found = site.repository && this.locate(name)
    return found && repositoryUrl(site, found.kind === 'folder' ? 'tree' : isLink ? 'blob' : 'raw', name)
  }

  private readonly locate = remembered((name: string) => {
    const { files } = this
    if (/(^|\/)node_modules(\/|$)/.test(name)) return undefined
    for (const kind of ['file', 'folder'] as const) {
      const path = files.locator.locate(files.root, name, kind)
      if (typeof path === 'string') return files.refusal(path, name) ? undefined : { path, kind }
      if (path.code !== 'not-a-file') return undefined
    }
    return undefined
  })
}
