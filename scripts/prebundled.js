import { existsSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'

/**
 * The folders of `name` and of all that it depends on. A package that comes as one ready-made file holds code of theirs
 * that the bundler cannot see, and their licences must ship all the same.
 */
export function prebundledPackages(name) {
  const folders = new Set([`node_modules/${name}`])
  for (const folder of folders) {
    const { dependencies = {} } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
    for (const dependency of Object.keys(dependencies)) folders.add(installedAt(folder, dependency))
  }
  return [...folders]
}

function installedAt(from, name) {
  const folder = posix.join(from, 'node_modules', name)
  return existsSync(folder) || from === '.' ? folder : installedAt(posix.dirname(from), name)
}
