import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { RECORD_NAME } from '../source/bookkeeping.ts'
import { isWithin } from '../source/boundary.ts'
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
    outputDir ?? absolute(output),
    // A folder of chapters can be named `build` too, if the site is built somewhere else.
    ...(existsSync(join(absolute(output), RECORD_NAME)) ? [absolute(output)] : []),
  ].filter((path) => !isWithin(path, files.root))
}
