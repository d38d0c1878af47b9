import type { Parents, PhrasingContent, Text } from 'mdast'
import { countUpTo } from '../source/source-file.ts'
import { plainText } from './plain-text.ts'
import { endOf, startOf, type Position, type Document } from './document.ts'
import { isEscaped, sourceOffsets } from './source-offsets.ts'

/** A node whose children are text and inline markup. */
export type Prose = Extract<Parents, { children: PhrasingContent[] }>

export interface Found {
  match: RegExpExecArray
  /** Where the match starts in the post. */
  offset: number
  position: Position
  /** What the reader sees just before the match, within its parent. */
  before: () => string
}

/**
 * Replaces each match of `pattern` (a global one) with the nodes that `replace` gives, if it gives any. The pattern is
 * matched against the source, so that an escape or an entity never reads as syntax. A match counts only if it starts
 * and ends in the parent's own text, which keeps it out of code, math and HTML.
 */
export function replaceInProse(
  parent: Prose,
  doc: Document,
  pattern: RegExp,
  replace: (found: Found) => PhrasingContent[] | undefined,
): void {
  const { children } = parent
  // A plugin's syntax may make nodes that stand nowhere in the source.
  if (children.length === 0 || children.some((child) => !child.position)) return
  const base = startOf(children[0]!)
  const written = doc.source.slice(base, endOf(children.at(-1)!))
  let cutter: Cutter | undefined
  pattern.lastIndex = 0
  for (let match = pattern.exec(written); match; match = pattern.exec(written)) {
    const cut = (cutter ??= new Cutter(children, doc))
    const start = base + match.index
    const end = start + match[0].length
    const nodes =
      cut.isText(start) && cut.isText(end - 1) && !isEscaped(doc.source, start)
        ? replace({ match, offset: start, position: doc.position(start, end), before: () => cut.before(start) })
        : undefined
    if (nodes) cut.replace(start, end, nodes)
    else pattern.lastIndex = match.index + 1
  }
  if (cutter?.hasCut) parent.children = cutter.finish()
}

/** Replaces ranges of the source, given in order, that start and end in the parent's own text. */
export function replaceSpans<Range extends { start: number; end: number }>(
  parent: Prose,
  doc: Document,
  ranges: Range[],
  replace: (range: Range) => PhrasingContent,
): void {
  if (parent.children.some((child) => !child.position)) return
  const cutter = new Cutter(parent.children, doc)
  for (const each of ranges) {
    if (cutter.isText(each.start) && cutter.isText(each.end - 1)) cutter.replace(each.start, each.end, [replace(each)])
  }
  parent.children = cutter.finish()
}

/** Rebuilds a list of children, left to right, with ranges of their source replaced. */
class Cutter {
  hasCut = false
  readonly #starts: number[]
  readonly #offsets = new Map<Text, Uint32Array>()
  readonly #result: PhrasingContent[] = []
  /** The source up to here is in the result. */
  #done = 0

  constructor(
    readonly children: PhrasingContent[],
    readonly doc: Document,
  ) {
    this.#starts = children.map(startOf)
  }

  isText(offset: number): boolean {
    const child = this.children[this.#childAt(offset)]
    return child?.type === 'text' && !child.data && offset < endOf(child)
  }

  before(offset: number): string {
    const at = this.#childAt(offset)
    const text = this.children[at] as Text
    const index = this.#indexIn(text, offset)
    if (index > 0) return text.value.slice(Math.max(0, index - 2), index)
    return at > 0 ? plainText(this.children[at - 1]!).slice(-2) : ''
  }

  replace(start: number, end: number, nodes: PhrasingContent[]): void {
    this.#keepUpTo(start)
    this.#result.push(...nodes)
    this.#done = end
    this.hasCut = this.doc.isEdited = true
  }

  finish(): PhrasingContent[] {
    this.#keepUpTo(Infinity)
    return this.#result
  }

  #keepUpTo(limit: number): void {
    for (let at = Math.max(0, this.#childAt(this.#done)); (this.#starts[at] ?? Infinity) < limit; at++) {
      const child = this.children[at]!
      const start = Math.max(startOf(child), this.#done)
      const end = Math.min(endOf(child), limit)
      if (start === startOf(child) && end === endOf(child)) this.#result.push(child)
      else if (child.type === 'text') {
        const value = child.value.slice(this.#indexIn(child, start), this.#indexIn(child, end))
        if (value) this.#result.push({ type: 'text', value, position: this.doc.position(start, end) })
      }
    }
  }

  #childAt(offset: number): number {
    return countUpTo(this.#starts, offset) - 1
  }

  #indexIn(text: Text, offset: number): number {
    if (!this.#offsets.has(text)) this.#offsets.set(text, sourceOffsets(text, this.doc.source))
    return countUpTo(this.#offsets.get(text)!, offset - 1)
  }
}

export function hasText(parent: Prose, pattern: RegExp): boolean {
  return parent.children.some((child) => child.type === 'text' && pattern.test(child.value))
}

/** Takes away the white space that stood before something that was cut from the end. */
export function trimEnd(parent: Prose): void {
  const end = parent.children.at(-1)
  if (end?.type !== 'text') return
  end.value = end.value.trimEnd()
  if (!end.value) parent.children.pop()
}

export function dropIfEmpty(parent: Prose): void {
  if (parent.type === 'paragraph' && parent.children.length === 0) Object.assign(parent, { type: 'html', value: '' })
}
