/** What earlier builds worked out. Its content is private. */
export interface BuildCache {
  readonly tables: Map<symbol, unknown>
}

export function createCache(): BuildCache {
  return { tables: new Map() }
}

/** Declares one table of the cache. The function gives that table of a cache, made on first use. */
export function cacheTable<T>(create: () => T): (cache: BuildCache | undefined) => T | undefined {
  const key = Symbol()
  return (cache) => {
    if (cache && !cache.tables.has(key)) cache.tables.set(key, create())
    return cache?.tables.get(key) as T | undefined
  }
}
