import { templateTexts } from '../site/template-texts.ts'
import type { Site } from '../site/types.ts'
import { replacing } from '../source/fix.ts'
import { remembered } from '../source/remembered.ts'
import type { SiteFiles } from '../source/site-files.ts'
import { foreignKeyFinder } from './keys/foreign-keys.ts'
import { nearKeyFinder } from './keys/near-keys.ts'

// A name in an action or a placeholder: `post.name`, `${name}`, `where name`.
const NAME_IN_TEMPLATE = /(?:\w\.|\$\{\s*\.?|\b(?:where|sort|group|if|unless|loop)\s+\.?)(?=([\p{L}\p{N}_-]+))/gu

/** Warns of front matter keys that were meant for Goo, and that neither it nor any template reads. */
export function warnOfUnreadKeys(site: Site, files: SiteFiles): void {
  const namesInUse = remembered(() => new Set(templateTexts(site, files).flatMap(namesIn)))
  for (const collection of site.collections) {
    const [findNear, findForeign] = [nearKeyFinder(collection, site), foreignKeyFinder(collection, site)]
    for (const post of collection.posts) {
      const offered = new Set<string>()
      const namesInPost = remembered(() => new Set(post.file.text.match(/(?<=\bpost\.)[\p{L}\p{N}_-]+/gu)))
      for (const [typed, place] of post.frontMatter.keyPlaces ?? []) {
        if (site.conventions.keys?.includes(typed.toLowerCase())) continue
        const found = findNear(typed, post) ?? findForeign(typed, post)
        if (!found || offered.has(found.key ?? typed)) continue
        if (namesInUse().has(typed) || typed === collection.sort?.key || namesInPost().has(typed)) continue
        offered.add(found.key ?? typed)
        files.problems.warn(found.code, place, found.cause, found.hint, replacing(place, typed, found.key))
      }
    }
  }
}

const namesIn = (template: string) => [...template.matchAll(NAME_IN_TEMPLATE)].map((match) => match[1]!)
