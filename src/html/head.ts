import { visitTags } from './tags.ts'

/** Where a tag comes first in a page's head. Before the doctype it would throw the browser into quirks mode. */
export function startOfHead(html: string): number {
  let at = html.startsWith('\ufeff') ? 1 : 0
  visitTags(html, {
    comment(start, end) {
      if (/^<!doctype/i.test(html.slice(start, end))) at = end
    },
    tag({ name, end }) {
      if (name === 'html' || name === 'head') at = end
      this.isDone = name !== 'html'
    },
  })
  return at
}
