import { ParseError, parseTOML, type AST } from 'toml-eslint-parser'
import { LIMITS } from '../../source/limits.ts'
import type { Problems } from '../../source/problems.ts'
import type { Place, SourceFile } from '../../source/source-file.ts'
import { BROKEN, child, type Dict, type List, type Value } from '../../source/value.ts'
import { emptyMap, setEntry, tooDeep, tooLarge } from './entries.ts'

// Roughly a token each: a string, a comment, a word or a mark.
const TOKEN = /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"[^"\n]*"?|'[^'\n]*'?|#.*|[\w-]+|[^]/g

export function parseToml(file: SourceFile, problems: Problems): Value {
  const errorsBefore = problems.errorCount
  const program = withinLimits(file, problems) && parse(file, problems)
  if (!program) return BROKEN
  const at = ({ range }: AST.TOMLNode) => file.at(range[0], range[1] - range[0])

  /** The table at `path` below `from`, made where missing. A number in the path picks from an array of tables. */
  const tableAt = (from: Dict, path: (string | number)[], place: Place): Dict => {
    let table: Dict | List = from
    for (const [index, key] of path.slice(0, LIMITS.dataDepth).entries()) {
      let next = child(table, String(key).normalize()) as Dict | List | undefined
      if (!next) {
        next = typeof path[index + 1] === 'number' ? { kind: 'list', items: [], place } : emptyMap(place)
        if (table.kind === 'list') table.items.push(next)
        else setEntry(table, String(key), place, next, problems)
      }
      table = next
    }
    return path.length > LIMITS.dataDepth ? (tooDeep(place, problems) ?? emptyMap(place)) : (table as Dict)
  }

  const fill = (table: Dict, pairs: AST.TOMLKeyValue[]): Dict => {
    for (const { key, value } of pairs) {
      const path = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value))
      setEntry(tableAt(table, path.slice(0, -1), at(key)), path.at(-1)!, at(key), convert(value), problems)
    }
    return table
  }

  const convert = (node: AST.TOMLContentNode): Value => {
    const place = at(node)
    if (node.type === 'TOMLArray') return { kind: 'list', items: node.elements.map(convert), place }
    if (node.type === 'TOMLInlineTable') return fill(emptyMap(place), node.body)
    if (node.kind === 'string') return { kind: 'scalar', text: node.value, place }
    const text = file.text.slice(...node.range)
    const isNumber =
      (node.kind === 'integer' || node.kind === 'float') && /^\+|_|^0[xob]/.test(text) && Number.isFinite(node.value)
    if (!isNumber) return { kind: 'scalar', text, bare: true, place }
    const number = node.kind === 'integer' ? String(node.bigint) : text.replace(/^\+|_/g, '')
    return { kind: 'scalar', text, bare: true, place, number }
  }

  const root = emptyMap(file.at(0))
  for (const node of program.body[0].body) {
    if (node.type === 'TOMLTable') fill(tableAt(root, node.resolvedKey, at(node.key)), node.body)
    else fill(root, [node])
  }
  return problems.errorCount > errorsBefore ? BROKEN : root
}

function withinLimits(file: SourceFile, problems: Problems): boolean | undefined {
  let tokens = 0
  let depth = 0
  for (const { 0: token, index } of file.text.matchAll(TOKEN)) {
    if (++tokens > LIMITS.dataTokens) return tooLarge(file.at(index), problems)
    if (token === '[' || token === '{') depth++
    else if (token === ']' || token === '}') depth--
    if (depth > LIMITS.dataDepth) return tooDeep(file.at(index), problems)
  }
  return true
}

function parse(file: SourceFile, problems: Problems): AST.TOMLProgram | undefined {
  try {
    return parseTOML(file.text)
  } catch (error) {
    const place = file.at(Math.min(error instanceof ParseError ? error.index : 0, file.text.trimEnd().length))
    const hint = 'Write `key = "text"`, each key once, and close every quote and bracket.'
    return problems.error('data-syntax', place, `The TOML cannot be read: ${(error as Error).message}`, hint)
  }
}
