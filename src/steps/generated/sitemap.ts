import { escapeXml } from '../../html/escape.ts'

interface Located {
  url: string
  /** An ISO date. */
  changed?: string
}

// The protocol's limit for one file.
const MOST_URLS = 50_000

/** sitemap.xml lists the pages, or for a very large site the further files that do. */
export function sitemapFiles(base: string, pages: Located[]): { path: string; content: string }[] {
  const sorted = pages.toSorted((a, b) => (a.url < b.url ? -1 : 1))
  if (sorted.length <= MOST_URLS) return [{ path: 'sitemap.xml', content: listing('urlset', 'url', sorted) }]
  const parts = Array.from({ length: Math.ceil(sorted.length / MOST_URLS) }, (_, index) => ({
    path: `sitemap-${index + 1}.xml`,
    content: listing('urlset', 'url', sorted.slice(index * MOST_URLS, (index + 1) * MOST_URLS)),
  }))
  const index = parts.map(({ path }) => ({ url: base + path }))
  return [{ path: 'sitemap.xml', content: listing('sitemapindex', 'sitemap', index) }, ...parts]
}

function listing(root: string, item: string, entries: Located[]): string {
  const lines = entries.map(
    ({ url, changed }) =>
      `<${item}><loc>${escapeXml(url)}</loc>${changed ? `<lastmod>${changed}</lastmod>` : ''}</${item}>\n`,
  )
  return `<?xml version="1.0" encoding="utf-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${lines.join('')}</${root}>\n`
}
