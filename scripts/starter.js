import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'

// What trying a starter in place leaves behind.
const LEFTOVERS = /^build\/|(^|\/)\.DS_Store$/

function filesOf(folder) {
  const files = readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => !LEFTOVERS.test(path) && statSync(join(folder, path)).isFile())
    .sort()
  return Object.fromEntries(files.map((path) => [path, readFileSync(join(folder, path), 'utf8')]))
}

/**
 * What `goo init` writes, as the source of a string of JSON: folder of starter/ → path → text. The files travel inside
 * the bundle because npm would drop or rename a `.gitignore`.
 */
export function embeddedStarter(siteSchema) {
  const parts = Object.fromEntries(
    ['common', 'blog', 'book', 'course'].map((name) => [name, filesOf(`starter/${name}`)]),
  )
  parts.common['.goo/site.schema.json'] = siteSchema
  return JSON.stringify(JSON.stringify(parts))
}
