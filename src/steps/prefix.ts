import { rewriteCssUrls, rewriteHtmlUrls, type Rewrite } from '../html/rewrite.ts'
import { visitTags } from '../html/tags.ts'
import { decodeLosslessly } from '../output/output-file.ts'
import { isRootRelative, type SiteUrl } from '../output/site-url.ts'
import type { Plugin } from '../plugins/types.ts'
import { cacheTable, type BuildCache } from '../source/cache.ts'

const NOINDEX = '<meta name="robots" content="noindex">'

interface Earlier {
  /** What a rewritten URL depends on, beside itself. */
  setting?: string
  texts: Map<string, { before: string; after: string }>
}
const earlierBuilds = cacheTable<Earlier>(() => ({ texts: new Map() }))

/** Moves root-relative URLs under the site's path, and keeps a preview out of search engines. */
export const prefixPlugin: Plugin<{ url: SiteUrl; isPreview: boolean; cache?: BuildCache }> = (
  goo,
  { url, isPreview, cache },
) => {
  goo.after((output) => {
    const rewrite: Rewrite = (reference) =>
      isRootRelative(reference.url) ? url.prefixed(reference.url, (path) => output.has(path)) : undefined
    const edit = (path: string, text: string) => {
      if (/\.css$/i.test(path)) return rewriteCssUrls(text, rewrite)
      return isPreview ? withNoindex(rewriteHtmlUrls(text, rewrite)) : rewriteHtmlUrls(text, rewrite)
    }
    const earlier = earlierBuilds(cache)
    const paths = output.list()
    if (earlier) {
      const setting = [url.path, isPreview, ...paths].join('\0')
      if (earlier.setting !== setting) Object.assign(earlier, { setting, texts: new Map() })
    }
    for (const path of paths.filter((each) => /\.(x?html?|css)$/i.test(each))) {
      const file = output.read(path)
      const { text, encode } =
        file.kind === 'page' ? { text: file.text, encode: (edited: string) => edited } : decodeLosslessly(file.bytes)
      const known = earlier?.texts.get(path)
      const after = known?.before === text ? known.after : edit(path, text)
      earlier?.texts.set(path, { before: text, after })
      if (after !== text) output.add(path, encode(after))
    }
  })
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
