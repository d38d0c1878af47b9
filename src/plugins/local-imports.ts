import { dirname } from 'node:path'
import type { SiteFiles } from '../source/site-files.ts'

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/g

/** A module and those that it plainly imports by relative path. Finding them makes them sources of the site. */
export function localImports(path: string, files: SiteFiles): string[] {
  const found = new Set([path])
  for (const module of found) {
    for (const [, name] of files.peek(module)?.text.matchAll(RELATIVE_IMPORT) ?? []) {
      const imported = [name!, `${name}.js`]
        .map((each) => files.look(each, 'file', [dirname(module)]))
        .find((each) => typeof each === 'string')
      if (imported !== undefined) found.add(imported)
    }
  }
  return [...found]
}
