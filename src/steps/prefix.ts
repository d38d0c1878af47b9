import { rewriteCssUrls, rewriteHtmlUrls, type Rewrite } from '../html/rewrite.ts'
import { visitTags } from '../html/tags.ts'
import { resolvePath } from '../html/url.ts'
import type { Loan } from '../output/loan.ts'
import { isRootRelative, type SiteUrl } from '../output/site-url.ts'
import type { Output, Plugin } from '../plugins/types.ts'
import { cacheTable, type BuildCache } from '../source/cache.ts'
import { editable } from './editable.ts'
import { isNamedManifest, linkedManifests, rewriteManifestUrls } from './manifest.ts'

const PAGE = /\.x?html?$/i
// A new URL is in memory alone, in the pieces of its file, and in the whole.
const COPIES = 3
const NOINDEX = '<meta name="robots" content="noindex">'

interface Earlier {
  /** What a rewritten URL depends on, beside itself. */
  setting?: string
  texts: Map<string, { before: string; after: string }>
}
const earlierBuilds = cacheTable<Earlier>(() => ({ texts: new Map() }))

/** Moves root-relative URLs under the site's path, and keeps a preview out of search engines. */
export const prefixPlugin: Plugin<{ url: SiteUrl; isPreview: boolean; cache?: BuildCache; loan: Loan }> = (
  goo,
  { url, isPreview, cache, loan },
) => {
  goo.after((output) => {
    const move = (each: string) =>
      isRootRelative(each) && loan.take(COPIES * url.path.length)
        ? url.prefixed(each, (path) => output.has(path))
        : undefined
    const rewrite: Rewrite = (reference) => move(reference.url)
    const edit = (path: string, text: string) => {
      if (/\.css$/i.test(path)) return rewriteCssUrls(text, rewrite)
      if (!PAGE.test(path)) return rewriteManifestUrls(text, move)
      return isPreview ? withNoindex(rewriteHtmlUrls(text, rewrite)) : rewriteHtmlUrls(text, rewrite)
    }
    const earlier = earlierBuilds(cache)
    const paths = output.list()
    if (earlier) {
      const setting = [url.path, isPreview, ...paths].join('\0')
      if (earlier.setting !== setting) Object.assign(earlier, { setting, texts: new Map() })
    }
    const edited = paths.filter((each) => PAGE.test(each) || /\.css$/i.test(each))
    for (const path of [...edited, ...manifestsOf(output, paths, url)]) {
      const { text, encode } = editable(output.read(path))
      const known = earlier?.texts.get(path)
      const after = known?.before === text ? known.after : edit(path, text)
      if (!loan.repay()) return
      earlier?.texts.set(path, { before: text, after })
      if (after !== text) output.add(path, encode(after))
    }
  })
}

/** The web manifests: those named as one, and any other JSON file that the home page links to as one. */
function manifestsOf(output: Output, paths: string[], url: SiteUrl): string[] {
  const home = output.has('index.html') ? output.read('index.html').text : ''
  const linked = linkedManifests(home).map((each) =>
    resolvePath(
      url.unprefixed(each.replace(url.absolute, '/'), (path) => output.has(path)),
      'index.html',
    ),
  )
  return paths.filter(
    (path) => isNamedManifest(path, () => output.read(path).text) || (/\.json$/i.test(path) && linked.includes(path)),
  )
}

/** Puts the tag first in the head. Before the doctype it would throw the browser into quirks mode. */
function withNoindex(html: string): string {
  let at = /^\ufeff?(?:(?:\s|<\?[^>]*>|<!--(?:(?!-->)[^])*-->)*<!doctype[^>]*>)?/i.exec(html.slice(0, 16384))![0].length
  let isPastHead = false
  visitTags(html, {
    tag({ name, end }) {
      if (!isPastHead && (name === 'html' || name === 'head')) at = end
      isPastHead ||= name !== 'html'
    },
  })
  return html.slice(0, at) + NOINDEX + html.slice(at)
}
