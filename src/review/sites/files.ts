import { scanHtml } from '../../html/scan-html.ts'
import type { ChangedFile } from '../types.ts'
import type { Work } from '../work.ts'
import type { ComparedSite } from './compared-site.ts'

const KINDS: [ChangedFile['kind'], RegExp][] = [
  ['generated', /^goo-search\/|(^|\/)feed\.xml$|^sitemap\.xml$|\.html?$/i],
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
    const isCompressedCopy = /\.(gz|br)$/.test(path) && (to ? head : base).files.has(path.slice(0, -3))
    const kind = isCompressedCopy ? 'generated' : (KINDS.find(([, pattern]) => pattern.test(path))?.[0] ?? 'other')
    const change = from === undefined ? 'added' : to === undefined ? 'removed' : 'changed'
    return [{ path, kind, change, ...(from !== undefined && from !== path && { from }) }]
  })
}

/** By name without the fingerprint, which changes with the content. */
function byLastingName({ files, pages }: ComparedSite): Map<string, string> {
  const found = new Map<string, string>()
  for (const { path, immutable } of files.values()) {
    const name = immutable ? path.replace(/\.[\da-f]{10}(?=\.[^./]+$)/, '') : path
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
