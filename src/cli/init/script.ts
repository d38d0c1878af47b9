/** Stands for a setting that only running its file would tell. */
export const CODE = Symbol('code')

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : value ? [value] : [])

/** Gives the default export of a file, by its path from the site's folder. */
export type ReadScript = (path: string) => unknown
