import { oncePerFile, type Problems } from '../../source/problems.ts'
import type { Named, SiteFiles } from '../../source/site-files.ts'
import type { SourceFile } from '../../source/source-file.ts'
import { BROKEN, type Value } from '../../source/value.ts'
import { parseYaml } from './yaml.ts'

type Parse = (file: SourceFile, problems: Problems) => Value

export const DATA_EXTENSION = /\.(ya?ml|json|toml|csv|tsv)$/i

const yaml = oncePerFile(parseYaml)
const json = oncePerFile((file, problems) => parseYaml(file, problems, { format: 'JSON' }))
let toml: Parse | undefined
let table: Parse | undefined

/** Reads a file in the format that its name gives. Any other name is YAML. */
export async function parseDataFile(file: SourceFile, problems: Problems): Promise<Value> {
  let parse = /\.json$/i.test(file.path) ? json : yaml
  if (/\.toml$/i.test(file.path)) parse = toml ??= oncePerFile((await import('./toml.ts')).parseToml)
  if (/\.[ct]sv$/i.test(file.path)) parse = table ??= oncePerFile((await import('./table.ts')).parseTable)
  return parse(file, problems)
}

export async function loadDataFile(name: Named, files: SiteFiles): Promise<Value> {
  const file = files.open(name)
  return file ? parseDataFile(file, files.problems) : BROKEN
}
