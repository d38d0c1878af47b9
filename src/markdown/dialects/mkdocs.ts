import { codeOptions } from '../syntax/code-options.ts'
import type { MarkdownOptions } from '../types.ts'
import type { Dialect } from './types.ts'

export function mkdocs(_listed: MarkdownOptions['mkdocsExtensions']): Dialect {
  return { extensions: [codeOptions] }
}
