import type { Claim, Outputs } from '../output/outputs.ts'
import type { Site } from '../site/types.ts'
import { isHtml } from '../source/paths.ts'
import type { SiteFiles } from '../source/site-files.ts'

/** Refuses a site with no page, which would empty the live one. */
export function checkHasPages(site: Site, outputs: Outputs, files: SiteFiles): void {
  const theme = files.themeFolder && `${files.nameOf(files.themeFolder)}/`
  const isOwnPage = (path: string, { kind, place }: Claim) =>
    (kind === 'page' || isHtml(path)) && !(path === '404.html' && theme && place.file.path.startsWith(theme))
  for (const [path, claim] of outputs.claims) if (isOwnPage(path, claim)) return
  if (isOnPurpose(site, files)) return
  const [place, hint] =
    site.collections.length > 0
      ? [site.settings.place('collections', 0, 'posts'), 'Put a Markdown file in this folder, or correct its path.']
      : [site.settings.file.at(0), 'List a page under `pages`, or a folder of Markdown under `collections`.']
  files.problems.error('no-pages', place, 'The site has no page, and publishing it would empty the live one', hint)
}

/** Its posts are all hidden, or its settings ask for static files and nothing else. */
function isOnPurpose({ hidden, settings, copies }: Site, { problems }: SiteFiles): boolean {
  if (hidden.length > 0) return true
  const asksForPages =
    ['pages', 'collections'].some((key) => settings.value(key)) ||
    problems.list().some(({ code }) => code === 'unknown-setting')
  return copies.length > 0 && !asksForPages
}
