import type { BuildCache } from './types.js';
export declare function createCache(): BuildCache;
/** Declares one table of the cache. The function gives that table of a cache, made on first use. */
export declare function cacheTable<T>(create: () => T): (cache: BuildCache | undefined) => T | undefined;
