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

/** Declares a table that forgets what a build did not use, such as a renamed page. Call the function once in each build. */
export function cacheMap<K, V>(): (cache: BuildCache | undefined) => Map<K, V> | undefined {
  const key = Symbol()
  return (cache) => {
    if (!cache) return undefined
    const earlier = cache.tables.get(key) as Generation<K, V> | undefined
    if (earlier) earlier.earlier = undefined
    const map = Object.assign(new Generation<K, V>(), { earlier })
    cache.tables.set(key, map)
    return map
  }
}

class Generation<K, V> extends Map<K, V> {
  earlier?: Map<K, V>

  override get(key: K): V | undefined {
    const value = super.get(key) ?? this.earlier?.get(key)
    if (value !== undefined) this.set(key, value)
    return value
  }
}
