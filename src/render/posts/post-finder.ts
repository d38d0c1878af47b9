import { posix } from 'node:path'
import { decodePath, findServed, isExternal, splitUrl } from '../../html/url.ts'
import { isPageFile } from '../../site/post.ts'
import type { Post, Site } from '../../site/types.ts'
import { remembered } from '../../source/remembered.ts'

/** Finds the post that a link means, published or not. */
export class PostFinder {
  constructor(private readonly site: Site) {}

  private readonly unpublished = remembered(() => new Set([...this.site.hidden, ...this.site.unlisted]))

  /** By their files, from the site's folder. */
  readonly byFile = remembered(
    () => new Map([...this.unpublished(), ...this.site.posts].map((post) => [post.file.path.normalize(), post])),
  )

  /** By the output files that they would have. */
  readonly unpublishedByPath = remembered(() => {
    const pathsOf = ({ path, flatPath, aliases }: Post) => [path, flatPath, ...aliases.map(({ text }) => text)]
    return new Map([...this.unpublished()].flatMap((post) => pathsOf(post).map((path) => [path, post] as const)))
  })

  isPublished(post: Post): boolean {
    return !this.unpublished().has(post)
  }

  at(name: string): Post | undefined {
    return this.byFile().get(name.normalize())
  }

  /** The post whose file is named by a link in the source file `from`. */
  linked(from: string, url: string): Post | undefined {
    const path = decodePath(splitUrl(url).path)
    if (isExternal(url) || !isPageFile(path, this.site.conventions)) return undefined
    return this.at(posix.join(path.startsWith('/') ? '.' : posix.dirname(from), path))
  }

  /** The post that would be served at a path, were it published. */
  unpublishedAt(path: string): Post | undefined {
    const posts = this.unpublishedByPath()
    return posts.get(findServed(path, (file) => posts.has(file))?.file ?? '')
  }
}
