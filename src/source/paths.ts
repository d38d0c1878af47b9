// What the name of a file says about it.

/** The names of a site's settings file, in the order that they are looked for. */
export const CONFIG_NAMES = ['site.yaml', 'site.yml', 'site.json', 'site.toml']
export const MARKDOWN = /\.(md|markdown)$/i

export const isHtml = (path: string): boolean => /\.html?$/i.test(path)
export const isSecretName = (name: string): boolean => /^\.env/i.test(name)

/** `a` and `a/b` for `a/b/c`. */
export function foldersOf(path: string): string[] {
  const folders: string[] = []
  for (let at = path.indexOf('/'); at >= 0; at = path.indexOf('/', at + 1)) folders.push(path.slice(0, at))
  return folders
}

export const isNotebook = (path: string): boolean => /\.ipynb$/i.test(path)
