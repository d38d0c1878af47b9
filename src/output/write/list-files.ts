import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

/** The files and links under a folder, less what is git's. */
export function listFiles(folder: string, prefix = ''): string[] {
  if (!existsSync(folder)) return []
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === '.git') return []
    return entry.isDirectory() ? listFiles(join(folder, entry.name), `${prefix}${entry.name}/`) : prefix + entry.name
  })
}
