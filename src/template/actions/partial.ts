import type { Named } from '../../source/site-files.ts'
import type { Parser } from '../parse.ts'
import type { Node } from '../syntax.ts'

/** `{{ partial NAME }}` */
export function partial(parser: Parser): Node {
  const name = readName(parser, 'A partial', '{{ partial header }}')
  parser.close()
  parser.partials.push(name)
  return { place: name.place, render: (run, scope) => run.include(name, scope) }
}

/** A name or file name, with or without quotes. */
export function readName({ cursor, expressions }: Parser, what: string, example: string): Named {
  cursor.skipSpace()
  const start = cursor.offset
  const text =
    expressions.string()?.value.text ??
    cursor.take(/[^\s<>{}|](?:[^\n<>{}|]*[^\s<>{}|])?/y) ??
    cursor.fail(`${what} must be named here`, `Write it as in \`${example}\`.`)
  return { text: text.normalize(), place: cursor.since(start) }
}
