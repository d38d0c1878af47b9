import type { MarkdownOptions } from '../../markdown/types.ts'
import type { Site } from '../../site/types.ts'

export function markdownOptionsOf({ settings, edition }: Site): MarkdownOptions {
  const { heading_ids, math = 'mathjax', parser = 'fast' } = settings.valid.markdown ?? {}
  return {
    headingIds: heading_ids ?? (edition > 1 ? 'github' : 'goo'),
    math: math === 'off' ? 'mathjax' : math,
    parser,
  }
}
