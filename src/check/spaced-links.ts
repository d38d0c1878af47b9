import { dirname, resolve } from 'node:path'
import { decodePath, splitUrl } from '../html/url.ts'
import type { Site } from '../site/types.ts'
import { withoutCode } from '../site/unread/prose.ts'
import { oncePerFile, quote } from '../source/problems.ts'
import type { SiteFiles } from '../source/site-files.ts'
import { sourceOf } from '../source/source-file.ts'

// An address with a space in it, which may be followed by a title.
const SPACED =
  /(?<!\\)\]\(((?:[^\s()<>"']|\([^\s()]{0,50}\)){1,200}(?: +(?:[^\s()<>"']|\([^\s()]{0,50}\)){1,200}){1,20})(?: +"[^"\n]{0,200}")?\)/g

const candidatesIn = oncePerFile((file) =>
  [...file.text.matchAll(SPACED)].slice(0, 1000).map(({ 1: address, index }) => file.at(index + 2, address!.length)),
)

/** Markdown leaves `[Notes](my notes.md)` as text. Where there is such a file, its author meant a link. */
export function warnOfSpacedLinks({ posts, settings }: Site, files: SiteFiles): void {
  // There it is a link.
  if (settings.valid.markdown?.dialect === 'mkdocs') return
  for (const { file, bodyStart } of posts) {
    const meant = candidatesIn(file, files.problems).filter((place) => {
      const name = decodePath(splitUrl(sourceOf(place)).path)
      const folder = name.startsWith('/') ? files.root : dirname(resolve(files.root, file.path))
      return (
        place.offset >= bodyStart &&
        name.includes(' ') &&
        typeof files.locator.locate(folder, `./${name}`, 'file') === 'string'
      )
    })
    const prose = meant.length > 0 ? withoutCode(file.text.slice(bodyStart)) : ''
    for (const place of meant.filter(({ offset }) => prose.startsWith('](', offset - bodyStart - 2))) {
      const text = sourceOf(place).replaceAll(' ', '%20')
      const cause = `${quote(sourceOf(place))} has a space in it, so this is text and not a link`
      files.problems.warn('broken-link', place, cause, `Write ${quote(text)}.`, { place, text })
    }
  }
}
