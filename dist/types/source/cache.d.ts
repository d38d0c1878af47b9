/** What earlier builds worked out. Its content is private. */
export interface BuildCache {
    readonly tables: Map<symbol, unknown>;
}
export declare function createCache(): BuildCache;
/** Declares one table of the cache. The function gives that table of a cache, made on first use. */
export declare function cacheTable<T>(create: () => T): (cache: BuildCache | undefined) => T | undefined;
