import { scanHtml } from '../../html/scan-html.ts'
import type { ChangedFile } from '../types.ts'
import type { Work } from '../work.ts'
import type { ComparedSite } from './compared-site.ts'

/** A smaller copy that `images: true` makes. */
const IMAGE_COPY = /\.[\da-f]{8}-\d+-\d+\.webp$/

const KINDS: [ChangedFile['kind'], RegExp][] = [
  ['style', /\.(css|woff2?|ttf|otf)$/i],
  ['script', /\.[cm]?js$/i],
  ['image', /\.(png|jpe?g|gif|svg|webp|avif|ico|bmp)$/i],
]

/** The files that differ and are not pages, by path. One that went with a hidden post is left out. */
export function changedFiles(
  base: ComparedSite,
  head: ComparedSite,
  isHidden: (path: string) => boolean,
): ChangedFile[] {
  const [olds, news] = [byLastingName(base), byLastingName(head)]
  return [...new Set([...olds.keys(), ...news.keys()])].sort().flatMap((name): ChangedFile[] => {
    const [from, to] = [olds.get(name), news.get(name)]
    if (from !== undefined && to !== undefined && base.holdsSame(from, head, to)) return []
    if (to === undefined && isHidden(from!)) return []
    const path = (to ?? from)!
    const kind = isGenerated(base, head, from, to)
      ? 'generated'
      : (KINDS.find(([, pattern]) => pattern.test(path))?.[0] ?? 'other')
    const change = from === undefined ? 'added' : to === undefined ? 'removed' : 'changed'
    return [{ path, kind, change, ...(from !== undefined && from !== path && { from }) }]
  })
}

/** Whether a file's change follows from others that are told: it is a redirect, a copy of another, or a list of the pages. */
function isGenerated(
  base: ComparedSite,
  head: ComparedSite,
  from: string | undefined,
  to: string | undefined,
): boolean {
  const [site, path] = to === undefined ? [base, from!] : [head, to]
  if (site.redirects.has(path) || path.startsWith('goo-search/')) return true
  if (site.files.get(path)!.immutable && IMAGE_COPY.test(path)) return true
  if (/\.(gz|br)$/.test(path)) return site.files.has(path.slice(0, -3))
  if (from === undefined || to === undefined || !path.endsWith('.xml')) return false
  // What a feed or sitemap says before its entries, less its date, comes from the settings.
  const [old, current] = [base.files.get(from)!, head.files.get(to)!].map((file) =>
    'content' in file
      ? /^([^]*?)(?:<(?:entry|item|url|sitemap)>|<\/(?:feed|channel|urlset)>)/.exec(
          file.content.slice(0, 10_000).toString(),
        )?.[1]
      : undefined,
  )
  const undated = (text: string) => text.replace(/<(updated|lastBuildDate|pubDate)>[^<]*/g, '').trim()
  return old !== undefined && current !== undefined && undated(old) === undated(current)
}

/** By name without the fingerprint, which changes with the content. */
function byLastingName(site: ComparedSite): Map<string, string> {
  const { files, pages } = site
  const found = new Map<string, string>()
  for (const path of files.keys()) {
    const name = site.lastingName(path)
    if (!pages.has(path)) found.set(files.has(name) || found.has(name) ? path : name, path)
  }
  return found
}

/** Whether a page shows one of these images. */
export function showsAny(site: ComparedSite, path: string, images: Set<string>, work: Work): boolean {
  const html = site.text(path)
  work.charge(html.length / 200)
  if (!/<img/i.test(html)) return false
  work.charge(html.length / 10)
  return scanHtml(html).references.some(({ tag, url }) => tag === 'img' && images.has(site.fileAt(url, path) ?? ''))
}
