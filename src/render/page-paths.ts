import { isExternal } from '../html/url.ts'
import type { Post } from '../site/types.ts'

/** A page, and where it would be under `urls: files`. */
export type PagePaths = Pick<Post, 'path' | 'flatPath'>

/** A relative link, made to mean from a page's new place what it meant from its old one. */
export function rebased({ path, flatPath }: PagePaths, url: string): string | undefined {
  return path === flatPath || isExternal(url) || /^([/?#]|$)/.test(url) ? undefined : `../${url.replace(/^\.\//, '')}`
}
