import { parseBaseUrl } from '../html/base-url.ts'
import { decodePath, encodePath, findServed, isExternal, splitUrl } from '../html/url.ts'
import type { Site } from '../site/types.ts'
import type { SiteFiles } from '../source/site-files.ts'

type Has = (path: string) => boolean

export const isRootRelative = (url: string): boolean => url.startsWith('/') && !isExternal(url)

/** Where the site is served. */
export class SiteUrl {
  /** The URL path of this build, with a `/` at both ends. */
  readonly path: string
  /** With a closing `/`. */
  readonly absolute: string
  /** The version's folder, or `''`. */
  readonly version: string

  constructor(
    readonly origin: string | undefined,
    readonly productionPath: string,
    { preview, version = '', localOrigin = 'http://localhost' }: UrlOptions = {},
  ) {
    this.version = version
    this.path = `${productionPath}${encodePath(preview || version)}/`.replace(/\/+/g, '/')
    this.absolute = (origin ?? localOrigin) + this.path
  }

  /**
   * A root-relative URL from the site's own root. A site may write its prefix itself, but a URL that names an output
   * file as it stands has none: the repository `blog` can have a collection `/blog`.
   */
  unprefixed(url: string, has: Has): string {
    if (this.path === '/') return url
    const { path, suffix } = splitUrl(url)
    const parts = path.split('/')
    const prefix = [this.path, this.productionPath]
      .map((each) => each.split('/').slice(0, -1))
      .find(
        (each) => each.length > 1 && each.every((part, index) => decodePath(part) === decodePath(parts[index] ?? '')),
      )
    if (!prefix || findServed(decodePath(path.slice(1)), has)) return url
    return (parts.length > prefix.length ? `/${parts.slice(prefix.length).join('/')}` : '') + suffix
  }

  /** A root-relative URL as it must be written in this build. */
  prefixed(url: string, has: Has): string {
    return this.path.slice(0, -1) + this.unprefixed(url, has)
  }
}

interface UrlOptions {
  baseUrl?: string
  findUrl?: (cname: string | undefined) => Promise<string | undefined>
  preview?: string
  version?: string
  /** Stands in for a host that is not known. */
  localOrigin?: string
}

export async function findSiteUrl(site: Site, files: SiteFiles, options: UrlOptions): Promise<SiteUrl> {
  const { baseUrl, findUrl } = options
  const cname = () => {
    const copy = site.copies.find(({ path }) => path === 'CNAME')
    return (copy && files.read(copy.source)?.text.trim().split('\n')[0]!.trim()) || undefined
  }
  const text = baseUrl ?? site.settings.valid.url ?? (await findUrl?.(cname())) ?? '/'
  const base = parseBaseUrl(text)
  if (!base) throw new TypeError(`The site's URL must be like https://example.com/docs or /docs, not ${text}`)
  // A path alone moves the site on the host that site.yaml names.
  return new SiteUrl(base.origin ?? parseBaseUrl(site.settings.valid.url ?? '/')?.origin, base.path, options)
}
