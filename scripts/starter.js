import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'

// What trying the starter in place leaves behind.
const LEFTOVERS = /^build\/|(^|\/)\.DS_Store$/

/**
 * What `goo init` writes, as the source of a string of JSON: path → text. The files travel inside the bundle because
 * npm would drop or rename a `.gitignore`.
 */
export function embeddedStarter(siteSchema) {
  const files = readdirSync('starter', { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => !LEFTOVERS.test(path) && statSync(join('starter', path)).isFile())
    .sort()
    .map((path) => [path, readFileSync(join('starter', path), 'utf8')])
  return JSON.stringify(JSON.stringify({ ...Object.fromEntries(files), '.goo/site.schema.json': siteSchema }))
}
