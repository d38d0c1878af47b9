import { isMap } from '../../../source/plain.ts'

/** A part of a path that is plain, `:name`, or a `:name*` or `:name(.*)` that takes the rest. */
const PART = /^(?:[^:()*+?{}\\]*|:(\w+)(\*|\+|\(\.\*\))?)$/

/**
 * VitePress' `rewrites` give a file another name. `pages` has each file by the name that it is published under, and
 * `redirects` lead from there to it. `isWhole` is false where a rule is code, or more of a pattern than is read here.
 */
export function readRewrites(rewrites: unknown, files: string[]) {
  const all = isMap(rewrites) ? Object.entries(rewrites) : []
  const rules = all.filter((rule): rule is [string, string] => typeof rule[1] === 'string' && isSimple(rule[0]))
  const nameOf = (file: string) => rules.map((rule) => rewritten(file, ...rule)).find(Boolean) ?? file
  const pages = new Map(files.map((file) => [nameOf(file), file]))
  const taken = new Set(files)
  const moved = [...pages].filter(([name]) => !taken.has(name))
  return {
    pages,
    redirects:
      moved.length > 0
        ? Object.fromEntries(moved.map(([name, file]) => [`/${name.replace(/\.md$/, '.html')}`, file]))
        : undefined,
    isWhole:
      (!rewrites || isMap(rewrites)) &&
      rules.length === all.length &&
      moved.length === files.filter((file) => nameOf(file) !== file).length,
  }
}

function isSimple(pattern: string): boolean {
  const parts = pattern.split('/').map((part) => PART.exec(part))
  return parts.every((part, at) => part && (!part[2] || at === parts.length - 1))
}

function rewritten(file: string, from: string, to: string): string | undefined {
  const rest = file.split('/')
  const values = new Map<string, string>()
  for (const part of from.split('/')) {
    const [, name, takesRest] = PART.exec(part)!
    const value = rest.splice(0, takesRest ? Infinity : 1).join('/')
    if (name ? !value : value !== part) return undefined
    if (name) values.set(name, value)
  }
  return rest.length > 0
    ? undefined
    : to.replace(/:(\w+)(?:\*|\+|\(\.\*\))?/g, (_, name: string) => values.get(name) ?? '')
}
