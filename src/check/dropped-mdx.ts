import type { Site } from '../site/types.ts'
import type { SiteFiles } from '../source/site-files.ts'

/** A tree publishes only pages and what they refer to, so an .mdx page would vanish. It is said once, at the first. */
export function warnOfDroppedMdx({ onDemand }: Site, isPublished: (path: string) => boolean, files: SiteFiles): void {
  const [first, ...others] = [...onDemand.values()].filter(
    ({ path }) => /\.mdx$/i.test(path) && !/(^|\/)_/.test(path) && !isPublished(path),
  )
  if (!first) return
  const cause = `This MDX page is not published${others.length > 0 ? ` (and ${others.length} more)` : ''}`
  const hint = 'Set `markdown.dialect: docusaurus` in site.yaml, or rename it to .md.'
  files.problems.warn('foreign-syntax', files.startOf(first.source), cause, hint)
}
