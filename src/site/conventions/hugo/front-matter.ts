import { oncePerFile, type Problems } from '../../../source/problems.ts'
import type { SourceFile } from '../../../source/source-file.ts'
import { scalarText, yesOrNo, type Dict, type Value } from '../../../source/value.ts'
import { parseYaml } from '../../data/yaml.ts'
import { readFrontMatter } from '../../front-matter.ts'
import { valuesOf } from '../../visibility.ts'

/** The first of these keys that has a value. Hugo reads them in any letter case. */
export const firstOf = (map: Value | undefined, ...keys: string[]): Value | undefined =>
  map?.kind === 'map' ? keys.flatMap((key) => valuesOf(map, key))[0] : undefined

export const textOf = (map: Value | undefined, key: string): string | undefined => scalarText(firstOf(map, key))

export const buildOption = (frontMatter: Dict, key: string) => textOf(firstOf(frontMatter, 'build', '_build'), key)

/** Hugo writes no page for it, even with drafts. */
export const isNotRendered = (frontMatter: Dict): boolean =>
  yesOrNo(textOf(frontMatter, 'headless') ?? '') === true ||
  /^(never|link|false)$/i.test(buildOption(frontMatter, 'render') ?? '')

/** It has a page, and nothing leads there. */
export const isNotListed = (frontMatter: Dict): boolean =>
  /^(never|false)$/i.test(buildOption(frontMatter, 'list') ?? '')

/** YAML, TOML or JSON, in any edition. */
export const readAnyFrontMatter = (file: SourceFile, problems: Problems) =>
  /^\s*\{\s*"/.test(file.text) ? readJson(file, problems) : readFrontMatter(file, 2, problems)

/** Hugo's third format is a JSON object, with no line to mark its end. */
const readJson = oncePerFile((file, problems): { frontMatter: Dict; bodyStart: number } | undefined => {
  let depth = 0
  for (const { 0: token, index } of file.text.matchAll(/"(?:[^"\\\n]|\\.)*"?|[{}]/g)) {
    depth += token === '{' ? 1 : token === '}' ? -1 : 0
    if (depth > 0) continue
    const value = parseYaml(file, problems, { start: 0, end: index + 1, format: 'front matter' })
    return value.kind === 'map' ? { frontMatter: { isPost: true, ...value }, bodyStart: index + 1 } : undefined
  }
  const cause = 'The front matter that opens here is never closed'
  return problems.error('front-matter', file.at(file.text.indexOf('{'), 1), cause, 'End it with `}`.')
})
