import type { HtmlPage } from '../../html/page.ts'
import { decodePath, encodePath, splitUrl } from '../../html/url.ts'
import { typeOf } from './file-types.ts'

/** Gives the output path that a URL names, or nothing where it leads off the site or stays in its own file. */
export type Locate = (url: string) => string | undefined

/** Resolves URLs as a browser does when the output file `path` is served under `siteUrl`. */
export function locatorFor(siteUrl: string, path: string, page: HtmlPage): Locate {
  const site = new URL(siteUrl)
  const root = decodePath(site.pathname)
  const own = new URL(`./${encodePath(path)}`, site).href
  const base = (typeOf(path) === 'html' && URL.parse(page.base ?? '', own)?.href) || own
  return (url) => {
    const resolved = splitUrl(url).path === '' ? null : URL.parse(url, base)
    if (resolved?.host !== site.host) return undefined
    const target = decodePath(resolved.pathname)
    return target.startsWith(root) ? target.slice(root.length) : undefined
  }
}
