import { posix } from 'node:path'
import { scanHtml } from '../../html/scan-html.ts'
import { encodePath, isExternal, resolvePath, splitUrl } from '../../html/url.ts'
import type { Post } from '../../site/types.ts'
import { child } from '../../source/value.ts'
import type { Attachments } from '../attachments.ts'
import type { Catalog } from '../posts/catalog.ts'

// The sites that draw a card take no SVG, which also leaves out most badges.
const PHOTO = /\.(jpe?g|png|gif|webp|avif)$/i

/** Gives a post's picture for a share card: its `image`, else its first. The URL is root-relative or external. */
export function shareImageFinder(catalog: Catalog, attachments: Attachments): (post: Post) => string | undefined {
  const named = (post: Post) => {
    const value = child(post.frontMatter, 'image')
    const image = value?.kind === 'map' ? child(value, 'path') : value
    const url = image?.kind === 'scalar' ? image.text.trim() : ''
    if (url === '' || isExternal(url)) return /^https?:/i.test(url) ? url : undefined
    const source = posix.join(catalog.collectionOf(post)?.path ?? '', post.name)
    // Older sites use the key as they like, so one that names no file is no fault.
    const path = [source, post.flatPath, post.path, '']
      .map((base) => resolvePath(url, base))
      .find((each) => each !== undefined && attachments.has(each))
    return path && `/${encodePath(path)}`
  }

  const first = (post: Post) => {
    const body = catalog.body(post)
    if (!body?.links.some(({ tag }) => tag === 'img')) return undefined
    for (const { tag, attribute, url } of scanHtml(body.html).references) {
      if (tag !== 'img' || attribute !== 'src' || !PHOTO.test(splitUrl(url).path)) continue
      if (isExternal(url)) return url
      const path = resolvePath(url, post.path)
      if (path && attachments.has(path)) return `/${encodePath(path)}`
    }
    return undefined
  }

  return (post) => named(post) ?? first(post)
}
