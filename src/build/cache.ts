import type { BuildCache } from './types.ts'

export function createCache(): BuildCache {
  return { tables: new Map() }
}
