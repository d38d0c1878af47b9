import type { Dialect } from './types.ts'

export const gitbook: Dialect = { extensions: [], math: true, emoji: true }
