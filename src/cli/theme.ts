import { cpSync, existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { bundledTheme, sharedThemeFolder } from '../source/bundled-themes.ts'
import { printable } from '../source/diagnostic.ts'
import { listFolder } from '../source/disk.ts'
import { CONFIG_NAMES } from '../source/paths.ts'
import { UsageError, type Command } from './command.ts'
import { readSettings } from './init/read-settings.ts'
import { fileInTheWay, isTaken, refuse } from './new-files.ts'
import { paintFor, shownPath } from './terminal.ts'

const CHOICES = 'Name one with --from goo:book or --from goo:blog.'

export const command: Command = {
  usage: 'DIR',
  summary: "Copy the site's bundled theme into a new folder, to edit it",
  flags: { from: { value: 'THEME', help: 'goo:book or goo:blog. Default: the theme that site.yaml names' } },
  maxPositionals: 1,
  run(args) {
    const [folder] = args.positionals
    if (folder === undefined) throw new UsageError('Name the folder to copy the theme into: goo theme DIR.')
    return Promise.resolve(copyTheme(resolve(folder), args.value('from')?.replace(/^(goo:)?/, 'goo:')))
  },
}

function copyTheme(folder: string, chosen: string | undefined): number {
  const config = CONFIG_NAMES.find((name) => existsSync(name))
  const name = chosen ?? (config && readSettings(config)('theme'))
  if (!name) return refuse(`${config ? `${config} names no theme` : 'There is no site.yaml here'}. ${CHOICES}`)
  const source = name.startsWith('goo:') && bundledTheme(name.slice('goo:'.length))
  if (!source) return refuse(`\`${name}\` is not a theme that comes with Goo. ${CHOICES}`)
  const shown = shownPath(folder)
  try {
    const obstacle = fileInTheWay([join(folder, 'theme.yaml')])
    if (obstacle) return refuse(`${obstacle} Nothing was written.`)
    if (isTaken(folder) && listFolder(folder)?.length !== 0) {
      return refuse(`\`${shown}\` is not empty. Name a new folder. Nothing was written.`)
    }
    for (const layer of [source, sharedThemeFolder()]) cpSync(layer, folder, { recursive: true, force: false })
  } catch (error) {
    return refuse(`The theme cannot be written (${(error as Error).message}). Choose a folder that you can write to.`)
  }
  console.log(`${paintFor(process.stdout)('success', 'Copied')} ${name} to ${printable(shown)}.`)
  console.log(`To use the copy, set \`theme\` to \`${printable(shown)}\` in ${config ?? 'site.yaml'}.`)
  return 0
}
