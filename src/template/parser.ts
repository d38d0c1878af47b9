import { LIMITS } from '../source/limits.ts'
import { quote, type Problem } from '../source/problems.ts'
import type { Named } from '../source/site-files.ts'
import { sourceOf, type Place } from '../source/source-file.ts'
import { Cursor, SyntaxFault } from './cursor.ts'
import { textNode, printNode } from './nodes.ts'
import { ExpressionParser } from './parse-expression.ts'
import { tooDeep, tooFaulty, unclosed, unknownAction } from './parse-faults.ts'
import type { Node, Template } from './run.ts'
import { StraySyntax } from './stray-syntax.ts'
import type { PartialUse, Syntax } from './syntax.ts'

const OUTSIDE = /\\\{\{|\\\$\{|\{\{(?!\{)/g
const IN_BODY = /\\\{\{|\\\$\{|\{\{(?!\{)|\$\{(?!\{)|[{}]/g
const ELSE = /\{\{\s*else\s*\}\}\s?/y
const ACTION_NAME = /[a-z]+(?=[\s(]|\}\}|\||$)/y
const FAULT_COST = 200

export interface Action {
  /** Reads from after the action's name, which is at `place`, through its `}}`. */
  parse(parser: Parser, place: Place): Node
  hasBody?: boolean
  inGoProgram?: boolean
}

export interface Body {
  nodes: Node[]
  /** What follows `{{ else }}`. */
  otherwise: Node[]
}

export class Parser {
  readonly expressions: ExpressionParser
  readonly partials: PartialUse[] = []
  readonly inlined: Named[] = []
  private readonly problems: Problem[] = []
  private readonly strays: StraySyntax
  /** The `{{` of each action being read, innermost last. */
  private readonly openers: Place[] = []
  private readonly nextAt = { '{{': -1, '}}': -1 }
  /** Characters that were read in vain, with `FAULT_COST` more for each fault. */
  private wasted = 0
  private gaveUp = false
  /** How many conditions and loops are open. */
  guards = 0

  constructor(
    readonly cursor: Cursor,
    private readonly actions: Map<string, Action>,
    readonly syntax: Syntax,
    private readonly escapesPair: boolean,
  ) {
    this.expressions = new ExpressionParser(cursor)
    this.strays = new StraySyntax(cursor.file)
  }

  parse(): { template: Template; problems: Problem[] } {
    const { nodes } = this.sequence(false)
    const { cursor, partials, inlined, problems } = this
    return { template: { file: cursor.file, nodes, partials, inlined, filters: this.expressions.filters }, problems }
  }

  /** Reads the `}}` of an action that has no body. */
  close(): void {
    this.cursor.skipSpace()
    if (this.cursor.take(/\}\}/y)) return
    this.cursor.fail(`${quote(sourceOf(this.cursor.next()))} does not belong here`, 'End the action with `}}`.')
  }

  /** Reads a body and its `}}`, from just after the head. One that data may skip can have an `{{ else }}`. */
  body(isGuarded: boolean): Body {
    this.cursor.take(/\s/y)
    this.guards += Number(isGuarded)
    const { nodes, end } = this.sequence(true, isGuarded)
    const rest = end === 'else' ? this.sequence(true) : undefined
    this.guards -= Number(isGuarded)
    if ((rest?.end ?? end) === 'file' && !this.gaveUp) this.report(unclosed(this.openers.at(-1)!))
    return { nodes, otherwise: rest?.nodes ?? [] }
  }

  report({ code, place, message, hint, fix }: SyntaxFault): void {
    this.problems.push({ severity: 'error', code, place, cause: message, hint, fix })
  }

  private sequence(inBody: boolean, allowsElse = false): { nodes: Node[]; end: 'close' | 'else' | 'file' } {
    const { cursor } = this
    const marks = inBody ? IN_BODY : OUTSIDE
    const nodes: Node[] = []
    let textStart = cursor.offset
    let braces = 0
    const endText = (end: number, trim = false) => {
      while (trim && end > textStart && cursor.text[end - 1] === ' ') end--
      if (end <= textStart) return
      const node = textNode(cursor.file.at(textStart, end - textStart))
      // After a fault, what was meant as a body may be read as text.
      nodes.push(this.problems.length > 0 ? node : this.strays.watch(node, inBody))
    }
    for (;;) {
      if (this.wasted > LIMITS.templateFaults * FAULT_COST && !this.gaveUp) this.giveUp(tooFaulty(cursor.next()))
      marks.lastIndex = cursor.offset
      const { 0: mark, index: at } = marks.exec(cursor.text) ?? { 0: '', index: cursor.text.length }
      cursor.offset = at
      if (mark === '' || (mark === '}' && cursor.closesBody(braces)) || (allowsElse && cursor.take(ELSE))) {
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

  /** Nothing comes back where the `{{` is to be read on as text. */
  private action(start: number): Node | undefined {
    const { cursor } = this
    const opener = cursor.file.at(start, 2)
    if (this.openers.length >= LIMITS.actionDepth) return this.giveUp(tooDeep(opener))
    cursor.skipSpace()
    const action = this.actions.get(cursor.peek(ACTION_NAME) ?? '')
    if (!action && this.syntax.keepUnknown) return undefined
    this.openers.push(opener)
    const node = this.attempt(start + 2, () => {
      if (!action) throw unknownAction(cursor, opener, [...this.actions.keys()])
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
        : cursor.fail('This `${` is not closed after its name', hint, cursor.file.at(start, 2))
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
    this.cursor.offset = this.cursor.text.length
  }

  /** The next `{{` or `}}`. Remembered, so that many faults do not each search the whole file. */
  private find(mark: '{{' | '}}'): number {
    if (this.nextAt[mark] < this.cursor.offset) {
      const at = this.cursor.text.indexOf(mark, this.cursor.offset)
      this.nextAt[mark] = at < 0 ? Infinity : at
    }
    return this.nextAt[mark]
  }
}
