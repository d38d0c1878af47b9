// `defaults` of _config.yml: front matter for the files of a scope.
import picomatch from 'picomatch'
import { isSimpleGlob } from '../../globs.ts'

export interface Defaults {
  path: string
  type?: string
  values: Record<string, unknown>
}

const mapOf = (value: unknown) => (typeof value === 'object' && value ? value : {}) as Record<string, unknown>

/** In the order that they are applied: the longest path wins, then a scope with a type, then the last. */
export function readDefaults(written: unknown): Defaults[] {
  return (Array.isArray(written) ? written : [])
    .map(mapOf)
    .map(({ scope, values }) => {
      const { path, type } = mapOf(scope)
      return {
        path: typeof path === 'string' ? path.replace(/^\.?\/|^\.$/, '') : '',
        type: typeof type === 'string' ? type.replace(/^(post|page|draft)$/, '$1s') : undefined,
        values: mapOf(values),
      }
    })
    .sort((a, b) => a.path.length - b.path.length || Number(!!a.type) - Number(!!b.type))
}

/** The front matter that a file gets. Its `type` is the name of its collection, or `pages`. */
export function defaultsFor(defaults: Defaults[], path: string, type: string): Record<string, unknown> {
  const isIn = (scope: string) =>
    path.startsWith(scope) || (scope.includes('*') && isSimpleGlob(scope) && picomatch([scope, `${scope}/**`])(path))
  const own = defaults.filter((set) => (set.type ?? type) === type && isIn(set.path))
  return Object.fromEntries(own.flatMap(({ values }) => Object.entries(values)))
}
