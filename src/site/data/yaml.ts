import { Composer, isAlias, isMap, isScalar, Lexer, Parser, type CST, type ParsedNode, type YAMLMap } from 'yaml'
import { LIMITS } from '../../source/limits.ts'
import { suggest } from '../../source/nearest.ts'
import { quote, type Problems } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import type { Place, SourceFile } from '../../source/source-file.ts'
import { BROKEN, type Value } from '../../source/value.ts'
import { emptyMap, setEntry, tooDeep, tooLarge } from './entries.ts'
import { explainYamlError } from './yaml-errors.ts'

interface Stretch {
  start?: number
  end?: number
  format?: 'YAML' | 'JSON' | 'front matter'
}

/** Reads YAML, or JSON, which is YAML too. Of several faults it reports the first: the rest mostly follow from it. */
export function parseYaml(
  file: SourceFile,
  problems: Problems,
  { start = 0, end, format = 'YAML' }: Stretch = {},
): Value {
  const source = file.text.slice(start, end)
  const at = ([from, to]: readonly number[]) => file.at(start + from!, (to ?? from!) - from!)
  const tokens = tokenize(source, at, problems)
  if (!tokens) return BROKEN
  const composer = new Composer({
    schema: format === 'JSON' ? 'json' : 'failsafe',
    uniqueKeys: false,
    merge: false,
    resolveKnownTags: false,
  })
  const [document, ...others] = composer.compose(tokens, true, source.length)
  const error = document!.errors[0]
  if (error) {
    const { range, cause, hint } = explainYamlError(error, document!, source, format)
    problems.error(format === 'front matter' ? 'front-matter' : 'data-syntax', at(range), cause, hint)
    return BROKEN
  }
  const ignored = others.find(({ contents }) => contents && !(isScalar(contents) && contents.source === ''))
  if (ignored)
    problems.warn(
      'ignored-input',
      at([ignored.range[0]]),
      'Only the first YAML document of a file is read',
      'Remove this `---`, or move what follows to a file of its own.',
    )
  const errorsBefore = problems.errorCount
  const value = new Converter(at, problems).convert(document!.contents, at([0]), 0)
  return problems.errorCount > errorsBefore ? BROKEN : value
}

/** Feeds the parser by hand, to stop at a limit before the time and memory are spent. */
function tokenize(source: string, at: (range: number[]) => Place, problems: Problems): CST.Token[] | undefined {
  const parser = new Parser()
  const tokens: CST.Token[] = []
  let lexemes = 0
  for (const lexeme of new Lexer().lex(source)) {
    if (++lexemes > LIMITS.dataTokens) return tooLarge(at([parser.offset]), problems)
    for (const token of parser.next(lexeme)) tokens.push(token)
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > LIMITS.dataDepth + 2) return tooDeep(at([parser.offset]), problems)
    // Whatever follows would be one more error after another.
    if (tokens.at(-1)?.type === 'error') break
  }
  return [...tokens, ...parser.end()]
}

class Converter {
  private readonly anchors = new Map<string, { value: Value; size: number; height: number }>()
  /** Values so far, with aliases expanded. An alias shares its value, but whoever reads it all pays for the whole. */
  private size = 0
  private aliased = 0
  private deepest = 0
  private overLimit = false

  constructor(
    private readonly at: (range: readonly number[]) => Place,
    private readonly problems: Problems,
  ) {}

  convert(node: ParsedNode | null, near: Place, depth: number): Value {
    if (!node) return { kind: 'scalar', text: '', bare: true, place: near }
    const place = this.at(node.range)
    if (isAlias(node)) return this.expand(node.source, place, depth)
    const [sizeBefore, deepestBefore] = [this.size++, this.deepest]
    this.deepest = depth
    let value: Value
    if (isScalar(node)) {
      const bare = node.type === 'PLAIN' && !node.tag?.endsWith(':str')
      value = { kind: 'scalar', text: bare && /^(~|null|Null|NULL)$/.test(node.source) ? '' : node.source, bare, place }
      this.size += node.source.length >> 5
    } else if (isMap(node)) {
      value = this.convertMap(node, place, depth + 1)
    } else {
      value = { kind: 'list', items: node.items.map((item) => this.convert(item, place, depth + 1)), place }
    }
    if (node.anchor)
      this.anchors.set(node.anchor, { value, size: this.size - sizeBefore, height: this.deepest - depth })
    this.deepest = Math.max(this.deepest, deepestBefore)
    return value
  }

  private convertMap(node: YAMLMap.Parsed, place: Place, depth: number): Value {
    const map = emptyMap(place)
    for (const pair of node.items) {
      const key = this.convert(pair.key, place, depth)
      const keyPlace = pair.key ? this.at(pair.key.range) : place
      const value = this.convert(pair.value, keyPlace, depth)
      if (key.kind === 'scalar' && key.bare && key.text === '<<') {
        for (const merged of value.kind === 'list' ? value.items : [value]) {
          if (merged.kind === 'map')
            merged.entries.forEach((entry, name) => map.entries.has(name) || map.entries.set(name, entry))
          else if (merged.kind !== 'broken')
            this.problems.error(
              'data-syntax',
              keyPlace,
              '`<<` merges only maps',
              'Give it the alias of a map, as in `<<: *defaults`.',
            )
        }
      } else if (key.kind === 'scalar') {
        setEntry(map, isScalar(pair.key) ? pair.key.source : key.text, keyPlace, value, this.problems)
      } else if (key.kind !== 'broken') {
        this.problems.error(
          'data-syntax',
          keyPlace,
          'A key must be text, not a list or a map',
          'Put quotes around text that starts with `{` or `[`.',
        )
      }
    }
    return map
  }

  private expand(name: string, place: Place, depth: number): Value {
    const anchor = this.anchors.get(name)
    if (this.overLimit) return BROKEN
    if (!anchor) {
      const hint = suggest(
        name,
        this.anchors.keys(),
        `Define ${quote(`&${name}`)} on a value that ends above it, or put quotes around text that starts with \`*\`.`,
      )
      this.problems.error('data-syntax', place, `The alias ${quote(`*${name}`)} names no earlier anchor`, hint)
      return BROKEN
    }
    this.size += anchor.size
    this.aliased += anchor.size
    this.deepest = Math.max(this.deepest, depth + anchor.height)
    if (this.aliased <= LIMITS.aliasValues && this.deepest <= LIMITS.dataDepth) return anchor.value
    this.overLimit = true
    if (this.deepest > LIMITS.dataDepth) tooDeep(place, this.problems)
    else
      this.problems.error(
        'too-large',
        place,
        `The aliases expand to more than ${count(LIMITS.aliasValues, 'value')}`,
        'Use fewer aliases of aliases.',
      )
    return BROKEN
  }
}
