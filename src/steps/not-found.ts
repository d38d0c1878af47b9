import type { HtmlPage } from '../html/page.ts'
import { isExternal } from '../html/url.ts'

/** 404.html is served at any depth, so its relative URLs are written from the site's root, which `rooted` adds. */
export function rootRelativeUrls(page: HtmlPage, rooted: (url: string) => string): void {
  const hasBase = page.base !== undefined
  page.rewriteUrls(({ url, tag }) =>
    /^([/\\#?]|$)/.test(url) || isExternal(url) || (hasBase && tag !== 'base')
      ? undefined
      : rooted(url.replace(/^(?:\.\.?(?:\/+|(?=[?#]|$)))+/, '')),
  )
}
