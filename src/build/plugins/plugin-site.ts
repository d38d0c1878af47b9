import { toPlain } from '../../source/plain.ts'
import type { Build } from '../context.ts'
import type { Catalog } from '../posts/catalog.ts'
import { urlOf } from '../site-url.ts'
import type { PlainValue, PluginSite } from './types.ts'

/** The site as `goo.before` sees it. */
export function describeSite({ site, files, url }: Build, catalog: Catalog): PluginSite {
  return {
    name: site.settings.valid.name ?? '',
    root: files.root,
    url: url.absolute,
    now: new Date(site.now),
    // Ordering needs the dates, so it is done only for a plugin that asks.
    get collections() {
      const postsOf = (collection: (typeof site.collections)[number]) =>
        catalog.ordered(collection).map((post) => ({
          file: post.file.path,
          url: urlOf(post.path),
          frontMatter: toPlain(post.frontMatter) as Record<string, PlainValue>,
        }))
      return Object.fromEntries(site.collections.map((collection) => [collection.name, postsOf(collection)]))
    },
  }
}
