/** What earlier builds worked out. Its content is private. */
export interface BuildCache {
    readonly tables: Map<symbol, unknown>;
}
export declare function createCache(): BuildCache;
/** Declares one table of the cache. The function gives that table of a cache, made on first use. */
export declare function cacheTable<T>(create: () => T): (cache: BuildCache | undefined) => T | undefined;
/** Declares a table that forgets what a build did not use, such as a renamed page. Call the function once in each build. */
export declare function cacheMap<K, V>(): (cache: BuildCache | undefined) => Map<K, V> | undefined;
