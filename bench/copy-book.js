import { cpSync, existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { bookSettings, writeTree } from './sites.js'

/** Makes a site of a folder, with the rest of its repository, which its includes may name. */
export function copyBook(folder, site) {
  let root = folder
  while (!existsSync(join(root, '.git')) && root !== dirname(root)) root = dirname(root)
  if (root === dirname(root)) root = existsSync(join(folder, '../book.toml')) ? dirname(folder) : folder
  const filter = (path) => path === root || !/^(\.git|node_modules|target|build)$/.test(basename(path))
  cpSync(root, site, { recursive: true, filter })
  const config = join(folder, '../book.toml')
  const language = (existsSync(config) && /^language = "(.+)"/m.exec(readFileSync(config, 'utf8'))?.[1]) || 'en'
  const settings = bookSettings(relative(root, folder).replaceAll('\\', '/') || '.')
  writeTree(site, { 'site.yaml': `${settings}language: ${language}\n` })
}
