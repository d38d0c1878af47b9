import type { Outputs } from '../../output/outputs.ts'
import { typeOf } from './file-types.ts'
import { locatorFor } from './resolve-url.ts'

/** The files that a page loads with an `integrity` hash. A browser refuses one if a byte of it changes. */
export function sealedFiles(outputs: Outputs, siteUrl: string): Set<string> {
  const sealed = new Set<string>()
  for (const path of [...outputs.files.keys()].filter((path) => typeOf(path) === 'html')) {
    const page = outputs.page(path)
    if (!/integrity\s*=/i.test(page.text)) continue
    const locate = locatorFor(siteUrl, path, page)
    for (const tag of page.scan.tags.filter(({ attributes }) => attributes.has('integrity'))) {
      const target = locate(page.attribute(tag, 'src') || page.attribute(tag, 'href'))
      if (target !== undefined) sealed.add(target)
    }
  }
  return sealed
}
