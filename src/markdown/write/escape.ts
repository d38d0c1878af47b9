const SPECIAL = /[<&]/

/** As remark-html escapes text between tags. */
export function escapeText(text: string): string {
  return SPECIAL.test(text) ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text
}
