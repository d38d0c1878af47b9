import { LIMITS } from '../source/limits.ts'
import { quote, type Problem } from '../source/problems.ts'
import type { Named } from '../source/site-files.ts'
import { sourceOf, type Place, type SourceFile } from '../source/source-file.ts'
import { ACTIONS } from './actions/actions.ts'
import { printNode } from './actions/data.ts'
import { Cursor, SyntaxFault } from './cursor.ts'
import { ExpressionParser } from './parse-expression.ts'
import { tooDeep, tooFaulty, unclosed, unknownAction } from './parse-faults.ts'
import type { Node, Syntax, Template } from './syntax.ts'

const OUTSIDE = /\\\{\{|\\\$\{|\{\{(?!\{)/g
const IN_BODY = /\\\{\{|\\\$\{|\{\{(?!\{)|\$\{(?!\{)|[{}]/g
const ELSE = /\{\{\s*else\s*\}\}\s?/y
const ACTION_NAME = /[a-z]+(?=[\s(]|\}\}|\||$)/y
const FAULT_COST = 200

/** Never throws. What is at fault is left out, and the rest is read on. */
export function parseTemplate(file: SourceFile, syntax: Syntax): { template: Template; problems: Problem[] } {
  const paired = new Parser(file, syntax, true).parse()
  // In a body, `\{{` normally takes the next `}}` with it. Where that leaves the body open, it stood alone.
  if (!syntax.escapes || !paired.problems.some(({ code }) => code === 'unclosed-action')) return paired
  const alone = new Parser(file, syntax, false).parse()
  return alone.problems.length === 0 ? alone : paired
}

export interface Body {
  nodes: Node[]
  /** What follows `{{ else }}`. */
  otherwise: Node[]
}

export class Parser {
  readonly cursor: Cursor
  readonly expressions: ExpressionParser
  readonly partials: Named[] = []
  readonly inlined: Named[] = []
  private readonly problems: Problem[] = []
  /** The `{{` of each action being read, innermost last. */
  private readonly openers: Place[] = []
  private readonly nextAt = { '{{': -1, '}}': -1 }
  /** Characters that were read in vain, with `FAULT_COST` more for each fault. */
  private wasted = 0
  private gaveUp = false

  constructor(
    private readonly file: SourceFile,
    private readonly syntax: Syntax,
    private readonly escapesPair: boolean,
  ) {
    this.cursor = new Cursor(file)
    this.expressions = new ExpressionParser(this.cursor)
  }

  parse(): { template: Template; problems: Problem[] } {
    const { nodes } = this.sequence(false)
    const { file, partials, inlined, problems } = this
    return { template: { file, nodes, partials, inlined, filters: this.expressions.filters }, problems }
  }

  /** Reads the `}}` of an action that has no body. */
  close(): void {
    this.cursor.skipSpace()
    if (this.cursor.take(/\}\}/y)) return
    this.cursor.fail(`${quote(sourceOf(this.cursor.next()))} does not belong here`, 'End the action with `}}`.')
  }

  /** Reads a body and its `}}`, from just after the head. */
  body(allowsElse: boolean): Body {
    this.cursor.take(/\s/y)
    const { nodes, end } = this.sequence(true, allowsElse)
    const rest = end === 'else' ? this.sequence(true) : undefined
    if ((rest?.end ?? end) === 'file' && !this.gaveUp) this.report(unclosed(this.openers.at(-1)!))
    return { nodes, otherwise: rest?.nodes ?? [] }
  }

  report({ code, place, message, hint }: SyntaxFault): void {
    this.problems.push({ severity: 'error', code, place, cause: message, hint })
  }

  private sequence(inBody: boolean, allowsElse = false): { nodes: Node[]; end: 'close' | 'else' | 'file' } {
    const { cursor } = this
    const marks = inBody ? IN_BODY : OUTSIDE
    const nodes: Node[] = []
    let textStart = cursor.offset
    let braces = 0
    const endText = (end: number, trim = false) => {
      while (trim && end > textStart && cursor.text[end - 1] === ' ') end--
      if (end > textStart) nodes.push(textNode(this.file.at(textStart, end - textStart)))
    }
    for (;;) {
      if (this.wasted > LIMITS.templateFaults * FAULT_COST && !this.gaveUp) this.giveUp(tooFaulty(cursor.next()))
      marks.lastIndex = cursor.offset
      const { 0: mark, index: at } = marks.exec(cursor.text) ?? { 0: '', index: cursor.text.length }
      cursor.offset = at
      if (mark === '' || (mark === '}' && this.closesBody(braces)) || (allowsElse && cursor.take(ELSE))) {
        endText(at, mark !== '')
        return { nodes, end: mark === '' ? 'file' : mark === '}' ? 'close' : 'else' }
      }
      cursor.offset += mark.length
      if (mark === '{') braces++
      else if (mark === '}') braces = Math.max(0, braces - 1)
      else if (mark[0] === '\\' && !this.syntax.escapes) cursor.offset = at + 1
      else if (mark[0] === '\\') {
        endText(at)
        textStart = at + 1
        if (this.escapesPair) braces += mark === '\\{{' ? 2 : 1
      } else {
        const node = mark === '{{' ? this.action(at) : this.placeholder(at)
        if (node) {
          endText(at)
          nodes.push(node)
          textStart = cursor.offset
        } else braces += mark === '{{' ? 2 : 1
      }
    }
  }

  /** Single braces pair up, so `}}` closes only where none is open; or where one is, and pairing it would leave a lone `}`. */
  private closesBody(openBraces: number): boolean {
    return openBraces < 2 && this.cursor.take(openBraces === 0 ? /\}\}/y : /\}\}(?!\})/y) !== undefined
  }

  /** Nothing comes back where the `{{` is to be read on as text. */
  private action(start: number): Node | undefined {
    const { cursor, file } = this
    const opener = file.at(start, 2)
    if (this.openers.length >= LIMITS.actionDepth) return this.giveUp(tooDeep(opener))
    cursor.skipSpace()
    const action = ACTIONS.get(cursor.peek(ACTION_NAME) ?? '')
    if (!action && this.syntax.keepUnknown) return undefined
    this.openers.push(opener)
    const node = this.attempt(start + 2, () => {
      if (!action) throw unknownAction(cursor)
      const nameStart = cursor.offset
      cursor.take(ACTION_NAME)
      return action.parse(this, cursor.since(nameStart))
    })
    this.openers.pop()
    if (!(node instanceof SyntaxFault)) return node
    // The Go program left what it did not know as written, and it knew only its own actions.
    if (this.syntax.keepUnknown && !action?.inGoProgram) return undefined
    const isOpen = this.find('}}') === Infinity || (action && !action.hasBody && this.find('{{') < this.find('}}'))
    this.report(isOpen ? unclosed(opener) : node)
    return undefined
  }

  private placeholder(start: number): Node | undefined {
    const { cursor } = this
    const node = this.attempt(start + 2, () => {
      const expression = this.expressions.printed()
      const hint = 'End it with `}`. For the characters themselves, as in a script, write `\\${` (needs `edition: 2`).'
      return cursor.take(/\s*\}/y)
        ? printNode(expression)
        : cursor.fail('This `${` is not closed after its name', hint, this.file.at(start, 2))
    })
    if (!(node instanceof SyntaxFault)) return node
    this.report(node)
    return undefined
  }

  /** Runs `read`. On a fault, forgets what it noted and goes back to `offset`. */
  attempt<T>(offset: number, read: () => T): T | SyntaxFault {
    const notes = [this.expressions.paths, this.expressions.filters, this.partials, this.inlined]
    const lengths = notes.map((list) => list.length)
    try {
      return read()
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error
      notes.forEach((list, index) => (list.length = lengths[index]!))
      this.wasted += FAULT_COST + this.cursor.offset - offset
      this.cursor.offset = offset
      return error
    }
  }

  private giveUp(fault: SyntaxFault): undefined {
    this.report(fault)
    this.gaveUp = true
    this.cursor.offset = this.file.text.length
  }

  /** The next `{{` or `}}`. Remembered, so that many faults do not each search the whole file. */
  private find(mark: '{{' | '}}'): number {
    if (this.nextAt[mark] < this.cursor.offset) {
      const at = this.file.text.indexOf(mark, this.cursor.offset)
      this.nextAt[mark] = at < 0 ? Infinity : at
    }
    return this.nextAt[mark]
  }
}

export function textNode(place: Place): Node {
  const text = sourceOf(place)
  const origin = { place, kind: 'template' } as const
  return { place, isText: true, render: (run) => run.write(text, origin) }
}
