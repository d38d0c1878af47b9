import { createHash } from 'node:crypto'
import { countUpTo } from '../source/source-file.ts'
import type { MarkdownProblem, RenderedMarkdown, Span } from './types.ts'

export interface Range {
  start: number
  end: number
}

export interface Edit extends Range {
  text: string
}

/** One round of edits, and where the text of each stands in what they made. */
interface Layer {
  edits: Edit[]
  starts: number[]
}

/** A post's text as extensions rewrite it for the parser. It leads any place in it back to what the author wrote. */
export class Source {
  text: string
  /** These two are at their places in the original. */
  readonly problems: MarkdownProblem[] = []
  readonly actions: RenderedMarkdown['actions'] = []
  readonly #layers: Layer[] = []
  #prefix?: string

  constructor(
    readonly original: string,
    private readonly fillsActions = false,
  ) {
    this.text = original
  }

  /** Starts each of our markers. No post can hold it, because it is made of the post's own hash. */
  get prefix(): string {
    return (this.#prefix ??= `goo${createHash('sha256').update(this.original).digest('hex').slice(0, 24)}`)
  }

  /** Applies edits that are in order and do not overlap. */
  edit(edits: Edit[]): void {
    if (edits.length === 0) return
    const starts: number[] = []
    let text = ''
    let copied = 0
    for (const edit of edits) {
      text += this.text.slice(copied, edit.start)
      starts.push(text.length)
      text += edit.text
      copied = edit.end
    }
    this.text = text + this.text.slice(copied)
    this.#layers.unshift({ edits, starts })
  }

  /** Replaces each match of a global pattern with the text that `replace` gives, if it gives any. */
  replace(pattern: RegExp, replace: (match: RegExpExecArray, range: Range) => string | undefined): void {
    const edits: Edit[] = []
    for (const match of this.text.matchAll(pattern)) {
      const range = { start: match.index, end: match.index + match[0].length }
      const text = replace(match, range)
      if (text !== undefined) edits.push({ start: range.start, end: range.end, text })
    }
    this.edit(edits)
  }

  /**
   * A word to put in the text, which the site's templates replace in the finished HTML: with what the action written
   * at `range` gives, or with what `template` gives, such as `{{ partial figure src="a.png" }}`.
   */
  action(range: Range, template?: string): string {
    if (!this.fillsActions) {
      const cause = "This is published as text, because it is filled in only in a post's own text"
      this.report(
        'warning',
        'stray-placeholder',
        range,
        cause,
        'Write the value itself, or write the action in a template.',
      )
      return this.text.slice(range.start, range.end)
    }
    const marker = `${this.prefix}n${this.actions.length}x`
    this.actions.push({ ...this.#spanOf(range), marker, ...(template && { template }) })
    return marker
  }

  report(severity: MarkdownProblem['severity'], code: MarkdownProblem['code'], at: Range, cause: string, hint: string) {
    this.problems.push({ severity, code, ...this.#spanOf(at), cause, hint })
  }

  /** The same thing, at its place in the original. What an edit wrote is at all that the edit replaced. */
  inOriginal<Placed extends Span>(placed: Placed): Placed {
    if (this.#layers.length === 0) return placed
    let { offset, length } = placed
    for (const layer of this.#layers) {
      const { start } = characterAt(layer, offset)
      length &&= characterAt(layer, offset + length - 1).end - start
      offset = start
    }
    return { ...placed, offset, length }
  }

  #spanOf({ start, end }: Range): Span {
    return this.inOriginal({ offset: start, length: end - start })
  }
}

function characterAt({ edits, starts }: Layer, offset: number): Range {
  const index = countUpTo(starts, offset) - 1
  const edit = edits[index]
  const past = edit ? offset - starts[index]! - edit.text.length : offset
  if (edit && past < 0) return edit
  const start = (edit?.end ?? 0) + past
  return { start, end: start + 1 }
}
