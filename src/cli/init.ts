import { lstatSync, mkdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { printable } from '../source/diagnostic.ts'
import { nearestExisting } from '../source/disk.ts'
import { CONFIG_NAMES } from '../source/paths.ts'
import { count } from '../source/quantities.ts'
import type { Command } from './command.ts'
import { paintFor, shownPath } from './terminal.ts'

/** The files of starter/ as JSON, path → text. The bundler writes it in. */
declare const GOO_STARTER: string

export const command: Command = {
  usage: '[DIR]',
  summary: 'Start a site in a folder, overwriting nothing',
  flags: {},
  maxPositionals: 1,
  run: ({ positionals: [folder = '.'] }) => Promise.resolve(init(resolve(folder))),
}

function init(root: string): number {
  const starter = JSON.parse(GOO_STARTER) as Record<string, string>
  // site.yaml goes last, so that a run that fails midway can be run again.
  const paths = [...Object.keys(starter).filter((path) => path !== 'site.yaml'), 'site.yaml']
  try {
    const obstacle = findObstacle(root, paths)
    if (obstacle) return fail(`${obstacle} Nothing was written.`)
    const kept = paths.filter((path) => !create(join(root, path), starter[path]!))
    report(root, paths.length - kept.length, kept)
    return 0
  } catch (error) {
    return fail(`The site cannot be written (${(error as Error).message}). Choose a folder that you can write to.`)
  }
}

function findObstacle(root: string, paths: string[]): string | undefined {
  const file = paths.map((path) => nearestExisting(dirname(join(root, path)))).find((each) => !isFolder(each))
  if (file) return `\`${shownPath(file)}\` is a file where a folder must go. Move it, or choose another folder.`
  // Sample posts and a workflow, added to a site that exists, would be published with it.
  const config = CONFIG_NAMES.map((name) => join(root, name)).find(isTaken)
  return config && `\`${shownPath(config)}\` already exists. To start another site, name a new folder: goo init DIR.`
}

const isFolder = (path: string) => statSync(path).isDirectory()
const isTaken = (path: string) => lstatSync(path, { throwIfNoEntry: false }) !== undefined

/** False where something has that name already, even a link that leads nowhere. */
function create(path: string, text: string): boolean {
  if (isTaken(path)) return false
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text, { flag: 'wx' })
  return true
}

function report(root: string, written: number, kept: string[]): void {
  const folder = printable(shownPath(root))
  const where = folder === '.' ? 'this folder' : folder
  const lines = [`${paintFor(process.stdout)('success', 'Started')} a site in ${where} (${count(written, 'file')}).`]
  for (const path of kept) {
    const advice = path === '.gitignore' ? ' Make sure that it lists /build/.' : ''
    lines.push(`Kept your ${path}, which already exists.${advice}`)
  }
  lines.push('', 'To see it, and each change that you make:', '')
  if (folder !== '.') lines.push(`  cd ${/^[\w./:-]+$/.test(folder) ? folder : `"${folder}"`}`)
  console.log([...lines, '  goo serve'].join('\n'))
}

function fail(message: string): number {
  console.error(`goo: ${printable(message)}`)
  return 1
}
