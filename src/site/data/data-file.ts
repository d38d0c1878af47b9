import { oncePerFile, type Problems } from '../../source/problems.ts'
import type { Named, SiteFiles } from '../../source/site-files.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { BROKEN, countValues, type Value } from '../../source/value.ts'
import { parseJson } from './json.ts'
import { parseYaml } from './yaml.ts'

type Parse = (file: SourceFile, problems: Problems) => Value

export const DATA_EXTENSION = /\.(ya?ml|json|toml|csv|tsv)$/i

const yaml = oncePerFile(parseYaml)
const json = oncePerFile(parseJson)
let toml: Parse | undefined
let table: Parse | undefined

/** Reads a file in the format that its name gives. Any other name is YAML. */
export async function parseDataFile(file: SourceFile, problems: Problems): Promise<Value> {
  let parse = /\.json$/i.test(file.path) ? json : yaml
  if (/\.toml$/i.test(file.path)) parse = toml ??= oncePerFile((await import('./toml.ts')).parseToml)
  if (/\.[ct]sv$/i.test(file.path)) parse = table ??= oncePerFile((await import('./table.ts')).parseTable)
  return parse(file, problems)
}

const charged = new WeakMap<SiteFiles, Set<string>>()
// How long parsing takes, in the steps that templates count.
const STEPS_A_VALUE = 30
const STEPS_A_ROW = 4

export async function loadDataFile(name: Named, files: SiteFiles): Promise<Value> {
  const file = files.open(name)
  if (!file) return BROKEN
  const value = await parseDataFile(file, files.problems)
  // Many pages may name one file.
  const known = charged.get(files) ?? charged.set(files, new Set()).get(files)!
  if (known.has(file.path)) return value
  known.add(file.path)
  const values = countValues(value)
  const steps = values * (/\.[ct]sv$/i.test(file.path) ? STEPS_A_ROW : STEPS_A_VALUE) + (file.text.length >> 5)
  files.budget.values(values, file.at(0))
  files.budget.work(steps, file.at(0))
  return value
}
