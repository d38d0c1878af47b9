import { resolve } from 'node:path'
import { isWithin } from '../source/boundary.ts'
import { listFolder } from '../source/disk.ts'
import { isHtml } from '../source/paths.ts'
import type { SiteFiles } from '../source/site-files.ts'
import type { SiteSettings } from './schema.ts'
import type { Settings } from './settings.ts'

/** What site.yaml names that makes the site and is no part of it, so that a tree around it does not publish it. */
export function buildInputPathsOf(
  config: string,
  settings: Settings<SiteSettings>,
  files: SiteFiles,
  outputDir?: string,
): string[] {
  const { pages = [], collections = [], partials = {}, plugins = [], output = 'build', ...rest } = settings.valid
  const entries = [...pages, ...collections, ...collections.flatMap(({ tags }) => tags ?? [])]
  const named = [
    ...entries.map(({ template }) => template),
    ...Object.values(partials),
    ...plugins.map((plugin) => (typeof plugin === 'string' ? plugin : plugin.use)),
    rest.static_src ?? rest.static,
  ]
  const absolute = (name: string) => resolve(files.root, name.replaceAll('\\', '/'))
  return [
    config,
    ...named.flatMap((name) => (name === undefined ? [] : absolute(name))),
    ...(files.themeFolder ? [files.themeFolder] : []),
    ...(collections.some(({ tree }) => tree)
      ? [outputDir ?? [], absolute(output)].flat().filter((folder) => !isWithin(folder, files.root) && isOutput(folder))
      : []),
  ].filter((path) => !isWithin(path, files.root))
}

/** A folder of chapters can be named `build` too. Its files then stay sources, so that it is refused as the output. */
function isOutput(folder: string): boolean {
  return (listFolder(folder) ?? []).some((entry) =>
    entry.isDirectory() ? isOutput(resolve(folder, entry.name)) : isHtml(entry.name),
  )
}
