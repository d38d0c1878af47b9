import { child, scalarText, type Dict } from '../../source/value.ts'

export function isSet(frontMatter: Dict, key: string): boolean {
  return scalarText(child(frontMatter, key))?.toLowerCase() === 'true'
}
