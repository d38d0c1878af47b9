import { decodePath, findServed } from '../../html/url.ts'
import type { Outputs } from '../../output/outputs.ts'
import type { Link, Links } from '../../render/links.ts'
import type { Site } from '../../site/types.ts'
import { isHtml } from '../../source/paths.ts'
import { remembered } from '../../source/remembered.ts'

/** What links can lead to: the output's files and their anchors. */
export class Targets {
  private readonly redirects = new Map<string, string>()

  constructor(
    private readonly links: Links,
    site: Site,
    private readonly outputs: Outputs,
  ) {
    for (const { aliases, path } of site.posts) for (const { text } of aliases) this.redirects.set(text, path)
  }

  readonly exists = (path: string): boolean => this.outputs.claims.has(path)

  /** The file that a reader ends up at, past any alias. */
  reached(path: string): string | undefined {
    const file = findServed(path, this.exists)?.file
    return file === undefined ? undefined : (this.redirects.get(file) ?? file)
  }

  hasAnchor(path: string, fragment: string): boolean {
    // `#top` needs no element, and `#/…` and `#!…` are for scripts.
    if (/^(top$|$|[/!])/i.test(fragment) || !isHtml(path)) return true
    const ids = [fragment, decodePath(fragment)]
    if (ids.some((id) => this.knownIdsOf(path).has(id))) return true
    // With errors about, a page may lack an anchor only because part of it failed.
    return this.outputs.problems.errorCount > 0 || ids.some((id) => this.idsOf(path).has(id))
  }

  /** The one page that is known to have an anchor, if just one is. */
  pageWith(id: string): string | undefined {
    return this.pagesById().get(id)
  }

  private readonly pagesById = remembered(() => {
    const pages = new Map<string, string | undefined>()
    for (const [path, ids] of this.links.knownIds) for (const id of ids) pages.set(id, pages.has(id) ? undefined : path)
    return pages
  })

  /** A plugin may have corrected or removed the link. */
  wasRewritten({ page, url }: Link): boolean {
    const file = this.outputs.files.get(page)
    if (!file) return !this.exists(page)
    return 'content' in file && file !== this.links.pages.get(page) && !this.urlsOf(page).has(url)
  }

  private scanOf(path: string) {
    return this.outputs.has(path) ? this.outputs.page(path).scan : undefined
  }

  readonly idsOf = remembered((path: string) => new Set(this.scanOf(path)?.ids))
  private readonly urlsOf = remembered((path: string) => new Set(this.scanOf(path)?.references.map(({ url }) => url)))
  private readonly knownIdsOf = remembered((path: string) => new Set(this.links.knownIds.get(path)))
}
