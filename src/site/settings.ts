import type * as z from 'zod/mini'
import { listNames, suggest } from '../source/nearest.ts'
import type { Plain } from '../source/plain.ts'
import { quote, type Problems } from '../source/problems.ts'
import type { Named } from '../source/site-files.ts'
import type { Place, SourceFile } from '../source/source-file.ts'
import { child, describeValue, entriesOf, isEmpty, type Value } from '../source/value.ts'
import { parseDataFile } from './data/data-file.ts'

type Path = readonly PropertyKey[]

/** A settings file: what passed its schema, and the values with their places. */
export class Settings<T> {
  constructor(
    readonly valid: T,
    private readonly tree: Value,
    readonly file: SourceFile,
  ) {}

  value(...path: Path): Value | undefined {
    return descend(this.tree, path)
  }

  /** The text at a path. */
  named(...path: Path): Named | undefined {
    const value = this.value(...path)
    return value?.kind === 'scalar' && !isEmpty(value) ? { text: value.text, place: value.place! } : undefined
  }

  /** The place of the value at a path, or of the nearest one above it. */
  place(...path: Path): Place {
    return this.value(...path)?.place ?? (path.length > 0 ? this.place(...path.slice(0, -1)) : this.file.at(0))
  }
}

/** Reads site.yaml or theme.yaml. A faulty setting is reported and left out, so that the rest is still checked. */
export async function readSettings<T>(
  file: SourceFile,
  schema: z.ZodMiniType<T>,
  problems: Problems,
): Promise<Settings<T> | undefined> {
  const parsed = await parseDataFile(file, problems)
  if (parsed.kind === 'broken') return undefined
  if (parsed.kind !== 'map') {
    const cause = `${file.path} must be a map of settings, but it is ${describeValue(parsed)}`
    return problems.error(
      'wrong-type',
      parsed.place ?? file.at(0),
      cause,
      'Write one `key: value` a line, starting with `name: My site`.',
    )
  }
  const tree = copyForPruning(parsed)
  for (let isFirstPass = true; ; isFirstPass = false) {
    const result = schema.safeParse(withoutEmpties(tree))
    if (result.success) return new Settings(result.data, tree, file)
    const issues = result.error.issues.flatMap(narrowed)
    // Later passes find only what was required and has just been left out.
    if (isFirstPass) for (const issue of issues) report(issue, tree, schema, problems)
    prune(tree, issues)
  }
}

const descend = (tree: Value, path: Path) =>
  path.reduce<Value | undefined>((value, key) => child(value, String(key)), tree)

// Settings lie at most this deep. Below it are the user's own values, which pass as they are.
const SETTINGS_DEPTH = 5

/** A copy that can be pruned, since the parsed file is cached and aliases share its parts. */
function copyForPruning(value: Value, depth = 0): Value {
  if (depth > SETTINGS_DEPTH) return value
  if (value.kind === 'list') return { ...value, items: value.items.map((item) => copyForPruning(item, depth + 1)) }
  if (value.kind !== 'map') return value
  return { ...value, entries: new Map(entriesOf(value).map(([key, entry]) => [key, copyForPruning(entry, depth + 1)])) }
}

/** A key that is present but empty is as if absent. */
function withoutEmpties(value: Value, depth = 0): Plain {
  if (value.kind === 'scalar') return value.text
  if (value.kind === 'broken' || depth > SETTINGS_DEPTH) return null
  if (value.kind === 'list') return value.items.map((item) => withoutEmpties(item, depth + 1))
  const entries = entriesOf(value).filter(([, entry]) => !isEmpty(entry))
  return Object.fromEntries(entries.map(([key, entry]) => [key, withoutEmpties(entry, depth + 1)]))
}

/** Where a value has the shape of one choice of a union, that choice's issues say more than the union's. */
function narrowed(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  const chosen =
    issue.code === 'invalid_union' &&
    issue.errors.find((choice) => choice.every((inner) => inner.path.length > 0 || inner.code === 'unrecognized_keys'))
  return chosen ? chosen.map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] })) : [issue]
}

