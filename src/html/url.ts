import { orUndefined } from '../source/or-undefined.ts'

/** A file path as a URL path. */
export function encodePath(path: string): string {
  return /^[\w./~-]*$/.test(path) ? path : path.split('/').map(encodeComponent).join('/')
}

/** As `encodeURIComponent`, but safe inside any quotes or `url()`, and never throwing. */
export function encodeComponent(text: string): string {
  const wellFormed = text.replace(/\p{Cs}/gu, '\ufffd')
  return encodeURIComponent(wellFormed).replace(/[!'()*]/g, percentEncoded)
}

/** One ASCII character as `%XX`. */
export function percentEncoded(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
}

/** Percent-decodes what can be decoded and leaves the rest, as in `100%.png`. */
export function decodePath(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (run) => orUndefined(() => decodeURIComponent(run)) ?? run)
}

/** Whether a URL has a scheme or a host, and so is not a path of this site. */
export function isExternal(url: string): boolean {
  return /^(?:[a-z][a-z0-9+.-]*:|[/\\]{2})/i.test(url)
}

/** A URL's path, and its `?query#fragment`. */
export function splitUrl(url: string): { path: string; suffix: string } {
  const at = url.search(/[?#]/)
  return at < 0 ? { path: url, suffix: '' } : { path: url.slice(0, at), suffix: url.slice(at) }
}

/**
 * The decoded path, from the site's root and with no leading `/`, that a browser asks for when the output file `from`
 * holds `url`. Nothing for an external URL.
 */
export function resolvePath(url: string, from: string): string | undefined {
  if (isExternal(url)) return undefined
  if (/^\/[\w./-]*$/.test(url) && !url.includes('/.')) return url.slice(1)
  const resolved = URL.parse(url, `http://site/${encodePath(from)}`)
  return resolved?.host === 'site' ? decodePath(resolved.pathname.slice(1)) : undefined
}

/** A URL that the output file `from` holds, from the root of the site. An external one gives `undefined`. */
export function rootRelative(url: string | undefined, from: string): string | undefined {
  const whole = url === undefined || isExternal(url) ? null : URL.parse(url, `http://site/${encodePath(from)}`)
  return whole ? whole.pathname + whole.search + whole.hash : undefined
}

/**
 * The file that GitHub Pages serves for a decoded path with no leading `/`: `a` is `a` or `a.html`, and `a/` is
 * `a/index.html`. With `redirect`, Pages first sends the browser from `a` to `a/`.
 */
export function findServed(
  path: string,
  has: (file: string) => boolean,
): { file: string; redirect: boolean } | undefined {
  const isFolder = path === '' || path.endsWith('/')
  const file = (isFolder ? [`${path}index.html`] : [path, `${path}.html`]).find(has)
  if (file !== undefined) return { file, redirect: false }
  return !isFolder && has(`${path}/index.html`) ? { file: `${path}/index.html`, redirect: true } : undefined
}

/** What stands around a file's name where a post links to it, includes it or gives it to an action. */
export const AROUND_NAMES = /[\s/()<>[\]{}"'=,:#?|]+/
