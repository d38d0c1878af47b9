import { isAlias, isMap, isScalar, type ParsedNode, type YAMLMap } from 'yaml'
import { respelling } from '../../source/fix.ts'
import { LIMITS } from '../../source/limits.ts'
import { suggest } from '../../source/nearest.ts'
import { quote, type Problems } from '../../source/problems.ts'
import { count } from '../../source/quantities.ts'
import type { Place } from '../../source/source-file.ts'
import { BROKEN, oneOrMany, type Value } from '../../source/value.ts'
import { emptyMap, setEntry, tooDeep } from './entries.ts'
import { warnOfCutValue } from './lost-text.ts'

/** Turns one document's nodes into values, following its aliases and merges. */
export class Converter {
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
      if (!node.flow) for (const item of node.items) this.checkCut(item)
    }
    if (node.tag) value.tag = node.tag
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
        for (const merged of oneOrMany(value)) {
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
        if (!node.flow) this.checkCut(pair.value, key.text)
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

  private checkCut(node: ParsedNode | null, key?: string): void {
    if (isScalar(node) && node.type === 'PLAIN' && node.comment) warnOfCutValue(this.at(node.range), key, this.problems)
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
      this.problems.error(
        'data-syntax',
        place,
        `The alias ${quote(`*${name}`)} names no earlier anchor`,
        hint,
        respelling(place, name, this.anchors.keys()),
      )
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
