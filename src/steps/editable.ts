import { decodeLosslessly } from '../output/file-bytes.ts'
import type { BuiltFile, Content } from '../plugins/types.ts'

/** A file's text, and the way back from an edit of it to content in the same encoding. */
export function editable(file: BuiltFile): { text: string; encode: (edited: string) => Content } {
  return file.kind === 'page' ? { text: file.text, encode: (edited) => edited } : decodeLosslessly(file.bytes)
}
