// Raw HTML keeps its places in the source as it is edited, so that a broken link in it is reported where it is written.
import type { Html } from 'mdast'
import { endOf } from './document.ts'
import { sourceOffsets } from './source-offsets.ts'
import type { Edit } from './source.ts'

/** For HTML that no longer reads as its source does: where each of its characters comes from. */
export const offsetsOfHtml = new WeakMap<Html, Uint32Array>()

export const htmlOffsets = (node: Html, source: string): Uint32Array =>
  offsetsOfHtml.get(node) ?? sourceOffsets(node, source)

/** Applies edits that are in order and do not overlap. What one writes is at the start of what it replaces. */
export function editHtml(node: Html, offsets: Uint32Array, edits: Edit[]): void {
  const { value } = node
  const length = edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), value.length)
  const moved = new Uint32Array(length + 1).fill(endOf(node), length)
  let [html, copied] = ['', 0]
  for (const { start, end, text } of edits) {
    moved.set(offsets.subarray(copied, start), html.length)
    html += value.slice(copied, start)
    moved.fill(offsets[start] ?? 0, html.length, html.length + text.length)
    html += text
    copied = end
  }
  moved.set(offsets.subarray(copied, value.length), html.length)
  node.value = html + value.slice(copied)
  offsetsOfHtml.set(node, moved)
}
