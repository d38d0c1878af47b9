/** Stands for a setting that only running its file would tell. */
export const CODE = Symbol('code')

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : value ? [value] : [])

export const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
/** Gives the default export of a file, by its path from the site's folder. */
export type ReadScript = (path: string) => unknown
