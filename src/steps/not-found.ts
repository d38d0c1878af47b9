import { rewriteHtmlUrls } from '../html/rewrite.ts'
import { scanHtml } from '../html/scan-html.ts'
import { isExternal } from '../html/url.ts'
import type { Loan } from '../output/loan.ts'
import type { Plugin } from '../plugins/types.ts'
import { editable } from './editable.ts'

/** 404.html is served at any depth, so its relative URLs are written from `root`, the site's URL path. */
export const notFoundPlugin: Plugin<{ root: string; loan: Loan }> = (goo, { root, loan }) => {
  goo.after((output) => {
    if (!output.has('404.html')) return
    const { text, encode } = editable(output.read('404.html'))
    const hasBase = scanHtml(text).references.some(({ tag }) => tag === 'base')
    const rooted = rewriteHtmlUrls(text, ({ url, tag }) =>
      /^([/\\#?]|$)/.test(url) || isExternal(url) || (hasBase && tag !== 'base') || !loan.take(2 * root.length)
        ? undefined
        : root + url.replace(/^(?:\.\.?(?:\/+|(?=[?#]|$)))+/, ''),
    )
    if (loan.repay() && rooted !== text) output.add('404.html', encode(rooted))
  })
}
