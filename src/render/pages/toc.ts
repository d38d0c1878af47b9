import { escapeHtml } from '../../html/escape.ts'
import { encodeComponent } from '../../html/url.ts'
import type { RenderedMarkdown } from '../../markdown/types.ts'
import { dict, list, literal, text, type List } from '../../source/value.ts'

/** `page.toc`: a list to loop over, which prints as nested links. */
export function tocOf(headings: RenderedMarkdown['headings']): List {
  const linked = headings.map((heading) => ({ url: `#${encodeComponent(heading.id)}`, ...heading }))
  let html = ''
  const open: number[] = []
  for (const { level, url, text: label, html: withMath } of linked) {
    while (open.length > 1 && open.at(-2)! >= level) {
      open.pop()
      html += '</li></ul>'
    }
    const isDeeper = level > (open.at(-1) ?? 0)
    if (!isDeeper) open.pop()
    open.push(level)
    html += `${isDeeper ? '<ul>' : '</li>'}<li><a href="${url}">${withMath ?? escapeHtml(label)}</a>`
  }
  const items = linked.map((each) =>
    dict({ level: literal(each.level), id: text(each.id), text: text(each.text), url: text(each.url) }),
  )
  return { ...list(items), html: html + '</li></ul>'.repeat(open.length) }
}
