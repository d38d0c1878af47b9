// Neither parser knows the blocks of other tools. So the line that opens one becomes a heading that holds a marker and
// its title, another follows its body, and the body loses its indentation. group-blocks.ts then builds the nodes.
import { CodeFences } from '../../source/code-fences.ts'
import { LIMITS } from '../../source/limits.ts'
import type { Block, Extension } from '../dialects/types.ts'
import { tooDeep } from '../limits.ts'
import type { Edit, Range, Source } from '../source.ts'
import { blanked, indentAfter, MARGIN, withoutIndent } from './margins.ts'

export interface MarkedBlock {
  block: Block
  /** Where it opens in the original text, which names it from one attempt to the next. */
  origin: number
}

interface OpenBlock {
  block: Block
  index: number
  /** What starts the lines that stand level with its opening. */
  margin: string
  opening: Range
  /** The columns that its body's lines lose, once the first has been seen. */
  dedent?: number
}

/** Edits the source, and gives the blocks by the number in their markers. Those at `rejected` are left as written. */
export function markBlocks(source: Source, extensions: Extension[], rejected: Set<number>): MarkedBlock[] {
  return extensions.length > 0 ? new BlockMarker(source, extensions, rejected).run() : []
}

class BlockMarker {
  readonly #blocks: MarkedBlock[] = []
  readonly #edits: Edit[] = []
  readonly #open: OpenBlock[] = []
  readonly #fences = new CodeFences()
  readonly #lines: string[]
  #row = 0
  #offset = 0
  /** Raw HTML lasts to a blank line, and would take a marker in. */
  #isInHtml = false

  constructor(
    readonly source: Source,
    readonly extensions: Extension[],
    readonly rejected: Set<number>,
  ) {
    this.#lines = source.text.split('\n')
  }

  run(): MarkedBlock[] {
    for (; this.#row < this.#lines.length; this.#offset += this.#lines[this.#row++]!.length + 1) this.#readLine()
    this.#offset = this.source.text.length
    if (this.#open.length > 0) this.#write(0, '\n')
    this.#closeFrom(0)
    this.source.edit(this.#edits)
    return this.#blocks
  }

  #readLine(): void {
    const written = this.#lines[this.#row]!
    const line = this.#withinOpenBlocks(written)
    const [margin] = MARGIN.exec(line)!
    const text = line.slice(margin.length)
    const start = written.length - text.length
    if (!this.#fences.read(line) && text) {
      const closed = this.#open.findLastIndex(({ block }) => block.closes?.(text.trimEnd()))
      if (closed >= 0) {
        this.#closeFrom(closed + 1)
        return this.#write(written.length, this.#endMarker(this.#open.pop()!))
      }
      if (this.#opens(margin, text, start)) return
    }
    this.#isInHtml = text !== '' && (this.#isInHtml || text.startsWith('<'))
    if (line !== written) this.#write(start, margin)
  }

  /** Closes the blocks that a line is outside of, and gives it less the indentation of the others. */
  #withinOpenBlocks(line: string): string {
    for (const [depth, open] of this.#open.entries()) {
      const { block, margin } = open
      if (!margin.includes('>') && (line === '' || !(block.indent ?? block.dedent))) continue
      const indent = indentAfter(line, margin)
      const isInside =
        indent === 'blank' ||
        (indent !== 'unquoted' && (indent >= (block.indent ?? -Infinity) || this.#goesOn(block, line)))
      if (!isInside) {
        this.#closeFrom(depth)
        break
      }
      const most = block.dedent ?? block.indent ?? 0
      if (typeof indent === 'number' && indent >= (block.indent ?? 0)) open.dedent ??= Math.min(indent, most)
      line = withoutIndent(line, margin, open.dedent ?? most)
    }
    return line
  }

  #goesOn(block: Block, line: string): boolean {
    const textOf = (each?: string) => each?.replace(/^[ \t>]*/, '')
    if (this.#fences.open) return true
    if (!block.continues || !textOf(this.#lines[this.#row - 1])) return false
    return block.continues(textOf(line)!, textOf(this.#lines[this.#row + 1]))
  }

  /** `text` is the line less its margin, and stands at `start` in the line as written, whose edits start at `from`. */
  #opens(margin: string, text: string, start: number, from = 0): boolean {
    const below = (count: number) => this.#lines[this.#row + count]?.slice(start)
    let block: Block | undefined
    for (const extension of this.extensions) block ??= extension.block!(text, below)
    if (!block) return false
    const at = this.#offset + start
    const { offset: origin } = this.source.inOriginal({ offset: at, length: 0 })
    if (this.rejected.has(origin)) return false
    if (this.#open.length >= LIMITS.markdownDepth) throw tooDeep(at)

    const index = this.#blocks.push({ block, origin }) - 1
    const open = { block, index, margin: blanked(margin), opening: { start: at, end: at + text.trimEnd().length } }
    const { title = '', bodyStart, optionLines = 0 } = block
    const marker = `${this.#gap(open)}${margin}# <${this.source.prefix}b${index}>`
    const kept = typeof title === 'string' ? { start: 0, end: 0 } : title
    const written = typeof title === 'string' ? title.replaceAll('\n', ' ') : ''
    this.#edits.push({ start: this.#offset + from, end: at + kept.start, text: marker + written })
    for (let line = 0; line < optionLines; line++) this.#offset += this.#lines[this.#row++]!.length + 1
    const end = bodyStart === undefined ? this.#offset + this.#lines[this.#row]!.length : at + bodyStart
    const hasBody = block.indent !== undefined || block.closes !== undefined
    this.#edits.push({ start: at + kept.end, end, text: hasBody ? ' #' : ` #\n${this.#endMarker(open)}` })
    if (hasBody) this.#open.push(open)
    if (bodyStart === undefined) return true
    this.#edits.push({ start: end, end, text: '\n' })
    if (!this.#opens(open.margin, text.slice(bodyStart), start + bodyStart, start + bodyStart))
      this.#edits.push({ start: end, end, text: open.margin })
    return true
  }

  /** Ends the blocks from a depth on, before the present line. */
  #closeFrom(depth: number): void {
    for (const open of this.#open.splice(depth).reverse()) {
      this.#write(0, `${this.#endMarker(open)}\n`)
      if (!open.block.closes) continue
      const cause = 'This block is never closed, so it takes in what follows'
      this.source.report('warning', 'lost-text', open.opening, cause, 'Add the line that closes it.')
    }
  }

  #endMarker(open: OpenBlock): string {
    return `${this.#gap(open)}${open.margin}# <${this.source.prefix}e${open.index}>`
  }

  #gap({ margin }: OpenBlock): string {
    const gap = this.#isInHtml ? `${margin}\n` : ''
    this.#isInHtml = false
    return gap
  }

  /** Replaces the start of the present line. */
  #write(length: number, text: string): void {
    this.#edits.push({ start: this.#offset, end: this.#offset + length, text })
  }
}
