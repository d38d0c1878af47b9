import type { Root } from 'mdast'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import type { Processor } from 'unified'
import { LIMITS } from '../../source/limits.ts'
import { Stopwatch } from '../../source/stopwatch.ts'
import { withDeadline } from '../deadline.ts'
import { Document, Refusal } from '../document.ts'
import { rememberText, restorePositions } from './autolink-positions.ts'
import { parseInPieces, sharedLabels } from './pieces.ts'

/** The parser that says what Markdown means: remark with GFM. */
export function referenceProcessor() {
  return remark()
    .data('micromarkExtensions', [sharedLabels])
    .data('fromMarkdownExtensions', [rememberText])
    .use(remarkGfm)
}

const HINT = 'Break it up with blank lines, and put whatever is not meant as Markdown in a fenced code block.'

/** A long list, table or block of code is one piece, and needs its seconds before it has earned them. */
const MOST_IN_ADVANCE = 30

/** What remark is allowed for a text. A line costs it about as much as 20 characters do. */
function secondsFor(text: string): number {
  return ((text.length + 20 * text.split('\n').length) / 2 ** 20) * LIMITS.remarkSecondsPerMiB
}

/** Parses with a processor, as long as it keeps up its pace. `blame` wraps whatever else it throws. */
export function readerOf(processor: Pick<Processor<Root>, 'parse'>, blame = (error: unknown) => error) {
  return ({ source, needsDeadline }: Document, path: string, pieceLines?: number): Root => {
    const stopwatch = new Stopwatch()
    let earned = 0
    const parsePiece = (start: number, end: number) => {
      const value = source.slice(start, end)
      const culprit = () => ({ span: { offset: start, length: 1 }, what: 'Reading the Markdown from here', hint: HINT })
      const seconds = secondsFor(value)
      const spare = earned + Math.min(needsDeadline ? 1 : MOST_IN_ADVANCE, seconds) - stopwatch.seconds
      const tree = withDeadline(() => processor.parse({ value, ...(path && { path }) }), culprit, spare)
      earned += seconds
      restorePositions(tree, new Document(value))
      return tree
    }
    try {
      return parseInPieces(source, parsePiece, pieceLines)
    } catch (error) {
      throw error instanceof Refusal ? error : blame(error)
    }
  }
}
