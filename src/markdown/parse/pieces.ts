// remark's time grows with the square of a post's lists, quotes and tables, and it holds hundreds of bytes for each
// byte that it reads. So a long post is parsed a piece at a time, cut only where remark itself starts a new block.
import type { Nodes, Root, RootContent } from 'mdast'
import type { Extension } from 'micromark-util-types'
import { startOf } from '../document.ts'

const PIECE_LINES = 150
/** What these are does not depend on where in the post they stand. */
const STARTS_PIECE = new Set([
  'paragraph',
  'heading',
  'list',
  'blockquote',
  'table',
  'definition',
  'footnoteDefinition',
])

type Labels = Record<'defined' | 'gfmFootnotes', string[]>

/** What the post being parsed defines, which all its pieces must know. */
let labels: Labels | undefined

/** Matches nothing. It is tried on the first line, and hands the labels to the piece's parser. */
export const sharedLabels: Extension = {
  document: {
    null: [
      {
        tokenize(_effects, _ok, nok) {
          const { gfmFootnotes } = this.parser as Partial<Labels>
          // A footnote on the piece's very first line gets here first.
          if (gfmFootnotes && gfmFootnotes !== labels?.gfmFootnotes) labels?.gfmFootnotes.push(...gfmFootnotes)
          Object.assign(this.parser, labels)
          return nok
        },
      },
    ],
  },
}

/** `parse` gives the tree of the source from `start` to `end`, with positions that count from `start`. */
export function parseInPieces(source: string, parse: (start: number, end: number) => Root, lines = PIECE_LINES): Root {
  const known = (labels = { defined: [], gfmFootnotes: [] })
  const knownCount = () => known.defined.length + known.gfmFootnotes.length
  try {
    const pieces = []
    for (let start = 0; start < source.length || pieces.length === 0;) {
      const piece = nextPiece(source, start, lines, parse)
      pieces.push({ ...piece, labelCount: knownCount() })
      start = piece.cut
    }
    const labelCount = knownCount()
    for (const piece of pieces) {
      const mayReferAhead = piece.labelCount < labelCount && source.slice(piece.start, piece.cut).includes(']')
      if (mayReferAhead) piece.tree = parse(piece.start, piece.end)
    }
    return joined(pieces)
  } finally {
    labels = undefined
  }
}

/** `tree` is that of the source from `start` to `end`, and is final up to `cut`. */
interface Piece {
  tree: Root
  start: number
  cut: number
  end: number
}

function nextPiece(source: string, start: number, lines: number, parse: (start: number, end: number) => Root): Piece {
  // After indented code, remark lets fewer things start a list.
  const startsPiece = (node: RootContent, index: number, all: RootContent[]) =>
    (all[index - 1]?.type !== 'code' || node.type === 'heading') &&
    STARTS_PIECE.has(node.type) &&
    startOf(node) > 0 &&
    source.endsWith('\n\n', start + startOf(node))
  for (let end = start; ; lines *= 4) {
    end = pieceEnd(source, end, lines)
    const tree = parse(start, end)
    if (end === source.length) return { tree, start, cut: end, end }
    const next = tree.children.findLast(startsPiece)
    if (next) return { tree, start, cut: start + startOf(next), end }
  }
}

/** The first blank line after so many lines, or after as much text as those usually hold. */
function pieceEnd(source: string, start: number, lines: number): number {
  const limit = Math.min(source.length, start + 200 * lines)
  let end = start
  for (let line = 0; line < lines && end < limit; line++) end = source.indexOf('\n', end) + 1 || source.length
  return source.indexOf('\n\n', end) + 1 || source.length
}

function joined(pieces: Piece[]): Root {
  const root = pieces[0]!.tree
  if (pieces.length === 1) return root
  const children: RootContent[] = []
  let lines = 0
  for (const { tree, start, cut } of pieces) {
    const next = tree.children.findIndex((node) => start + startOf(node) >= cut)
    const linesInPiece = next < 0 ? 0 : tree.children[next]!.position!.start.line - 1
    if (next >= 0) tree.children.length = next
    shift(tree, start, lines)
    for (const node of tree.children) children.push(node)
    lines += linesInPiece
  }
  const position = root.position && { start: root.position.start, end: pieces.at(-1)!.tree.position!.end }
  return { ...root, children, position }
}

function shift(node: Nodes, offset: number, lines: number): void {
  const moved = (point: NonNullable<Nodes['position']>['start']) => ({
    line: point.line + lines,
    column: point.column,
    offset: (point.offset ?? 0) + offset,
  })
  if (node.position) node.position = { start: moved(node.position.start), end: moved(node.position.end) }
  if ('children' in node) for (const child of node.children) shift(child, offset, lines)
}
