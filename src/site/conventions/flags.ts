import { child, type Dict } from '../../source/value.ts'

export function isSet(frontMatter: Dict, key: string): boolean {
  const value = child(frontMatter, key)
  return value?.kind === 'scalar' && value.text.toLowerCase() === 'true'
}
