import type { Server } from 'node:http'
import { isBookkeeping } from '../source/bookkeeping.ts'
import { Folder } from './folder.ts'
import { listen, type Address } from './http/listen.ts'
import { nodeHandler } from './http/node-handler.ts'
import { respond } from './http/respond.ts'
import { folderSite } from './resources.ts'

/** An output folder may be a checkout of the pages branch. These are never part of a built site. */
const PRIVATE = /^\.(?:git$|env)/i

/** Serves an output folder as it is at each request. */
export function serveFolder(path: string, basePath: string, address: Address): Promise<Server> {
  const site = folderSite(new Folder(path, (name) => !PRIVATE.test(name) && !isBookkeeping(name)), basePath)
  return listen(
    nodeHandler((question) => respond(site, question)),
    address,
  )
}
