import { scanHtml } from '../../html/scan-html.ts'
import type { ChangedFile } from '../types.ts'
import type { Work } from '../work.ts'
import type { ComparedSite } from './compared-site.ts'
import { untoldEntries } from './feeds.ts'

/** A smaller copy that `images: true` makes. */
const IMAGE_COPY = /\.[\da-f]{8}-\d+-\d+\.webp$/
const SEARCH_INDEX = 'goo-search/index.json'

const KINDS: [ChangedFile['kind'], RegExp][] = [
  ['style', /\.(css|woff2?|ttf|otf)$/i],
  ['script', /\.[cm]?js$/i],
  ['image', /\.(png|jpe?g|gif|svg|webp|avif|ico|bmp)$/i],
]

export const kindByName = (path: string): ChangedFile['kind'] =>
  KINDS.find(([, pattern]) => pattern.test(path))?.[0] ?? 'other'

/** The files that differ and are not pages, by path. One that went with a hidden post is left out. */
export function changedFiles(
  base: ComparedSite,
  head: ComparedSite,
  isHidden: (path: string) => boolean,
  work: Work,
): ChangedFile[] {
  const [olds, news] = [byLastingName(base), byLastingName(head)]
  return [...new Set([...olds.keys(), ...news.keys()])].sort().flatMap((name): ChangedFile[] => {
    const [from, to] = [olds.get(name), news.get(name)]
    if (from !== undefined && to !== undefined && base.holdsSame(from, head, to)) return []
    if (to === undefined && isHidden(from!)) return []
    const path = (to ?? from)!
    const entries = path.endsWith('.xml') ? work.attempt(() => untoldEntries(path, base, head, work)) : undefined
    const isTold = entries?.length === 0 || isGenerated(to === undefined ? base : head, path)
    const kind = isTold ? 'generated' : kindByName(path)
    const change = from === undefined ? 'added' : to === undefined ? 'removed' : 'changed'
    return [
      { path, kind, change, ...(from !== undefined && from !== path && { from }), ...(entries?.length && { entries }) },
    ]
  })
}

/** Whether the build made a file of another, or of the pages. One that the user put there is never taken for that. */
function isGenerated(site: ComparedSite, path: string): boolean {
  const file = site.files.get(path)!
  if (site.redirects.has(path)) return true
  // Only the build marks a file as immutable.
  if (file.immutable && (IMAGE_COPY.test(path) || path.startsWith('goo-search/index/'))) return true
  return 'content' in file && (path === SEARCH_INDEX || (/\.(gz|br)$/.test(path) && site.files.has(path.slice(0, -3))))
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
