import { decodePath, encodePath, findServed, resolvePath, splitUrl } from '../html/url.ts'
import type { Outputs } from '../output/outputs.ts'
import type { Links } from '../render/links.ts'

/**
 * An accent is one character as people type it, and two in many names that macOS saved. A server tells them apart, so a
 * link that misses its file only by that is spelled as the file is.
 */
export function respellAccents(outputs: Outputs, links: Links): void {
  const isServed = (url: string, from: string) => findServed(resolvePath(url, from) ?? '', outputs.has) !== undefined
  const respelled = (url: string, from: string) => {
    if (!/[^ -~]|%[c-e]/i.test(url) || isServed(url, from)) return undefined
    const { path, suffix } = splitUrl(url)
    return ['NFC', 'NFD']
      .map((form) => encodePath(decodePath(path).normalize(form)) + suffix)
      .find((other) => isServed(other, from))
  }
  if (![...links.internal.values()].some(({ url, page }) => respelled(url, page))) return
  for (const path of links.pages.keys())
    outputs.edit(path, (page) => page.rewriteUrls(({ url }) => respelled(url, path)))
}
