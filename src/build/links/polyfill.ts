import { scanHtml } from '../../html/scan-html.ts'
import { isHtml } from '../../source/paths.ts'
import type { Build } from '../context.ts'
import { isPolyfill, type Links } from './links.ts'

/** The Go program's manual recommends this script, so many sites have it. */
export function warnOfPolyfill({ site, files, problems }: Build, links: Links): void {
  const inStaticPages = site.copies.flatMap(({ path, source }) => {
    const file = isHtml(path) ? files.peek(source) : undefined
    if (!file || !/polyfill\.io/i.test(file.text)) return []
    return scanHtml(file.text)
      .references.filter(isPolyfill)
      .map(({ start, end }) => file.at(start, end - start))
  })
  for (const place of [...links.polyfills, ...inStaticPages]) {
    const cause = 'This script is loaded from polyfill.io, a domain that has served malware since 2024'
    problems.warn('polyfill-io', place, cause, 'Remove the tag. MathJax 3 does not need it.')
  }
}
