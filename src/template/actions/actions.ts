import type { Place } from '../../source/source-file.ts'
import type { Parser } from '../parse.ts'
import type { Node } from '../syntax.ts'
import { condition } from './condition.ts'
import { content } from './content.ts'
import { data, title } from './data.ts'
import { inline } from './inline.ts'
import { loop } from './loop.ts'
import { partial } from './partial.ts'
import { template } from './template.ts'

export interface Action {
  /** Reads from after the action's name, which is at `place`, through its `}}`. */
  parse(parser: Parser, place: Place): Node
  hasBody?: boolean
  inGoProgram?: boolean
}

export const ACTIONS = new Map<string, Action>([
  ['title', { parse: title, inGoProgram: true }],
  ['data', { parse: data, inGoProgram: true }],
  ['partial', { parse: partial, inGoProgram: true }],
  ['template', { parse: template, inGoProgram: true, hasBody: true }],
  ['loop', { parse: loop, inGoProgram: true, hasBody: true }],
  ['content', { parse: content, inGoProgram: true }],
  ['if', { parse: condition(true), hasBody: true }],
  ['unless', { parse: condition(false), hasBody: true }],
  ['inline', { parse: inline }],
])
