import { cpSync, existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { bookSettings, writeTree } from './sites.js'

function repositoryOf(folder) {
  let root = folder
  while (!existsSync(join(root, '.git')) && root !== dirname(root)) root = dirname(root)
  if (root !== dirname(root)) return root
  return existsSync(join(folder, '../book.toml')) ? dirname(folder) : folder
}

/** Copies a folder with the rest of its project, which its includes may name. Gives the folder's path in the copy. */
export function copyProject(folder, site, root = repositoryOf(folder)) {
  const isLeftOut = (path) =>
    /^(\.git|node_modules)$/.test(basename(path)) || /^(target|build)$/.test(relative(root, path))
  cpSync(root, site, { recursive: true, verbatimSymlinks: true, filter: (path) => !isLeftOut(path) })
  return relative(root, folder).replaceAll('\\', '/') || '.'
}

/** Makes a site of a folder, with `goo:book`. Gives the folder's path in it. */
export function copyBook(folder, site) {
  const posts = copyProject(folder, site)
  const config = join(folder, '../book.toml')
  const language = (existsSync(config) && /^language = "(.+)"/m.exec(readFileSync(config, 'utf8'))?.[1]) || 'en'
  writeTree(site, { 'site.yaml': `${bookSettings(posts)}language: ${language}\n` })
  return posts
}
