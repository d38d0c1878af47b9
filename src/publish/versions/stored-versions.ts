import type { RemoteBranch, Tip } from '../branch/remote-branch.ts'
import { recordedFolder } from '../branch/record.ts'
import { joinPath, pathBelow } from '../paths.ts'
import type { Version } from './current-version.ts'
import { LIST_NAME, parseList } from './list.ts'

/** What a branch holds in the folder that versions go into. */
export interface StoredVersions {
  /** Empty where there is no versions.json, and `undefined` where that file is no list of versions. */
  list: Version[] | undefined
  /** The files and folders directly in it. A folder that has only its record left is not among them. */
  names: Set<string>
  /** The texts of the list and the root's pages, by name. */
  texts: Map<string, string>
}

export const ROOT_PAGES = ['index.html', '404.html'] as const

export async function readStoredVersions(branch: RemoteBranch, { tree }: Tip, root: string): Promise<StoredVersions> {
  const below = [...tree.keys()].flatMap((path) => (recordedFolder(path) === undefined && pathBelow(root, path)) || [])
  const wanted = [LIST_NAME, ...ROOT_PAGES].filter((name) => tree.has(joinPath(root, name)))
  const blobs = await branch.read(wanted.map((name) => tree.get(joinPath(root, name))!.id))
  const texts = new Map(wanted.map((name, index) => [name, blobs[index]!.toString()]))
  const names = new Set(below.map((path) => path.split('/', 1)[0]!))
  return { list: names.has(LIST_NAME) ? parseList(texts.get(LIST_NAME) ?? '') : [], names, texts }
}

/** The list without the versions and aliases whose folders have been deleted. */
export function withoutDeleted(list: Version[], names: Set<string>): Version[] {
  return list
    .filter(({ version }) => names.has(version))
    .map((entry) => ({ ...entry, aliases: entry.aliases.filter((alias) => names.has(alias)) }))
}
