import { rewriteHtmlUrls } from '../../html/rewrite.ts'
import type { RenderedMarkdown, Span } from '../../markdown/types.ts'
import type { Post } from '../../site/types.ts'
import type { Place } from '../../source/source-file.ts'
import { isFollowed, type Links, shouldCheckLink } from '../links.ts'
import type { Relinker } from '../relink.ts'
import { rebased } from '../page-paths.ts'
import type { Call } from './calls/expansion.ts'

/** A post's HTML, and the source of each link and action in it. */
export interface PlacedBody {
  rendered: RenderedMarkdown
  /** The includes and shortcodes that its actions stand for. */
  calls?: Call[]
  placeOf: (span: Span & { place?: Place }) => Place
}

/** Leads a post's links to where their targets are published, and adds them to the link check. */
export function resolvePostLinks(
  post: Post,
  { rendered, placeOf }: PlacedBody,
  relinker: Relinker,
  links?: Links,
): RenderedMarkdown {
  const rewritten = new Map<string, string>()
  const keyOf = ({ url, tag }: { url: string; tag: string }) => `${tag} ${url}`
  for (const link of rendered.links) {
    if (!isFollowed(link, relinker.hasFolders)) continue
    const place = placeOf(link)
    const found = relinker.inPost(post, link, place.file.path)
    const moved = found === undefined ? rebased(post, link.url) : undefined
    const url = found ?? moved ?? link.url
    if (url !== link.url) rewritten.set(keyOf(link), url)
    // What leads nowhere is checked as its author wrote it.
    const checked = { url: found ?? link.url, tag: link.tag, attribute: link.attribute }
    if (shouldCheckLink(checked)) links?.add(checked, post.path, moved ? post.flatPath : post.path, place)
  }
  return rewritten.size === 0
    ? rendered
    : {
        ...rendered,
        html: rewriteHtmlUrls(rendered.html, (reference) => rewritten.get(keyOf(reference))),
        links: rendered.links.map((link) => ({ ...link, url: rewritten.get(keyOf(link)) ?? link.url })),
      }
}
