import type { Link, Nodes } from 'mdast'
import { LIMITS } from '../source/limits.ts'
import { count } from '../source/quantities.ts'
import { countUpTo, lineStartsOf } from '../source/source-file.ts'
import type { MarkdownProblem, RenderedMarkdown, Span } from './types.ts'

export type Position = NonNullable<Nodes['position']>

/** The post is past a limit, and gives no page. */
export class Refusal extends Error {
  readonly problem: MarkdownProblem

  constructor(code: 'too-deep' | 'too-complex', span: Span, cause: string, hint: string) {
    super(cause)
    this.problem = { severity: 'error', code, ...span, cause, hint }
  }

  /** The same, at its place in the text that was rewritten. */
  movedBy(source: { inOriginal(span: Span): Span }): this {
    Object.assign(this.problem, source.inOriginal(this.problem))
    return this
  }
}

/** One post on its way through the pipeline: its source, and what has been found wrong with it. */
export class Document {
  readonly problems: MarkdownProblem[] = []
  readonly unknownKeys: RenderedMarkdown['unknownKeys'] = []
  /** Those that name a part of their page. */
  readonly wikiLinks: { node: Link; page: string; part: string }[] = []
  /** Headings in raw HTML that are listed with the others. */
  readonly rawHeadings: { offset: number; heading: RenderedMarkdown['headings'][number] }[] = []
  /** The HTML for each `{{ data post.KEY }}`. */
  values?: Map<string, string>
  /** Set where the source is within the limits, but only a parser that can be interrupted may be given it. */
  needsDeadline = false
  /** Set once an extension has added nodes to the tree or taken some away. */
  isEdited = false
  #lineStarts?: number[]
  #added = 0

  constructor(readonly source: string) {}

  get lineStarts(): number[] {
    return (this.#lineStarts ??= lineStartsOf(this.source))
  }

  /** A text of the same shape, to be parsed in place of this one. */
  withSource(source: string): Document {
    return Object.assign(new Document(source), { needsDeadline: this.needsDeadline })
  }

  warn(code: MarkdownProblem['code'], span: Span, cause: string, hint: string, meant?: string): void {
    this.problems.push({ severity: 'warning', code, ...span, cause, hint, ...(meant && { meant }) })
  }

  /** A place in the form that remark plugins expect of a node. */
  position(start: number, end: number): Position {
    return { start: this.#point(start), end: this.#point(end) }
  }

  /** Counts text that a short piece of source repeats from elsewhere, before the page is ever put together. */
  willRepeat(length: number, span: Span): void {
    this.#added += length
    if (this.#added <= LIMITS.pageLength) return
    const cause = `What this post repeats makes it longer than ${count(LIMITS.pageLength, 'character')}`
    throw new Refusal('too-complex', span, cause, 'Repeat less, or split the post.')
  }

  #point(offset: number): Position['start'] {
    const line = countUpTo(this.lineStarts, offset)
    return { line, column: offset - this.lineStarts[line - 1]! + 1, offset }
  }
}

/** A node that a plugin made may have no place, and then counts as being at the start. */
export const startOf = (node: Nodes): number => node.position?.start.offset ?? 0
export const endOf = (node: Nodes): number => node.position?.end.offset ?? startOf(node)
export const spanOf = (node: Nodes): Span => ({ offset: startOf(node), length: endOf(node) - startOf(node) })
