// Paths inside a site or a branch: relative, with `/`, and empty for the root.

export function joinPath(...parts: string[]): string {
  return parts.filter(Boolean).join('/')
}

/** `path` from `folder`, or nothing where it is not below it. */
export function pathBelow(folder: string, path: string): string | undefined {
  if (folder === '') return path
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined
}

/** `a` and `a/b` for `a/b/c`. */
export function foldersAbove(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index))
}

/** The first few of `paths`, for a message. */
export function listPaths(paths: string[]): string {
  const named = paths.slice(0, 10).map((path) => `\`${path.replace(/[\r\n]/g, '\\n')}\``)
  return `${named.join(', ')}${paths.length > named.length ? ' and more' : ''}`
}
