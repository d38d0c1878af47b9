import { quote } from '../../source/problems.ts'
import type { Named } from '../../source/site-files.ts'
import { sourceOf } from '../../source/source-file.ts'
import { dict } from '../../source/value.ts'
import { evaluate } from '../evaluate.ts'
import type { Parser } from '../parser.ts'
import type { Node } from '../run.ts'
import { itemPassedThrough } from '../scope.ts'
import type { Expression } from '../syntax.ts'

const NAME = /[^\s<>{}|](?:[^\n<>{}|]*[^\s<>{}|])?/y
// A name may hold spaces, so it ends before the first word that `=` follows.
const BEFORE_ARGUMENTS = /[^\s<>{}|]+(?:[^\S\n]+(?![\p{L}\p{N}_-]+\s*=)[^\s<>{}|]+){0,50}/uy
const ARGUMENT = /[\p{L}_][\p{L}\p{N}_-]*(?=\s*=)/uy

/** `{{ partial NAME key="text" other=a.b }}` */
export function partial(parser: Parser): Node {
  const { cursor } = parser
  const use = {
    ...readName(parser, 'A partial', '{{ partial header }}', BEFORE_ARGUMENTS),
    isGuarded: parser.guards > 0,
  }
  const given = new Map<string, Expression>()
  for (cursor.skipSpace(); cursor.peek(ARGUMENT); cursor.skipSpace()) {
    const start = cursor.offset
    const key = cursor.take(ARGUMENT)!.normalize()
    if (given.has(key)) cursor.fail(`${quote(key)} is given twice`, 'Remove one.', cursor.since(start))
    cursor.take(/\s*=/y)
    given.set(key, parser.expressions.term(0))
  }
  if (given.size > 0 && cursor.peek(/[^{}<]/y)) {
    const hint = 'Write each argument as `key="text"` or `key=name`, with parentheses around a value that has filters.'
    cursor.fail(`${quote(sourceOf(cursor.next()))} does not belong here`, hint)
  }
  parser.close()
  parser.partials.push(use)
  return {
    place: use.place,
    render(run, scope) {
      if (given.size === 0) return run.include(use, scope)
      const names = dict({})
      for (const [key, value] of given) names.entries.set(key, itemPassedThrough(scope, evaluate(value, run, scope))!)
      run.include(use, { names, loop: scope.loop, outer: scope })
    },
  }
}

/** A name or file name, with or without quotes. */
export function readName({ cursor, expressions }: Parser, what: string, example: string, bare = NAME): Named {
  cursor.skipSpace()
  const start = cursor.offset
  const text =
    expressions.string()?.value.text ??
    cursor.take(bare) ??
    cursor.fail(`${what} must be named here`, `Write it as in \`${example}\`.`)
  return { text: text.normalize(), place: cursor.since(start) }
}
