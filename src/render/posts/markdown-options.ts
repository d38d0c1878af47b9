import type { MarkdownOptions } from '../../markdown/types.ts'
import { markdownLabels } from '../../site/themes/labels.ts'
import type { Post, Site } from '../../site/types.ts'
import type { Catalog } from './catalog.ts'

export function markdownOptionsOf(site: Site): MarkdownOptions {
  const { settings, edition } = site
  const { footnotes, ...calloutTitles } = markdownLabels(site)
  const chosen = settings.valid.markdown ?? {}
  return {
    edition,
    dialect: chosen.dialect,
    mkdocsExtensions: settings.inherited?.markdownExtensions,
    containers: chosen.containers,
    headingIds: chosen.heading_ids,
    math: chosen.math ?? 'mathjax',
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
  return catalog.site.settings.valid.markdown?.dialect ?? (catalog.collectionOf(post)?.tree ? 'mdbook' : undefined)
}