function prune(tree: Value, issues: z.core.$ZodIssue[]): void {
  const faulty = issues.flatMap((issue) => {
    if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => [...issue.path, key])
    const isMissing = typeof issue.path.at(-1) === 'string' && isEmpty(descend(tree, issue.path))
    return [isMissing ? issue.path.slice(0, -1) : issue.path]
  })
  const removals = faulty.map((path) => ({ parent: descend(tree, path.slice(0, -1)), key: String(path.at(-1)) }))
  const dropped = new Map<Value, Set<string>>()
  for (const { parent, key } of removals) {
    if (parent?.kind === 'map') parent.entries.delete(key)
    else if (parent) dropped.set(parent, (dropped.get(parent) ?? new Set()).add(key))
  }
  for (const [list, keys] of dropped)
    if (list.kind === 'list') list.items = list.items.filter((_, index) => !keys.has(String(index)))
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a map',
  record: 'a map',
}
const TYPE_HINTS: Record<string, string> = {
  'a list': 'Start each item with `- `.',
  'a map': 'Write `key: value` lines under it.',
}

function report(issue: z.core.$ZodIssue, tree: Value, schema: z.core.$ZodType, problems: Problems): undefined {
  const value = descend(tree, issue.path)
  const parent = descend(tree, issue.path.slice(0, -1))
  const name = quote(issue.path.filter((key) => typeof key === 'string').join('.'))
  const subject = typeof issue.path.at(-1) === 'number' ? `An item of ${name}` : name
  if (issue.code === 'unrecognized_keys') {
    const known = knownKeys(schema, issue.path)
    for (const key of issue.keys) {
      const place = (value?.kind === 'map' && value.keyPlaces?.get(key)) || child(value, key)!.place!
      problems.warn(
        'unknown-setting',
        place,
        `${quote(key)} is not a setting, and is ignored`,
        suggest(key, known, `The settings here are ${listNames(known, 30)}.`),
      )
    }
    return
  }
  if (!value || (isEmpty(value) && parent?.kind === 'map')) {
    const key = String(issue.path.at(-1))
    return problems.error(
      'missing-setting',
      (value ?? parent)!.place!,
      `${name} is missing`,
      `Add \`${key}:\` with a value to this entry.`,
    )
  }
  const found = value.kind === 'scalar' && value.text !== '' ? quote(value.text) : describeValue(value)
  // A block starts on the line below its key, and the key's line is the one that people look for.
  const place =
    (value.kind !== 'scalar' && parent?.kind === 'map' && parent.keyPlaces?.get(String(issue.path.at(-1)))) ||
    value.place!
  if (issue.code === 'invalid_value') {
    const choices = issue.values.map(String)
    const hint = suggest(value.kind === 'scalar' ? value.text : '', choices, 'Write one of those.')
    return problems.error('bad-value', place, `${subject} must be one of ${listNames(choices)}, not ${found}`, hint)
  }
  const expected = (issue.code === 'invalid_type' && TYPE_NAMES[issue.expected]) || issue.message
  const isType = issue.code === 'invalid_type' || issue.code === 'invalid_union'
  problems.error(
    isType ? 'wrong-type' : 'bad-value',
    place,
    `${subject} must be ${expected}, not ${found}`,
    TYPE_HINTS[expected] ?? 'Correct it, or remove it.',
  )
}

/** The keys that the schema knows in the map at `path`. */
function knownKeys(schema: z.core.$ZodType, path: Path): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod
  if (def.type === 'optional') return knownKeys(def.innerType, path)
  if (def.type === 'union') return def.options.flatMap((option) => knownKeys(option, path))
  if (def.type === 'array') return knownKeys(def.element, path.slice(1))
  if (def.type !== 'object') return []
  const shape = def.shape as Record<string, z.core.$ZodType>
  return path.length === 0
    ? Object.keys(shape).filter((key) => key !== '$schema')
    : knownKeys(shape[String(path[0])]!, path.slice(1))
}
