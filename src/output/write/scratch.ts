// The folders in which output is prepared and retired. Each has the process's id in its name, so that a later build can
// tell what a killed one left from what a running one is using.
import { existsSync, lstatSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { listFolder } from '../../source/disk.ts'
import type { Target } from './target.ts'

export function scratchFor(folder: string) {
  const beside = (role: string) => join(dirname(folder), `.${basename(folder)}.goo-${role}-${process.pid}`)
  return { staging: beside('new'), retired: beside('old'), inside: join(folder, `.goo-new-${process.pid}`) }
}

/** Finishes or undoes what a killed build left half done. */
export function recover({ real, mayStageBeside }: Target): void {
  const leftovers = (folder: string, prefix: string) =>
    (listFolder(folder) ?? [])
      .map(({ name }) => name)
      .filter(
        (name) =>
          name.startsWith(prefix) &&
          /^\d+$/.test(name.slice(prefix.length)) &&
          !isRunning(Number(name.slice(prefix.length))),
      )
      .map((name) => join(folder, name))
  const beside = (role: string) => (mayStageBeside ? leftovers(dirname(real), `.${basename(real)}.goo-${role}-`) : [])
  for (const retired of beside('old')) retire(retired, real)
  for (const staging of [...beside('new'), ...leftovers(real, '.goo-new-')])
    rmSync(staging, { recursive: true, force: true })
}

/** Deletes the old output, once any `.git` in it has moved to the new. If there is no new output, the old goes back. */
export function retire(retired: string, folder: string): void {
  // A link of this name is not ours, and must not be followed.
  if (!existsSync(retired) || !lstatSync(retired).isDirectory()) return
  if (!existsSync(folder)) return renameSync(retired, folder)
  moveGit(retired, folder)
  rmSync(retired, { recursive: true, force: true })
}

function moveGit(from: string, to: string): void {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    if (entry.name === '.git') {
      mkdirSync(to, { recursive: true })
      renameSync(join(from, '.git'), join(to, '.git'))
    } else if (entry.isDirectory()) {
      moveGit(join(from, entry.name), join(to, entry.name))
    }
  }
}

/** This process writes without pausing, so what bears its own id is left from another that had the same. */
function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}
