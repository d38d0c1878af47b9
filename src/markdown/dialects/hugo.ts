import { definitionLists } from '../syntax/definition-lists.ts'
import type { Dialect } from './types.ts'

export const hugo: Dialect = { extensions: [definitionLists] }
