import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { RECORD_NAME } from '../../source/bookkeeping.ts'

/** The files and links under a folder, less what is git's or a build's own. An empty folder is listed with a closing `/`. */
export function listFiles(folder: string, prefix = ''): string[] {
  if (!existsSync(folder)) return []
  const entries = readdirSync(folder, { withFileTypes: true })
  if (entries.length === 0 && prefix !== '') return [prefix]
  return entries.flatMap((entry) => {
    const path = prefix + entry.name
    if (entry.name === '.git' || path === RECORD_NAME || /^\.goo-new-\d+$/.test(path)) return []
    return entry.isDirectory() ? listFiles(join(folder, entry.name), `${path}/`) : path
  })
}

/** Whether a listed path is worth a word. What only keeps a folder in git, or describes it, is not. */
export const isContent = (path: string) => !/\/$|(^|\/)\.(DS_Store|gitkeep|keep|goo-output\.json)$/.test(path)
