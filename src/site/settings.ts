import type * as z from 'zod/mini'
import type { Plain } from '../source/plain.ts'
import { quote, type Problems } from '../source/problems.ts'
import type { Named } from '../source/site-files.ts'
import type { Place, SourceFile } from '../source/source-file.ts'
import { descend, describeValue, entriesOf, isEmpty, type Dict, type Value } from '../source/value.ts'
import { parseDataFile } from './data/data-file.ts'
import type { Inherited } from './inherited.ts'
import { reportIssue } from './settings-issues.ts'

type Path = readonly PropertyKey[]

/** A settings file: what passed its schema, and the values with their places. */
export class Settings<T> {
  constructor(
    readonly valid: T,
    private readonly tree: Value,
    readonly file: SourceFile,
    readonly inherited?: Inherited,
  ) {}

  with(valid: T): Settings<T> {
    return new Settings(valid, this.tree, this.file, this.inherited)
  }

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
  const parsed = await parseSettings(file, problems)
  return parsed && checkSettings(parsed, file, schema, problems)
}

/** `sample` is a first line for such a file. */
export async function parseSettings(
  file: SourceFile,
  problems: Problems,
  sample = 'name: My site',
): Promise<Dict | undefined> {
  const parsed = await parseDataFile(file, problems)
  if (parsed.kind === 'broken') return undefined
  if (parsed.kind === 'map') return parsed
  const cause = `${file.path} must be a map of settings, but it is ${describeValue(parsed)}`
  const hint = `Write one \`key: value\` a line, starting with ${quote(sample)}.`
  return problems.error('wrong-type', parsed.place ?? file.at(0), cause, hint)
}

export function checkSettings<T>(
  parsed: Dict,
  file: SourceFile,
  schema: z.ZodMiniType<T>,
  problems: Problems,
  inherited?: Inherited,
): Settings<T> {
  const tree = copyForPruning(parsed)
  for (let isFirstPass = true; ; isFirstPass = false) {
    const result = schema.safeParse(withoutEmpties(tree))
    if (result.success) return new Settings(result.data, tree, file, inherited)
    const issues = result.error.issues.flatMap(narrowed)
    // Later passes find only what was required and has just been left out.
    if (isFirstPass) for (const issue of issues) reportIssue(issue, tree, schema, problems)
    prune(tree, issues)
  }
}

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
