import { codeOptions } from '../syntax/code-options.ts'
import type { Dialect } from './types.ts'

export const docusaurus: Dialect = { extensions: [codeOptions], emoji: true }
