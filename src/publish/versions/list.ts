// versions.json, in the format of jimporter/mike.
import { isNumbered, type Version } from './current-version.ts'

export const LIST_NAME = 'versions.json'

const isFolderName = (name: unknown) => typeof name === 'string' && !/^\.{0,2}$|[/\\]/.test(name)

function isVersion(entry: unknown): entry is Version {
  const { version, title = '', aliases } = (entry ?? {}) as Partial<Version>
  return isFolderName(version) && typeof title === 'string' && Array.isArray(aliases) && aliases.every(isFolderName)
}

/** `undefined` for a text that is no such list. */
export function parseList(text: string): Version[] | undefined {
  try {
    const list: unknown = JSON.parse(text.replace(/^\ufeff/, ''))
    if (!Array.isArray(list) || !list.every(isVersion)) return undefined
    // With a name twice, writing one version's alias could replace another version.
    return new Set(namesIn(list)).size === namesIn(list).length ? list : undefined
  } catch {
    return undefined
  }
}

export const formatList = (list: Version[]): string => `${JSON.stringify(list, undefined, 2)}\n`

/** The folders that a list names. */
export const namesIn = (list: Version[]): string[] => list.flatMap(({ version, aliases }) => [version, ...aliases])

/** The list with `name` in it, holding `aliases` besides those it has. */
export function withVersion(list: Version[], name: string, aliases: string[]): Version[] {
  const own = list.find(({ version }) => version === name) ?? { version: name, title: name, aliases: [] }
  const others = list
    .filter((entry) => entry !== own)
    .map((entry) => ({ ...entry, aliases: entry.aliases.filter((alias) => !aliases.includes(alias)) }))
  return [...others, { ...own, aliases: [...new Set([...own.aliases, ...aliases])] }].sort((a, b) =>
    compareVersions(b.version, a.version),
  )
}

const order = <T>(a: T, b: T) => (a < b ? -1 : a > b ? 1 : 0)

/** Oldest first: 1.9, 1.10-rc1, 1.10, 1.10.1, and then, as in mike, names that start with no number, such as `dev`. */
function compareVersions(a: string, b: string): number {
  const partsOf = (name: string) =>
    name
      .toLowerCase()
      .replace(/^v(?=\d)/, '')
      .match(/\d+|\p{L}+/gu) ?? []
  const [left, right] = [partsOf(a), partsOf(b)]
  // A word comes before the name's end, and that before a number.
  const kind = (part: string | undefined) => (part === undefined ? 1 : /\d/.test(part) ? 2 : 0)
  let result = order(isNumbered(b), isNumbered(a))
  for (let index = 0; result === 0 && index < Math.max(left.length, right.length); index++) {
    const [one, other] = [left[index], right[index]]
    result =
      order(kind(one), kind(other)) || (kind(one) === 2 ? order(BigInt(one!), BigInt(other!)) : order(one, other))
  }
  return result || order(a, b)
}
