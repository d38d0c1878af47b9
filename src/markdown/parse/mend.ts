// Gives remark only the blocks in doubt, since it is many times slower.
import type { Nodes, Root, RootContent } from 'mdast'
import { Stopwatch } from '../../source/stopwatch.ts'
import { startOf, type Document } from '../document.ts'
import type { Doubts } from './doubts.ts'
import { shift } from './pieces.ts'

/** A heading ends whatever came before it, but for a fence or raw HTML that is left open. */
const EDGE = '#\n\n'
/** Characters to go through in search of the labels that a range uses. */
const MOST_SEARCHING = 50_000_000

/** Nothing where remark's reading of those blocks changes others too. */
export function mended(tree: Root, doubts: Doubts, doc: Document, remark: (doc: Document) => Root): Root | undefined {
  const { children } = tree
  const isCut = (index: number) => {
    const node = children[index]!
    return (node.type === 'paragraph' || node.type === 'heading') && doc.source.endsWith('\n\n', startOf(node))
  }
  const blocks: RootContent[][] = []
  // Each range has a time limit of its own. A post with many slow ones is read whole, under one.
  const stopwatch = new Stopwatch()
  let done = 0
  for (const index of [...doubts.blocks].sort((a, b) => a - b)) {
    if (index < done) continue
    let [from, to] = [index, index + 1]
    while (from > done && !isCut(from)) from--
    while (to < children.length && (!isCut(to) || doubts.blocks.has(to))) to++
    const start = from > 0 ? startOf(children[from]!) : 0
    const read = stopwatch.seconds < 1 && reread(start, children[to] && startOf(children[to]!), doubts, doc, remark)
    if (!read || labelsIn(read) !== labelsIn(children.slice(from, to))) return undefined
    blocks.push(children.slice(done, from), read)
    done = to
  }
  return { ...tree, children: [...blocks, children.slice(done)].flat() }
}

function reread(
  start: number,
  end: number | undefined,
  { definitions }: Doubts,
  doc: Document,
  remark: (doc: Document) => Root,
) {
  const text = doc.source.slice(start, end)
  if (definitions.length * text.length > MOST_SEARCHING) return undefined
  const upper = text.toUpperCase()
  const used = definitions.filter(({ identifier }) => upper.includes(identifier.split(' ')[0]!.toUpperCase()))
  const before = used.map((node) => `[${labelOf(node)}]: x\n\n`).join('') + EDGE
  const tree = remark(doc.withSource(before + text + (end === undefined ? '' : EDGE)))
  if (end !== undefined && startOf(tree.children.pop()!) !== before.length + text.length) return undefined
  const read = tree.children.filter((node) => startOf(node) >= before.length)
  for (const node of read) shift(node, start - before.length, 0)
  return read
}

const labelOf = ({ type, identifier }: Doubts['definitions'][number]) =>
  type === 'definition' ? identifier : `^${identifier}`

function labelsIn(nodes: Nodes[]): string {
  let labels = ''
  for (const node of nodes) {
    if (node.type === 'definition' || node.type === 'footnoteDefinition') labels += `${labelOf(node)}\n`
    if ('children' in node) labels += labelsIn(node.children)
  }
  return labels
}
