import { startOfHead } from '../html/head.ts'
import type { HtmlPage } from '../html/page.ts'
import { scanCss } from '../html/scan-css.ts'
import type { Outputs } from '../output/outputs.ts'
import { isRootRelative, type SiteUrl } from '../output/site-url.ts'
import type { Place } from '../source/source-file.ts'
import { NOINDEX } from './generated/noindex.ts'
import { manifestsOf, rewriteManifestUrls } from './manifest.ts'
import { rootRelativeUrls } from './not-found.ts'

// A new URL is in memory alone, in the pieces of its file, and in the whole.
const COPIES = 3

/** Moves root-relative URLs under the site's path. `place` answers for the memory that this takes. */
export class Prefixer {
  constructor(
    private readonly outputs: Outputs,
    private readonly url: SiteUrl,
    private readonly place: Place,
  ) {}

  /** It also keeps a preview out of search engines. */
  editPage(page: HtmlPage, path: string, isPreview: boolean): void {
    if (this.url.path !== '/') page.rewriteUrls(({ url }) => this.moved(url))
    if (isPreview) page.insert(startOfHead(page.text), NOINDEX)
    if (path === '404.html') rootRelativeUrls(page, (url) => this.reserved(this.url.path + url))
  }

  /** Stylesheets and web manifests. */
  editOtherFiles(): void {
    const { outputs } = this
    if (this.url.path === '/') return
    for (const path of [...outputs.files.keys()].filter((each) => /\.css$/i.test(each)))
      outputs.edit(path, (file) => file.rewrite(scanCss(file.text), ({ url }) => this.moved(url)))
    for (const path of manifestsOf(outputs, this.url))
      outputs.edit(path, (file) => rewriteManifestUrls(file, (url) => this.moved(url)))
  }

  private moved(url: string): string | undefined {
    return isRootRelative(url) ? this.reserved(this.url.prefixed(url, this.outputs.has)) : undefined
  }

  private reserved(url: string): string {
    this.outputs.budget.reserve(COPIES * this.url.path.length, this.place)
    return url
  }
}
