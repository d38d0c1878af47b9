import { posix } from 'node:path'
import { rewriteHtmlUrls } from '../../html/rewrite.ts'
import { decodePath, encodePath, isExternal, splitUrl } from '../../html/url.ts'
import type { RenderedMarkdown } from '../../markdown/types.ts'
import type { Post, Site } from '../../site/types.ts'
import { MARKDOWN } from '../../source/paths.ts'

/** Leads links to a post's Markdown file to its page. */
export class PostLinks {
  private bySource?: Map<string, Post>

  constructor(private readonly site: Site) {}

  follow(from: Post, rendered: RenderedMarkdown): RenderedMarkdown {
    if (!rendered.links.some(({ url }) => this.pageUrl(from, url))) return rendered
    return {
      ...rendered,
      html: rewriteHtmlUrls(rendered.html, ({ url }) => this.pageUrl(from, url)),
      links: rendered.links.map((link) => ({ ...link, url: this.pageUrl(from, link.url) ?? link.url })),
    }
  }

  /** The post whose file is named by a link in the source file `from`. */
  linked(from: string, url: string): Post | undefined {
    const path = decodePath(splitUrl(url).path)
    if (isExternal(url) || !MARKDOWN.test(path)) return undefined
    this.bySource ??= new Map(
      this.site.collections.flatMap(({ posts }) => posts.map((post) => [post.file.path.normalize(), post])),
    )
    return this.bySource.get(posix.join(path.startsWith('/') ? '.' : posix.dirname(from), path).normalize())
  }

  /** A link to a post that is not published stays as written, so that its slug is not given away. */
  private pageUrl(from: Post, url: string): string | undefined {
    const to = this.linked(from.file.path, url)
    if (to?.state !== 'published' && to?.state !== 'broken') return undefined
    return encodePath(posix.relative(posix.dirname(`/${from.path}`), `/${to.path}`)) + splitUrl(url).suffix
  }
}
