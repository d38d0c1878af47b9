import { LIMITS } from '../../source/limits.ts'
import type { Problems } from '../../source/problems.ts'
import type { Place, SourceFile } from '../../source/source-file.ts'
import { BROKEN, type Dict, type List, type Value } from '../../source/value.ts'
import { emptyMap, setEntry, tooDeep, tooLarge } from './entries.ts'
import { parseYaml } from './yaml.ts'

/** What is not strictly JSON goes to the YAML parser, which forgives a last comma and says where a fault is. */
export function parseJson(file: SourceFile, problems: Problems): Value {
  try {
    JSON.parse(file.text)
  } catch {
    return parseYaml(file, problems, { format: 'JSON' })
  }
  return valuesOfJson(file, problems) ?? BROKEN
}

const WORD = /[\w.+-]+/y

/** Goes through sound JSON. `JSON.parse` would lose places, the order of keys, repeated keys and how a number was typed. */
function valuesOfJson(file: SourceFile, problems: Problems): Value | undefined {
  const { text } = file
  const top: List = { kind: 'list', items: [] }
  const open: (List | Dict)[] = []
  let holder: List | Dict = top
  let key: { text: string; place: Place } | undefined
  let tokens = 0
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!
    if (character <= ' ' || character === ',' || character === ':') continue
    if (character === ']' || character === '}') {
      holder.place!.length = at + 1 - holder.place!.offset
      holder = open.pop()!
      continue
    }
    // Each comes with its punctuation.
    if ((tokens += 2) > LIMITS.dataTokens + 2) return tooLarge(file.at(at), problems)
    const value = valueAt(file, at)
    at += value.place.length - 1
    if (holder.kind === 'list') holder.items.push(value)
    else if (key) {
      setEntry(holder, key.text, key.place, value, problems)
      key = undefined
    } else if (value.kind === 'scalar') key = value
    if (value.kind === 'scalar') continue
    if (open.push(holder) > LIMITS.dataDepth + 1) return tooDeep(value.place, problems)
    holder = value
  }
  return top.items[0]
}

/** A list or map is still empty, and its place is only its bracket. */
function valueAt(file: SourceFile, at: number): Exclude<Value, { kind: 'broken' }> & { place: Place } {
  const { text } = file
  if (text[at] === '[') return { kind: 'list', items: [], place: file.at(at, 1) }
  if (text[at] === '{') return emptyMap(file.at(at, 1))
  if (text[at] !== '"') {
    WORD.lastIndex = at
    const word = WORD.exec(text)![0]
    return { kind: 'scalar', text: word === 'null' ? '' : word, bare: true, place: file.at(at, word.length) }
  }
  let end = at + 1
  let hasEscapes = false
  for (; text[end] !== '"'; end++) if (text[end] === '\\') [end, hasEscapes] = [end + 1, true]
  const content = hasEscapes ? (JSON.parse(text.slice(at, end + 1)) as string) : text.slice(at + 1, end)
  return { kind: 'scalar', text: content, bare: false, place: file.at(at, end + 1 - at) }
}
