import { type Dict, type Value, yesOrNo } from '../../../source/value.ts'
import { valuesOf } from '../../visibility.ts'

/** The first of these keys that has a value. Hugo reads them in any letter case. */
export const firstOf = (map: Value | undefined, ...keys: string[]): Value | undefined =>
  map?.kind === 'map' ? keys.flatMap((key) => valuesOf(map, key))[0] : undefined

export function textOf(map: Value | undefined, key: string): string | undefined {
  const value = firstOf(map, key)
  return value?.kind === 'scalar' ? value.text : undefined
}

export const buildOption = (frontMatter: Dict, key: string) => textOf(firstOf(frontMatter, 'build', '_build'), key)

/** Hugo writes no page for it, even with drafts. */
export const isNotRendered = (frontMatter: Dict): boolean =>
  yesOrNo(textOf(frontMatter, 'headless') ?? '') === true ||
  /^(never|link|false)$/i.test(buildOption(frontMatter, 'render') ?? '')
