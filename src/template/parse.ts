import type { Problem } from '../source/problems.ts'
import type { SourceFile, Place } from '../source/source-file.ts'
import { ACTIONS } from './actions/actions.ts'
import { Cursor } from './cursor.ts'
import { Parser } from './parser.ts'
import type { Template } from './run.ts'
import type { Syntax } from './syntax.ts'

/** Never throws. What is at fault is left out, and the rest is read on. With `range`, only that is read. */
export function parseTemplate(
  file: SourceFile,
  syntax: Syntax,
  range?: Place,
): { template: Template; problems: Problem[] } {
  const parse = (escapesPair: boolean) => new Parser(new Cursor(file, range), ACTIONS, syntax, escapesPair).parse()
  const paired = parse(true)
  // In a body, `\{{` normally takes the next `}}` with it. Where that leaves the body open, it stood alone.
  if (!syntax.escapes || !paired.problems.some(({ code }) => code === 'unclosed-action')) return paired
  const alone = parse(false)
  return alone.problems.length === 0 ? alone : paired
}
