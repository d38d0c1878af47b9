import { posix } from 'node:path'

export type Language = 'html' | 'css' | 'js' | 'svg'
export type FileType = Language | 'xml' | 'json'

const TYPES = new Map<string, FileType>([
  ['.html', 'html'],
  ['.htm', 'html'],
  ['.css', 'css'],
  ['.js', 'js'],
  ['.mjs', 'js'],
  ['.cjs', 'js'],
  ['.svg', 'svg'],
  ['.xml', 'xml'],
  ['.xhtml', 'xml'],
  ['.atom', 'xml'],
  ['.rss', 'xml'],
  ['.xsl', 'xml'],
  ['.json', 'json'],
  ['.webmanifest', 'json'],
])

/** Nothing for a file whose content the asset steps do not read. */
export function typeOf(path: string): FileType | undefined {
  return TYPES.get(posix.extname(path).toLowerCase())
}
