import { scanHtml } from '../html/scan-html.ts'
import { isPolyfill, type Links } from '../render/links.ts'
import type { Copy } from '../site/types.ts'
import type { Fix } from '../source/fix.ts'
import { isHtml } from '../source/paths.ts'
import type { SiteFiles } from '../source/site-files.ts'
import type { Place } from '../source/source-file.ts'

const LONGEST_TAG = 1000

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
    files.problems.warn('polyfill-io', place, cause, 'Remove the tag. MathJax 3 does not need it.', removalOf(place))
  }
}

/** Removes the script whose URL is at a place, with its line if nothing else is on it. */
function removalOf({ file, offset, length }: Place): Fix | undefined {
  const { text } = file
  const opening = /<script\s[^<>{}]*$/i.exec(text.slice(Math.max(0, offset - LONGEST_TAG), offset))?.[0]
  const closing = /^[^<>{}]*>\s*<\/script\s*>/i.exec(text.slice(offset + length, offset + length + LONGEST_TAG))?.[0]
  if (!opening || !closing) return undefined
  const [start, end] = [offset - opening.length, offset + length + closing.length]
  const [lineStart, lineEnd] = [
    file.offsetOf(file.position(start).line),
    file.offsetOf(file.position(end).line, Infinity),
  ]
  const isAlone = text.slice(lineStart, start).trim() === '' && text.slice(end, lineEnd).trim() === ''
  const [from, to] = isAlone ? [lineStart, Math.min(lineEnd + 1, text.length)] : [start, end]
  return { place: file.at(from, to - from), text: '' }
}
