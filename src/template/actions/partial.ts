import { quote } from '../../source/problems.ts'
import type { Named } from '../../source/site-files.ts'
import { sourceOf } from '../../source/source-file.ts'
import type { Parser } from '../parse.ts'
import type { Run } from '../run.ts'
import { keysOfItems } from '../scope.ts'
import type { Node, Template } from '../syntax.ts'

/** `{{ partial NAME }}` */
export function partial(parser: Parser): Node {
  const name = readName(parser, 'A partial', '{{ partial header }}')
  parser.close()
  parser.partials.push(name)
  let isChecked = false
  return {
    place: name.place,
    render(run, scope) {
      if (scope.loop && !isChecked)
        warnOfPlaceholders(run.engine.partials.linked(name), keysOfItems(scope.loop.list), run)
      isChecked ||= scope.loop !== undefined
      run.include(name, scope)
    },
  }
}

/** Outside an action `${name}` is text, which surprises whoever moves a loop's body into a partial. */
function warnOfPlaceholders(partial: Template | undefined, itemKeys: Set<string>, run: Run): void {
  if (!partial || /<script/i.test(partial.file.text)) return
  for (const { place } of partial.nodes.filter(({ isText }) => isText)) {
    for (const { 0: written, 1: path, 2: key, index } of sourceOf(place).matchAll(
      /\$\{(([\p{L}\p{N}_-]+)(?:\.[\w.-]+)?)\}/gu,
    )) {
      if (!itemKeys.has(key!)) continue
      const cause = `${quote(written)} is outside any action of this partial, so it is written as it is`
      run.engine.problems.warn(
        'stray-placeholder',
        place.file.at(place.offset + index, written.length),
        cause,
        `Write ${quote(`{{ data ${path} }}`)}.`,
      )
    }
  }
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
