import { definitionLists } from '../syntax/definition-lists.ts'
import type { Dialect } from './types.ts'

export const jekyll: Dialect = { extensions: [definitionLists], math: true }
