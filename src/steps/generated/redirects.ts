import { escapeHtml } from '../../html/escape.ts'
import { REDIRECT_SCRIPT } from '../../html/redirect-script.ts'
import type { Outputs } from '../../output/outputs.ts'
import type { RenderedPage } from '../../render/pages/render-pages.ts'
import type { Site } from '../../site/types.ts'
import { memoryOf } from '../../source/budget.ts'
import { LIMITS } from '../../source/limits.ts'
import { count } from '../../source/quantities.ts'
import type { Named } from '../../source/site-files.ts'

/** Writes a page for each alias and each of `redirects`. A static host cannot answer with a redirect, so the page does. */
export function addRedirects(pages: RenderedPage[], site: Site, outputs: Outputs): void {
  const { problems } = outputs
  let total = pages.length
  const add = (sources: Named[], url: string, title: string, noun: string) => {
    const oneTooMany = sources[LIMITS.pages - total]
    if (oneTooMany) {
      const cause = `With its redirects, the site has more than ${count(LIMITS.pages, 'page')}`
      return problems.error('too-many', oneTooMany.place, cause, 'Remove some of them, or split the site.')
    }
    total += sources.length
    const content = redirectPage(url, title, site.calendar.language)
    outputs.budget.reserve(sources.length * memoryOf(content), sources[0]!.place)
    for (const { text, place } of sources)
      if (outputs.claim(text, { kind: 'added', noun, place })) outputs.put({ path: text, content })
    return true
  }
  const { aliasesYield } = site.conventions
  for (const { post, path, title, isRepeat } of aliasesYield ? pages.toReversed() : pages) {
    if (!post || isRepeat) continue
    const isFree = ({ text, place }: Named) => {
      if (text === path) return false
      const cause = `${text} is in the site, so it does not redirect here`
      return !outputs.claims.has(text) || problems.warn('ignored-input', place, cause, 'Remove the alias.')
    }
    const aliases = aliasesYield
      ? [...new Map(post.aliases.map((alias) => [alias.text, alias])).values()].filter(isFree)
      : post.aliases
    if (aliases.length > 0 && !add(aliases, site.urlOf(path), title, 'the alias at')) return
  }
  for (const { from, to } of site.redirects) {
    // The tool whose settings these are builds in spite of this.
    if (from.place.file !== site.settings.file && outputs.claims.has(from.text)) {
      const cause = `${from.text} is in the site, so it does not redirect`
      problems.warn('ignored-input', from.place, cause, 'Remove the entry, or the page.')
    } else if (!add([from], to.text, '', 'the redirect at')) return
  }
}

function redirectPage(target: string, title: string, language: string): string {
  const [url, label] = [escapeHtml(target), escapeHtml(title || target)]
  const forward = /[?#]/.test(target) ? '' : REDIRECT_SCRIPT
  const head = `<meta charset="utf-8"><title>${label}</title><link rel="canonical" href="${url}">${forward}<meta http-equiv="refresh" content="0; url=${url}">`
  return `<!DOCTYPE html>\n<html lang="${escapeHtml(language)}"><head>${head}</head>\n<body><a href="${url}">${label}</a></body></html>\n`
}
