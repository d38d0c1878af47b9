import { existsSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { Boundary, realPath } from '../source/boundary.ts'
import { cacheMap } from '../source/cache.ts'
import { CONFIG_NAMES } from '../source/paths.ts'
import { Problems } from '../source/problems.ts'
import { SiteFiles, type TextCache } from '../source/site-files.ts'
import type { BuildOptions } from './types.ts'

const texts = cacheMap<string, NonNullable<ReturnType<TextCache['get']>>>()

/** The site's files, and its settings file if that can be read. */
export function openSite({ config, confine, safe, cache }: BuildOptions): { files: SiteFiles; config?: string } {
  const wanted = configFile(resolve(config))
  const root = realPath(dirname(wanted))
  const boundary = confine
    ? new Boundary([confine.read, ...(confine.alsoRead ?? [])], 'the workspace')
    : safe
      ? new Boundary([root], "the site's folder")
      : undefined
  const files = new SiteFiles(root, new Problems(), boundary, texts(cache))
  const name = basename(wanted)
  const found = files.look(name, 'file')
  if (typeof found === 'string') return { files, config: found }
  const hint = found.hint.startsWith('Did you mean')
    ? found.hint
    : "Give the path of the site's settings file, or start a site with `goo init`."
  files.report(found.code === 'missing-file' ? { ...found, hint } : found, files.startOf(join(root, name)))
  return { files }
}

/** A folder stands for the settings in it, and an absent site.yaml for the same in another format. */
function configFile(path: string): string {
  const isFolder = existsSync(path) && statSync(path).isDirectory()
  if (!isFolder && basename(path) !== CONFIG_NAMES[0]) return path
  const candidates = CONFIG_NAMES.map((name) => join(isFolder ? path : dirname(path), name))
  return candidates.find((candidate) => existsSync(candidate)) ?? candidates[0]!
}
