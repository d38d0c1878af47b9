// Template actions in a post. They leave the text before it is read as Markdown, so what they hold is never Markdown.
import { createHash } from 'node:crypto'
import type { Nodes, Parents, Root } from 'mdast'
import { LIMITS } from '../../source/limits.ts'
import { countUpTo } from '../../source/source-file.ts'
import { Stopwatch } from '../deadline.ts'
import { textOfHtml } from '../plain-text.ts'
import { endOf, Refusal, startOf, type Post } from '../post.ts'
import { isEscaped } from '../source-offsets.ts'
import type { RenderedMarkdown, Span } from '../types.ts'

const OPENING = /\{\{\s*(?:(comment)(?![\w-])|(?:data|partial)\s)/g
const VERBATIM = new Set(['code', 'inlineCode', 'math', 'inlineMath'])

interface Action {
  start: number
  end: number
  isComment: boolean
}

/** A post's text with a marker for each action and nothing for each comment. */
export class MarkedText {
  readonly actions: RenderedMarkdown['actions'] = []
  readonly text: string = ''
  /** Matches any marker. No post can hold one, because they are made of the post's own hash. */
  readonly markers: RegExp
  readonly #edits: (Action & { at: number; length: number })[] = []
  readonly #starts: number[]

  constructor(
    readonly source: string,
    found: Action[],
  ) {
    const prefix = `goo${createHash('sha256').update(source).digest('hex').slice(0, 24)}n`
    this.markers = new RegExp(`${prefix}(\\d+)x`, 'g')
    let copied = 0
    for (const action of found) {
      const { start, end } = action.isComment ? withItsLines(action, source, copied) : action
      const marker = action.isComment ? '' : `${prefix}${this.actions.length}x`
      if (marker) this.actions.push({ offset: start, length: end - start, marker })
      this.text += source.slice(copied, start)
      this.#edits.push({ ...action, start, end, at: this.text.length, length: marker.length })
      this.text += marker
      copied = end
    }
    this.text += source.slice(copied)
    this.#starts = this.#edits.map(({ at }) => at)
  }

  /** The same thing, at its place in the post as it was written. */
  inSource<Placed extends Span>(placed: Placed): Placed {
    const offset = this.#characterAt(placed.offset).start
    return {
      ...placed,
      offset,
      length: placed.length && this.#characterAt(placed.offset + placed.length - 1).end - offset,
    }
  }

  /** For a heading's id, which cannot wait for the actions: a value of the front matter counts, and no other. */
  withValues(text: string, values?: Map<string, string>): string {
    return text.replace(this.markers, (_marker, index: string) => {
      const { offset, length } = this.actions[Number(index)]!
      const key = /^\{\{\s*data\s+post\.(\S+?)\s*\}\}$/.exec(this.source.slice(offset, offset + length))?.[1]
      return textOfHtml(values?.get(key ?? '') ?? '')
    })
  }

  /** A paragraph of nothing but markers loses its tags, since a partial may write any block. */
  unwrap(parent: Parents): void {
    for (const node of parent.children) {
      if (node.type !== 'paragraph') {
        if ('children' in node) this.unwrap(node)
        continue
      }
      const [text, more] = node.children
      const isTask = parent.type === 'listItem' && typeof parent.checked === 'boolean'
      if (more || isTask || text?.type !== 'text' || !text.value.trim() || text.value.replace(this.markers, '').trim())
        continue
      Object.assign(node, { type: 'html', value: text.value })
      Reflect.deleteProperty(node, 'children')
    }
  }

  #characterAt(offset: number): { start: number; end: number } {
    const edit = this.#edits[countUpTo(this.#starts, offset) - 1]
    if (edit && offset < edit.at + edit.length) return edit
    const start = edit ? edit.end + offset - edit.at - edit.length : offset
    return { start, end: start + 1 }
  }
}

/** Finds the actions that are outside code and math. `read` gives the tree that tells where those are. */
export async function markActions(post: Post, read: (post: Post) => Promise<Root>): Promise<MarkedText | undefined> {
  if (post.source.search(OPENING) < 0) return undefined
  const stopwatch = new Stopwatch()
  const found: Action[] = []
  for (let text = post.source; ;) {
    const isDone = findActions(post, literalsOf(await read(post.withSource(text))), found)
    if (isDone) return new MarkedText(post.source, found)
    if (stopwatch.seconds > LIMITS.markdownSeconds) {
      const span = { offset: found.at(-1)!.start, length: 2 }
      throw new Refusal('too-complex', span, 'Telling these actions from code takes too much work', 'Split the post.')
    }
    text = ''
    for (const { start, end } of found) text += post.source.slice(text.length, start) + 'x'.repeat(end - start)
    text += post.source.slice(text.length)
  }
}

/** Adds to `found`. It stops early at an action that has misled the parser, as one with a lone backtick may. */
function findActions(post: Post, literals: Nodes[], found: Action[]): boolean {
  const { source } = post
  const starts = literals.map(startOf)
  const literalAt = (offset: number) => {
    const node = literals[countUpTo(starts, offset) - 1]
    return node && offset < endOf(node) ? node : undefined
  }
  OPENING.lastIndex = found.at(-1)?.end ?? 0
  for (let match = OPENING.exec(source); match; match = OPENING.exec(source)) {
    const start = match.index
    if (VERBATIM.has(literalAt(start)?.type ?? '') || isEscaped(source, start)) continue
    const isComment = match[1] !== undefined
    const end = isComment ? endOfComment(source, OPENING.lastIndex, literalAt) : endOfAction(source, OPENING.lastIndex)
    if (end === undefined) {
      const hint = 'End it with `}}`, and pair each brace, quote and backtick within it. Write `\\{{` for two braces.'
      const cause = 'This action is never closed'
      post.problems.push({
        severity: 'error',
        code: 'unclosed-action',
        offset: start,
        length: match[0].trimEnd().length,
        cause,
        hint,
      })
      found.push({ start, end: source.length, isComment: true })
      return true
    }
    found.push({ start, end, isComment })
    OPENING.lastIndex = end
    const last = literalAt(end - 1)
    if (last && startOf(last) > start) return false
  }
  return true
}

function literalsOf(node: Nodes, literals: Nodes[] = []): Nodes[] {
  if ('children' in node) for (const child of node.children) literalsOf(child, literals)
  else if (node.position && (node.type === 'html' || VERBATIM.has(node.type))) literals.push(node)
  return literals
}

/** Braces within it pair up, so that neither an action nor TeX such as `x^{y^{2}}` ends it. Those in code do not count. */
function endOfComment(
  source: string,
  from: number,
  literalAt: (offset: number) => Nodes | undefined,
): number | undefined {
  for (let at = from, depth = 0; at < source.length; at++) {
    const literal = source[at] === '{' || source[at] === '}' ? literalAt(at) : undefined
    if (literal?.type === 'code' || literal?.type === 'inlineCode') at = endOf(literal) - 1
    else if (source[at] === '\\' && source[at + 1] === '{') at++
    else if (source[at] === '{') depth++
    else if (source[at] !== '}') continue
    else if (depth > 0) depth -= source[at - 1] === '\\' ? 0 : 1
    else if (source[at + 1] === '}') return at + 2
  }
  return undefined
}

const IN_ACTION = /(?<=[\s=(])(?:"(?:[^"\\]|\\[^])*"|'[^']*')|\}\}|\{\{|\n[ \t]*\n/g

function endOfAction(source: string, from: number): number | undefined {
  IN_ACTION.lastIndex = from
  let part = IN_ACTION.exec(source)?.[0]
  while (part && /^["']/.test(part)) part = IN_ACTION.exec(source)?.[0]
  return part === '}}' ? IN_ACTION.lastIndex : undefined
}

/** A comment on lines of its own takes them with it, and so splits no paragraph, list or table. */
function withItsLines({ start, end }: Action, source: string, earliest: number): { start: number; end: number } {
  let [from, to] = [start, end]
  while (from > earliest && ' \t>'.includes(source[from - 1]!)) from--
  while (source[to] === ' ' || source[to] === '\t') to++
  if (to < source.length && source[to] !== '\n') return { start, end }
  // Nor may the spaces on its two sides join into a line break.
  return from === 0 || source[from - 1] === '\n'
    ? { start: from, end: Math.min(to + 1, source.length) }
    : { start, end: to }
}
