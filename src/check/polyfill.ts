import { scanHtml } from '../html/scan-html.ts'
import { isPolyfill, type Links } from '../render/links.ts'
import type { Copy } from '../site/types.ts'
import { isHtml } from '../source/paths.ts'
import type { SiteFiles } from '../source/site-files.ts'

/** The Go program's manual recommends this script, so many sites have it. */
export function warnOfPolyfill(links: Links, copies: Copy[], files: SiteFiles): void {
  const inStaticPages = copies.flatMap(({ path, source }) => {
    const file = isHtml(path) ? files.peek(source) : undefined
    if (!file || !/polyfill\.io/i.test(file.text)) return []
    return scanHtml(file.text)
      .references.filter(isPolyfill)
      .map(({ start, end }) => file.at(start, end - start))
  })
  for (const place of [...links.polyfills, ...inStaticPages]) {
    const cause = 'This script is loaded from polyfill.io, a domain that has served malware since 2024'
    files.problems.warn('polyfill-io', place, cause, 'Remove the tag. MathJax 3 does not need it.')
  }
}
