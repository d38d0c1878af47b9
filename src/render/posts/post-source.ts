import { dirname, posix } from 'node:path'
import { decodePath } from '../../html/url.ts'
import { loadDialect } from '../../markdown/dialects/dialects.ts'
import type { Post } from '../../site/types.ts'
import { isNotebook } from '../../source/paths.ts'
import { remembered } from '../../source/remembered.ts'
import type { SiteFiles } from '../../source/site-files.ts'
import { sourceOf } from '../../source/source-file.ts'
import type { Catalog } from './catalog.ts'
import { dialectOf, markdownOptionsOf } from './markdown-options.ts'
import { Spliced, bodyOf } from './spliced.ts'

/** Gives a function for a post's Markdown, with whatever its dialect includes. */
export async function postSources(catalog: Catalog, files: SiteFiles): Promise<(post: Post) => Spliced> {
  const { site } = catalog
  const options = markdownOptionsOf(site)
  // Only a tree has a dialect that the site does not name.
  const dialect = options.dialect ?? (site.collections.some(({ tree }) => tree) ? 'mdbook' : undefined)
  const loaded = await loadDialect({ ...options, dialect })
  const syntaxes = loaded.extensions.flatMap(({ include }) => include ?? [])
  const includes = syntaxes.length > 0 ? await import('../tree/includes.ts') : undefined
  const project = dirname(site.settings.valid.static_src ?? '.')
  const byPath = remembered(() => new Map(site.posts.map((post) => [post.file.path, post])))
  const notebooks = site.posts.some(({ file }) => isNotebook(file.path)) && (await import('../notebooks/notebooks.ts'))
  return (post) => {
    if (notebooks && isNotebook(post.file.path)) return notebooks.markdownOfNotebook(post, files.problems)
    if (!includes || !dialectOf(post, catalog)) return new Spliced().add(bodyOf(post))
    const roots = { project, collection: catalog.collectionOf(post)?.folder ?? '.' }
    const insertion = loaded.shownOf?.(post.frontMatter, sourceOf(bodyOf(post)))
    const titles = loaded.pageTitles?.((path) => {
      const other = byPath().get(posix.join(posix.dirname(post.file.path), decodePath(path)))
      return other && sourceOf(bodyOf(other))
    })
    return includes.withIncludes(post, files, site, syntaxes.concat(titles ?? []), roots, insertion)
  }
}
