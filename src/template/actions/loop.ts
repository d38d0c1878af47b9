import { listNames } from '../../source/nearest.ts'
import { quote } from '../../source/problems.ts'
import { sourceOf, type Place } from '../../source/source-file.ts'
import { BROKEN, dict, entriesOf, isEmpty, list, type Dict, type List, type Value } from '../../source/value.ts'
import { SyntaxFault } from '../cursor.ts'
import { evaluate } from '../evaluate.ts'
import { textNode } from '../nodes.ts'
import { outerKeyCheck } from '../outer-key.ts'
import type { Body, Parser } from '../parser.ts'
import type { Node, Run } from '../run.ts'
import { costOfName, listPassedThrough, type Scope } from '../scope.ts'
import type { Expression, Path } from '../syntax.ts'
import { readHead } from './condition.ts'

/** `{{ loop LIST BODY }}`; or a line break and BODY, whose placeholders then show the list. */
export function loop(parser: Parser, place: Place): Node {
  const { cursor } = parser
  if (cursor.peek(/[^\S\n]*\n/y)) return loopAfterLineBreak(parser, place)
  cursor.skipSpace()
  if (cursor.peek(/[<$}]|\{\{/y)) {
    cursor.fail(
      '`loop` needs a list here',
      'Name the list, as in `{{ loop zoo.cats <li>${name}</li> }}`, or start the body on the next line.',
    )
  }
  const head = readHead(parser)
  const body = parser.body(true)
  const check = outerKeyCheck(head, 'loop')
  return {
    place,
    render(run, scope) {
      check(run, scope)
      repeat(listOf(evaluate(head, run, scope), head, run), body, false, run, scope)
    },
  }
}

/** Whether the next word is the list or the start of the body is known only once there is data. */
function loopAfterLineBreak(parser: Parser, place: Place): Node {
  const { cursor, expressions } = parser
  const headEnd = cursor.offset
  cursor.skipSpace()
  const attempt = parser.attempt(headEnd, () => {
    const head = expressions.head()
    return cursor.peek(/[\s<]/y) ? head : cursor.fail('', '')
  })
  const word = attempt instanceof SyntaxFault ? undefined : attempt
  const wordEnd = cursor.offset + (cursor.peek(/\s/y)?.length ?? 0)
  const firstPath = expressions.paths.length
  const body = parser.body(true)
  const paths = expressions.paths.slice(firstPath)
  const wordAsText = word ? [textNode(place.file.at(headEnd + 1, wordEnd - headEnd - 1))] : []
  const wholeBody = { ...body, nodes: [...wordAsText, ...body.nodes] }
  return {
    place,
    render(run, scope) {
      const named = word && evaluate(word, run, scope, word.kind === 'path' ? 'may be missing' : undefined)
      if (named?.kind === 'list' || named?.kind === 'broken') return repeat(named, body, false, run, scope)
      const implied = impliedList(paths, place, run, scope)
      if (implied) return repeat(implied, wholeBody, true, run, scope)
      if (named && (named.kind === 'map' || isEmpty(named)))
        return repeat(listOf(named, word, run), body, false, run, scope)
      explainNoList(paths, word, place, run, scope)
    },
  }
}

/** The first list that a placeholder passes through; else one that it ends at; else an empty value, as an empty list. */
function impliedList(paths: Path[], place: Place, run: Run, scope: Scope): List | typeof BROKEN | undefined {
  run.spend(paths.length, place)
  run.chargeSite(paths.length * (2 + costOfName(scope)), place)
  const passed = paths.flatMap((path) => listPassedThrough(scope, path) ?? [])
  const rank = (each: (typeof passed)[number]) =>
    each.value.kind === 'list' ? (each.isEnd ? 1 : 0) : each.isEnd ? 3 : 2
  const [best] = passed.sort((a, b) => rank(a) - rank(b))
  if (!best || best.value.kind === 'scalar') return best && list([])
  return best.value
}

function explainNoList(paths: Path[], word: Expression | undefined, place: Place, run: Run, scope: Scope): void {
  // A misspelt name is the likely cause, and has the better message.
  const suspects = word?.kind === 'path' && word.keys.length > 1 ? [word] : paths.filter(({ keys }) => keys.length > 1)
  if (suspects.some((path) => evaluate(path, run, scope) === BROKEN)) return
  const placeholders =
    paths.length > 0
      ? `none of ${listNames(paths.map(({ text }) => text))} passes through one`
      : 'its body has no placeholder'
  run.fault(
    place,
    'not-a-list',
    `This loop names no list, and ${placeholders}`,
    'Name the list after `loop`, as in `{{ loop zoo.cats … }}`.',
  )
}

const mapItems = new WeakMap<Dict, List>()

function listOf(value: Value | undefined, head: Expression, run: Run): List | typeof BROKEN {
  if (value?.kind === 'scalar' && !isEmpty(value)) {
    run.mismatch(
      head.place,
      value,
      'not-a-list',
      `${quote(sourceOf(head.place))} is the text ${quote(value.text)}, not a list`,
      'In the data, start each item with `- `.',
    )
    return BROKEN
  }
  run.matched(head.place, 'not-a-list')
  if (!value || value.kind === 'scalar') return list([])
  if (value.kind !== 'map') return value
  if (!mapItems.has(value)) {
    run.chargeSite(value.entries.size * 10, head.place)
    run.keep(value.entries.size * 300, head.place)
    const items = entriesOf(value).map(([key, entry]) =>
      dict({ key: { kind: 'scalar', text: key, place: value.keyPlaces?.get(key) }, value: entry }),
    )
    mapItems.set(value, list(items))
  }
  return mapItems.get(value)!
}

function repeat(items: List | typeof BROKEN, body: Body, isImplied: boolean, run: Run, scope: Scope): void {
  if (items.kind === 'broken') return
  if (items.items.length === 0) return run.render(body.otherwise, scope)
  if (body.nodes.length === 0) return
  const { names, loop, outer } = scope
  const depth = (loop?.depth ?? 0) + 1
  items.items.forEach((item, index) =>
    run.render(body.nodes, { names, loop: { list: items, item, index, isImplied, outer: loop, depth }, outer }),
  )
}
