import { escapeHtml } from '../../html/escape.ts'
import { container, isContainer } from '../blocks/container.ts'
import type { Extension } from '../dialects/types.ts'
import { spanOf } from '../document.ts'
import { idOf } from '../extensions/heading-ids.ts'
import { oneLine, plainText } from '../plain-text.ts'
import type { Survey } from '../survey.ts'

/** A line that is only a marker, such as `[TOC]`, becomes a list of the headings from one level to another. */
export function tableOfContents(isMarker: (line: string) => boolean, [top, bottom] = [1, 6]): Extension {
  return {
    block: (line) =>
      isMarker(line.trimEnd())
        ? { node: ({ position }) => container('nav', { className: ['goo-toc'] }, [], position) }
        : undefined,
    finish({ containers, headings }, doc) {
      let value: string | undefined
      for (const node of containers) {
        if (!isContainer(node, 'goo-toc') || node.children.length > 0) continue
        value ??= listOf(headings.filter(({ depth }) => depth >= top && depth <= bottom))
        doc.willRepeat(value.length, spanOf(node))
        node.children.push({ type: 'html', value })
        doc.isEdited = true
      }
    },
  }
}

function listOf(headings: Survey['headings']): string {
  const open: number[] = []
  let html = ''
  for (const heading of headings) {
    while (open.length > 1 && heading.depth <= open.at(-2)!) html += (open.pop(), '</li></ul>')
    if (heading.depth > (open.at(-1) ?? 0)) html += '<ul>'
    else html += (open.pop(), '</li>')
    open.push(heading.depth)
    html += `<li><a href="#${escapeHtml(idOf(heading))}">${escapeHtml(oneLine(plainText(heading)))}</a>`
  }
  return html + '</li></ul>'.repeat(open.length)
}
