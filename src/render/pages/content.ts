import { posix } from 'node:path'
import { escapeHtml } from '../../html/escape.ts'
import { rewriteHtmlUrls } from '../../html/rewrite.ts'
import { rootRelative } from '../../html/url.ts'
import { type Value, BROKEN } from '../../source/value.ts'
import type { Catalog } from '../posts/catalog.ts'
import { withoutOpening } from '../tree/opening.ts'
import { textOfValue } from './names.ts'
import type { PagePlan } from './plan-pages.ts'

/** What `{{ content }}` writes. With `titledAbove`, the template has written the title, which is not to show twice. */
export function contentOf(
  { post, title, path, content }: PagePlan,
  catalog: Catalog,
  titledAbove: boolean,
): Value | undefined {
  if (content) return content()
  if (!post) return undefined
  const body = catalog.body(post)
  if (!body) return BROKEN
  let { html } = body
  if (catalog.hasOwnTitle(post)) {
    const opening = catalog.opening(post)
    const name = textOfValue(title)
    const needsTitle = catalog.entryOf(post).isThemed || catalog.collectionOf(post)
    if (titledAbove && opening?.text === name) html = withoutOpening(html, opening)
    if (!titledAbove && !opening && needsTitle) html = `<h1>${escapeHtml(name)}</h1>\n${html}`
  }
  if (posix.dirname(path) !== posix.dirname(post.path))
    html = rewriteHtmlUrls(html, ({ url }) => (/^([/#]|$)/.test(url) ? undefined : rootRelative(url, post.path)))
  return { kind: 'scalar', text: html, markup: 'html', isPostContent: true, place: post.file.at(post.bodyStart) }
}
