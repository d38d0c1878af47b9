import { codeOptions } from '../syntax/code-options.ts'
import type { Dialect } from './types.ts'

export const vitepress: Dialect = { extensions: [codeOptions], emoji: true }
