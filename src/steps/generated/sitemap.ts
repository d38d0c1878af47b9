import { escapeXml } from '../../html/escape.ts'
import type { Plugin } from '../../plugins/types.ts'

interface Located {
  url: string
  /** An ISO date. */
  changed?: string
}

// The protocol's limit for one file.
const MOST_URLS = 50_000

/** Writes sitemap.xml: the pages, or for a very large site an index of files that list them. */
export const sitemapPlugin: Plugin<{ base: string; pages: Located[] }> = (goo, { base, pages }) => {
  goo.after((output) => {
    const sorted = pages.toSorted((a, b) => (a.url < b.url ? -1 : 1))
    if (sorted.length <= MOST_URLS) return output.add('sitemap.xml', listing('urlset', 'url', sorted))
    const parts = Array.from({ length: Math.ceil(sorted.length / MOST_URLS) }, (_, index) => {
      const path = `sitemap-${index + 1}.xml`
      output.add(path, listing('urlset', 'url', sorted.slice(index * MOST_URLS, (index + 1) * MOST_URLS)))
      return { url: base + path }
    })
    output.add('sitemap.xml', listing('sitemapindex', 'sitemap', parts))
  })
}

function listing(root: string, item: string, entries: Located[]): string {
  const lines = entries.map(
    ({ url, changed }) =>
      `<${item}><loc>${escapeXml(url)}</loc>${changed ? `<lastmod>${changed}</lastmod>` : ''}</${item}>\n`,
  )
  return `<?xml version="1.0" encoding="utf-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${lines.join('')}</${root}>\n`
}
