import { escapeHtml } from '../../html/escape.ts'
import type { Plugin } from '../../plugins/types.ts'

interface Redirect {
  path: string
  /** Root-relative and encoded. */
  url: string
  title: string
}

// A refresh drops the query and the fragment. The URL is read from the link, which gets the site's prefix.
const FORWARD =
  '<script>location.replace(document.querySelector("link[rel=canonical]").href+location.search+location.hash)</script>'

/** Writes a page for each alias. A static host cannot answer with a redirect, so the page does. */
export const redirectsPlugin: Plugin<{ redirects: Redirect[]; language: string }> = (goo, { redirects, language }) => {
  goo.after((output) => {
    for (const { path, url, title } of redirects) {
      const label = escapeHtml(title || url)
      const head = `<meta charset="utf-8"><title>${label}</title><link rel="canonical" href="${url}">${FORWARD}<meta http-equiv="refresh" content="0; url=${url}">`
      output.add(
        path,
        `<!DOCTYPE html>\n<html lang="${escapeHtml(language)}"><head>${head}</head>\n<body><a href="${url}">${label}</a></body></html>\n`,
      )
    }
  })
}
