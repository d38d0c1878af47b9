import type { MarkdownOptions } from '../../markdown/types.ts'
import type { Site } from '../../site/types.ts'

export function markdownOptionsOf({ settings, edition }: Site): MarkdownOptions {
  const chosen = settings.valid.markdown ?? {}
  return {
    edition,
    headingIds: chosen.heading_ids ?? (edition > 1 ? 'github' : 'goo'),
    math: chosen.math ?? 'mathjax',
    emoji: chosen.emoji ?? true,
    hashtags: chosen.hashtags,
    wikiLinks: chosen.wiki_links ?? true,
    actions: chosen.actions ?? false,
    highlight: chosen.highlight ?? 'inline',
    footnotesLabel: chosen.footnotes_label,
    parser: chosen.parser ?? 'fast',
  }
}
