// The code in every pack. It is bundled on its own and written below the pack's data.
import { realpathSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Folder, isHiddenName } from '../../serve/folder.ts'
import { isBookkeeping } from '../../source/bookkeeping.ts'
import { nodeHandler } from '../../serve/http/node-handler.ts'
import { respond } from '../../serve/http/respond.ts'
import type { Site } from '../../serve/http/types.ts'
import { folderSite } from '../../serve/resources.ts'
import { isPack, type PackData } from '../format.ts'
import { Archive } from './archive.ts'
import { filesOf, type Tree } from './files.ts'
import { folderTree } from './folder-tree.ts'
import { runProgram } from './program.ts'
import type { Open, Pack } from './types.ts'
import { webFetch } from './web-fetch.ts'

declare const GOO_PACK: PackData

function packOf(site: Site, tree: Tree): Pack {
  return Object.freeze({
    files: filesOf(tree),
    handler: nodeHandler((question) => respond(site, question)),
    fetch: (request: Request) => Promise.resolve().then(() => webFetch(site, request)),
  })
}

const archive = new Archive(GOO_PACK)
const pack = packOf(archive, archive)

export const { files, handler, fetch } = pack

export const open: Open = (dir, { hidden = false } = {}) => {
  const path = dir instanceof URL ? fileURLToPath(dir) : dir
  // Throws ENOENT now for a mistyped folder, instead of answering 404 ever after.
  realpathSync(path)
  const folder = new Folder(path, (name) => (hidden ? !isBookkeeping(name) : !isHiddenName(name)))
  return packOf(folderSite(folder), folderTree(folder))
}

/** This file, if Node was started on it: not where it is imported, or bundled into another program. */
function startedFile(): string | undefined {
  if (process.execArgv.some((flag) => /^(?:-e|-pe?|--eval|--print)(?:=|$)/.test(flag))) return undefined
  try {
    const file = realpathSync(fileURLToPath(import.meta.url))
    return file === realpathSync(process.argv[1] ?? '') && isPack(file) ? file : undefined
  } catch {
    return undefined
  }
}

const started = startedFile()
if (started) {
  void runProgram(pack, archive.basePath, started, process.argv.slice(2)).then((status) => (process.exitCode = status))
}
