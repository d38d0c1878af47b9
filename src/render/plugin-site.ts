import { SiteUrl } from '../output/site-url.ts'
import type { PlainValue, PluginSite } from '../plugins/types.ts'
import { toPlain } from '../source/plain.ts'
import type { Catalog } from './posts/catalog.ts'

/** The site as `goo.before` sees it. */
export function describeSite(catalog: Catalog, root: string, url: SiteUrl): PluginSite {
  const { site } = catalog
  return {
    name: site.settings.valid.name ?? '',
    root,
    url: url.absolute,
    now: new Date(site.now),
    // Ordering needs the dates, so it is done only for a plugin that asks.
    get collections() {
      const postsOf = (collection: (typeof site.collections)[number]) =>
        catalog.ordered(collection).map((post) => ({
          file: post.file.path,
          url: site.urlOf(post.path),
          frontMatter: toPlain(post.frontMatter) as Record<string, PlainValue>,
        }))
      return Object.fromEntries(site.collections.map((collection) => [collection.name, postsOf(collection)]))
    },
  }
}
