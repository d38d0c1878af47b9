import { offsetIn, type Reference } from './reference.ts'
import { scanCss } from './scan-css.ts'
import { scanHtml } from './scan-html.ts'
import { percentEncoded } from './url.ts'

/** Gives the URL to write instead, or nothing to leave it. */
export type Rewrite = (reference: Reference) => string | undefined

export function rewriteHtmlUrls(html: string, rewrite: Rewrite): string {
  return applyRewrite(html, scanHtml(html).references, rewrite)
}

export function rewriteCssUrls(css: string, rewrite: Rewrite): string {
  return applyRewrite(css, scanCss(css), rewrite)
}

/** Changes only the characters of each URL that differ, so quotes, entities and escapes stay as written. */
function applyRewrite(text: string, references: Reference[], rewrite: Rewrite): string {
  let result = ''
  let copied = 0
  for (const reference of references) {
    const before = reference.url
    const after = rewrite(reference)
    if (after === undefined || after === before) continue
    const shortest = Math.min(before.length, after.length)
    let tail = 0
    while (tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++
    let head = 0
    while (head < shortest - tail && before[head] === after[head]) head++
    const inserted = after.slice(head, after.length - tail)
    result += text.slice(copied, offsetIn(reference, head)) + inert(inserted, reference.attribute !== '')
    copied = offsetIn(reference, before.length - tail)
  }
  return result + text.slice(copied)
}

/** Encodes what could end an attribute, a CSS string or `url()`. */
function inert(url: string, inAttribute: boolean): string {
  const encoded = url.replace(/[\0- "'()<>\\`]/g, percentEncoded)
  return inAttribute ? encoded.replaceAll('&', '&amp;') : encoded
}
