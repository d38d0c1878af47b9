import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'
import { Failure } from '../publish/failure.ts'
import { isWithin, realPath } from '../source/boundary.ts'
import { bytesIfAny } from '../source/disk.ts'
import { CONFIG_NAMES } from '../source/paths.ts'

export const hasGit = (folder: string) => existsSync(join(folder, '.git'))

const namesIn = (folder: string) =>
  statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : []

/** Fails where the site is missing for want of a checkout. The build explains any other missing file. */
export function requireCheckout(workspace: string, config: string): void {
  const hasSettings = namesIn(config === workspace ? config : dirname(config)).some((name) =>
    CONFIG_NAMES.includes(name),
  )
  if (hasSettings || !isWithin(workspace, config) || (config !== workspace && existsSync(config))) return
  if (['', ...namesIn(workspace)].some((name) => hasGit(join(workspace, name)))) return
  throw new Failure(
    `\`${pathInRepository(workspace, config) || 'site.yaml'}\` was not found, and the workspace has no checkout. Add \`- uses: actions/checkout@v7\` before this step.`,
  )
}

/** Whether there are settings where `config` points: in that file, in that folder, or in another format. */
export function hasSettingsAt(config: string): boolean {
  const stats = statSync(config, { throwIfNoEntry: false })
  if (stats?.isFile() || (!stats && basename(config) !== CONFIG_NAMES[0])) return stats !== undefined
  return namesIn(stats ? config : dirname(config)).some((name) => CONFIG_NAMES.includes(name))
}

/** The root of the repository that holds a site, which may be a folder of the workspace. */
export function checkoutRoot(workspace: string, siteRoot: string): string {
  for (let folder = realPath(siteRoot); folder !== workspace && isWithin(workspace, folder); folder = dirname(folder)) {
    if (hasGit(folder)) return folder
  }
  return workspace
}

export function pathInRepository(root: string, absolute: string): string {
  return relative(root, absolute).replaceAll(sep, '/')
}

/** The branch that is checked out, which a `ref` given to actions/checkout makes differ from the event's. */
export function checkedOutBranch(root: string): string | undefined {
  const head = bytesIfAny(join(root, '.git', 'HEAD'))?.toString() ?? ''
  return /^ref: refs\/heads\/(.+)/.exec(head)?.[1]
}
