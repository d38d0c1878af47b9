import type { Action } from '../parser.ts'
import { comment } from './comment.ts'
import { condition } from './condition.ts'
import { content } from './content.ts'
import { data, title } from './data.ts'
import { inline } from './inline.ts'
import { loop } from './loop.ts'
import { partial } from './partial.ts'
import { template } from './template.ts'

export const ACTIONS = new Map<string, Action>([
  ['title', { parse: title, inGoProgram: true }],
  ['data', { parse: data, inGoProgram: true }],
  ['partial', { parse: partial, inGoProgram: true }],
  ['template', { parse: template, inGoProgram: true, hasBody: true }],
  ['loop', { parse: loop, inGoProgram: true, hasBody: true }],
  ['content', { parse: content, inGoProgram: true }],
  ['if', { parse: condition(true), hasBody: true }],
  ['unless', { parse: condition(false), hasBody: true }],
  ['comment', { parse: comment, hasBody: true }],
  ['inline', { parse: inline }],
])
