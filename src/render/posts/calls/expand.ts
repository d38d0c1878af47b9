import type { Post, Site } from '../../../site/types.ts'
import { isNotebook } from '../../../source/paths.ts'
import type { SiteFiles } from '../../../source/site-files.ts'
import { Spliced, bodyOf } from '../spliced.ts'
import { type Call, Expansion } from './expansion.ts'

type Source = Spliced & { calls?: Call[] }

/**
 * Jekyll and Hugo fill in a post's text before they read it as Markdown, in code too. For their dialects this gives a
 * function that does the same, and for any other `otherwise`.
 */
export async function expanding(
  site: Site,
  files: SiteFiles,
  otherwise: (post: Post) => Spliced,
): Promise<(post: Post) => Source> {
  const dialect = site.settings.valid.markdown?.dialect
  if (dialect !== 'jekyll' && dialect !== 'hugo') return otherwise
  const expand =
    dialect === 'jekyll'
      ? (await import('./liquid/liquid.ts')).liquidExpander(site)
      : (await import('./shortcodes/shortcodes.ts')).shortcodeExpander(site)
  const shared = { site, files, missing: new Set<string>() }
  return (post) => {
    if (isNotebook(post.file.path)) return otherwise(post)
    const expansion = new Expansion(post, shared)
    const [body, place] = [expand(expansion), bodyOf(post)]
    const source = expansion.isHtml ? new Spliced().add(place, expansion.add({ place, body, isHtml: true })) : body
    return Object.assign(source, { calls: expansion.calls })
  }
}
