import { posix } from 'node:path'
import { decodePath, findServed, isExternal, splitUrl } from '../../html/url.ts'
import { isPageFile, stemOf } from '../../site/post.ts'
import type { Post, Site } from '../../site/types.ts'
import { isNotebook } from '../../source/paths.ts'
import { remembered } from '../../source/remembered.ts'

/** Finds the post that a link means, published or not. */
export class PostFinder {
  constructor(private readonly site: Site) {}

  private readonly unpublished = remembered(() => new Set([...this.site.hidden, ...this.site.unlisted]))

  /** By their files and their symbolic links, from the site's folder. */
  readonly byFile = remembered(() => {
    const posts = [...this.unpublished(), ...this.site.posts]
    const byFile = new Map(posts.map((post) => [post.file.path.normalize(), post]))
    for (const post of posts) byFile.set((post.linkPath ?? post.file.path).normalize(), post)
    return byFile
  })

  private readonly byStem = remembered(() => new Map([...this.byFile()].map(([file, post]) => [stemOf(file), post])))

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

  /** By its file without the extension. */
  named(stem: string): Post | undefined {
    return this.at(`${stem}.md`) ?? this.byStem().get(stem.normalize())
  }

  /** The post whose file is named by a link in the source file `from`. */
  linked(from: string, url: string): Post | undefined {
    const path = decodePath(splitUrl(url).path)
    if (isExternal(url) || !(isPageFile(path, this.site.conventions) || isNotebook(path))) return undefined
    return this.at(posix.join(path.startsWith('/') ? '.' : posix.dirname(from), path))
  }

  /** The post that would be served at a path, were it published. */
  unpublishedAt(path: string): Post | undefined {
    const posts = this.unpublishedByPath()
    return posts.get(findServed(path, (file) => posts.has(file))?.file ?? '')
  }
}
