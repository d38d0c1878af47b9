import type { Problems } from '../../source/problems.ts'
import { SourceFile } from '../../source/source-file.ts'
import { readFrontMatter, splitFrontMatter } from '../front-matter.ts'

/** In VitePress, front matter that is never closed lasts to the end of the file. */
export function readOpenFrontMatter(file: SourceFile, edition: number, problems: Problems) {
  if (splitFrontMatter(file.text).kind !== 'unclosed') return readFrontMatter(file, edition, problems)
  const read = readFrontMatter(new SourceFile(file.path, `${file.text}\n---`), edition, problems)
  return read && { ...read, bodyStart: file.text.length }
}
