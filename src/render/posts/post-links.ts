import { posix } from 'node:path'
import { decodePath, splitUrl, isExternal } from '../../html/url.ts'
import type { Site, Post } from '../../site/types.ts'
import { MARKDOWN } from '../../source/paths.ts'
import { remembered } from '../../source/remembered.ts'

/** Finds the post that a link means by its Markdown file. */
export class PostLinks {
  constructor(private readonly site: Site) {}

  private readonly bySource = remembered(
    () => new Map(this.site.posts.map((post) => [post.file.path.normalize(), post])),
  )

  /** `name` is from the site's folder. */
  at(name: string): Post | undefined {
    return this.bySource().get(name.normalize())
  }

  /** The post whose file is named by a link in the source file `from`. */
  linked(from: string, url: string): Post | undefined {
    const path = decodePath(splitUrl(url).path)
    if (isExternal(url) || !MARKDOWN.test(path)) return undefined
    return this.at(posix.join(path.startsWith('/') ? '.' : posix.dirname(from), path))
  }
}
