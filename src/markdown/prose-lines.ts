import type { Paragraph, PhrasingContent, Text } from 'mdast'
import type { Document } from './document.ts'
import { sourceOffsets } from './source-offsets.ts'

/** Gives a function that makes a node of part of a text, at its own place. */
function slicerOf(node: Text, doc: Document): (from: number, to: number) => Text[] {
  const offsets = node.position && sourceOffsets(node, doc.source)
  return (from, to) => {
    const position = offsets && doc.position(offsets[from]!, offsets[to]!)
    return from < to ? [{ ...node, value: node.value.slice(from, to), position }] : []
  }
}

/** The nodes of each line. */
export function linesOf(paragraph: Paragraph, doc: Document): PhrasingContent[][] {
  const lines: PhrasingContent[][] = [[]]
  for (const node of paragraph.children) {
    if (node.type === 'break') lines.push([])
    else if (node.type !== 'text' || !node.value.includes('\n')) lines.at(-1)!.push(node)
    else {
      const slice = slicerOf(node, doc)
      let from = 0
      for (const { length } of node.value.split('\n')) {
        if (from > 0) lines.push([])
        lines.at(-1)!.push(...slice(from, from + length))
        from += length + 1
      }
    }
  }
  return lines
}

/** Takes the first line out of a paragraph that starts with text, and gives it less its first characters. */
export function cutFirstLine(paragraph: Paragraph, doc: Document, skipped: number): PhrasingContent[] {
  const [first, ...others] = paragraph.children as [Text, ...PhrasingContent[]]
  const nodes = [...slicerOf(first, doc)(skipped, first.value.length), ...others]
  const at = nodes.findIndex((node) => node.type === 'break' || (node.type === 'text' && node.value.includes('\n')))
  paragraph.children = at < 0 ? [] : nodes.slice(at + 1)
  const line = at < 0 ? nodes : nodes.slice(0, at)
  const last = nodes[at]
  if (last?.type !== 'text') return line
  const [slice, end] = [slicerOf(last, doc), last.value.indexOf('\n')]
  paragraph.children.unshift(...slice(end + 1, last.value.length))
  return [...line, ...slice(0, end)]
}
