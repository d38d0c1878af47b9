import { rewriteHtmlUrls } from '../../html/rewrite.ts'
import { isExternal, rootRelative } from '../../html/url.ts'
import type { RenderedMarkdown } from '../../markdown/types.ts'
import type { Post } from '../../site/types.ts'

/** A post's HTML for use outside its own page, each URL that is not external changed by `move`, which gets it from the root. */
export function movedHtml(post: Post, { html, links }: RenderedMarkdown, move: (url: string) => string): string {
  if (links.every(({ url }) => isExternal(url))) return html
  return rewriteHtmlUrls(html, ({ url, attribute }) => {
    // In CSS and SVG, a lone fragment names something in the same document, wherever that is.
    if (isExternal(url) || (url.startsWith('#') && attribute !== 'href')) return undefined
    return move(url.startsWith('/') ? url : (rootRelative(url, post.path) ?? url))
  })
}

const FOOTNOTE_ID =
  /(?<=<[^<>]{0,500}\s(?:id="|href="#|aria-describedby="))(?:user-content-fn(?:ref)?-|footnote-label")/g

/** A post's HTML for a page that may show other posts too. Its footnotes get ids of their own, and stay on that page. */
export function listedHtml(post: Post, rendered: RenderedMarkdown): string {
  if (!rendered.html.includes(' data-footnotes')) return movedHtml(post, rendered, (url) => url)
  const prefix = `${post.path.replace(/[^a-z\d.-]/gi, (character) => (character === '/' ? '--' : `_${character.charCodeAt(0)}_`))}-`
  const html = rendered.html.replace(FOOTNOTE_ID, (id) => prefix + id)
  return movedHtml(post, { ...rendered, html }, (url) =>
    url.includes(`#${prefix}`) ? url.slice(url.indexOf('#')) : url,
  )
}
