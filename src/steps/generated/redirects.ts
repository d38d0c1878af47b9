import { escapeHtml } from '../../html/escape.ts'
import { Loan } from '../../output/loan.ts'
import type { Outputs } from '../../output/outputs.ts'
import type { RenderedPage } from '../../render/pages/render-pages.ts'
import type { Site } from '../../site/types.ts'
import { memoryOf } from '../../source/budget.ts'
import { LIMITS } from '../../source/limits.ts'
import { count } from '../../source/quantities.ts'

// A refresh drops the query and the fragment. The URL is read from the link, which gets the site's prefix.
const FORWARD =
  '<script>location.replace(document.querySelector("link[rel=canonical]").href+location.search+location.hash)</script>'

/** Writes a page for each alias. A static host cannot answer with a redirect, so the page does. */
export function addRedirects(pages: RenderedPage[], site: Site, outputs: Outputs): void {
  let total = pages.length
  for (const { post, path, title, isRepeat } of pages) {
    if (!post || isRepeat || post.aliases.length === 0) continue
    const { aliases } = post
    const oneTooMany = aliases[LIMITS.pages - total]
    if (oneTooMany) {
      const cause = `With its aliases, the site has more than ${count(LIMITS.pages, 'page')}`
      return outputs.problems.error('too-many', oneTooMany.place, cause, 'Remove some of them, or split the site.')
    }
    total += aliases.length
    const content = redirectPage(site.urlOf(path), title, site.calendar.language)
    const loan = new Loan(outputs.budget, aliases[0]!.place)
    loan.take(aliases.length * memoryOf(content))
    if (!loan.repay()) return
    for (const { text, place } of aliases)
      if (outputs.claim(text, { kind: 'added', noun: 'the alias at', place })) outputs.put({ path: text, content })
  }
}

/** `url` is root-relative and encoded. */
function redirectPage(url: string, title: string, language: string): string {
  const label = escapeHtml(title || url)
  const head = `<meta charset="utf-8"><title>${label}</title><link rel="canonical" href="${url}">${FORWARD}<meta http-equiv="refresh" content="0; url=${url}">`
  return `<!DOCTYPE html>\n<html lang="${escapeHtml(language)}"><head>${head}</head>\n<body><a href="${url}">${label}</a></body></html>\n`
}
