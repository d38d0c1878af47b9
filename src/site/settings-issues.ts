import type * as z from 'zod/mini'
import { respelling, type Fix } from '../source/fix.ts'
import { listNames, suggest } from '../source/nearest.ts'
import { quote, type Problems } from '../source/problems.ts'
import type { Place } from '../source/source-file.ts'
import { child, descend, describeValue, isEmpty, yesOrNo, type Scalar, type Value } from '../source/value.ts'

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

/** Reports what the schema found, in the author's terms and at its place in `tree`. */
export function reportIssue(
  issue: z.core.$ZodIssue,
  tree: Value,
  schema: z.core.$ZodType,
  problems: Problems,
): undefined {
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
        keyFix(place, key, known, value),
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
  const fix = value.kind === 'scalar' ? valueFix(issue, value) : undefined
  if (issue.code === 'invalid_value') {
    const choices = issue.values.map(String)
    const hint = suggest(value.kind === 'scalar' ? value.text : '', choices, 'Write one of those.')
    return problems.error(
      'bad-value',
      place,
      `${subject} must be one of ${listNames(choices)}, not ${found}`,
      hint,
      fix,
    )
  }
  const expected = (issue.code === 'invalid_type' && TYPE_NAMES[issue.expected]) || issue.message
  const isType = issue.code === 'invalid_type' || issue.code === 'invalid_union'
  problems.error(
    isType ? 'wrong-type' : 'bad-value',
    place,
    `${subject} must be ${expected}, not ${found}`,
    fix ? `Did you mean ${quote(fix.text)}?` : (TYPE_HINTS[expected] ?? 'Correct it, or remove it.'),
    fix,
  )
}

/** None where the key is there already, or where it is `draft`, which would publish the drafts. */
function keyFix(place: Place, typed: string, known: string[], map: Value | undefined): Fix | undefined {
  const fix = respelling(place, typed, known)
  if (!fix || child(map, fix.text)) return undefined
  const value = child(map, typed)
  return fix.text === 'draft' && !(value?.kind === 'scalar' && yesOrNo(value.text) === false) ? undefined : fix
}

/** None that would publish the drafts, or let through a post that was meant to be hidden. */
function valueFix(issue: z.core.$ZodIssue, { text, place }: Scalar): Fix | undefined {
  const fix = respelling(place!, text, choicesOf(issue))
  const setting = issue.path.join('.')
  const isUnsafe =
    setting === 'draft' ? fix?.text !== 'false' : setting === 'diagnostics.unread-draft' && fix?.text !== 'error'
  return isUnsafe ? undefined : fix
}

function choicesOf(issue: z.core.$ZodIssue): string[] {
  if (issue.code === 'invalid_value') return issue.values.map(String)
  if (issue.code === 'invalid_union') return issue.errors.flat().flatMap(choicesOf)
  if (issue.code === 'invalid_type')
    return issue.expected === 'boolean' ? ['true', 'false', 'yes', 'no', 'on', 'off'] : []
  return issue.path[0] === 'timezone' ? Intl.supportedValuesOf('timeZone') : []
}

/** The keys that the schema knows in the map at `path`. */
function knownKeys(schema: z.core.$ZodType, path: readonly PropertyKey[]): string[] {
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
