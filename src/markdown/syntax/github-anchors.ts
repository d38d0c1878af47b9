// The anchors that a file has on GitHub, beyond the ids of its Markdown headings.
import { slug } from 'github-slugger'
import type { Html } from 'mdast'
import { valueOf, visitTags, type StartTag } from '../../html/tags.ts'
import { textOfHtml } from '../../html/text.ts'
import type { Extension } from '../dialects/types.ts'
import { startOf, type Document } from '../document.ts'
import { idOf } from '../extensions/heading-ids.ts'
import { htmlOffsets, offsetsOfHtml } from '../html-offsets.ts'
import { plainText } from '../plain-text.ts'

export const githubAnchors: Extension = {
  finish({ headings, html }, doc) {
    const hasImage = ({ type }: { type: string }) => type !== 'text' && type !== 'inlineCode'
    const [edged, raw] = [
      headings.filter(({ children }) => children.some(hasImage)),
      html.filter(({ value }) => /<h[1-6]/i.test(value)),
    ]
    if (edged.length + raw.length === 0) return
    const taken = new Set(headings.map(idOf))
    for (const { value } of html) visitTags(value, { tag: (tag) => void taken.add(valueOf(value, tag, 'id')) })
    // The space beside a badge counts there: `## Lib ![badge](…)` is `lib-`.
    for (const heading of edged) {
      const text = plainText(heading)
      const id = slug(text)
      if (text === text.trim() || taken.has(id) || idOf(heading) !== slug(text.trim())) continue
      taken.add(id)
      heading.children.push({ type: 'html', value: `<span id="${id}"></span>` })
    }
    for (const node of raw) nameHeadings(node, taken, doc)
  },
}

/** Gives an id to each heading in raw HTML that has none, and lists it with the post's others. */
function nameHeadings(node: Html, taken: Set<string>, doc: Document): void {
  const { value } = node
  const offsets = htmlOffsets(node, doc.source)
  const moved: number[] = []
  let [html, copied] = ['', 0]
  let open: StartTag | undefined
  const copyTo = (end: number) => {
    html += value.slice(copied, end)
    for (; copied < end; copied++) moved.push(offsets[copied] ?? startOf(node))
  }
  visitTags(value, {
    tag: (tag) => void (/^h[1-6]$/.test(tag.name) && (open = tag)),
    close(name, start) {
      if (name !== open?.name) return
      const [tag, text] = [open, textOfHtml(value.slice(open.end, start))]
      open = undefined
      let id = valueOf(value, tag, 'id')
      if (!text || !(id || slug(text))) return
      if (!id) {
        id = slug(text)
        for (let repeat = 1; taken.has(id); repeat++)
          id = `${slug(text)}-${repeat < 100 ? repeat : taken.size + repeat}`
        taken.add(id)
        copyTo(tag.start + '<h1'.length)
        html += ` id="${id}"`
        while (moved.length < html.length) moved.push(moved.at(-1)!)
      }
      doc.rawHeadings.push({
        offset: offsets[tag.start] ?? startOf(node),
        heading: { level: Number(name[1]), id, text },
      })
    },
  })
  if (copied === 0) return
  copyTo(value.length)
  node.value = html
  offsetsOfHtml.set(node, Uint32Array.from(moved))
}
