import type { Rewrite } from './edited-text.ts'
import { HtmlPage } from './page.ts'

/** For a piece of HTML. A file of the output is changed with `Outputs.edit`. */
export function rewriteHtmlUrls(html: string, rewrite: Rewrite): string {
  return new HtmlPage(html).rewriteUrls(rewrite).takeEdited()
}
