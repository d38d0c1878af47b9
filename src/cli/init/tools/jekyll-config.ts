// What _config.yml hides, and the front matter that it gives.
import { type Defaults, defaultsFor, readDefaults } from '../../../site/conventions/jekyll/defaults.ts'
import { textOf } from '../read-settings.ts'
import { listOf } from '../script.ts'
import type { Data } from './blog.ts'

const ALWAYS_EXCLUDED = ['Gemfile', 'gemfiles', 'vendor/bundle/', 'vendor/cache/', 'vendor/gems/', 'vendor/ruby/']

const textsOf = (value: unknown) =>
  (typeof value === 'string' ? value.split(/,\s*/) : listOf(value)).map((each) => String(each).replace(/^\.?\//, ''))

/** Ruby's fnmatch, in which `*` crosses folders. A pattern is also a prefix. */
function matcher(patterns: string[]): (path: string) => boolean {
  const source = (pattern: string) =>
    pattern
      .replace(/[.+^${}()|\\]/g, '\\$&')
      .replace(/\[(?![^[\]]+\])/g, '\\[')
      .replace(/\*+/g, '.*')
      .replaceAll('?', '.')
  const globs = patterns.map((pattern) => new RegExp(`^${source(pattern)}(/|$)`))
  return (path) => patterns.some((pattern, index) => path.startsWith(pattern) || globs[index]!.test(path))
}

/** Each `path` is from the site's source folder. */
export class JekyllConfig {
  readonly included: string[]
  private readonly excluded: string[]
  readonly isExcluded: (path: string) => boolean
  readonly defaults: Defaults[]

  constructor(readonly data: Data) {
    this.included = textsOf(data.include)
    const typed = [
      ...textsOf(data.exclude),
      ...(textOf(data.destination) ? textsOf(`${String(data.destination)}/`) : []),
    ]
    this.excluded = typed.filter((pattern) => pattern && !this.included.includes(pattern))
    const isListed = matcher([...this.excluded, ...ALWAYS_EXCLUDED])
    this.isExcluded = (path) => isListed(path) && !this.included.includes(path)
    this.defaults = readDefaults(data.defaults)
  }

  /** What `defaults` gives a file of a collection, or of `pages`. */
  defaultOf(key: string, path: string, type: string): unknown {
    return defaultsFor(this.defaults, path, type)[key]
  }

  isUnpublished(path: string, type: string, keys: Data): boolean {
    const given = this.defaultOf('published', path, type)
    return !('published' in keys) && (given === null || given === false)
  }

  /** Lines of .gitignore, from `folder`, for what `exclude` and `defaults` hide there. */
  linesFor(folder: string, type: string): string[] {
    const prefix = folder === '.' ? '' : `${folder}/`
    const lineOf = (pattern: string) => {
      if (pattern.startsWith('*')) return /^\*[^/]*\/?$|^\*\*\//.test(pattern) ? [pattern] : [`**/${pattern}`]
      const rest = pattern.startsWith(prefix) ? pattern.slice(prefix.length) : ''
      return rest && !/^[._]/.test(rest) ? [`/${rest.replace(/\/\*\.(\w+)$/, '/**/*.$1')}`] : []
    }
    const unpublished = this.defaults
      .filter(({ path }) => this.isUnpublished(prefix.startsWith(path) ? prefix : path, type, {}))
      .flatMap(({ path }) => {
        if (/\.\w+$/.test(path)) return lineOf(path)
        const folders = prefix.startsWith(path) ? [''] : lineOf(path.replace(/\/$/, '')).map((line) => `${line}/**/`)
        return folders.flatMap((start) => [`${start}*.md`, `${start}*.markdown`])
      })
    // To Jekyll, `private` leaves out `private-notes` too.
    const asPrefix = (pattern: string) => pattern.replace(/^[^*.]*[^*./]$/, '$&*')
    return [...this.excluded.map(asPrefix).flatMap(lineOf), ...unpublished]
  }

  /** The rules that hide more than a line of .gitignore can say. */
  inexactRules(): string[] {
    const unpublished = this.defaults.filter(({ values }) => values.published === false).map(({ path }) => path)
    return [...this.excluded, ...unpublished].filter((rule) => {
      const middle = rule.replace(/^\*\*\/|\/(\*\*?(\.\w+)?)?$/g, '')
      return middle.includes('*') && middle.includes('/')
    })
  }

  /** The keys of `defaults` that change an address or a date, and that one pattern cannot carry. */
  scopedKeys(): string[] {
    const keys = this.defaults.flatMap(({ path, values }) =>
      Object.keys(values).filter(
        (key) => key === 'date' || (/^(permalink|categor)/.test(key) && /^[^_]|\/./.test(path)),
      ),
    )
    return [...new Set(keys)]
  }
}
