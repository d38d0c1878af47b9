import { attributeOf, visitTags } from '../../html/tags.ts'
import { decodeLosslessly } from '../../output/file-bytes.ts'
import type { Output } from '../../plugins/types.ts'
import { typeOf } from './file-types.ts'
import { locatorFor } from './resolve-url.ts'

/** The files that a page loads with an `integrity` hash. A browser refuses one if a byte of it changes. */
export function sealedFiles(output: Output, siteUrl: string): Set<string> {
  const sealed = new Set<string>()
  for (const path of output.list().filter((path) => typeOf(path) === 'html')) {
    const { text } = decodeLosslessly(output.read(path).bytes)
    if (!/integrity\s*=/i.test(text)) continue
    const locate = locatorFor(siteUrl, path, text)
    visitTags(text, {
      tag(tag) {
        if (!tag.attributes.has('integrity')) return
        const target = locate((attributeOf(text, tag, 'src') ?? attributeOf(text, tag, 'href'))?.url ?? '')
        if (target !== undefined) sealed.add(target)
      },
    })
  }
  return sealed
}
