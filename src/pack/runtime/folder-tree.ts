import { readFileSync } from 'node:fs'
import { onDisk } from '../../serve/file-names.ts'
import type { Folder } from '../../serve/folder.ts'
import type { Tree } from './files.ts'

export function folderTree(folder: Folder): Tree {
  return {
    stat(path) {
      const stats = folder.find(path)?.stats
      return stats && { isFile: stats.isFile(), size: stats.isFile() ? stats.size : 0, modified: stats.mtimeMs }
    },
    read: (path) => readFileSync(onDisk(folder.find(path)!.source)),
    below: (path) =>
      folder
        .walk(folder.find(path)!)
        .map((entry) => entry.path)
        .sort(),
  }
}
