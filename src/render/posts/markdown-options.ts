import { siteMacros } from '../../markdown/math/site-macros.ts'
import type { MarkdownOptions } from '../../markdown/types.ts'
import { markdownLabels } from '../../site/themes/labels.ts'
import type { Post, Site } from '../../site/types.ts'
import { isNotebook } from '../../source/paths.ts'
import type { Catalog } from './catalog.ts'

export function markdownOptionsOf(site: Site): MarkdownOptions {
  const { settings, edition } = site
  const { footnotes, ...calloutTitles } = markdownLabels(site)
  const chosen = settings.valid.markdown ?? {}
  const macros = site.macros?.text
  // Without its macros every page would have errors, though the one fault is reported already.
  const lacksMacros = chosen.macros !== undefined && (macros === undefined || siteMacros(macros).hasFaults)
  return {
    edition,
    dialect: chosen.dialect,
    mkdocsExtensions: settings.inherited?.markdownExtensions,
    containers: chosen.containers,
    headingIds: chosen.heading_ids,
    math: lacksMacros && chosen.math === 'mathml' ? 'mathjax' : (chosen.math ?? 'mathjax'),
    macros,
    hasBundledTheme: settings.valid.theme?.startsWith('goo:'),
    isMathChosen: settings.named('markdown', 'math') !== undefined,
    emoji: chosen.emoji,
    hashtags: chosen.hashtags,
    wikiLinks: chosen.wiki_links,
    actions: chosen.actions ?? false,
    highlight: chosen.highlight ?? 'inline',
    footnotesLabel: chosen.footnotes_label ?? footnotes,
    calloutTitles,
    parser: chosen.parser ?? 'fast',
  }
}

/** Unless the site says otherwise, a tree is written for GitHub or mdBook. */
export function dialectOf(post: Post, catalog: Catalog): MarkdownOptions['dialect'] {
  if (isNotebook(post.file.path)) return 'jupyter'
  return catalog.site.settings.valid.markdown?.dialect ?? (catalog.collectionOf(post)?.tree ? 'mdbook' : undefined)
}
